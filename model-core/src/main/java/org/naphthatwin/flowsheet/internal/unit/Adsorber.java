package org.naphthatwin.flowsheet.internal.unit;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Family;
import org.naphthatwin.thermo.Species;

/**
 * A molecular sieve, stated by its recovery of the normal paraffins from C4 up and their mass
 * fraction in what it recovers. The other hydrocarbons from C4 up make that up, each by the same
 * share of its flow. Gases pass through.
 */
final class Adsorber implements Separator.Rule {
  private final double[] normalMasses;
  private final double[] otherMasses;
  private final int recovery;
  private final int purity;

  private Adsorber(Ports ports, Mixture mixture) {
    normalMasses = mixture.table(one -> isNormal(one) ? Streams.liquidMass(one) : 0);
    otherMasses = mixture.table(one -> isNormal(one) ? 0 : Streams.liquidMass(one));
    Node node = ports.node();
    recovery =
        ports.input(
            "recovery",
            node.get("recovery"),
            Quantity.FRACTION,
            0,
            1,
            "Share of the normal paraffins recovered by");
    purity =
        ports.input(
            "purity",
            node.get("purity"),
            Quantity.FRACTION,
            0.01,
            1,
            "Mass fraction of normal paraffins in the extract of");
  }

  static UnitOperation read(Layout.Equipment equipment, Node node, UnitContext context) {
    return new Separator(
        equipment,
        node,
        context,
        new Adsorber(Ports.of(equipment, node, context), context.mixture()));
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
