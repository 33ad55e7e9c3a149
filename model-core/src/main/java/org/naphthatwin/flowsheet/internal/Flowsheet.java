package org.naphthatwin.flowsheet.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.boundary.Boundary;
import org.naphthatwin.flowsheet.internal.boundary.Feed;
import org.naphthatwin.flowsheet.internal.boundary.FeedCorrection;
import org.naphthatwin.flowsheet.internal.boundary.SchemeOutputs;
import org.naphthatwin.flowsheet.internal.network.Topology;
import org.naphthatwin.flowsheet.internal.network.Units;
import org.naphthatwin.flowsheet.internal.network.Wiring;
import org.naphthatwin.flowsheet.internal.unit.BedUnit;
import org.naphthatwin.flowsheet.internal.unit.UnitContext;
import org.naphthatwin.flowsheet.internal.unit.UnitOperation;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.kinetics.internal.Kinetics;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.DynamicSettings;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.internal.FluidReader;
import org.naphthatwin.thermo.internal.FluidSpec;
import org.naphthatwin.thermo.internal.SpeciesIndex;

/** A case, read and checked: what its steady and dynamic models share. Immutable. */
final class Flowsheet {
  /** The model's part of the case. */
  final Node source;

  final String name;
  final String description;
  final String kineticsSet;
  final Mixture mixture;
  final List<UnitOperation> units;
  final Topology topology;
  final Layout layout;
  final Boundary boundary;
  final @Nullable SchemeOutputs scheme;
  final Variables variables;
  final Ranges ranges;
  final int atomClosure;
  final int enthalpyClosure;
  final int outOfRange;

  private final FluidSpec fluid;
  private final int firstFluidParameter;
  private final Feed feed;
  private final @Nullable FeedCorrection correction;

  Flowsheet(Node root) {
    Map<String, Node> own = new LinkedHashMap<>();
    Flowsheets.KEYS.forEach(key -> root.find(key).ifPresent(node -> own.put(key, node)));
    source = Node.map(root.location(), own);
    name = root.get("name").text();
    description = root.find("description").map(Node::text).orElse("");
    SpeciesIndex species = new SpeciesIndex(FluidReader.species(root.get("species")));
    mixture = new Mixture(species);
    fluid = FluidReader.read(species.all(), root.section("thermo"));

    Declarations table = new Declarations();
    table.startFrom(root.section("values"));
    topology =
        new Topology(Wiring.read(root.get("units"), root.find("leaving")), root.get("units"));
    double catalystVolume = Units.catalystVolume(root.get("units"));
    feed = new Feed(root.get("feed"), mixture, catalystVolume, table);
    firstFluidParameter = table.size();
    fluid
        .adjustables()
        .forEach(
            k ->
                table.parameter(
                    k.name(),
                    Quantity.DIMENSIONLESS,
                    k.start(),
                    k.min(),
                    k.max(),
                    k.description()));
    Kinetics kinetics =
        root.has("kinetics") ? new Kinetics(root.get("kinetics"), species, table) : null;
    kineticsSet = kinetics == null ? "" : kinetics.setName();
    if (kinetics != null && kinetics.deactivation().isPoisonable()) {
      feed.declarePoison(table);
    }

    Node solver = root.section("solver");
    solver.allowKeys("tolerance");
    double tolerance = solver.value("tolerance", Quantity.DIMENSIONLESS, 1e-10, 1e-2, 1e-6);
    DynamicSettings dynamics = DynamicSettings.read(root.section("dynamics"));
    units =
        Units.read(
            root.get("units"),
            topology,
            new UnitContext(
                mixture, kinetics, table, tolerance, dynamics, topology.units.size() == 1));
    layout = layout(units);
    boundary = new Boundary(layout, root.section("quality"), mixture, table);
    scheme =
        SchemeOutputs.areNeeded(topology.units)
            ? new SchemeOutputs(topology, layout, mixture, table)
            : null;
    correction = catalystVolume > 0 ? FeedCorrection.declare(mixture, table).orElse(null) : null;
    Quantity one = Quantity.DIMENSIONLESS;
    atomClosure = table.output("atomClosure", one, 0, 1, "Worst relative imbalance of an element");
    enthalpyClosure = table.output("enthalpyClosure", one, 0, 1, "Relative imbalance of enthalpy");
    outOfRange =
        table.output(
            "outOfRange",
            one,
            0,
            100,
            "Number of variables outside the calibrated range or the catalyst's window");
    variables = table.finish();
    ranges = new Ranges(root.section("ranges"), variables);
  }

  double[] startValues() {
    double[] values = new double[variables.all().size()];
    for (Variable variable : variables) {
      values[variable.index()] = variable.start();
    }
    return values;
  }

  Workspace newWorkspace() {
    return new Workspace(startValues(), fluid, firstFluidParameter);
  }

  ProcessStream newStream() {
    return new ProcessStream(mixture.size());
  }

  /** Fills in the feed as the inputs give it, and as the first unit gets it after corrections. */
  void fillFeed(Workspace workspace, ProcessStream given, ProcessStream corrected) {
    workspace.refreshFluid();
    feed.fill(workspace, given);
    corrected.copyFrom(given);
    if (correction != null) {
      correction.apply(workspace, corrected);
    }
  }

  private static Layout layout(List<UnitOperation> units) {
    List<Layout.Bed> beds = new ArrayList<>();
    for (UnitOperation unit : units) {
      if (unit instanceof BedUnit bed) {
        beds.add(bed.bed().layout());
      }
    }
    return new Layout(units.stream().map(UnitOperation::equipment).toList(), List.copyOf(beds));
  }
}
