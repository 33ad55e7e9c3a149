package org.naphthatwin.flowsheet.internal.boundary;

import java.util.function.UnaryOperator;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.model.internal.Movers;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.thermo.Species;

/** The amounts and state of a stream. By those at the boundary, a host closes its balances. */
final class StreamOutputs {
  enum Place {
    ENTERING,
    INSIDE,
    LEAVING
  }

  private static final double MOST = Limits.MOST_TOTAL;

  private final Charge charge;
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

  /** A feed's temperature, pressure and flows are inputs, so it gets only the rest. */
  StreamOutputs(Owner stream, Place place, Charge charge, Declarations table) {
    boolean made = place != Place.ENTERING;
    this.charge = charge;
    mixture = charge.mixture();
    String name = stream.name();
    UnaryOperator<Meaning> amount =
        meaning ->
            switch (place) {
              case ENTERING -> meaning.movedBy(Movers.of(stream, Kind.SPECIES_FLOW));
              case INSIDE -> meaning.interior();
              case LEAVING -> meaning.movedAtOnceBy(Movers.HELD);
            };
    UnaryOperator<Meaning> state =
        meaning ->
            switch (place) {
              case ENTERING -> meaning.movedBy(Movers.of(stream).or(Movers.FLUID));
              case INSIDE -> meaning.interior();
              case LEAVING -> meaning.movedAtOnceBy(Movers.HELD_STATE);
            };
    String of = " of the " + name;
    temperature =
        made
            ? Limits.temperatureOutput(
                table, state.apply(Meaning.of(stream, Kind.TEMPERATURE)), "Temperature" + of)
            : -1;
    pressure =
        made
            ? table.output(
                state.apply(Meaning.of(stream, Kind.PRESSURE)),
                Quantity.PRESSURE,
                0,
                Limits.MOST_PRESSURE,
                "Absolute pressure" + of)
            : -1;
    vaporFraction =
        table.output(
            state.apply(Meaning.of(stream, Kind.VAPOR_FRACTION)),
            Quantity.FRACTION,
            0,
            1,
            "Molar vapor fraction" + of);
    flows = new int[made ? mixture.size() : 0];
    for (int i = 0; i < flows.length; i++) {
      Species one = mixture.species().get(i);
      flows[i] =
          table.output(
              amount.apply(Meaning.of(stream, Kind.SPECIES_FLOW, one.id())),
              Quantity.MOLAR_FLOW,
              0,
              100 * Limits.MOST_FLOW,
              "Flow of " + one.name() + " in the " + name);
    }
    molarFlow =
        table.output(
            amount.apply(Meaning.of(stream, Kind.MOLAR_FLOW)),
            Quantity.MOLAR_FLOW,
            0,
            100 * Limits.MOST_FLOW,
            "Total molar flow" + of);
    massFlow =
        table.output(
            amount.apply(Meaning.of(stream, Kind.MASS_FLOW)),
            Quantity.MASS_FLOW,
            0,
            10 * Limits.MOST_FLOW,
            "Total mass flow" + of);
    molarMass =
        table.output(
            amount.apply(Meaning.of(stream, Kind.MOLAR_MASS)),
            Quantity.MOLAR_MASS,
            0,
            2,
            "Mean molar mass" + of);
    enthalpyFlow =
        table.output(
            state.apply(Meaning.of(stream, Kind.ENTHALPY_FLOW)),
            Quantity.POWER,
            -MOST,
            MOST,
            "Enthalpy flow" + of + ", from the elements in their standard states at 298.15 K");
    volumeFlow =
        table.output(
            amount.apply(Meaning.of(stream, Kind.VOLUME_FLOW)),
            Quantity.VOLUME_FLOW,
            0,
            1e3,
            "Flow of the hydrocarbons" + of + " as liquid at 15.6 degC");
    hydrogenRatio =
        table.output(
            made
                ? amount.apply(Meaning.of(stream, Kind.HYDROGEN_RATIO))
                : Meaning.of(stream, Kind.HYDROGEN_RATIO).movedBy(Movers.FLOWS),
            Quantity.DIMENSIONLESS,
            0,
            Charge.MOST_HYDROGEN_RATIO,
            made
                ? "Moles of hydrogen for each mole of hydrocarbon in the " + name + ", up to 1000"
                : "Moles of hydrogen in "
                    + (stream.equals(Owner.FEED) ? "all feeds" : "the " + name)
                    + " for each mole of the liquid charge, up to 1000");
  }

  /** A feed's hydrogen ratio is on the whole charge. */
  void writeHydrogenRatio(double hydrogen, double[] charged, double[] values) {
    values[hydrogenRatio] = charge.shownHydrogenRatio(hydrogen, charged);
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
    values[hydrogenRatio] = charge.shownHydrogenRatio(stream.flows);
  }
}
