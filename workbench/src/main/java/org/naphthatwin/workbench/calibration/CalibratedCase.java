package org.naphthatwin.workbench.calibration;

import java.nio.file.Path;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.calibration.internal.fit.PlantData;
import org.naphthatwin.workbench.calibration.internal.fit.Setup;
import org.naphthatwin.workbench.calibration.internal.samples.Mending;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;
import org.naphthatwin.workbench.calibration.internal.search.Position;
import org.naphthatwin.workbench.internal.Numbers;

/** The case file of a fit. Calibrating it again on the same rows gives the same fit. */
record CalibratedCase(Calibration calibration, PlantData data, Outcome outcome) {
  private static final Location PLACE = new Location("calibration", 0, "");
  private static final Node EMPTY = Node.map(PLACE, Map.of());

  /** A range reaches this share of its width beyond the rows, and never less than the next. */
  private static final double MARGIN = 0.05;

  private static final double LEAST_MARGIN = 0.0025;
  private static final int DIGITS = 6;
  private static final int RANGE_DIGITS = 4;

  void write(Path file) {
    Map<String, Node> sections = new HashMap<>();
    sections.put("ranges", EMPTY.with("calibrated", ranges()));
    Mending.of(calibration.plant())
        .learnedFrom(outcome.samples())
        .statistics()
        .ifPresent(usual -> sections.put(Mending.SECTION, usual));
    Node section = section();
    if (!section.entries().isEmpty()) {
      sections.put(Setup.SECTION, section);
    }
    Map<Variable, Double> values = new HashMap<>();
    outcome.estimates().forEach(each -> values.put(each.variable(), rounded(each)));
    calibration.tree().writeDerived(file, values, sections, comment());
  }

  /** Further digits would be noise, which differs from one machine to the next. */
  private static double rounded(Estimate estimate) {
    double rounded = Double.parseDouble(Numbers.significant(estimate.value(), DIGITS));
    return Math.max(estimate.low(), Math.min(estimate.high(), rounded));
  }

  private List<String> comment() {
    String source =
        data.name()
            .substring(Math.max(data.name().lastIndexOf('/'), data.name().lastIndexOf('\\')) + 1);
    return List.of(
        "Written by ntwin calibrate: "
            + Numbers.count(outcome.estimates().size(), "parameter")
            + (" fitted to " + Numbers.count(outcome.samples().size(), "row"))
            + (" of " + source + "."));
  }

  /** The options of this run, and each prior's center, which the fitted value would else become. */
  private Node section() {
    Map<String, Node> section = new LinkedHashMap<>(calibration.changes());
    section.remove("folds");
    Node priors = EMPTY;
    for (Estimate estimate : outcome.estimates()) {
      Variable variable = estimate.variable();
      if (!outcome.setup().priors.hasStatedCenter(variable)) {
        Quantity quantity = variable.quantity();
        String unit = quantity.isDimensionless() ? "" : " " + quantity.si().symbol();
        priors =
            priors.with(
                variable.name(),
                EMPTY.with("value", Node.scalar(PLACE, Numbers.exact(estimate.prior()) + unit)));
      }
    }
    if (!priors.entries().isEmpty()) {
      section.put("priors", priors);
    }
    return Node.map(PLACE, section);
  }

  private Node ranges() {
    List<Variable> ranged = outcome.setup().ranged;
    Position end = outcome.fit().position();
    List<Sample> solved = end.solved(outcome.samples());
    Collection<double[]> rows =
        end.predictor()
            .each(
                solved,
                end.point(),
                (run, sample) -> ranged.stream().mapToDouble(run::get).toArray())
            .values();
    Node ranges = EMPTY;
    for (int i = 0; i < ranged.size(); i++) {
      int column = i;
      DoubleSummaryStatistics seen =
          rows.stream().mapToDouble(row -> row[column]).summaryStatistics();
      double margin =
          Math.max(
              MARGIN * (seen.getMax() - seen.getMin()), LEAST_MARGIN * Math.abs(seen.getMax()));
      double low =
          seen.getMin() >= 0 ? Math.max(0, seen.getMin() - margin) : seen.getMin() - margin;
      if (margin > 0) {
        Quantity quantity = ranged.get(i).quantity();
        ranges =
            ranges.with(
                ranged.get(i).name(),
                Node.list(
                    PLACE, List.of(end(low, quantity), end(seen.getMax() + margin, quantity))));
      }
    }
    return ranges;
  }

  private static Node end(double value, Quantity quantity) {
    String number = Numbers.significant(quantity.display().fromSi(value), RANGE_DIGITS);
    return Node.scalar(PLACE, (number + " " + Numbers.unit(quantity)).strip());
  }
}
