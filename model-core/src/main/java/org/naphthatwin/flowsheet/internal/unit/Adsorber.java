package org.naphthatwin.flowsheet.internal.unit;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.Cut;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Family;
import org.naphthatwin.thermo.Species;

/**
 * A molecular sieve, stated by its recovery of the normal paraffins from C4 up and their mass
 * fraction in what it recovers. The other hydrocarbons from C4 up make that up, each by the same
 * share of its flow. Gases pass through.
 */
final class Adsorber implements Separator.Rule {
  private static final Key RECOVERY =
      Key.amount(
          "recovery",
          Quantity.FRACTION,
          0,
          1,
          "The share of the normal paraffins from C4 up that is recovered.");
  private static final Key PURITY =
      Key.amount(
          "purity",
          Quantity.FRACTION,
          0.01,
          1,
          "The mass fraction of normal paraffins in what is recovered.");

  static final UnitType TYPE =
      UnitType.of(
              "adsorber",
              "A molecular sieve that takes out the normal paraffins.",
              Symbol.ADSORBER,
              Keys.of(RECOVERY, PURITY),
              unit -> new Separator(unit, new Adsorber(unit)))
          .withPorts(Ports.ONE, Ports.named("normals", "rest"));

  private final double[] normalMasses;
  private final double[] otherMasses;
  private final int recovery;
  private final int purity;

  private Adsorber(StatedUnit unit) {
    Mixture mixture = unit.context().mixture();
    normalMasses = mixture.table(one -> isNormal(one) ? Cut.C4_PLUS.mass(one) : 0);
    otherMasses = mixture.table(one -> isNormal(one) ? 0 : Cut.C4_PLUS.mass(one));
    recovery = unit.setting(RECOVERY, "Share of the normal paraffins recovered by");
    purity = unit.setting(PURITY, "Mass fraction of normal paraffins in the extract of");
  }

  @Override
  public void fill(double[] flows, double[] values, double[] shares) {
    double normals = values[recovery] * Mixture.sum(normalMasses, flows);
    double others = Mixture.sum(otherMasses, flows);
    double needed = normals * (1 / values[purity] - 1);
    if (needed > others) {
      throw new SolverException(
          Problem.Kind.IMPOSSIBLE_SPLIT,
          "impossible split: a purity of "
              + Quantity.FRACTION.show(values[purity])
              + " needs more branched and cyclic hydrocarbons than the inlet has; expected at least "
              + Quantity.FRACTION.show(normals / (normals + others)));
    }
    for (int i = 0; i < shares.length; i++) {
      shares[i] =
          normalMasses[i] > 0
              ? values[recovery]
              : otherMasses[i] > 0 ? Mixture.share(needed, others) : 0;
    }
  }

  private static boolean isNormal(Species one) {
    return one.family() == Family.NORMAL_PARAFFIN;
  }
}
