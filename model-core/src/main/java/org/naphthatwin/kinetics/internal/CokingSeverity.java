package org.naphthatwin.kinetics.internal;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.numerics.internal.Decay;
import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.thermo.Family;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.internal.SpeciesIndex;

/**
 * How much faster than at its reference conditions a bed cokes, given its inlet.
 *
 * <pre>
 * exp(-E/R (1/T - 1/Tref)) (pH2ref / pH2)^pressureOrder (ratioRef / ratio)^ratioOrder
 *     exp(heavyEndEffect (heavy - heavyRef))
 * </pre>
 *
 * The ratio is hydrogen over C5+, by mole. The heavy end is C10+ in C5+, by mass.
 */
public final class CokingSeverity {
  /** They are the precursors of coke, which paraffins and naphthenes must first become. */
  private static final double AROMATICS_COUNT = 3;

  /** Of its reference. Less hydrogen than this cokes no faster, so that the rate stays finite. */
  private static final double LEAST_HYDROGEN = 0.01;

  private static final double LARGEST_EXPONENT = 30;

  private static final Key REFERENCE_T =
      Key.amount(
          "referenceT",
          Quantity.TEMPERATURE,
          250,
          1000,
          "The inlet temperature at which the formation rates hold.");
  private static final Key ENERGY =
      Key.amount("E", Quantity.MOLAR_ENERGY, 0, 5e5, "The activation energy of coking.");
  private static final Key PRESSURE_ORDER =
      Key.number("pressureOrder", 0, 4, "The exponent on hydrogenPressure over the inlet's.").or(0);
  private static final Key RATIO =
      Key.number(
          "hydrogenRatio",
          0.01,
          100,
          "The moles of hydrogen for each of C5+ at which the formation rates hold.");
  private static final Key RATIO_ORDER =
      Key.number("ratioOrder", 0, 4, "The exponent on hydrogenRatio over the inlet's.").or(0);
  private static final Key HEAVY_END =
      Key.amount(
          "heavyEnd",
          Quantity.FRACTION,
          0,
          1,
          "The mass of C10+ in C5+, with aromatics counted three times, at which the formation rates hold.");
  private static final Key HEAVY_END_EFFECT =
      Key.number("heavyEndEffect", 0, 50, "The percent more coke for each point more of heavy end.")
          .or(0);

  static final Keys KEYS =
      Keys.of(REFERENCE_T, ENERGY, PRESSURE_ORDER, RATIO, RATIO_ORDER, HEAVY_END, HEAVY_END_EFFECT);

  private final SpeciesIndex species;
  private final int hydrogen;
  private final double referenceTemperature;
  private final double referencePressure;
  private final double referenceRatio;
  private final double referenceHeavyEnd;
  private final int energy;
  private final int pressureOrder;
  private final int ratioOrder;
  private final int heavyEndEffect;

  CokingSeverity(Node law, double hydrogenPressure, SpeciesIndex species, Declarations table) {
    this.species = species;
    hydrogen = species.find("H2");
    referenceTemperature = REFERENCE_T.value(law);
    referencePressure = hydrogenPressure;
    referenceRatio = RATIO.value(law);
    referenceHeavyEnd = HEAVY_END.value(law);
    energy = declare(ENERGY, law, table, "Activation energy of coking");
    pressureOrder =
        declare(PRESSURE_ORDER, law, table, "Inverse order of coking in the pressure of hydrogen");
    ratioOrder = declare(RATIO_ORDER, law, table, "Inverse order of coking in the hydrogen ratio");
    heavyEndEffect =
        declare(HEAVY_END_EFFECT, law, table, "Percent more coke for each point more of heavy end");
  }

  /** Zero where no naphtha flows. */
  public double at(double temperature, double hydrogenPressure, double[] flows, double[] values) {
    double moles = 0;
    double mass = 0;
    double heavy = 0;
    for (int i = 0; i < flows.length; i++) {
      Species one = species.get(i);
      if (one.isHydrocarbon() && one.carbon() >= 5 && flows[i] > 0) {
        double own = flows[i] * one.molarMass();
        moles += flows[i];
        mass += own;
        if (one.carbon() >= 10) {
          heavy += one.family() == Family.AROMATIC ? AROMATICS_COUNT * own : own;
        }
      }
    }
    if (mass == 0) {
      return 0;
    }
    double ratio = hydrogen < 0 ? 0 : Math.min(1e12, flows[hydrogen] / moles);
    double exponent =
        warming(referenceTemperature, temperature, values)
            - values[pressureOrder] * lnShare(hydrogenPressure, referencePressure)
            - values[ratioOrder] * lnShare(ratio, referenceRatio)
            + values[heavyEndEffect] * (heavy / mass - referenceHeavyEnd);
    return Elementary.exp(Math.min(exponent, LARGEST_EXPONENT));
  }

  /**
   * The mean severity of a cycle over its present one, if the inlet has been raised in step with
   * the coke, as it is to hold an octane number. With x the logarithm of the present severity over
   * the first, that is x / (e^x - 1).
   */
  public double meanOverPresent(double temperature, double rise, double[] values) {
    double x = warming(Math.max(temperature - rise, temperature / 2), temperature, values);
    return Elementary.exp(-x) / Decay.meanSlope(x);
  }

  private double warming(double from, double to, double[] values) {
    return values[energy] / IdealGas.GAS_CONSTANT * (1 / from - 1 / to);
  }

  private static double lnShare(double value, double reference) {
    return Elementary.log(Math.max(LEAST_HYDROGEN, value / reference));
  }

  private static int declare(Key key, Node law, Declarations table, String description) {
    return table.parameter(
        Meaning.of(Owner.KINETICS, Kind.COKING_RESPONSE, key.name())
            .statedAt("coking", "severity", key.name()),
        key,
        law,
        description);
  }
}
