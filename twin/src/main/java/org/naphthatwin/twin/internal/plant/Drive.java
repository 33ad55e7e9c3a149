package org.naphthatwin.twin.internal.plant;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;

/**
 * Turns a live plant's input tags into the model's inputs. A bad tag holds its last usable value.
 */
final class Drive {
  private final Tags tags;
  private final TagMonitor monitor;
  private final FeedMending mending;
  private final Map<String, Double> held = new HashMap<>();
  private Map<Variable, Double> inputs = Map.of();
  private Quality worst = Quality.WAITING;
  private Optional<String> refusal = Optional.empty();

  Drive(Tags tags, TagMonitor monitor, FeedMending mending) {
    this.tags = tags;
    this.monitor = monitor;
    this.mending = mending;
  }

  void update(Map<Tag, Reading> readings, Instant now) {
    worst = Quality.GOOD;
    readings.forEach(
        (tag, reading) -> {
          // A tag that is not on the link, and that nobody has given, leaves the case's value.
          boolean expected = monitor.isLinked(tag) || monitor.heard(tag).isPresent();
          if (tag.role() == Tag.Role.INPUT && expected) {
            worst = worst.worst(reading.quality());
            if (reading.isUsable()) {
              held.put(tag.name(), reading.value());
            }
          }
        });
    try {
      inputs = mending.take(tags.inputs(held), Optional.of(now));
      refusal = Optional.empty();
    } catch (BadInputException e) {
      worst = worst.worst(Quality.OUT_OF_RANGE);
      refusal = Optional.of(String.valueOf(e.getMessage()));
    }
  }

  Map<Variable, Double> inputs() {
    return inputs;
  }

  Quality worst() {
    return worst;
  }

  /** Why the model cannot take the tags' present values, if it cannot. */
  Optional<String> refusal() {
    return refusal;
  }
}
