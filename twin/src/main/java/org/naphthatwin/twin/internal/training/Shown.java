package org.naphthatwin.twin.internal.training;

import java.util.Locale;

/** Names and times as a trainee reads them. */
final class Shown {
  private Shown() {}

  /** A signal in words. One that has none keeps the name under which the screens list it. */
  static String name(String signal) {
    return switch (signal) {
      case TrainingPlant.PEAK -> "Hottest point in the beds";
      case FeedSupply.RATE -> "Feed rate";
      case FeedSupply.RATIO -> "Hydrogen ratio";
      case "feed.T" -> "Inlet temperature";
      case "feed.P" -> "Pressure";
      case "product.T" -> "Outlet temperature";
      case "product.RON" -> "Product RON";
      case "product.MON" -> "Product MON";
      case "product.benzene" -> "Product benzene";
      case "product.yield" -> "Liquid yield";
      default -> signal;
    };
  }

  /** "45 s", "12 min" or "12 min 5 s". */
  static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return whole + " s";
    }
    return whole / 60 + " min" + (whole % 60 == 0 ? "" : " " + whole % 60 + " s");
  }

  /** "1:02:05". */
  static String clock(double seconds) {
    long whole = Math.round(seconds);
    return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }
}
