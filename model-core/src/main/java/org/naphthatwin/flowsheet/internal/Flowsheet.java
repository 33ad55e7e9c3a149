package org.naphthatwin.flowsheet.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.boundary.Boundary;
import org.naphthatwin.flowsheet.internal.boundary.Charge;
import org.naphthatwin.flowsheet.internal.boundary.Feeds;
import org.naphthatwin.flowsheet.internal.boundary.SchemeOutputs;
import org.naphthatwin.flowsheet.internal.boundary.StreamReports;
import org.naphthatwin.flowsheet.internal.equipment.Logic;
import org.naphthatwin.flowsheet.internal.equipment.Part;
import org.naphthatwin.flowsheet.internal.equipment.WholeUnit;
import org.naphthatwin.flowsheet.internal.network.Topology;
import org.naphthatwin.flowsheet.internal.network.Units;
import org.naphthatwin.flowsheet.internal.network.Wiring;
import org.naphthatwin.flowsheet.internal.saved.Identity;
import org.naphthatwin.flowsheet.internal.targets.Targets;
import org.naphthatwin.flowsheet.internal.unit.InletTemperatures;
import org.naphthatwin.flowsheet.internal.unit.UnitContext;
import org.naphthatwin.flowsheet.internal.unit.UnitOperation;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.kinetics.internal.Kinetics;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.DynamicSettings;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.internal.Adjustable;
import org.naphthatwin.thermo.internal.FluidReader;
import org.naphthatwin.thermo.internal.FluidSpec;
import org.naphthatwin.thermo.internal.SpeciesIndex;

/** A case, read and checked: what its steady and dynamic models share. Immutable. */
final class Flowsheet {
  /** The model's part of the case. */
  final Node source;

  final String name;
  final String description;
  final Mixture mixture;
  final List<UnitOperation> units;
  final Topology topology;
  final Layout layout;
  final Feeds feeds;
  final Boundary boundary;
  final StreamReports reports;
  final Targets targets;

  /** The outputs that would be inputs but for WAIT or a target. */
  final Set<String> driven;

  final @Nullable SchemeOutputs scheme;

  /** The steady form's table. */
  final Variables variables;

  /** The same, followed by what only the dynamic form has. */
  final Variables dynamicVariables;

  /** The units of the dynamic form; empty if the case has none. */
  final List<UnitOperation.WithDynamics> dynamicUnits;

  /** The parts of the dynamic form of a case that is more than a series; null if it has none. */
  final @Nullable WholeUnit wholeUnit;

  /** Why it has none; empty if it has. */
  final String whyNoWholeUnit;

  final Ranges ranges;
  final int atomClosure;
  final int enthalpyClosure;
  final int outOfRange;

  private final @Nullable InletTemperatures inlets;
  private final String kineticsSet;
  private final FluidSpec fluid;
  private final int firstFluidParameter;

  Flowsheet(Node root) {

    Map<String, Node> own = new LinkedHashMap<>();
    Flowsheets.KEYS.forEach(key -> root.find(key).ifPresent(node -> own.put(key, node)));
    source = Node.map(root.location(), own);
    name = Flowsheets.NAME.text(root);
    description = Flowsheets.DESCRIPTION.text(root);
    SpeciesIndex species = new SpeciesIndex(FluidReader.species(Flowsheets.SPECIES.node(root)));
    mixture = new Mixture(species);
    fluid = FluidReader.read(species.all(), Flowsheets.THERMO.section(root));

    Declarations table = new Declarations();
    table.startFrom(Flowsheets.VALUES.section(root));
    Node stated = Units.key().node(root);
    Map<String, Node> fed = Feeds.sections(root);
    List<String> feedNames = List.copyOf(fed.keySet());
    topology =
        new Topology(
            Wiring.read(stated, Flowsheets.LEAVING.find(root), feedNames), stated, feedNames);
    Map<String, Owner> inletSetters = InletTemperatures.claim(root, stated, topology.units, table);
    Targets.claim(Targets.KEY.section(root), table);
    Charge charge = new Charge(mixture, Units.catalystVolume(stated));
    feeds = new Feeds(fed, charge, table);
    firstFluidParameter = table.size();
    fluid.adjustables().forEach(constant -> declare(constant, table));
    Kinetics kinetics =
        Flowsheets.KINETICS.isIn(root)
            ? new Kinetics(Flowsheets.KINETICS.node(root), species, table)
            : null;
    kineticsSet = kinetics == null ? "" : kinetics.setName();
    if (kinetics != null && kinetics.deactivation().isPoisonable()) {
      feeds.declarePoison(table);
    }

    double tolerance = Flowsheets.TOLERANCE.value(Flowsheets.SOLVER.section(root));
    DynamicSettings dynamics = DynamicSettings.read(Flowsheets.DYNAMICS.section(root));
    units =
        Units.read(
            stated,
            topology,
            new UnitContext(
                mixture, kinetics, table, tolerance, dynamics, topology.units.size() == 1));
    layout = layout(units);
    inlets =
        inletSetters.isEmpty()
            ? null
            : new InletTemperatures(root, stated, inletSetters, layout, table);
    boundary = new Boundary(layout, feeds, Flowsheets.QUALITY.section(root), charge, table);
    reports =
        new StreamReports(StreamReports.KEY.find(root), layout, feeds, boundary, charge, table);
    scheme =
        SchemeOutputs.areNeeded(topology.units)
            ? new SchemeOutputs(topology, layout, feeds, reports, charge, table)
            : null;
    feeds.declareCorrection(table);
    targets = new Targets(Targets.KEY.section(root), feeds.liquids(), charge, tolerance, table);
    Quantity one = Quantity.DIMENSIONLESS;
    atomClosure =
        table.output(
            Meaning.of(Owner.CASE, Kind.ATOM_CLOSURE),
            one,
            0,
            1,
            "Worst relative imbalance of an element");
    enthalpyClosure =
        table.output(
            Meaning.of(Owner.CASE, Kind.ENTHALPY_CLOSURE),
            one,
            0,
            1,
            "Relative imbalance of enthalpy");
    outOfRange =
        table.output(
            Meaning.of(Owner.CASE, Kind.OUT_OF_RANGE),
            one,
            0,
            100,
            "Number of variables outside the calibrated range or the catalyst's window");
    variables = table.table();
    dynamicUnits = layout.beds().isEmpty() ? List.of() : declareDynamic(units, table);
    whyNoWholeUnit = whyNoWholeUnit(units, feedNames);
    wholeUnit =
        dynamicUnits.isEmpty() && whyNoWholeUnit.isEmpty()
            ? declareWhole(units, root, table)
            : null;
    for (Key logic : List.of(Logic.CONTROLLERS, Logic.INTERLOCKS)) {
      if (wholeUnit == null && logic.isIn(root)) {
        throw logic
            .node(root)
            .error(
                "expected only in a whole unit that can run in time, but "
                    + (dynamicUnits.isEmpty() ? whyNoWholeUnit : "this case is once-through"));
      }
    }
    dynamicVariables = table.finish();
    driven = table.driven();
    ranges = new Ranges(Flowsheets.RANGES.section(root), variables);
  }

  /** What a saved state must share with one form of this case. */
  Identity identity(boolean dynamic) {
    String kij = source.section("thermo").find("kij").map(Node::text).orElse("");
    boolean stated = kij.equals("none") || kij.equals("constants");
    return new Identity(
        name, dynamic, kineticsSet, fluid.equationOfState().name(), stated ? "" : kij);
  }

  /** Long enough for either form. */
  double[] startValues() {
    double[] values = new double[dynamicVariables.all().size()];
    for (Variable variable : dynamicVariables) {
      values[variable.index()] = variable.start();
    }
    deriveInputs(values);
    return values;
  }

  /** Sets what follows from the inputs at once. Call it whenever one has changed. */
  void deriveInputs(double[] values) {
    if (inlets != null) {
      inlets.apply(values);
    }
  }

  /** Writes what follows from the units' outputs, in either form. */
  void deriveOutputs(double[] values) {
    if (inlets != null) {
      inlets.report(values);
    }
  }

  Workspace newWorkspace() {
    return new Workspace(startValues(), fluid, firstFluidParameter);
  }

  ProcessStream newStream() {
    return new ProcessStream(mixture.size());
  }

  /** An empty stream for each feed. */
  ProcessStream[] newFeeds() {
    return feeds.names().stream().map(feed -> newStream()).toArray(ProcessStream[]::new);
  }

  private static void declare(Adjustable constant, Declarations table) {
    Meaning meaning =
        constant.pair().isEmpty()
            ? Meaning.of(Owner.FLUID, Kind.INTERACTION_SCALE)
            : Meaning.of(Owner.FLUID, Kind.INTERACTION, constant.pair())
                .statedAt(constant.keys().toArray(new String[0]));
    table.parameter(
        meaning,
        Quantity.DIMENSIONLESS,
        constant.start(),
        constant.min(),
        constant.max(),
        constant.description());
  }

  private static List<UnitOperation.WithDynamics> declareDynamic(
      List<UnitOperation> units, Declarations table) {
    if (!units.stream().allMatch(unit -> unit instanceof UnitOperation.WithDynamics)) {
      return List.of();
    }
    return units.stream()
        .map(unit -> ((UnitOperation.WithDynamics) unit).declareDynamic(table))
        .toList();
  }

  private static String whyNoWholeUnit(List<UnitOperation> units, List<String> feeds) {
    List<String> names = new ArrayList<>(feeds);
    for (UnitOperation unit : units) {
      Layout.Equipment equipment = unit.equipment();
      String why =
          unit instanceof Part.Source source
              ? source.whyNoPart()
              : "is a " + equipment.type() + " with no hold-up";
      if (!why.isEmpty()) {
        return equipment.name() + " " + why;
      }
      names.add(equipment.name());
      names.addAll(equipment.outlets());
    }
    names.retainAll(WholeUnit.OWN_NAMES);
    if (!names.isEmpty()) {
      return "that form needs the name " + names.get(0) + " for itself";
    }
    return units.stream().anyMatch(unit -> unit.catalyst().isPresent()) ? "" : "it has no bed";
  }

  private static WholeUnit declareWhole(List<UnitOperation> units, Node root, Declarations table) {
    Map<Layout.Equipment, Part.Source> sources = new LinkedHashMap<>();
    units.forEach(unit -> sources.put(unit.equipment(), (Part.Source) unit));
    return new WholeUnit(sources, root, table);
  }

  private static Layout layout(List<UnitOperation> units) {
    List<Layout.Bed> beds = new ArrayList<>();
    units.forEach(unit -> unit.catalyst().ifPresent(beds::add));
    return new Layout(units.stream().map(UnitOperation::equipment).toList(), List.copyOf(beds));
  }
}
