package org.naphthatwin.flowsheet.internal.assay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.thermo.Species;

/** The composition that an {@link Assay} gives in a case's species, and what was assumed for it. */
public final class Rebuilt {
  /** The topic of the note that the gravity disagrees, which is of one sample alone. */
  public static final String WRONG_GRAVITY = "wrong gravity";

  /** In kg/m3, at 15.6 C. */
  private static final double WATER = 999.0;

  /** The worst of 382 real naphthas is 0.012. */
  private static final double GRAVITY_TOLERANCE = 0.015;

  /** Beyond this share of species heavier than any of the case's, it is another unit's feed. */
  private static final double MOST_BEYOND = 0.25;

  private static final double WORTH_A_NOTE = 0.0005;

  private final List<Species> species;
  private final ToDoubleFunction<Species> size;
  private final double[] shares;
  private final Map<String, String> notes = new LinkedHashMap<>();
  private final List<String> hosted = new ArrayList<>();
  private int heaviest;
  private double hostedShare;
  private double beyond;
  private double mass;
  private double volume;

  Rebuilt(List<Species> species, ToDoubleFunction<Species> size) {
    this.species = species;
    this.size = size;
    shares = new double[species.size()];
    species.forEach(one -> heaviest = Math.max(heaviest, one.carbon()));
  }

  /** By the case's species, on the basis of the assay. They sum to 1. */
  public double[] shares() {
    return shares;
  }

  /** By topic. */
  public Map<String, String> notes() {
    return notes;
  }

  /** The specific gravity of a liquid with this mass and standard volume, as a line states it. */
  public static double gravity(AssayLine line, double mass, double volume) {
    double gravity = mass / volume / WATER;
    return switch (line.type()) {
      case API -> 141.5 / gravity - 131.5;
      case DENSITY -> gravity * WATER;
      default -> gravity;
    };
  }

  /** Whether a species counts in the share that a line states. None is an olefin. */
  public static boolean counts(AssayLine line, Species one) {
    return line.type() != AssayLine.Measured.OLEFINS
        && Lump.isOf(line.type(), one)
        && (line.number() == 0 || line.number() == one.carbon());
  }

  void add(Lump lump, double share) {
    Species one = lump.species();
    shares[lump.host()] += share;
    if (share > 0 && Mixture.liquidVolume(one) > 0) {
      double moles = share / size.applyAsDouble(one);
      mass += moles * one.molarMass();
      volume += moles * Mixture.liquidVolume(one);
    }
    String host = species.get(lump.host()).id();
    if (!host.equals(one.id())) {
      hostedShare += share;
      beyond += one.carbon() > heaviest ? share : 0;
      if (share >= WORTH_A_NOTE) {
        hosted.add(one.id() + " as " + host);
      }
    }
  }

  void note(String topic, String text) {
    notes.put(topic, text);
  }

  void finish(List<Assay.Entry> gravities) {
    if (beyond > MOST_BEYOND) {
      throw new BadInputException(
          ("the case's species end at C" + heaviest + ", but " + percent(beyond))
              + " of this feed is heavier; expected at most 25 %");
    }
    if (!hosted.isEmpty()) {
      note(
          "hosted",
          ("the case lacks the species of " + percent(hostedShare) + " of the feed, and counts ")
              + String.join(", ", hosted));
    }
    double built = gravity(AssayLine.Measured.SG.alone(), mass, volume);
    for (Assay.Entry entry : gravities) {
      double stated =
          switch (entry.line().type()) {
            case API -> 141.5 / (entry.value() + 131.5);
            case DENSITY -> entry.value() / WATER;
            default -> entry.value();
          };
      String both =
          ("the feed as built has SG " + rounded(built, 1000))
              + (" and the laboratory's is " + rounded(stated, 1000));
      if (Math.abs(built - stated) > GRAVITY_TOLERANCE) {
        note(
            WRONG_GRAVITY,
            both + ", which is too far off: check the assay, and do not trust this result");
      } else {
        note("gravity", both + "; the gravity serves only as this check");
      }
    }
  }

  static String percent(double share) {
    return rounded(100 * share, 10) + " %";
  }

  private static String rounded(double value, int parts) {
    return Measure.show(Math.floor(value * parts + 0.5) / parts);
  }
}
