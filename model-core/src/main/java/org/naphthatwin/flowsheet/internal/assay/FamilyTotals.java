package org.naphthatwin.flowsheet.internal.assay;

import static org.naphthatwin.flowsheet.internal.assay.AssayLine.Measured.AROMATICS;
import static org.naphthatwin.flowsheet.internal.assay.AssayLine.Measured.ISO;
import static org.naphthatwin.flowsheet.internal.assay.AssayLine.Measured.NAPHTHENES;
import static org.naphthatwin.flowsheet.internal.assay.AssayLine.Measured.NORMAL;
import static org.naphthatwin.flowsheet.internal.assay.AssayLine.Measured.OLEFINS;
import static org.naphthatwin.flowsheet.internal.assay.AssayLine.Measured.PARAFFINS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.input.BadInputException;

/**
 * Sorts out a PNA, PONA or PIONA. Laboratories differ in whether "paraffins" holds the branched
 * ones and the olefins, so the reading is taken whose sum is nearer to 100 %.
 */
final class FamilyTotals {
  /** What rounding leaves between a total and its two parts. */
  private static final double ROUNDING = 0.01;

  private FamilyTotals() {}

  /** Totals that do not overlap, from those given, which are NaN where they are not. */
  static List<Assay.Entry> of(ToDoubleFunction<AssayLine.Measured> given) {
    double all = given.applyAsDouble(PARAFFINS);
    double normal = given.applyAsDouble(NORMAL);
    double iso = given.applyAsDouble(ISO);
    double rings = given.applyAsDouble(NAPHTHENES) + given.applyAsDouble(AROMATICS);
    double olefins = Double.isNaN(given.applyAsDouble(OLEFINS)) ? 0 : given.applyAsDouble(OLEFINS);
    if (Double.isNaN(normal) && !Double.isNaN(iso)) {
      normal = mendsSum(iso, all + olefins + rings) ? all : all - iso;
    } else if (Double.isNaN(iso)) {
      iso = all - normal;
    } else if (Math.abs(all - normal - iso) > ROUNDING + olefins) {
      throw new BadInputException(
          "expected normal and branched paraffins that sum to the paraffins");
    }
    if (normal < 0 || iso < 0) {
      throw new BadInputException("expected no more normal or branched paraffins than paraffins");
    }
    boolean divided = !Double.isNaN(normal);
    double added = mendsSum(olefins, (divided ? normal + iso : all) + rings) ? olefins : 0;
    List<Assay.Entry> totals = new ArrayList<>();
    if (divided) {
      totals.add(new Assay.Entry(NORMAL.alone(), normal + added));
      totals.add(new Assay.Entry(ISO.alone(), iso));
    } else {
      totals.add(new Assay.Entry(PARAFFINS.alone(), all + added));
    }
    totals.add(new Assay.Entry(NAPHTHENES.alone(), given.applyAsDouble(NAPHTHENES)));
    totals.add(new Assay.Entry(AROMATICS.alone(), given.applyAsDouble(AROMATICS)));
    return totals;
  }

  /** Whether a share brings a sum nearer to the whole. */
  static boolean mendsSum(double share, double sum) {
    return Math.abs(sum + share - 1) < Math.abs(sum - 1);
  }
}
