package org.naphthatwin.flowsheet.internal.boundary;

import org.naphthatwin.flowsheet.internal.network.Units;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.thermo.Species;

/**
 * The outputs of a stream that crosses the model's boundary, by which a host closes its balances.
 */
final class StreamOutputs {
  private static final double MOST = Limits.MOST_TOTAL;

  private final Mixture mixture;
  private final int temperature;
  private final int pressure;
  private final int[] flows;
  private final int vaporFraction;
  private final int molarFlow;
  private final int massFlow;
  private final int molarMass;
  private final int enthalpyFlow;
  private final int volumeFlow;
  private final int hydrogenRatio;

  /** The feed's temperature, pressure and flows are inputs, so it gets only the rest. */
  StreamOutputs(String name, Mixture mixture, Declarations table) {
    this.mixture = mixture;
    boolean leaves = !name.equals(Units.FEED);
    String dot = name + ".";
    String of = " of the " + name;
    temperature = leaves ? Limits.temperatureOutput(table, dot + "T", "Temperature" + of) : -1;
    pressure =
        leaves
            ? table.output(
                dot + "P", Quantity.PRESSURE, 0, Limits.MOST_PRESSURE, "Absolute pressure" + of)
            : -1;
    vaporFraction =
        table.output(dot + "vaporFraction", Quantity.FRACTION, 0, 1, "Molar vapor fraction" + of);
    flows = new int[leaves ? mixture.size() : 0];
    for (int i = 0; i < flows.length; i++) {
      Species one = mixture.species().get(i);
      flows[i] =
          table.output(
              dot + "flow." + one.id(),
              Quantity.MOLAR_FLOW,
              0,
              100 * Limits.MOST_FLOW,
              "Flow of " + one.name() + " in the " + name);
    }
    molarFlow =
        table.output(
            dot + "molarFlow",
            Quantity.MOLAR_FLOW,
            0,
            100 * Limits.MOST_FLOW,
            "Total molar flow" + of);
    massFlow =
        table.output(
            dot + "massFlow", Quantity.MASS_FLOW, 0, 10 * Limits.MOST_FLOW, "Total mass flow" + of);
    molarMass = table.output(dot + "molarMass", Quantity.MOLAR_MASS, 0, 2, "Mean molar mass" + of);
    enthalpyFlow =
        table.output(
            dot + "enthalpyFlow",
            Quantity.POWER,
            -MOST,
            MOST,
            "Enthalpy flow" + of + ", from the elements in their standard states at 298.15 K");
    volumeFlow =
        table.output(
            dot + "volumeFlow",
            Quantity.VOLUME_FLOW,
            0,
            1e3,
            "Flow of the hydrocarbons" + of + " as liquid at 15.6 degC");
    hydrogenRatio =
        table.output(
            dot + "hydrogenRatio",
            Quantity.DIMENSIONLESS,
            0,
            1000,
            "Moles of hydrogen for each mole of hydrocarbon in the " + name + ", up to 1000");
  }

  void write(ProcessStream stream, double[] values) {
    if (temperature >= 0) {
      values[temperature] = stream.temperature();
      values[pressure] = stream.pressure();
    }
    for (int i = 0; i < flows.length; i++) {
      values[flows[i]] = stream.flows[i];
    }
    values[vaporFraction] = stream.vaporFraction();
    values[molarFlow] = stream.molarFlow();
    values[massFlow] = mixture.mass(stream.flows);
    values[molarMass] = Mixture.share(values[massFlow], stream.molarFlow());
    values[enthalpyFlow] = stream.enthalpyFlow();
    values[volumeFlow] = mixture.standardVolume(stream.flows);
    values[hydrogenRatio] = hydrogenRatio(mixture, stream.flows);
  }

  static double hydrogenRatio(Mixture mixture, double[] flows) {
    double hydrogen = mixture.hydrogen(flows);
    return Math.min(
        1000, Mixture.share(hydrogen, Math.max(mixture.hydrocarbonMoles(flows), hydrogen / 1000)));
  }
}
