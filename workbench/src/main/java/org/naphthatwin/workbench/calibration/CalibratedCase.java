package org.naphthatwin.workbench.calibration;

import java.nio.file.Path;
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
import org.naphthatwin.workbench.internal.Numbers;

/** The case file of a fit. Calibrating it again on the same rows gives the same fit. */
record CalibratedCase(Calibration calibration, PlantData data, Outcome outcome) {
  private static final Location PLACE = new Location("calibration", 0, "");
  private static final Node EMPTY = Node.map(PLACE, Map.of());

  private static final int DIGITS = 6;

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
    Node ranges = EMPTY;
    for (CalibratedRange range : outcome.ranges()) {
      List<Node> ends = range.ends().stream().map(end -> Node.scalar(PLACE, end)).toList();
      ranges = ranges.with(range.variable().name(), Node.list(PLACE, ends));
    }
    return ranges;
  }
}
