package org.naphthatwin.workbench.study.internal.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.TowerProfile;
import org.naphthatwin.model.TowerProfile.Stage;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.internal.diagram.LocalNames;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.report.XyPlot;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.Rounding;
import org.naphthatwin.workbench.internal.table.Table;

/** Reports the design of every column, and each tower stage by stage. */
final class ColumnReport {
  private static final int SPECIES_A_PLOT = 6;
  private static final Field T = new Field("Temperature", Quantity.TEMPERATURE);
  private static final Field P = new Field("Pressure", Quantity.PRESSURE);
  private static final Field FLOW = new Field("Flow", Quantity.MOLAR_FLOW);
  private static final Field SHARE = new Field("Mole fraction", Quantity.FRACTION);
  private static final List<Field> DESIGN =
      List.of(
          new Field("stages"),
          new Field("feedStage"),
          new Field("P", Quantity.PRESSURE),
          new Field("refluxRatio"),
          new Field("minimumReflux"),
          new Field("topT", Quantity.TEMPERATURE),
          new Field("bottomT", Quantity.TEMPERATURE),
          new Field("reboilerDuty", Quantity.POWER),
          new Field("condenserDuty", Quantity.POWER));

  private final TowerProfile tower;
  private final List<Species> species;

  private ColumnReport(TowerProfile tower, List<Species> species) {
    this.tower = tower;
    this.species = species;
  }

  static void addDesigns(Report page, Simulation simulation, LocalNames names) {
    List<Object> headings = new ArrayList<>(List.of("Column"));
    headings.addAll(DESIGN);
    Table table = new Table(headings);
    List<TowerProfile> towers = simulation.towers();
    for (Layout.Equipment unit : simulation.model().layout().units()) {
      Owner owner = Owner.unit(unit.name());
      if (simulation.model().variables().find(owner, Kind.REFLUX_RATIO).isEmpty()
          && names.find(owner, "reboilerDuty").isEmpty()) {
        continue;
      }
      List<Object> cells = new ArrayList<>(List.of(unit.name()));
      for (Field field : DESIGN) {
        double value = names.find(owner, field.name()).map(simulation::get).orElse(Double.NaN);
        cells.add(field.amount(value, Rounding.significant(3).orDash()));
      }
      for (TowerProfile tower : towers) {
        if (tower.tower().equals(unit.name()) && !tower.stages().isEmpty()) {
          cells.set(1, Amount.pure(tower.stages().size(), Rounding.decimals(0)));
          cells.set(2, Amount.pure(tower.feedStage(), Rounding.decimals(0)));
        }
      }
      table.row(cells);
    }
    if (!table.rows().isEmpty()) {
      page.table(table);
    }
  }

  static void addProfiles(Report page, Simulation simulation) {
    for (TowerProfile tower : simulation.towers()) {
      if (!tower.stages().isEmpty()) {
        ColumnReport report = new ColumnReport(tower, simulation.model().species());
        page.heading("Profiles of " + tower.tower())
            .plots(report.plots())
            .note("Stage 1 is the condenser, and the last is the reboiler.")
            .foldedTable("Stages, with the liquid in mol%", report.stages());
      }
    }
  }

  private List<XyPlot> plots() {
    XyPlot temperature = frame("Temperature", T);
    line(temperature, "", T, Stage::temperature);
    XyPlot flows = frame("Liquid and vapor", FLOW).reaching(0);
    line(flows, "Liquid", FLOW, Stage::liquidFlow);
    line(flows, "Vapor", FLOW, Stage::vaporFlow);
    List<XyPlot> plots = new ArrayList<>(List.of(temperature, flows));
    List<Integer> chief =
        IntStream.range(0, species.size())
            .boxed()
            .filter(i -> peak(i) > 1e-3)
            .sorted(Comparator.comparingDouble(i -> -peak(i)))
            .limit(2 * SPECIES_A_PLOT)
            .sorted(Comparator.comparingDouble(this::meanStage))
            .toList();
    int half = chief.size() > SPECIES_A_PLOT ? (chief.size() + 1) / 2 : chief.size();
    if (half == chief.size()) {
      plots.add(liquid("Liquid's composition", chief));
    } else {
      plots.add(liquid("Liquid's composition, lighter species", chief.subList(0, half)));
      plots.add(liquid("Liquid's composition, heavier species", chief.subList(half, chief.size())));
    }
    return plots;
  }

  private XyPlot liquid(String title, List<Integer> group) {
    XyPlot plot = frame(title, SHARE);
    for (int i : group) {
      line(plot, species.get(i).id(), SHARE, stage -> stage.liquidFractions().get(i));
    }
    return plot;
  }

  private double peak(int i) {
    return tower.stages().stream().mapToDouble(s -> s.liquidFractions().get(i)).max().orElse(0);
  }

  /** How far down a species gathers. */
  private double meanStage(int i) {
    double moment = 0;
    double total = 0;
    for (int s = 0; s < tower.stages().size(); s++) {
      moment += s * tower.stages().get(s).liquidFractions().get(i);
      total += tower.stages().get(s).liquidFractions().get(i);
    }
    return moment / total;
  }

  private XyPlot frame(String title, Field field) {
    XyPlot plot = new XyPlot(title, "Stage", field.label()).vertical(tower.feedStage(), "feed");
    return tower.sideStage() == 0 ? plot : plot.vertical(tower.sideStage(), "side draw");
  }

  private void line(XyPlot plot, String name, Field field, ToDoubleFunction<Stage> value) {
    plot.line(
        name,
        IntStream.rangeClosed(1, tower.stages().size()).asDoubleStream().toArray(),
        tower.stages().stream().mapToDouble(value).map(field::shown).toArray());
  }

  private Table stages() {
    List<Object> headings = new ArrayList<>(List.of("Stage", T, P));
    headings.add(new Field("Liquid", Quantity.MOLAR_FLOW));
    headings.add(new Field("Vapor", Quantity.MOLAR_FLOW));
    species.forEach(each -> headings.add(each.id()));
    Table table = new Table(headings);
    for (int s = 0; s < tower.stages().size(); s++) {
      Stage stage = tower.stages().get(s);
      List<Object> cells = new ArrayList<>();
      cells.add(s + 1);
      cells.add(T.amount(stage.temperature(), Rounding.decimals(1)));
      cells.add(P.amount(stage.pressure(), Rounding.decimals(2)));
      cells.add(FLOW.amount(stage.liquidFlow(), Rounding.decimals(1)));
      cells.add(FLOW.amount(stage.vaporFlow(), Rounding.decimals(1)));
      stage.liquidFractions().forEach(x -> cells.add(Amount.pure(100 * x, Rounding.decimals(2))));
      table.row(cells);
    }
    return table;
  }
}
