package org.naphthatwin.workbench.plant.internal.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;
import org.naphthatwin.workbench.cases.internal.CaseKeys;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.cells.Words;

/**
 * Closes a row's balances of mass and hydrogen by the least corrections of its meters, each weighed
 * by its stated error. Corrections that chance would make once in a hundred times are refused.
 */
public final class Reconciliation {
  /** Chi-squared at 99 %, for one balance and for two. */
  private static final double[] MOST_MISFIT = {6.635, 9.210};

  /** The error of the hydrogen content that an analysis gives, as a share of that content. */
  private static final double ANALYSIS_ERROR = 0.002;

  /** A meter that would have to be further off than this share is an unlikely culprit. */
  private static final double MOST_BIAS = 0.6;

  /** Misfits that differ by less than this do not tell two meters apart. */
  private static final double TELLING_MISFIT = 2;

  private final Balances balances;
  private final double[] errors;

  /** Takes errors as shares of the reading, by tag, variable or heading, over those of the case. */
  public Reconciliation(Case plant, Tags tags, List<Column> columns, Map<String, Double> stated) {
    balances = new Balances(plant, tags);
    Map<String, Double> ofCase = new HashMap<>();
    plant
        .unwrap(CaseTree.class)
        .section(CaseKeys.METERS.name())
        .entries()
        .forEach((name, node) -> ofCase.put(name, node.value(Quantity.FRACTION, 1e-6, 0.5)));
    List<Tag> meters = balances.meters();
    for (String name : stated.keySet()) {
      if (meters.stream().noneMatch(meter -> names(name, meter, columns))) {
        throw new BadInputException(
            "--meter: " + Spelling.unknown("meter", name, meters.stream().map(Tag::name).toList()));
      }
    }
    errors =
        meters.stream()
            .mapToDouble(meter -> error(meter, columns, List.of(stated, ofCase)))
            .toArray();
  }

  private static boolean names(String name, Tag meter, List<Column> columns) {
    return name.equals(meter.name())
        || name.equals(meter.variable())
        || columns.stream()
            .anyMatch(
                column ->
                    column.tag().name().equals(meter.name())
                        && Words.key(column.heading()).equals(Words.key(name)));
  }

  private static double error(Tag meter, List<Column> columns, List<Map<String, Double>> tables) {
    return tables.stream()
        .flatMap(table -> table.entrySet().stream())
        .filter(entry -> names(entry.getKey(), meter, columns))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--reconcile: expected the error of "
                        + meter.name()
                        + "; give --meter '"
                        + meter.name()
                        + "=1%', or state it under 'meters' in the case"))
        .getValue();
  }

  /**
   * Corrects the meters among these values, and says how.
   *
   * @throws BadInputException naming the meter, if they cannot be reconciled
   */
  public String apply(Map<String, Double> values) {
    List<Balances.Term> terms = balances.terms(values);
    double[] fed = balances.fed(values);
    Gaps gaps = new Gaps(terms, balances.mass(fed), balances.hydrogen(fed));
    String found =
        String.format(
                Locale.ROOT,
                "out less in was %+.2f %% of the mass",
                -100 * gaps.gap[0] / balances.mass(fed))
            + (gaps.hasHydrogen
                ? String.format(
                    Locale.ROOT,
                    " and %+.2f %% of the hydrogen",
                    -100 * gaps.gap[1] / balances.hydrogen(fed))
                : " (hydrogen is not balanced without a whole analysis of each stream that leaves)");
    if (!(gaps.product(gaps.gap, gaps.gap) <= MOST_MISFIT[gaps.hasHydrogen ? 1 : 0])) {
      throw new BadInputException(culprits(terms, gaps) + "; " + found);
    }
    List<String> corrections = new ArrayList<>();
    for (int i = 0; i < errors.length; i++) {
      double share = -errors[i] * errors[i] * gaps.product(gaps.slopes[i], gaps.gap);
      values.computeIfPresent(terms.get(i).meter().name(), (name, value) -> value * (1 + share));
      corrections.add(
          String.format(Locale.ROOT, "%s %+.2f %%", terms.get(i).meter().name(), 100 * share));
    }
    return found + "; reconciled by " + String.join(", ", corrections);
  }

  /** The meters of which one, if it alone were wrong, would explain the gaps best. */
  private String culprits(List<Balances.Term> terms, Gaps gaps) {
    double misfit = gaps.product(gaps.gap, gaps.gap);
    double[] overstated = new double[errors.length];
    double[] left = new double[errors.length];
    for (int i = 0; i < errors.length; i++) {
      double along = gaps.product(gaps.slopes[i], gaps.gap);
      overstated[i] = along / gaps.product(gaps.slopes[i], gaps.slopes[i]);
      // No flow is negative.
      left[i] = overstated[i] <= 1 ? misfit - overstated[i] * along : Double.POSITIVE_INFINITY;
    }
    double least = Math.min(MOST_MISFIT[0], Arrays.stream(left).min().orElse(0) + TELLING_MISFIT);
    List<Integer> fitting =
        IntStream.range(0, left.length).filter(i -> left[i] <= least).boxed().toList();
    List<Integer> likely =
        fitting.stream().filter(i -> Math.abs(overstated[i]) <= MOST_BIAS).toList();
    List<String> named =
        (likely.isEmpty() ? fitting : likely)
            .stream()
                .map(
                    i ->
                        String.format(
                            Locale.ROOT,
                            "%s (it would take %+.1f %%, and its error is %.1f %%)",
                            terms.get(i).meter().name(),
                            -100 * overstated[i],
                            100 * errors[i]))
                .toList();
    return named.isEmpty()
        ? "the meters cannot be reconciled, and no single one explains it; check the analyses too"
        : String.join(" or ", named) + " cannot be reconciled";
  }

  /** What enters less what leaves, with the covariance that the errors give it. */
  private final class Gaps {
    final boolean hasHydrogen;
    final double[] gap;
    final double[][] slopes;
    private double ofMass;
    private double ofBoth;
    private double ofHydrogen;

    Gaps(List<Balances.Term> terms, double massFed, double hydrogenFed) {
      hasHydrogen = terms.stream().noneMatch(term -> Double.isNaN(term.hydrogen()));
      gap = new double[] {massFed, hasHydrogen ? hydrogenFed : 0};
      slopes = new double[errors.length][];
      for (int i = 0; i < errors.length; i++) {
        double mass = terms.get(i).mass();
        double hydrogen = hasHydrogen ? terms.get(i).hydrogen() : 0;
        slopes[i] = new double[] {mass, hydrogen};
        if (terms.get(i).meter().role() != Tag.Role.INPUT) {
          gap[0] += mass;
          gap[1] += hydrogen;
        }
        double variance = errors[i] * errors[i];
        ofMass += variance * mass * mass;
        ofBoth += variance * mass * hydrogen;
        ofHydrogen += (variance + ANALYSIS_ERROR * ANALYSIS_ERROR) * hydrogen * hydrogen;
      }
    }

    /** Of two vectors, through the inverse of the covariance. */
    double product(double[] a, double[] b) {
      return hasHydrogen
          ? (a[0] * b[0] * ofHydrogen - (a[0] * b[1] + a[1] * b[0]) * ofBoth + a[1] * b[1] * ofMass)
              / (ofMass * ofHydrogen - ofBoth * ofBoth)
          : a[0] * b[0] / ofMass;
    }
  }
}
