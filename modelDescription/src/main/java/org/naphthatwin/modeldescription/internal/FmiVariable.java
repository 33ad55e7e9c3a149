package org.naphthatwin.modeldescription.internal;

import static org.naphthatwin.model.Kind.RATE_CONSTANT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.input.internal.NodeCodec;
import org.naphthatwin.model.ContinuousState;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.modeldescription.FmiVersion;

/**
 * A variable as both versions of FMI see it.
 *
 * @param numbers its start value, range or nominal value, by the name of the attribute
 * @param meaning empty for time and for derivatives
 */
record FmiVariable(
    String name,
    int reference,
    Kind kind,
    FmiUnit unit,
    List<Map.Entry<String, Double>> numbers,
    String description,
    Optional<Meaning> meaning) {

  enum Kind {
    TIME("independent", "continuous", ""),
    INPUT("input", "continuous", ""),
    PARAMETER("parameter", "tunable", "exact"),
    OUTPUT("output", "continuous", "calculated"),
    LOCAL("local", "continuous", "calculated"),
    STATE("local", "continuous", "calculated"),
    DERIVATIVE("local", "continuous", "calculated");

    private final String causality;
    private final String variability;
    private final String initial;

    Kind(String causality, String variability, String initial) {
      this.causality = causality;
      this.variability = variability;
      this.initial = initial;
    }

    /** Whether unknowns can depend on it. None does on time. */
    boolean isKnown() {
      return this == INPUT || this == PARAMETER || this == STATE;
    }

    boolean isInitialUnknown() {
      return this == OUTPUT || this == STATE || this == DERIVATIVE;
    }
  }

  /** Time, the model's table, and then each continuous state with its derivative right after it. */
  static List<FmiVariable> allOf(Pins pins, FmiVersion version) {
    Model model = pins.model();
    List<FmiVariable> all = new ArrayList<>();
    // FMI 2 makes it optional, and in OpenModelica's import it would hide Modelica's own time.
    if (version == FmiVersion.FMI3) {
      FmiUnit seconds = FmiUnit.of(Quantity.TIME);
      all.add(
          new FmiVariable(
              "time", References.TIME, Kind.TIME, seconds, List.of(), "Time", Optional.empty()));
    }
    Node source = NodeCodec.decode(FractionModel.plain(model).encode());
    for (Variable variable : model.variables()) {
      Meaning meaning = model.variables().meaning(variable);
      all.add(of(variable, meaning, unitOf(variable, meaning, source), pins.contains(variable)));
    }
    int[] references = References.ofStates(model.continuousStates());
    for (int i = 0; i < references.length; i++) {
      ContinuousState state = model.continuousStates().get(i);
      String name = References.stateName(state);
      FmiUnit unit = FmiUnit.of(state.quantity());
      var nominal = List.of(Map.entry("nominal", state.nominal()));
      Optional<Meaning> meaning = Optional.of(model.variables().meaning(state));
      all.add(
          new FmiVariable(
              name, references[i], Kind.STATE, unit, nominal, state.description(), meaning));
      int rate = References.ofDerivative(references[i]);
      all.add(
          new FmiVariable(
              "der(" + name + ")",
              rate,
              Kind.DERIVATIVE,
              unit.perSecond(),
              List.of(),
              "",
              Optional.empty()));
    }
    return all;
  }

  /**
   * A rate constant is a plain number to the model, in the unit that its set of kinetics states.
   */
  private static FmiUnit unitOf(Variable variable, Meaning meaning, Node source) {
    if (meaning.kind() != RATE_CONSTANT) {
      return FmiUnit.of(variable.quantity());
    }
    Node section = source;
    for (String key : meaning.sources().get(0).path()) {
      section = section.get(key);
      Optional<Node> unit = section.find("rateUnit").filter(Node::isScalar);
      if (unit.isPresent()) {
        return FmiUnit.ofRateConstant(unit.get().text());
      }
    }
    throw new IllegalStateException(variable.name() + " is stated in no set with a rateUnit");
  }

  private static FmiVariable of(Variable variable, Meaning meaning, FmiUnit unit, boolean isPin) {
    Kind kind =
        variable.isSettable()
            ? (isPin ? Kind.INPUT : Kind.PARAMETER)
            : (isPin ? Kind.OUTPUT : Kind.LOCAL);
    // An output's range is only what to expect, and importers would assert it during an upset.
    List<Map.Entry<String, Double>> numbers =
        variable.isSettable()
            ? List.of(
                Map.entry("start", variable.start()),
                Map.entry("min", variable.min()),
                Map.entry("max", variable.max()))
            : List.of();
    return new FmiVariable(
        variable.name(),
        variable.reference(),
        kind,
        unit,
        numbers,
        variable.description(),
        Optional.of(meaning));
  }

  /** Writes the attributes that say which variable this is. */
  Xml identify(Xml element) {
    return element
        .with("name", name)
        .with("valueReference", reference)
        .with("causality", kind.causality)
        .with("variability", kind.variability)
        .with("initial", kind.initial)
        .with("description", plain(description));
  }

  /** OpenModelica puts a description between double quotes as it is. */
  static String plain(String description) {
    return description.strip().replace('"', '\'').replace('\\', '/');
  }

  /** Writes the attributes that say which values it takes. */
  Xml quantify(Xml element) {
    element
        .with("unit", unit.symbol())
        .with("displayUnit", unit.display().map(Unit::symbol).orElse(""))
        .with("relativeQuantity", unit.relative() ? "true" : "");
    for (Map.Entry<String, Double> number : numbers) {
      element.with(number.getKey(), Double.isFinite(number.getValue()) ? number.getValue() : "");
    }
    return element;
  }
}
