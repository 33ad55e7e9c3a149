package org.naphthatwin.flowsheet.internal.assay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.flowsheet.internal.assay.AssayLine.Measured;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Species;

/**
 * Collects what a laboratory reports of one naphtha, and builds its composition: from groups by
 * carbon number and single species if these make up the whole, or else from a boiling curve with
 * the totals of the families. A gravity only checks the result. The method is in
 * docs/feed-assays.md.
 */
public final class Assay {
  private static final double SUM_TOLERANCE = 0.03 + 1e-12;

  // A curve is extended too far unless it has a point on the outer side of each of these percents.
  private static final int FRONT = 30;
  private static final int TAIL = 70;

  /** In K: a curve with a fifth of its volume above this is no naphtha's. C11 boils near 470. */
  private static final double HEAVIEST_BOILING = 493.15;

  /** A line with its value, in SI. */
  record Entry(AssayLine line, double value) {}

  private final List<Species> species;
  private final ToDoubleFunction<Species> size;
  private final List<Entry> entries = new ArrayList<>();
  private final double[] measured;

  /** Takes the case's species, and what a mole of a species counts on the basis of the shares. */
  public Assay(List<Species> species, ToDoubleFunction<Species> size) {
    this.species = species;
    this.size = size;
    measured = new double[species.size()];
    Arrays.fill(measured, Double.NaN);
  }

  public void add(AssayLine line, double value) {
    Quantity quantity = line.quantity();
    if (!(value >= line.least() && value <= line.most())) {
      throw new BadInputException(
          (line.shown() + ": expected a naphtha's, from " + quantity.show(line.least()))
              + (" to " + quantity.show(line.most()) + ", found " + quantity.show(value)));
    }
    if (!Double.isNaN(value(line.type(), line.number()))) {
      throw new BadInputException(line.shown() + " is given twice");
    }
    int at = 0;
    while (at < entries.size() && entries.get(at).line().number() <= line.number()) {
      at++;
    }
    entries.add(at, new Entry(line, value));
  }

  /** A species that was measured by itself, such as benzene. */
  public void addSpecies(int position, double share) {
    measured[position] = share;
  }

  /** What these lines lack of a boiling curve with the families' totals; empty if nothing. */
  public static String lackOfCurve(List<AssayLine> lines) {
    List<String> lacking = new ArrayList<>();
    int points = lines.stream().filter(AssayLine::isPoint).toList().size();
    if (points < BoilingCurve.LEAST_POINTS) {
      lacking.add("three or more D86 points (it has " + points + ")");
    }
    for (Measured family : List.of(Measured.PARAFFINS, Measured.NAPHTHENES, Measured.AROMATICS)) {
      boolean inParts =
          family == Measured.PARAFFINS
              && hasTotal(lines, Measured.NORMAL)
              && hasTotal(lines, Measured.ISO);
      if (!hasTotal(lines, family) && !inParts) {
        lacking.add(family.alone().name());
      }
    }
    return lacking.isEmpty()
        ? ""
        : ("the feed's assay lacks " + String.join(", ", lacking))
            + "; expected a boiling curve with paraffins, naphthenes and aromatics, or groups by"
            + " carbon number such as nP7, iP7, N7 and A7";
  }

  /** Refuses an assay that is half given, or that no naphtha of the case's species can have. */
  public Rebuilt rebuild() {
    List<AssayLine> lines = entries.stream().map(Entry::line).toList();
    List<Entry> groups = groups();
    double sum = sum(groups);
    for (double share : measured) {
      sum += Double.isNaN(share) ? 0 : share;
    }
    double olefins = value(Measured.OLEFINS, 0);
    if (sum > 0.5
        && FamilyTotals.mendsSum(olefins, sum)
        && groups.stream().noneMatch(group -> group.line().type() == Measured.OLEFINS)) {
      groups.add(new Entry(new AssayLine(Measured.OLEFINS, 6), olefins));
      sum += olefins;
    }
    Rebuilt feed = new Rebuilt(species, size);
    String lack = lackOfCurve(lines);
    if (!groups.isEmpty() || sum >= 1 - SUM_TOLERANCE) {
      fromGroups(groups, sum, feed);
      if (lines.stream().anyMatch(line -> !line.isGravity() && !line.isByCarbon())) {
        feed.note(
            "unused", "a whole analysis needs no boiling curve or totals, so it is used alone");
      }
    } else if (lack.isEmpty()) {
      fromCurve(feed);
    } else {
      throw new BadInputException(lack);
    }
    feed.finish(entries.stream().filter(entry -> entry.line().isGravity()).toList());
    return feed;
  }

  /** The groups by carbon number, with "P7" taken as what nP7 and iP7 leave for it. */
  private List<Entry> groups() {
    List<Entry> groups = new ArrayList<>();
    for (Entry entry : entries) {
      int carbon = entry.line().number();
      boolean isParaffins = entry.line().type() == Measured.PARAFFINS;
      double normal = isParaffins ? value(Measured.NORMAL, carbon) : Double.NaN;
      boolean besideIso = isParaffins && !Double.isNaN(value(Measured.ISO, carbon));
      if (!entry.line().isByCarbon() || (besideIso && !Double.isNaN(normal))) {
        continue;
      }
      if (besideIso) {
        groups.add(new Entry(new AssayLine(Measured.NORMAL, carbon), entry.value()));
      } else if (Double.isNaN(normal)) {
        groups.add(entry);
      } else if (normal <= entry.value()) {
        groups.add(new Entry(new AssayLine(Measured.ISO, carbon), entry.value() - normal));
      } else {
        throw new BadInputException("expected no more nP" + carbon + " than P" + carbon);
      }
    }
    return groups;
  }

  private void fromGroups(List<Entry> groups, double sum, Rebuilt feed) {
    checkSum("the feed's analysis sums", sum, feed);
    List<Lump> lumps = Lump.all(species);
    List<String> divided = new ArrayList<>();
    for (Entry group : groups) {
      List<Lump> members = members(group.line(), lumps);
      if (members.isEmpty() && group.value() > 0) {
        throw new BadInputException(group.line().shown() + ": no such hydrocarbon is in a naphtha");
      }
      double whole = 0;
      for (Lump lump : members) {
        whole += usualAmount(lump);
      }
      for (Lump lump : members) {
        feed.add(lump, group.value() / sum * usualAmount(lump) / whole);
      }
      if (members.size() > 1 && group.value() > 0) {
        divided.add(group.line().name());
      }
    }
    for (int i = 0; i < measured.length; i++) {
      feed.add(new Lump(species.get(i), 1, i), Double.isNaN(measured[i]) ? 0 : measured[i] / sum);
    }
    if (!groups.isEmpty()) {
      feed.note(
          "groups",
          "the feed is built from its groups by carbon number. It is assumed that one species stands"
              + " for each, that olefins are normal paraffins and that C12 and heavier are C11"
              + (divided.isEmpty()
                  ? ""
                  : "; divided as in a usual straight-run naphtha: " + String.join(", ", divided)));
    }
  }

  private List<Lump> members(AssayLine group, List<Lump> lumps) {
    int carbon = Math.min(group.number(), Lump.HEAVIEST);
    List<Lump> pool = carbon < 4 ? List.of(Lump.of("C" + carbon, 1, species)) : lumps;
    return pool.stream()
        .filter(
            lump -> lump.species().carbon() == carbon && Lump.isOf(group.type(), lump.species()))
        .toList();
  }

  private double usualAmount(Lump lump) {
    // Methane has no volume, and is alone in its group.
    double perMass = size.applyAsDouble(lump.species()) / lump.species().molarMass();
    return perMass > 0 ? lump.usual() * perMass : 1;
  }

  private void fromCurve(Rebuilt feed) {
    List<Entry> points = entries.stream().filter(entry -> entry.line().isPoint()).toList();
    BoilingCurve curve = new BoilingCurve(points);
    boolean isShort =
        points.get(0).line().number() > FRONT
            || points.get(points.size() - 1).line().number() < TAIL;
    if (curve.temperatureAt(isShort ? 0.5 : 0.8) > HEAVIEST_BOILING) {
      throw new BadInputException(
          "expected a naphtha, but much of this feed boils above "
              + Quantity.TEMPERATURE.show(HEAVIEST_BOILING));
    }
    List<Entry> families = FamilyTotals.of(type -> value(type, 0));
    checkSum("the feed's paraffins, naphthenes and aromatics sum", sum(families), feed);
    fit(curve, families, feed);
    int benzene = species.stream().map(Species::id).toList().indexOf("BZ");
    feed.note(
        "curve",
        ("the feed is built from " + points.size() + " " + points.get(0).line().type())
            + " points and its paraffins, naphthenes and aromatics. It is assumed that each family"
            + " is spread over carbon numbers and isomers as in a usual straight-run naphtha"
            + (benzene >= 0 && Double.isNaN(measured[benzene])
                ? (". Its benzene, " + Rebuilt.percent(feed.shares()[benzene]) + ", is a guess,")
                    + " and so is the product's; give BZ if it was measured"
                : ""));
    if (isShort) {
      feed.note(
          "extended",
          ("the boiling curve is known only from " + points.get(0).line().shown())
              + (" to " + points.get(points.size() - 1).line().shown())
              + ", and the rest is extrapolated; a point near each end would be much better");
    }
  }

  /** Each measured species is a class of its own, and the rest of each family is one. */
  private void fit(BoilingCurve curve, List<Entry> families, Rebuilt feed) {
    List<Lump> usual = Lump.all(species);
    List<Lump> lumps = new ArrayList<>();
    int[] classes = new int[usual.size() + measured.length];
    double[] totals = new double[families.size() + measured.length];
    int count = 0;
    for (int i = 0; i < measured.length; i++) {
      if (measured[i] > 0 && Mixture.liquidVolume(species.get(i)) == 0) {
        throw new BadInputException(species.get(i).id() + " is no part of a boiling curve");
      }
      if (measured[i] > 0) {
        classes[lumps.size()] = count;
        lumps.add(new Lump(species.get(i), 1, i));
        totals[count++] = measured[i];
      }
    }
    for (Entry family : families) {
      Measured type = family.line().type();
      double rest = family.value() / sum(families);
      for (int i = 0; i < measured.length; i++) {
        rest -= measured[i] > 0 && Lump.isOf(type, species.get(i)) ? measured[i] : 0;
      }
      if (rest < -SUM_TOLERANCE * family.value() - 1e-12) {
        throw new BadInputException(
            "the feed's measured species exceed its " + family.line().shown());
      }
      int before = lumps.size();
      for (Lump lump : usual) {
        if (rest > 1e-12
            && Lump.isOf(type, lump.species())
            && Double.isNaN(measured[lump.host()])) {
          classes[lumps.size()] = count;
          lumps.add(lump);
        }
      }
      if (lumps.size() > before) {
        totals[count++] = rest;
      } else if (rest > SUM_TOLERANCE * family.value() + 1e-12) {
        throw new BadInputException(
            "the case has no species left for the rest of the feed's " + family.line().shown());
      }
    }
    double whole = 0;
    for (double total : totals) {
      whole += total;
    }
    double[] wanted = new double[count];
    for (int c = 0; c < count; c++) {
      wanted[c] = totals[c] / whole;
    }
    double[] shares = new CurveFit(curve, lumps, classes, size).shares(wanted);
    for (int i = 0; i < shares.length; i++) {
      feed.add(lumps.get(i), shares[i]);
    }
  }

  private static void checkSum(String subject, double sum, Rebuilt feed) {
    String sums = subject + " to " + Quantity.FRACTION.show(sum);
    if (!(Math.abs(sum - 1) <= SUM_TOLERANCE)) {
      throw new BadInputException(sums + "; expected 97 to 103 %");
    }
    if (Math.abs(sum - 1) > 1e-6) {
      feed.note("sum", sums + ", which is normalized to 100 %");
    }
  }

  private double value(Measured type, int number) {
    for (Entry entry : entries) {
      if (entry.line().type() == type && entry.line().number() == number) {
        return entry.value();
      }
    }
    return Double.NaN;
  }

  private static double sum(List<Entry> entries) {
    double sum = 0;
    for (Entry entry : entries) {
      sum += entry.value();
    }
    return sum;
  }

  private static boolean hasTotal(List<AssayLine> lines, Measured family) {
    return lines.stream().anyMatch(line -> line.type() == family && line.number() == 0);
  }
}
