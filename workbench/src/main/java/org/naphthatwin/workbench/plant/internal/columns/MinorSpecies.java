package org.naphthatwin.workbench.plant.internal.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.naphthatwin.thermo.Family;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.SpeciesLibrary;
import org.naphthatwin.workbench.plant.internal.cells.Words;

/**
 * Finds the species of a case that stands in for one that it lacks: that of the nearest carbon
 * number, then of the same family, then of the nearest boiling point. Olefins count as the
 * paraffins that they become, and unidentified peaks as the heaviest normal paraffin.
 */
final class MinorSpecies {
  private static final List<String> STEMS =
      List.of("meth", "eth", "prop", "but", "pent", "hex", "hept", "oct", "non", "dec", "undec");
  private static final String STEM = "(" + String.join("|", STEMS) + ")";
  private static final Pattern CHAIN =
      Pattern.compile(STEM + "(?:a|adi|yl)?\\d*(?:ane|ene|ne)s?\\+?$|(benzene|toluene|xylene)s?$");
  private static final Pattern BRANCH = Pattern.compile("(di|tri|tetra)?" + STEM + "yl(?!ene)");
  private static final Pattern CUT =
      Pattern.compile(
          "[ni]?c([1-9]|1\\d)(\\+|plus|s)?"
              + "(olefins?|naphthenes?|aromatics?|(?:n|iso)?paraffins?|isomers|andheavier|heavies)?");
  private static final Pattern UNIDENTIFIED =
      Pattern.compile("heavies|heavyends|others?|unknowns?|unidentified");

  private MinorSpecies() {}

  /** Empty if the name is not that of a hydrocarbon. */
  static Optional<Species> host(String spelling, List<Species> species) {
    Optional<Species> known = SpeciesLibrary.find(spelling);
    String key = Words.key(spelling);
    OptionalInt carbon =
        known
            .map(each -> each.isHydrocarbon() ? OptionalInt.of(each.carbon()) : OptionalInt.empty())
            .orElseGet(() -> carbon(key));
    if (carbon.isEmpty()) {
      return Optional.empty();
    }
    Family family = known.map(Species::family).orElseGet(() -> family(key));
    double boiling = known.map(Species::boilingPoint).orElse(1000.0);
    return species.stream()
        .filter(Species::isHydrocarbon)
        .min(
            Comparator.<Species>comparingInt(each -> Math.abs(each.carbon() - carbon.getAsInt()))
                .thenComparing(each -> each.family() != family)
                .thenComparingDouble(each -> Math.abs(each.boilingPoint() - boiling)));
  }

  private static OptionalInt carbon(String key) {
    if (UNIDENTIFIED.matcher(key).matches()) {
      return OptionalInt.of(100);
    }
    if (key.matches("olefins?")) {
      return OptionalInt.of(6);
    }
    Matcher cut = CUT.matcher(key);
    if (cut.matches()) {
      return OptionalInt.of(Integer.parseInt(cut.group(1)));
    }
    Matcher chain = CHAIN.matcher(key);
    if (!chain.find()) {
      return OptionalInt.empty();
    }
    int carbon =
        chain.group(1) != null
            ? STEMS.indexOf(chain.group(1)) + 1
            : 6 + List.of("benzene", "toluene", "xylene").indexOf(chain.group(2));
    for (Matcher branch = BRANCH.matcher(key.substring(0, chain.start())); branch.find(); ) {
      int times =
          branch.group(1) == null ? 1 : 2 + List.of("di", "tri", "tetra").indexOf(branch.group(1));
      carbon += times * (STEMS.indexOf(branch.group(2)) + 1);
    }
    return OptionalInt.of(carbon);
  }

  private static Family family(String key) {
    if (key.matches(".*(benzene|toluene|xylene|aromatic).*")) {
      return Family.AROMATIC;
    }
    if (key.contains("cyclo") || key.contains("naphthene")) {
      return Family.NAPHTHENE;
    }
    return key.matches("ic\\d.*|.*(iso|yl(?!ene)).*")
        ? Family.ISO_PARAFFIN
        : Family.NORMAL_PARAFFIN;
  }
}
