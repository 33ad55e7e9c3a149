package org.naphthatwin.fmu.modelica;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variable.Role;
import org.naphthatwin.model.Variables;
import org.naphthatwin.thermo.Species;

/** One form of a case as a Modelica block, with a connector for each stream. */
final class CaseBlock {
  private static final String RESERVED =
      "samplePeriod startTime instance inputs outputs held i Species Interfaces Internal"
          + " AssertionLevel max min sum pre sample assert zeros getInstanceName";
  private static final String REACTOR =
      "Rectangle(extent = {{-60, -90}, {60, 90}}, radius = 45, %1$s), Rectangle(extent = {{-60,"
          + " -45}, {60, 45}}, lineColor = {0, 90, 140}, fillColor = {215, 232, 242}, fillPattern ="
          + " FillPattern.CrossDiag)";
  private static final String DRUM =
      "Rectangle(extent = {{-60, -90}, {60, 90}}, radius = 45, %1$s), Line(points = {{-60, -20},"
          + " {60, -20}}, color = {0, 90, 140}, pattern = LinePattern.Dash)";
  private static final String FILLED =
      "lineColor = {0, 90, 140}, fillColor = {215, 232, 242}, fillPattern = FillPattern.Solid";

  private final String name;
  private final Model model;
  private final Variables table;
  private final SpeciesList species;
  private final Instance instance;
  // Its results are the first guesses of a host's solver.
  private final Simulation nominal;
  private final Map<Owner, String> connectors = new LinkedHashMap<>();
  private final Map<Variable, String> names = new HashMap<>();
  // The expression of each input that a connector carries.
  private final Map<Variable, String> carried = new HashMap<>();

  CaseBlock(String name, Model model, SpeciesList species) {
    this.name = name;
    this.model = model;
    this.species = species;
    table = model.variables();
    nominal = model.newSimulation();
    instance =
        new Instance(
            name,
            model,
            table.withRole(Role.PARAMETER),
            table.withRole(Role.INPUT),
            table.withRole(Role.OUTPUT));
    Syntax.Scope scope = new Syntax.Scope(RESERVED);
    table.streams().forEach(stream -> connectors.put(stream, scope.declare(stream.name())));
    table.forEach(variable -> names.put(variable, scope.declare(variable.name())));
    for (Owner feed : feeds()) {
      String port = connector(feed);
      table.find(feed, Kind.TEMPERATURE).ifPresent(input -> carried.put(input, port + ".T"));
      table.find(feed, Kind.PRESSURE).ifPresent(input -> carried.put(input, port + ".P"));
      for (Species one : species.all()) {
        flow(feed, one).ifPresent(input -> carried.put(input, species.flowIn(port, one)));
      }
    }
  }

  String name() {
    return name;
  }

  Model model() {
    return model;
  }

  Instance instance() {
    return instance;
  }

  List<Owner> feeds() {
    return table.feeds();
  }

  List<Owner> outlets() {
    return table.streams().stream().filter(stream -> !feeds().contains(stream)).toList();
  }

  String connector(Owner stream) {
    return requireNonNull(connectors.get(stream));
  }

  /** Where a connector stands on the icon's side, from 100 at the top to -100. */
  int height(Owner stream) {
    List<Owner> side = feeds().contains(stream) ? feeds() : outlets();
    return side.size() == 1 ? 0 : 60 - 120 * side.indexOf(stream) / (side.size() - 1);
  }

  /** The case's own temperature or pressure of a stream. One that has none takes the feed's. */
  double nominal(Owner stream, Kind kind) {
    return nominal.get(
        table.find(stream, kind).orElseGet(() -> table.get(Owner.FEED, kind)).name());
  }

  double nominalFlow(Owner stream, Species one) {
    return flow(stream, one).map(variable -> nominal.get(variable.name())).orElse(0.0);
  }

  private Optional<Variable> flow(Owner stream, Species one) {
    return table.find(Meaning.of(stream, Kind.SPECIES_FLOW, one.id()));
  }

  private String nameOf(Variable variable) {
    return requireNonNull(names.get(variable));
  }

  String text() {
    List<String> body = new ArrayList<>(List.of("extends Interfaces.Named;"));
    connectors.keySet().forEach(stream -> body.add(declareConnector(stream)));
    if (model.isDynamic()) {
      body.add(
          "parameter Real samplePeriod(unit = \"s\", min = 1e-3) = 5"
              + " \"Time for which inputs and outputs are held\";");
    }
    instance.inputs().stream()
        .filter(input -> !carried.containsKey(input))
        .forEach(input -> body.add(declareSetting("input", input, "General")));
    instance.parameters().forEach(one -> body.add(declareSetting("parameter", one, tab(one))));
    instance.outputs().forEach(output -> body.add(declareOutput(output)));
    String form = model.isDynamic() ? " (dynamic)" : " (steady)";
    return "  block "
        + name
        + " "
        + Syntax.quote((model.description().isBlank() ? model.name() : model.description()) + form)
        + "\n"
        + indented(body)
        + calls()
        + indented(equations())
        + "    annotation(Icon(graphics = {"
        + icon()
        + "}));\n  end "
        + name
        + ";\n";
  }

  private static String indented(List<String> lines) {
    return lines.stream().map(line -> "    " + line + "\n").collect(joining());
  }

  private String declareConnector(Owner stream) {
    boolean enters = feeds().contains(stream);
    return "Interfaces.%s %s(T(start = %s), P(start = %s), F(start = %s))\n      %s;"
        .formatted(
            enters ? "Inlet" : "Outlet",
            connector(stream),
            nominal(stream, Kind.TEMPERATURE),
            nominal(stream, Kind.PRESSURE),
            species.array(one -> nominalFlow(stream, one)),
            Syntax.placement(enters ? -100 : 100, height(stream), 10));
  }

  private String tab(Variable parameter) {
    return table.meaning(parameter).owner().type() == Owner.Type.KINETICS
        ? "Kinetics"
        : "Parameters";
  }

  private String declareSetting(String prefix, Variable variable, String tab) {
    List<String> attributes = units(variable);
    if (Double.isFinite(variable.min())) {
      attributes.add("min = " + variable.min());
    }
    if (Double.isFinite(variable.max())) {
      attributes.add("max = " + variable.max());
    }
    String owner = table.meaning(variable).owner().name();
    return "%s Real %s(%s) = %s %s annotation(Dialog(tab = \"%s\", group = %s));"
        .formatted(
            prefix,
            nameOf(variable),
            String.join(", ", attributes),
            variable.start(),
            Syntax.quote(variable.description()),
            tab,
            Syntax.quote(owner.isEmpty() ? "Case" : owner));
  }

  private String declareOutput(Variable output) {
    return "output Real %s(%s) = outputs[%s] %s;"
        .formatted(
            nameOf(output),
            String.join(", ", units(output)),
            instance.outputs().indexOf(output) + 1,
            Syntax.quote(output.description()));
  }

  private List<String> units(Variable variable) {
    // The unit of a rate constant follows from its rate law.
    boolean unstated = table.meaning(variable).kind() == Kind.RATE_CONSTANT;
    List<String> attributes = new ArrayList<>();
    attributes.add("unit = " + Syntax.quote(unstated ? "" : variable.quantity().si().symbol()));
    switch (variable.quantity()) {
      case TEMPERATURE, PRESSURE, PRESSURE_DIFFERENCE, POWER ->
          attributes.add("displayUnit = " + Syntax.quote(variable.quantity().display().symbol()));
      default -> {}
    }
    return attributes;
  }

  /**
   * A steady block is a pure function, on which a solver may iterate. A dynamic one is that at the
   * start, and then steps with the inputs of the last sample, so that it closes no algebraic loop.
   * Each output has an equation of its own, since OpenModelica cannot tear a loop through an array.
   */
  private String calls() {
    int inputs = instance.inputs().size();
    int outputs = instance.outputs().size();
    Function<Variable, String> source = input -> carried.getOrDefault(input, nameOf(input));
    String shared =
        """
          protected
            Internal.Instance instance = Internal.Instance(getInstanceName(), Internal.resources(), %s);
            Real inputs[%s](start = %s) = %s;
            Real outputs[%s](start = %s);
        """
            .formatted(
                instance.arguments(this::nameOf),
                inputs,
                Syntax.array(instance.inputs().stream().map(Variable::start)),
                Syntax.array(instance.inputs().stream().map(source)),
                outputs,
                Syntax.array(instance.outputs().stream().map(this::firstGuess)));
    String steady =
        """
          equation
            for i in 1:%2$s loop
              outputs[i] = Internal.settle(instance, inputs, i);
            end for;
            Internal.report(instance, inputs);
        """;
    String dynamic =
        """
            discrete Real held[%1$s];
            parameter Real startTime(fixed = false);
          initial equation
            startTime = time;
            held = inputs;
            for i in 1:%2$s loop
              outputs[i] = Internal.settle(instance, inputs, i);
            end for;
          equation
            when sample(startTime + samplePeriod, samplePeriod) then
              outputs = Internal.advance(instance, pre(held), time - startTime, %2$s);
              held = inputs;
            end when;
        """;
    return shared + (model.isDynamic() ? dynamic : steady).formatted(inputs, outputs);
  }

  private double firstGuess(Variable output) {
    double value = nominal.get(output.name());
    return Double.isFinite(value) ? value : 0;
  }

  private List<String> equations() {
    List<String> lines = new ArrayList<>();
    for (Owner outlet : outlets()) {
      String port = connector(outlet);
      lines.add(port + ".T = " + nameOf(table.get(outlet, Kind.TEMPERATURE)) + ";");
      lines.add(port + ".P = " + nameOf(table.get(outlet, Kind.PRESSURE)) + ";");
      lines.add(
          port
              + ".F = "
              + species.array(one -> flow(outlet, one).map(this::nameOf).orElse("0"))
              + ";");
    }
    for (Owner feed : feeds()) {
      String port = connector(feed);
      String check = "assert(Internal.isTrace(%s, " + port + ".F), getInstanceName() + %s);";
      String negative = ": a negative flow in " + port + " counts as zero";
      lines.add(
          check.formatted(
              "-min(" + port + ".F)", Syntax.quote(negative) + ", AssertionLevel.warning"));
      for (Species one : species.all()) {
        if (flow(feed, one).isEmpty()) {
          String lost = ": " + port + " holds " + one.id() + ", which this case cannot take in";
          lines.add(check.formatted(species.flowIn(port, one), Syntax.quote(lost)));
        }
      }
    }
    return lines;
  }

  private String icon() {
    List<String> shapes = new ArrayList<>();
    for (Owner stream : connectors.keySet()) {
      int side = feeds().contains(stream) ? -1 : 1;
      int y = height(stream);
      shapes.add(
          "Line(points = {{%s, %s}, {0, %2$s}}, color = {0, 90, 140})".formatted(100 * side, y));
      shapes.add(
          "Text(extent = {{%s, %s}, {%s, %s}}, textString = %s)"
              .formatted(62 * side, y + 10, 130 * side, y + 26, Syntax.quote(connector(stream))));
    }
    shapes.add((model.layout().beds().isEmpty() ? DRUM : REACTOR).formatted(FILLED));
    shapes.add("Text(extent = {{-150, -130}, {150, -100}}, textString = \"" + name + "\")");
    return String.join(",\n      ", shapes);
  }
}
