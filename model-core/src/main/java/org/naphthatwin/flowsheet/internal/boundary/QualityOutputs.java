package org.naphthatwin.flowsheet.internal.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Movers;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Family;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.internal.Reid;

/** The quality of the stabilized liquid: C5 and heavier, and the case's share of the butanes. */
final class QualityOutputs {
  private static final Key BUTANES =
      Key.amount(
              "butanes",
              Quantity.FRACTION,
              0,
              1,
              "The share of the butanes that stays in the stabilized liquid.")
          .or(0);

  static final Keys KEYS = Keys.of(BUTANES).and(OctaneBlend.KEYS);

  private static final List<String> PENTANES = List.of("iC5", "nC5");
  private static final List<String> HEXANES = List.of("DMB22", "DMB23", "MP2", "MP3", "nC6");

  /** An output that is one weighted sum of the liquid's flows over another. */
  private static final class Ratio {
    final int output;
    final double[] part;
    final double[] whole;

    Ratio(int output, double[] part, double[] whole) {
      this.output = output;
      this.part = part;
      this.whole = whole;
    }
  }

  private final Charge charge;
  private final Mixture mixture;
  private final double[] kept;
  private final double[] xFactorMasses;
  private final double[] aromaticMasses;
  private final double hydrogenMass;
  private final OctaneBlend octane;
  private final List<Ratio> ratios = new ArrayList<>();
  private final int[] pinParts;
  private final int productRon;
  private final int productMon;
  private final int yield;
  private final int aromaticsYield;
  private final int hydrogenYield;
  private final int liquidVolumeFlow;
  private final int pin;
  private final int feedRon;
  private final int xFactor;

  QualityOutputs(Node quality, Charge charge, Predicate<Meaning> chargeFlows, Declarations table) {
    KEYS.check(quality);
    this.charge = charge;
    mixture = charge.mixture();
    double butanes = BUTANES.value(quality);
    kept =
        mixture.table(
            one -> !one.isHydrocarbon() || one.carbon() < 4 ? 0 : one.carbon() == 4 ? butanes : 1);
    xFactorMasses = mixture.table(one -> countsInXFactor(one) ? one.molarMass() : 0);
    aromaticMasses = mixture.table(one -> one.family() == Family.AROMATIC ? one.molarMass() : 0);
    hydrogenMass =
        charge.hydrogenIndex() < 0 ? 0 : mixture.species().get(charge.hydrogenIndex()).molarMass();
    octane = new OctaneBlend(quality, mixture, table);
    Quantity one = Quantity.DIMENSIONLESS;
    Quantity share = Quantity.FRACTION;
    String of = " of the stabilized product";
    productRon = table.output(octaneNumber(Kind.RON), one, 0, 130, "Research octane number" + of);
    productMon = table.output(octaneNumber(Kind.MON), one, 0, 130, "Motor octane number" + of);
    int rvp =
        table.output(
            property(Kind.RVP), Quantity.PRESSURE, 0, 6e5, "Vapor pressure at 37.8 degC" + of);
    ratios.add(new Ratio(rvp, mixture.table(Reid::vaporPressure), mixture.table(any -> 1)));
    yield =
        table.output(
            onCharge(Kind.YIELD), share, 0, 2, "Mass" + of + " over the feed's hydrocarbons");
    String over = " over the feed's hydrocarbons";
    aromaticsYield =
        table.output(
            onCharge(Kind.AROMATICS_YIELD), share, 0, 2, "Mass of the product's aromatics" + over);
    hydrogenYield =
        table.output(
            onCharge(Kind.HYDROGEN_YIELD), share, -2, 2, "Net mass of hydrogen made" + over);
    liquidVolumeFlow =
        table.output(
            property(Kind.STABILIZED_FLOW),
            Quantity.VOLUME_FLOW,
            0,
            1e3,
            "Flow" + of + " at 15.6 degC");
    byVolume(
        table.output(
            property(Kind.BENZENE),
            share,
            0,
            1,
            "Volume fraction of benzene in the stabilized product"),
        s -> s.id().equals("BZ"));
    byVolume(
        table.output(
            property(Kind.AROMATICS),
            share,
            0,
            1,
            "Volume fraction of aromatics in the stabilized product"),
        s -> s.family() == Family.AROMATIC);
    pin =
        table.output(
            property(Kind.PIN),
            one,
            0,
            2,
            "Paraffin isomerization number: the iC5, DMB22 and DMB23 ratios summed");
    pinParts =
        new int[] {
          isomers(table, "iC5", "Isopentane in the C5 paraffins", List.of("iC5"), PENTANES),
          isomers(
              table, "DMB22", "2,2-Dimethylbutane in the C6 paraffins", List.of("DMB22"), HEXANES),
          isomers(
              table, "DMB23", "2,3-Dimethylbutane in the C6 paraffins", List.of("DMB23"), HEXANES)
        };
    isomers(table, "MP", "Methylpentanes in the C6 paraffins", List.of("MP2", "MP3"), HEXANES);
    feedRon =
        table.output(
            Meaning.of(Owner.FEED, Kind.RON).movedBy(chargeFlows.or(Movers.BLENDING)),
            one,
            0,
            130,
            "Research octane number of the feed, stabilized likewise");
    xFactor =
        table.output(
            Meaning.of(Owner.FEED, Kind.X_FACTOR).movedBy(chargeFlows),
            share,
            0,
            1,
            "Mass fraction of C6 rings and C7+ in the feed's hydrocarbons");
  }

  /**
   * Takes the charge, and the moles of hydrogen in all that leaves less those in all that enters.
   */
  void write(double[] feed, double hydrogenMade, double[] product, double[] values) {
    double[] liquid = stabilized(product);
    values[productRon] = octane.research(liquid, values);
    values[productMon] = octane.motor(liquid, values);
    values[yield] = yieldOf(mixture.mass(liquid), feed);
    values[aromaticsYield] = yieldOf(Mixture.sum(aromaticMasses, product), feed);
    values[hydrogenYield] = yieldOf(hydrogenMade * hydrogenMass, feed);
    values[liquidVolumeFlow] = mixture.standardVolume(liquid);
    for (Ratio ratio : ratios) {
      values[ratio.output] =
          Mixture.share(Mixture.sum(ratio.part, liquid), Mixture.sum(ratio.whole, liquid));
    }
    values[pin] = values[pinParts[0]] + values[pinParts[1]] + values[pinParts[2]];
    values[feedRon] = octane.research(stabilized(feed), values);
    values[xFactor] = Mixture.share(Mixture.sum(xFactorMasses, feed), charge.mass(feed));
  }

  /** The research octane number that any stream would have as the product. */
  double research(double[] flows, double[] values) {
    return octane.research(stabilized(flows), values);
  }

  double motor(double[] flows, double[] values) {
    return octane.motor(stabilized(flows), values);
  }

  private static Meaning property(Kind kind) {
    return Meaning.of(Owner.PRODUCT, kind).movedAtOnceBy(Movers.HELD);
  }

  private static Meaning octaneNumber(Kind kind) {
    return Meaning.of(Owner.PRODUCT, kind).movedAtOnceBy(Movers.HELD.or(Movers.BLENDING));
  }

  private static Meaning onCharge(Kind kind) {
    return Meaning.of(Owner.PRODUCT, kind).movedAtOnceBy(Movers.HELD.or(Movers.FLOWS));
  }

  /** Bounded, since a dynamic bed still drains when its feed has stopped. */
  private double yieldOf(double mass, double[] feed) {
    return Math.max(-2, Math.min(2, Mixture.share(mass, charge.mass(feed))));
  }

  private double[] stabilized(double[] flows) {
    double[] liquid = new double[kept.length];
    for (int i = 0; i < liquid.length; i++) {
      liquid[i] = kept[i] * flows[i];
    }
    return liquid;
  }

  private void byVolume(int output, Predicate<Species> counts) {
    ratios.add(
        new Ratio(
            output,
            mixture.table(one -> counts.test(one) ? Mixture.liquidVolume(one) : 0),
            mixture.table(Mixture::liquidVolume)));
  }

  private int isomers(
      Declarations table, String name, String description, List<String> part, List<String> whole) {
    int output =
        table.output(
            Meaning.of(Owner.PRODUCT, Kind.ISOMER_RATIO, name).movedAtOnceBy(Movers.HELD),
            Quantity.FRACTION,
            0,
            1,
            description + " of the product");
    ratios.add(
        new Ratio(
            output,
            mixture.table(one -> part.contains(one.id()) ? 1 : 0),
            mixture.table(one -> whole.contains(one.id()) ? 1 : 0)));
    return output;
  }

  private static boolean countsInXFactor(Species one) {
    boolean ring = one.family() == Family.NAPHTHENE || one.family() == Family.AROMATIC;
    return one.isHydrocarbon() && one.carbon() >= (ring ? 6 : 7);
  }
}
