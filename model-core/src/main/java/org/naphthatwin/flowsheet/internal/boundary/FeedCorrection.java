package org.naphthatwin.flowsheet.internal.boundary;

import java.util.Optional;
import org.hipparchus.util.FastMath;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.model.internal.Movers;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.internal.SpeciesIndex;

/**
 * Corrects the feed for an unreliable benzene analysis and for unsaturates that none measures.
 *
 * <pre>
 * extra = (1 - trust) fading(typical - measured) + bias
 *       + unsaturates + perHydrogen fading(hydrogen ratio - typical ratio)
 * </pre>
 *
 * All are mole fractions of the hydrocarbons, and fading(d) = spread tanh(d / spread): doubt fades
 * beyond the spread, so a real surge counts in full. Make-up hydrogen follows the bed's demand, so
 * its ratio is a second witness of the unsaturates. The extra benzene is made from the feed's own
 * C6 rings (ring = benzene + 3 H2) at the feed's temperature: no atom is added, and the enthalpy
 * that is added is an output.
 */
final class FeedCorrection {
  // Unsaturates give no heat without hydrogen, so the correction fades below this ratio.
  private static final double SCARCE_HYDROGEN = 0.01;

  // A ratio further than this from the typical one is the operator's choice, not the feed's demand.
  private static final double HYDROGEN_SPREAD = 0.05;

  private final Mixture mixture;
  private final int hydrogen;
  private final int benzene;
  private final int[] rings;
  private final int trust;
  private final int typical;
  private final int spread;
  private final int bias;
  private final int unsaturates;
  private final int perHydrogen;
  private final int typicalHydrogen;
  private final int correctedBenzene;
  private final int enthalpyFlow;

  /** Empty where the case lacks the species. */
  static Optional<FeedCorrection> declare(Mixture mixture, Declarations table) {
    SpeciesIndex species = mixture.species();
    boolean possible =
        species.find("H2") >= 0
            && species.find("BZ") >= 0
            && species.find("CH") >= 0
            && species.find("MCP") >= 0;
    return possible ? Optional.of(new FeedCorrection(mixture, table)) : Optional.empty();
  }

  private FeedCorrection(Mixture mixture, Declarations table) {
    this.mixture = mixture;
    SpeciesIndex species = mixture.species();
    hydrogen = species.find("H2");
    benzene = species.find("BZ");
    rings = new int[] {species.find("CH"), species.find("MCP")};
    Quantity share = Quantity.FRACTION;
    trust =
        table.parameter(
            constant("benzeneTrust"),
            share,
            1,
            0,
            1,
            "Weight of the benzene analysis against the typical value");
    typical =
        table.parameter(
            constant("benzeneTypical"),
            share,
            0,
            0,
            0.2,
            "Typical mole fraction of benzene in the hydrocarbons");
    spread =
        table.parameter(
            constant("benzeneSpread"),
            share,
            0.01,
            1e-4,
            0.2,
            "Distance from the typical benzene beyond which the analysis is believed");
    bias =
        table.parameter(
            Meaning.of(Owner.FEED, Kind.BENZENE_BIAS),
            share,
            0,
            -0.2,
            0.2,
            "Real minus analyzed mole fraction of benzene");
    unsaturates =
        table.parameter(
            constant("unsaturates"),
            share,
            0,
            0,
            0.2,
            "Unmeasured unsaturates, as the mole fraction of benzene with their heat");
    perHydrogen =
        table.parameter(
            constant("unsaturatesPerHydrogen"),
            Quantity.DIMENSIONLESS,
            0,
            0,
            1.0 / 3,
            "Further unsaturates, as benzene, for each mole of hydrogen above the typical ratio");
    typicalHydrogen =
        table.parameter(
            constant("hydrogenTypical"),
            Quantity.DIMENSIONLESS,
            0,
            0,
            100,
            "Typical moles of hydrogen for each mole of hydrocarbons");
    correctedBenzene =
        table.output(
            result(Kind.CORRECTED_BENZENE),
            Quantity.MOLAR_FLOW,
            0,
            3 * Limits.MOST_FLOW,
            "Flow of benzene and unsaturates after the feed corrections");
    enthalpyFlow =
        table.output(
            result(Kind.CORRECTION_ENTHALPY),
            Quantity.POWER,
            -Limits.MOST_TOTAL,
            Limits.MOST_TOTAL,
            "Enthalpy that the feed corrections add");
  }

  /** Corrects a copy of the feed in place, and writes the outputs. */
  void apply(Workspace workspace, ProcessStream stream) {
    double[] values = workspace.values;
    double[] flows = stream.flows;
    double before = stream.enthalpyFlow();
    double extra = extraBenzene(values, flows);
    if (extra != 0) {
      // Cyclohexane goes first: saturation gives it back, so the product's analysis is left alone.
      double fromCyclohexane = Math.min(extra, flows[rings[0]]);
      flows[rings[0]] -= fromCyclohexane;
      flows[rings[1]] = Math.max(0, flows[rings[1]] - (extra - fromCyclohexane));
      flows[benzene] = Math.max(0, flows[benzene] + extra);
      flows[hydrogen] = Math.max(0, flows[hydrogen] + 3 * extra);
      stream.flashAtTemperature(workspace.flash(), stream.temperature(), stream.pressure());
    }
    values[correctedBenzene] = flows[benzene];
    values[enthalpyFlow] = stream.enthalpyFlow() - before;
  }

  private static Meaning constant(String word) {
    return Meaning.of(Owner.FEED, Kind.FEED_CORRECTION, word);
  }

  private static Meaning result(Kind kind) {
    return Meaning.of(Owner.FEED, kind).movedBy(Movers.FEED_STATE);
  }

  private static double fading(double difference, double limit) {
    return limit * FastMath.tanh(difference / limit);
  }

  private double extraBenzene(double[] values, double[] flows) {
    double hydrocarbons = mixture.hydrocarbonMoles(flows);
    double doubt = values[typical] - Mixture.share(flows[benzene], hydrocarbons);
    double ratio = Mixture.share(flows[hydrogen], hydrocarbons);
    double demand = fading(ratio - values[typicalHydrogen], HYDROGEN_SPREAD);
    double share =
        (1 - values[trust]) * fading(doubt, values[spread])
            + values[bias]
            + values[unsaturates]
            + values[perHydrogen] * demand;
    double extra = share * hydrocarbons * FastMath.tanh(ratio / SCARCE_HYDROGEN);
    double least = -Math.min(flows[benzene], flows[hydrogen] / 3);
    return Math.max(least, Math.min(flows[rings[0]] + flows[rings[1]], extra));
  }
}
