package org.naphthatwin.twin.internal.training;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;

/** The keys of a case's {@code training} section. */
public final class TrainingKeys {
  static final Key TEMPERATURE_NOISE =
      Key.amount(
              "temperature",
              Quantity.TEMPERATURE_DIFFERENCE,
              0,
              5,
              "The standard deviation of a thermocouple.")
          .or(0.05);
  static final Key RELATIVE_NOISE =
      Key.amount(
              "relative",
              Quantity.FRACTION,
              0,
              0.05,
              "That of any other transmitter, as a share of its reading.")
          .or(0.0005);
  static final Keys NOISE = Keys.of(TEMPERATURE_NOISE, RELATIVE_NOISE);

  static final Key LIMIT =
      Key.text(
          "limit",
          "The temperature at which the unit trips. By default, 30 K above the hottest thermocouple.");
  static final Key VOTES =
      Key.of(
          "votes",
          new Form.Whole(1, 3200),
          "How many thermocouples must be above the limit. By default, 2.");
  static final Key DELAY =
      Key.amount("delay", Quantity.TIME, 0, 600, "How long they must be above it.").or(5);
  static final Keys TRIP = Keys.of(LIMIT, VOTES, DELAY);

  static final Key GAIN = Key.number("gain", 0.001, 100, "The controller's gain.");
  static final Key INTEGRAL_TIME =
      Key.amount("integralTime", Quantity.TIME, 1, 86_400, "The controller's integral time.");
  static final Key DERIVATIVE_TIME =
      Key.amount("derivativeTime", Quantity.TIME, 0, 3600, "The controller's derivative time.");
  static final Key LAG = Key.amount("lag", Quantity.TIME, 0, 3600, "The actuator's time constant.");
  static final Key STROKE_TIME =
      Key.amount("strokeTime", Quantity.TIME, 1, 3600, "The time of the actuator's full stroke.");
  static final Keys LOOP = Keys.of(GAIN, INTEGRAL_TIME, DERIVATIVE_TIME, LAG, STROKE_TIME);

  static final Keys BAND =
      Keys.of(
          Key.text("atLeast", "The least value that is on specification."),
          Key.text("atMost", "The greatest value that is on specification."));

  static final Key EVERY =
      Key.amount("every", Quantity.TIME, 10, 86_400, "The time between the states that are kept.")
          .or(60);
  static final Key KEEP = Key.whole("keep", 1, 2000, 240, "How many states are kept.");
  static final Key BACKTRACK =
      Key.of(
          "backtrack",
          Keys.of(EVERY, KEEP),
          "The earlier states that an instructor can go back to.");
  static final Key SEED = Key.whole("seed", 0, 1 << 30, 1, "The seed of the noise.");

  public static final Keys SECTION =
      Keys.of(
          SEED,
          Key.of("noise", NOISE, "The white noise of the transmitters."),
          Key.of("trip", TRIP, "The high-temperature trip."),
          Key.of("controllers", new Form.MapOf(LOOP), "Other tunings, by loop."),
          Key.of("specification", new Form.MapOf(BAND), "What the product must meet, by signal."),
          BACKTRACK);

  private TrainingKeys() {}
}
