package org.naphthatwin.twin.internal.plant;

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
  private final Map<String, Double> held = new HashMap<>();
  private Map<Variable, Double> inputs = Map.of();
  private Quality worst = Quality.WAITING;
  private Optional<String> refusal = Optional.empty();

  Drive(Tags tags, TagMonitor monitor) {
    this.tags = tags;
    this.monitor = monitor;
  }

  void update(Map<Tag, Reading> readings) {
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
      inputs = tags.inputs(held);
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
