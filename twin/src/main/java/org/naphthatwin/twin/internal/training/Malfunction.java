package org.naphthatwin.twin.internal.training;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.text.internal.Spelling;

/** The kinds of fault, each with the meaning, range and usual value of its size. */
enum Malfunction {
  BENZENE_SURGE("added benzene in the feed", Quantity.FRACTION, 0, 0.3, 0.05),
  HYDROGEN_LOSS("share of the supply lost", Quantity.FRACTION, 0, 1, 1),
  WATER_POISONING("water in the feed", Quantity.FRACTION, 0, 1e-3, 20e-6),
  SULFUR_POISONING("sulfur in the feed", Quantity.FRACTION, 0, 1e-3, 20e-6),
  COOLER_FAILURE("share of the cooling lost", Quantity.FRACTION, 0, 1, 1),
  HEATER_STUCK("travel of the valve before it sticks", Quantity.FRACTION, -1, 1, 0),
  FEED_PUMP_TRIP("share of the flow lost", Quantity.FRACTION, 0, 1, 1),
  THERMOCOUPLE_FROZEN("share of each change that it misses", Quantity.FRACTION, 0, 1, 1),
  THERMOCOUPLE_DRIFT("final error", Quantity.TEMPERATURE_DIFFERENCE, -200, 200, -15);

  final String sizeMeaning;
  final Quantity quantity;
  final double least;
  final double most;
  final double usualSize;

  Malfunction(String sizeMeaning, Quantity quantity, double least, double most, double usualSize) {
    this.sizeMeaning = sizeMeaning;
    this.quantity = quantity;
    this.least = least;
    this.most = most;
    this.usualSize = usualSize;
  }

  static List<String> words() {
    return Arrays.stream(values()).map(Malfunction::word).toList();
  }

  static Malfunction named(String word) {
    if (!words().contains(word)) {
      throw new BadInputException(Spelling.unknown("malfunction", word, words()));
    }
    return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** As a scenario writes it: {@code benzene-surge}. */
  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** As a trainee reads it: "Benzene surge". */
  String title() {
    return name().charAt(0) + word().substring(1).replace('-', ' ');
  }

  /** A size with its unit. Poisons are counted in ppm. */
  String show(double size) {
    return this == WATER_POISONING || this == SULFUR_POISONING
        ? Quantity.DIMENSIONLESS.show(size * 1e6) + " ppm"
        : quantity.show(size);
  }
}
