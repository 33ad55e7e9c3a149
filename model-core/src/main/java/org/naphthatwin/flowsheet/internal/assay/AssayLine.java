package org.naphthatwin.flowsheet.internal.assay;

import java.util.Optional;
import org.naphthatwin.input.Quantity;

/**
 * One line of a laboratory's report: a point of a boiling curve, a gravity, or a group's share.
 *
 * @param number the percent distilled, or the group's carbon number; 0 for a family's total
 */
public record AssayLine(Measured type, int number) {
  private static final int MOST_CARBON = 20;
  private static final int END = 100;

  /** What is measured. */
  public enum Measured {
    D86("D86.", ""),
    TBP("TBP.", ""),
    SG("", "SG"),
    API("", "API"),
    DENSITY("", "density"),
    PARAFFINS("P", "paraffins"),
    NORMAL("nP", "normalParaffins"),
    ISO("iP", "isoparaffins"),
    OLEFINS("O", "olefins"),
    NAPHTHENES("N", "naphthenes"),
    AROMATICS("A", "aromatics");

    private final String prefix;
    private final String word;

    Measured(String prefix, String word) {
      this.prefix = prefix;
      this.word = word;
    }

    /** The line of a gravity, or of a family's total. */
    public AssayLine alone() {
      return new AssayLine(this, 0);
    }
  }

  /** The line whose {@link #name} this is. */
  public static Optional<AssayLine> named(String name) {
    for (Measured type : Measured.values()) {
      int most = type.alone().isPoint() ? END : type.alone().isShare() ? MOST_CARBON : 0;
      for (int number = 0; number <= most; number++) {
        AssayLine line = new AssayLine(type, number);
        if ((number == 0 || name.startsWith(type.prefix)) && line.name().equals(name)) {
          return Optional.of(line);
        }
      }
    }
    return Optional.empty();
  }

  /** Such as D86.IBP, D86.50, SG, paraffins or nP7. */
  public String name() {
    if (isPoint()) {
      return type.prefix + (number == 0 ? "IBP" : number == END ? "FBP" : Integer.toString(number));
    }
    return number == 0 ? type.word : type.prefix + number;
  }

  /** As a laboratory writes it, for messages. */
  String shown() {
    return isPoint() ? name().replace('.', ' ') + (number % END == 0 ? "" : "%") : name();
  }

  public boolean isPoint() {
    return type == Measured.D86 || type == Measured.TBP;
  }

  public boolean isGravity() {
    return type == Measured.SG || type == Measured.API || type == Measured.DENSITY;
  }

  public boolean isShare() {
    return !isPoint() && !isGravity();
  }

  public boolean isByCarbon() {
    return isShare() && number > 0;
  }

  public Quantity quantity() {
    if (isGravity()) {
      return type == Measured.DENSITY ? Quantity.DENSITY : Quantity.DIMENSIONLESS;
    }
    return isPoint() ? Quantity.TEMPERATURE : Quantity.FRACTION;
  }

  /** In SI: wide of any naphtha, but narrow enough to catch a wrong unit or another stream. */
  public double least() {
    return switch (type) {
      case D86, TBP -> 223.15;
      case SG -> 0.55;
      case API -> 20;
      case DENSITY -> 550;
      default -> 0;
    };
  }

  public double most() {
    return switch (type) {
      case D86, TBP -> 533.15;
      case SG -> 0.93;
      case API -> 125;
      case DENSITY -> 930;
      default -> 1.03;
    };
  }
}
