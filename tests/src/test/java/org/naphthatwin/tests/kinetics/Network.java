package org.naphthatwin.tests.kinetics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.kinetics.internal.Kinetics;
import org.naphthatwin.kinetics.internal.Rates;
import org.naphthatwin.kinetics.internal.ReactingFluid;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.SpeciesLibrary;
import org.naphthatwin.thermo.internal.SpeciesIndex;
import org.naphthatwin.workbench.internal.YamlReader;

/** A small reaction network outside any bed, evaluated in an ideal gas. */
final class Network {
  static final double R = IdealGas.GAS_CONSTANT;
  static final List<Species> SPECIES =
      Stream.of("H2", "C1", "C3", "iC5", "nC5", "MP2", "nC6", "BZ", "CH", "nC7", "MCP", "MH2")
          .map(SpeciesLibrary::get)
          .toList();
  static final String MOLE_FRACTIONS = "basis: mole-fraction, rateUnit: mol/(kg.s)";

  private static final SpeciesIndex INDEX = new SpeciesIndex(SPECIES);

  final Kinetics kinetics;
  private final Variables variables;
  private final double[] values;

  /**
   * A set with the reference temperature 500 K.
   *
   * @param set its further keys, as the inside of a YAML flow map
   * @param laws the deactivation laws, likewise; may be empty
   */
  Network(String set, String laws) {
    String text = "{sets: {default: {phase: vapor, referenceT: 500 K, " + set + "}}, " + laws + "}";
    Declarations table = new Declarations();
    kinetics = new Kinetics(YamlReader.parse(text, new Location("test", 1, "")), INDEX, table);
    variables = table.finish();
    values = variables.all().stream().mapToDouble(Variable::start).toArray();
  }

  /** One reaction r in one family f. */
  static Network of(String basis, String family, String reaction) {
    return new Network(
        basis + ", families: {f: {" + family + "}}, reactions: {r: {family: f, " + reaction + "}}",
        "");
  }

  Network with(String parameter, double value) {
    values[variables.get(parameter).index()] = value;
    return this;
  }

  static ReactingFluid gas(double temperature, double bar, Map<String, Double> fractions) {
    ReactingFluid gas = new ReactingFluid(SPECIES.size());
    fractions.forEach((id, fraction) -> gas.fractions[indexOf(id)] = fraction);
    gas.temperature = temperature;
    gas.pressure = bar * 1e5;
    gas.molarDensity = gas.pressure / (R * temperature);
    return gas;
  }

  static int indexOf(String id) {
    return INDEX.require(id);
  }

  double[] formation(ReactingFluid fluid) {
    Rates rates = new Rates(kinetics, fluid);
    rates.load(values);
    double[] fresh = new double[kinetics.families().size()];
    Arrays.fill(fresh, 1);
    double[] formation = new double[SPECIES.size()];
    rates.addFormation(fresh, 1, formation);
    return formation;
  }

  double consumption(String id, ReactingFluid fluid) {
    return -formation(fluid)[indexOf(id)];
  }
}
