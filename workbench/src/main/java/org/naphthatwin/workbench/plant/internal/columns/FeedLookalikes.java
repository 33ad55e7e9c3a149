package org.naphthatwin.workbench.plant.internal.columns;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.SpeciesLibrary;
import org.naphthatwin.workbench.cases.Basis;
import org.naphthatwin.workbench.plant.internal.cells.Heading;
import org.naphthatwin.workbench.plant.internal.cells.Words;

/** Tells the unknown headings that plainly state the feed, which must not be passed over. */
final class FeedLookalikes {
  private static final Pattern RATE_NAME =
      Pattern.compile(
          "(unit|reactor|total|fresh|naphtha|hc)*(feed|charge|naphtha|throughput)(mass|molar|volume|vol|liquid)?(flow|rate|flowrate)|(unit|plant|isom|reformer)(rate|throughput|intake)");
  private static final Pattern PER_TIME =
      Pattern.compile(
          "(?i)(?!1/).+(/| per ) ?(s|sec|min|h|hr|hour|d|day|sd|cd|shift|week|month|y|yr|year|a)|[a-z]{0,3}[bgtl]p[sc]?[dhm]|[km]{1,2}b[sc]?d");
  private static final Pattern OF_ANALYSIS =
      Pattern.compile(
          "(?i).*(%|frac|pct|percent|ppm|comp|conc|content|\\b[xwz]\\b|\\bwt\\b|\\bmol|\\bmass\\b|\\bvol).*");
  private static final Pattern OF_ANOTHER =
      Pattern.compile(
          "(?i).*\\b(gas|water|steam|fuel|air|chloride|caustic|pump|stabili[sz]er|splitter|tower|column|boiler|tank|recycle|reflux|sp|setpoint|target|design|plan)\\b.*");

  private FeedLookalikes() {}

  private static List<String> words(Heading heading) {
    return Arrays.asList(text(heading).split("[\\s()\\[\\]/:;._]+", -1));
  }

  private static String text(Heading heading) {
    return (heading.name() + " " + heading.unit()).strip().replace('_', ' ');
  }

  static boolean namesFeed(Heading heading) {
    return words(heading).stream()
        .anyMatch(
            word ->
                word.matches(
                    "(?i)(feed|charge|feedstock|naphtha|throughput|lsr|hsr|lsrn|hsrn)(-?\\d+)?"));
  }

  static boolean isRate(Heading heading) {
    String last = text(heading).substring(text(heading).lastIndexOf(' ') + 1);
    boolean perTime =
        PER_TIME.matcher(heading.unit()).matches() || PER_TIME.matcher(last).matches();
    boolean isBare =
        Words.key(heading.name()).matches("feed|charge|throughput")
            && Basis.ofUnit(heading.unit()).isEmpty();
    return RATE_NAME.matcher(Words.key(heading.name())).matches()
        || isBare
        || (namesFeed(heading) && perTime && !OF_ANOTHER.matcher(text(heading)).matches());
  }

  /** Whether it names a hydrocarbon and a share, and no stream that is not the feed. */
  static boolean isAnalysis(Heading heading) {
    List<String> words = words(heading);
    return OF_ANALYSIS.matcher(text(heading)).matches()
        && !OF_ANOTHER.matcher(text(heading)).matches()
        && words.stream().noneMatch(word -> Words.PRODUCT.has(word) && !namesFeed(heading))
        && words.stream()
            .anyMatch(
                word ->
                    SpeciesLibrary.find(SimulatorHeadings.species(word))
                        .filter(Species::isHydrocarbon)
                        .isPresent());
  }
}
