package org.naphthatwin.workbench.plant;

import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;

/** Turns readings into rows: it lumps minor species, places times, and finds missing inputs. */
final class RowMaker {
  private static final double SUM_WORTH_A_NOTICE = 1e-6;

  private final Context context;
  private final Tags tags;
  private final Clock clock;

  RowMaker(Context context, Tags tags) {
    this.context = context;
    this.tags = tags;
    clock = new Clock(context.options().zone);
  }

  PlantRow row(Reading reading) {
    String place = context.sheet().place(reading.line);
    Map<String, Double> values = new LinkedHashMap<>();
    String problem = reading.problem.isEmpty() ? collect(reading, place, values) : reading.problem;
    if (problem.isEmpty()) {
      noteNormalized(values, place);
    }
    return new PlantRow(tags, place, reading, time(reading, place), values, problem);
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
      if (tag.role() == Tag.Role.INPUT && problem.isEmpty()) {
        problem =
            column.heading() + ": " + (fault.isEmpty() ? "expected a value, found none" : fault);
      } else if (tag.role() != Tag.Role.INPUT && !fault.isEmpty()) {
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

  private void noteNormalized(Map<String, Double> values, String place) {
    double sum = 0;
    for (Tag tag : tags) {
      sum +=
          tag.role() == Tag.Role.INPUT && tag.share().isPresent()
              ? values.getOrDefault(tag.name(), 0.0)
              : 0;
    }
    double total = sum;
    if (Math.abs(total - 1) > SUM_WORTH_A_NOTICE && Math.abs(total - 1) <= 0.03) {
      context
          .notices()
          .once(
              "normalized",
              () ->
                  place
                      + ": the feed's analysis sums to "
                      + Quantity.FRACTION.show(total)
                      + "; it is normalized to 100 %, as are later ones from 97 to 103 %");
    }
  }

  private Optional<Instant> time(Reading reading, String place) {
    Stamp stamp = reading.stamp;
    if (stamp == null) {
      return Optional.empty();
    }
    if (clock.advance(stamp) && context.options().zone == null) {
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
