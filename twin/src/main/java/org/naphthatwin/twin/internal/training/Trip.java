package org.naphthatwin.twin.internal.training;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.workbench.internal.Numbers;

/**
 * The high-temperature trip. It acts when enough thermocouples read above the limit for long
 * enough, so that one bad thermocouple does not stop the unit, and it holds until it is reset.
 */
final class Trip {
  private static final double USUAL_MARGIN = 30;
  private static final double RESET_DEADBAND = 2;

  private final List<String> thermocouples;
  private final double limit;
  private final int votes;
  private final double delay;
  private double timeAbove;
  private String cause = "";

  Trip(Node node, Design design) {
    TrainingKeys.TRIP.check(node);
    thermocouples = design.thermocouples();
    double hottest = thermocouples.stream().mapToDouble(design::value).max().orElseThrow();
    limit =
        TrainingKeys.LIMIT
            .find(node)
            .map(written -> Design.read(written, Quantity.TEMPERATURE, hottest))
            .orElse(hottest + USUAL_MARGIN);
    if (limit <= hottest) {
      throw TrainingKeys.LIMIT
          .node(node)
          .expected(
              "a limit above the hottest thermocouple, " + Quantity.TEMPERATURE.show(hottest));
    }
    int count = thermocouples.size();
    votes =
        TrainingKeys.VOTES
            .find(node)
            .map(each -> each.integer(1, count))
            .orElse(Math.min(2, count));
    delay = TrainingKeys.DELAY.value(node);
  }

  double limit() {
    return limit;
  }

  boolean isTripped() {
    return !cause.isEmpty();
  }

  /** Why it acted; empty while it has not. */
  String cause() {
    return cause;
  }

  void scan(ToDoubleFunction<String> readings, double seconds) {
    List<String> hot = above(limit, readings);
    timeAbove = hot.size() >= votes ? timeAbove + seconds : 0;
    if (timeAbove > delay) {
      trip(String.join(", ", hot) + " above " + Numbers.reading(Quantity.TEMPERATURE, limit));
    }
  }

  void trip(String why) {
    if (!isTripped()) {
      cause = why;
    }
  }

  void reset(ToDoubleFunction<String> readings) {
    double safe = limit - RESET_DEADBAND;
    List<String> hot = above(safe, readings);
    if (isTripped() && hot.size() >= votes) {
      throw new BadInputException(
          "the trip cannot be reset with %s above %s; cool the beds with hydrogen first"
              .formatted(String.join(", ", hot), Numbers.reading(Quantity.TEMPERATURE, safe)));
    }
    cause = "";
  }

  void transfer(Archive archive) {
    timeAbove = archive.number(timeAbove);
    cause = archive.text(cause);
  }

  private List<String> above(double temperature, ToDoubleFunction<String> readings) {
    return thermocouples.stream()
        .filter(name -> readings.applyAsDouble(name) > temperature)
        .toList();
  }
}
