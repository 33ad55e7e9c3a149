package org.naphthatwin.workbench.plant;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.naphthatwin.flowsheet.internal.assay.Assay;
import org.naphthatwin.flowsheet.internal.assay.Rebuilt;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Owner;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;
import org.naphthatwin.workbench.cases.internal.AssayNames;
import org.naphthatwin.workbench.plant.internal.cells.Clock;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.cells.Stamp;
import org.naphthatwin.workbench.plant.internal.join.Reconciliation;
import org.naphthatwin.workbench.plant.internal.tables.Context;
import org.naphthatwin.workbench.plant.internal.tables.Reading;

/** Turns readings into rows: it lumps minor species, places times, and finds missing inputs. */
final class RowMaker {
  private static final double SUM_WORTH_A_NOTICE = 1e-6;
  private static final double SUM_TOLERANCE = 0.03 + 1e-12;

  /** A few shares that make up more of the feed than this are a whole analysis with a gap. */
  private static final double MOST_OF_AN_ANALYZER = 0.5;

  private final Context context;
  private final Tags tags;
  private final Map<Owner, List<Tag>> shares = new LinkedHashMap<>();
  private final Optional<Reconciliation> reconciliation;
  private final Set<String> groups = new HashSet<>();

  /** The lines of an assay that a row may lack, since the assay itself says what it needs. */
  private final Set<String> dispensable = new HashSet<>();

  private final Clock clock;

  RowMaker(Context context, Case plant, Tags tags, Optional<Reconciliation> reconciliation) {
    this.context = context;
    this.tags = tags;
    this.reconciliation = reconciliation;
    shares.put(Owner.FEED, new ArrayList<>());
    for (Tag tag : tags.withRole(Tag.Role.INPUT)) {
      if (tag.share().isPresent()) {
        shares
            .computeIfAbsent(
                plant.inputs().meaning(tag.variable()).owner(), feed -> new ArrayList<>())
            .add(tag);
      }
    }
    for (Tag tag : tags) {
      AssayNames.line(tag.variable())
          .ifPresent(line -> (line.isByCarbon() ? groups : dispensable).add(tag.name()));
    }
    clock = new Clock(context.options().zone());
  }

  PlantRow row(Reading reading) {
    String place = reading.place();
    Map<String, Double> values = new LinkedHashMap<>();
    String problem = reading.problem.isEmpty() ? collect(reading, place, values) : reading.problem;
    for (Map.Entry<Owner, List<Tag>> feed : shares.entrySet()) {
      problem =
          problem.isEmpty()
              ? judgeAnalysis(feed.getKey(), feed.getValue(), values, place)
              : problem;
    }
    problem = problem.isEmpty() ? reconcile(values, place) : problem;
    return new PlantRow(
        tags,
        place,
        reading,
        time(reading, place),
        values,
        problem,
        (topic, note) -> noteOfAssay(place, topic, note));
  }

  /** Says why the meters cannot be reconciled, if so. */
  private String reconcile(Map<String, Double> values, String place) {
    try {
      reconciliation.ifPresent(
          meters -> context.notices().add(place + ": " + meters.apply(values)));
      return "";
    } catch (BadInputException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private void noteOfAssay(String place, String topic, String note) {
    if (topic.equals(Rebuilt.WRONG_GRAVITY)) {
      context.notices().add(place + ": " + note);
    } else {
      context.notices().once("assay " + topic, () -> place + ": " + note);
    }
  }

  /** Fills {@code values}, and says which input is missing, if any. */
  private String collect(Reading reading, String place, Map<String, Double> values) {
    String problem = "";
    Set<String> missing = new HashSet<>();
    for (Column column : context.columns().all()) {
      Tag tag = column.tag();
      double value = reading.values[column.index()];
      String fault = reading.faults[column.index()];
      if (tags.find(tag.name()).isEmpty()
          || (Double.isNaN(value) && column.minor() && fault.isEmpty())) {
        continue;
      }
      if (!Double.isNaN(value)) {
        values.merge(tag.name(), value, Double::sum);
        continue;
      }
      missing.add(tag.name());
      boolean isNeeded = tag.role() == Tag.Role.INPUT && !dispensable.contains(tag.name());
      if (isNeeded && problem.isEmpty()) {
        problem =
            column.heading() + ": " + (fault.isEmpty() ? "expected a value, found none" : fault);
      } else if (!isNeeded && !fault.isEmpty()) {
        context
            .notices()
            .once(
                "missing",
                () ->
                    place
                        + ": "
                        + column.heading()
                        + ": "
                        + fault
                        + "; this and later such measurements count as missing");
      }
    }
    missing.forEach(values::remove);
    return problem;
  }

  /** Says why the feed's shares cannot be used, if so, and notes how they are taken otherwise. */
  private String judgeAnalysis(
      Owner feed, List<Tag> lines, Map<String, Double> values, String place) {
    boolean isCharge = feed.equals(Owner.FEED);
    if (isCharge && (!groups.isEmpty() || dispensable.stream().anyMatch(values::containsKey))) {
      return "";
    }
    double sum = 0;
    for (Tag tag : lines) {
      sum += values.getOrDefault(tag.name(), 0.0);
    }
    double total = sum;
    Supplier<String> sums =
        () -> "the " + feed.name() + "'s analysis sums to " + Quantity.FRACTION.show(total);
    double gap = Math.abs(total - 1);
    if (gap > SUM_WORTH_A_NOTICE && gap <= SUM_TOLERANCE) {
      context
          .notices()
          .once(
              "normalized",
              () ->
                  place
                      + ": "
                      + sums.get()
                      + "; it is normalized to 100 %, as are later ones from 97 to 103 %");
    }
    if (isCharge && !dispensable.isEmpty() && gap > SUM_TOLERANCE) {
      return Assay.lackOfCurve(List.of());
    }
    boolean incomplete = lines.size() > 1 && total > MOST_OF_AN_ANALYZER && gap > SUM_TOLERANCE;
    return incomplete ? sums.get() + "; expected 97 to 103 %" : "";
  }

  private Optional<Instant> time(Reading reading, String place) {
    Stamp stamp = reading.stamp;
    if (stamp == null) {
      return Optional.empty();
    }
    if (clock.advance(stamp) && context.options().zone() == null) {
      context
          .notices()
          .once(
              "repeated hour",
              () ->
                  place
                      + ": the clock steps back here, so the hour is taken to repeat as summer time ends; --time-zone gives the true times");
    }
    return clock.instant(stamp);
  }
}
