package org.naphthatwin.workbench.study.internal.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.internal.report.XyPlot;
import org.naphthatwin.workbench.internal.table.Field;

/** Plots along the catalyst of all beds, laid end to end. */
final class ProfilePlots {
  private static final String ALONG = "Catalyst passed [%]";
  private static final int SPECIES_A_PLOT = 6;
  private static final int MOST_SPECIES = 18;

  private final Simulation simulation;
  private final List<Details.Point> points = new ArrayList<>();
  private final List<Double> places = new ArrayList<>();
  private final List<Layout.Bed> beds = new ArrayList<>();
  private final List<Double> starts = new ArrayList<>(List.of(0.0));

  ProfilePlots(Simulation simulation, List<Details.Profile> profiles) {
    this.simulation = simulation;
    Layout layout = simulation.model().layout();
    for (Details.Profile profile : profiles) {
      beds.add(
          layout.beds().stream()
              .filter(bed -> bed.name().equals(profile.bed()))
              .findFirst()
              .orElseThrow());
      int bed = beds.size() - 1;
      starts.add(starts.get(bed) + 100 * beds.get(bed).volume() / layout.catalystVolume());
      points.addAll(profile.points());
      profile.points().forEach(point -> places.add(place(bed, point.position())));
    }
  }

  private double place(int bed, double position) {
    return starts.get(bed) + position * (starts.get(bed + 1) - starts.get(bed));
  }

  List<XyPlot> all() {
    List<XyPlot> plots = new ArrayList<>();
    plots.add(
        withThermocouples(
            of(new Field("Temperature", Quantity.TEMPERATURE), Details.Point::temperature)));
    plots.add(of(new Field("Vapor fraction", Quantity.FRACTION), Details.Point::vaporFraction));
    plots.add(of(new Field("Pressure", Quantity.PRESSURE), Details.Point::pressure));
    List<Species> species = simulation.model().species();
    List<Integer> changing =
        IntStream.range(0, species.size())
            .boxed()
            .filter(i -> change(i) > 0)
            .sorted(Comparator.comparingDouble(i -> -change(i)))
            .limit(MOST_SPECIES)
            .sorted()
            .toList();
    Field flow = new Field("Flow", Quantity.MOLAR_FLOW);
    for (int from = 0; from < changing.size(); from += SPECIES_A_PLOT) {
      List<Integer> group =
          changing.subList(from, Math.min(changing.size(), from + SPECIES_A_PLOT));
      String title =
          species.get(group.get(0)).id() + " to " + species.get(group.get(group.size() - 1)).id();
      XyPlot plot = frame("Flows, " + title, flow);
      group.forEach(i -> line(plot, species.get(i).id(), flow, point -> point.flows().get(i)));
      plots.add(plot);
    }
    return plots;
  }

  private double change(int species) {
    var range =
        points.stream().mapToDouble(point -> point.flows().get(species)).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private XyPlot of(Field field, ToDoubleFunction<Details.Point> value) {
    return line(frame(field.name(), field), "", field, value);
  }

  private XyPlot frame(String title, Field field) {
    XyPlot plot = new XyPlot(title, ALONG, field.label());
    for (int i = 1; i < beds.size(); i++) {
      plot.vertical(starts.get(i), beds.get(i).name());
    }
    return plot;
  }

  private XyPlot line(
      XyPlot plot, String name, Field field, ToDoubleFunction<Details.Point> value) {
    return plot.line(
        name,
        places.stream().mapToDouble(Double::doubleValue).toArray(),
        points.stream().mapToDouble(value).map(field::shown).toArray());
  }

  private XyPlot withThermocouples(XyPlot plot) {
    Variables variables = simulation.model().variables();
    List<Variable> readings = new ArrayList<>();
    List<Double> where = new ArrayList<>();
    for (int bed = 0; bed < beds.size(); bed++) {
      Owner owner = Owner.unit(beds.get(bed).name());
      readings.addAll(variables.all(owner, Kind.THERMOCOUPLE));
      for (Variable position : variables.all(owner, Kind.THERMOCOUPLE_POSITION)) {
        where.add(place(bed, simulation.get(position)));
      }
    }
    return plot.points(
        "Thermocouples, with their offsets",
        where.stream().mapToDouble(Double::doubleValue).toArray(),
        readings.stream()
            .mapToDouble(simulation::get)
            .map(Quantity.TEMPERATURE.display()::fromSi)
            .toArray(),
        readings.stream().map(Variable::name).toList());
  }
}
