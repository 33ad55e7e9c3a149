package org.naphthatwin.workbench.plant.internal.columns;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.naphthatwin.flowsheet.internal.assay.AssayLine;
import org.naphthatwin.flowsheet.internal.assay.AssayLine.Measured;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.workbench.cases.Basis;
import org.naphthatwin.workbench.internal.UnitSpelling;
import org.naphthatwin.workbench.plant.internal.cells.Heading;
import org.naphthatwin.workbench.plant.internal.cells.Words;

/** Finds the line of an assay that a heading names, in the spellings of laboratories. */
final class AssayHeadings {
  private static final Pattern POINT =
      Pattern.compile(
          "(?:(?<method>(?:astm)?d86|astm|tbp)(?:distillation|dist)?[.:,]?)?"
              + "(?:(?<initial>ibp|initial(?:boiling)?point)"
              + "|(?<last>fbp|ep|ebp|endpoint|final(?:boiling)?point)"
              + "|t?(?<percent>\\d{1,3})(?<sign>%|vol%|%vol|lv%|pct)?(?:rec|recovered|point)?)");

  // The rest are matched against a heading's Words.key.
  private static final String AT_60F = "(at)?(15|156|1556|60|6060|156156)?(deg)?[cf]?";
  private static final Pattern SG =
      Pattern.compile("(sg|spgr|specificgravity|relativedensity)" + AT_60F);
  private static final Pattern API = Pattern.compile("(api|degapi|apigravity|gravityapi)" + AT_60F);
  private static final Pattern DENSITY = Pattern.compile("density" + AT_60F);
  private static final Map<Measured, Pattern> GROUPS = new LinkedHashMap<>();

  static {
    addGroup(Measured.PARAFFINS, "p", "paraffins?");
    addGroup(Measured.NORMAL, "np", "(?:n|normal)paraffins?");
    addGroup(Measured.ISO, "ip|i", "(?:i|iso)paraffins?");
    addGroup(Measured.OLEFINS, "o", "olefins?");
    addGroup(Measured.NAPHTHENES, "n", "(?:naphthenes?|cycloparaffins?)");
    addGroup(Measured.AROMATICS, "a", "aromatics?");
  }

  private AssayHeadings() {}

  private static void addGroup(Measured type, String letters, String word) {
    GROUPS.put(
        type,
        Pattern.compile(
            ("(?<letters>" + letters + ")(?<after>[1-9]|1\\d)?\\+?")
                + ("|(?:total|c(?<before>[1-9]|1\\d)\\+?)?" + word)
                + ("|" + word + "c(?<behind>[1-9]|1\\d)\\+?")));
  }

  /** Takes a heading without its stream. */
  static Optional<AssayLine> line(Heading heading) {
    String key = Words.key(heading.name());
    if (SG.matcher(key).matches()) {
      return Optional.of(Measured.SG.alone());
    }
    if (API.matcher(key).matches()
        || (key.equals("gravity") && API.matcher(Words.key(heading.unit())).matches())) {
      return Optional.of(Measured.API.alone());
    }
    if (DENSITY.matcher(key).matches()) {
      return Optional.of(Measured.DENSITY.alone());
    }
    return point(heading).or(() -> group(key, heading.unit()));
  }

  private static Optional<AssayLine> point(Heading heading) {
    Matcher point = POINT.matcher(heading.name().toLowerCase(Locale.ROOT).replaceAll("[ _-]", ""));
    if (!point.matches()) {
      return Optional.empty();
    }
    String method = point.group("method");
    String percent = point.group("percent");
    // Without a method, "T50" is a thermocouple, and "50%" needs its unit to be a temperature.
    boolean isClear =
        method != null
            || percent == null
            || (point.group("sign") != null
                && UnitSpelling.find(Quantity.TEMPERATURE, heading.unit()).isPresent());
    int number =
        percent != null ? Integer.parseInt(percent) : point.group("initial") != null ? 0 : 100;
    return isClear && number <= 100
        ? Optional.of(new AssayLine("tbp".equals(method) ? Measured.TBP : Measured.D86, number))
        : Optional.empty();
  }

  private static Optional<AssayLine> group(String key, String unit) {
    boolean hasBasis = Basis.ofUnit(unit).isPresent();
    for (Map.Entry<Measured, Pattern> family : GROUPS.entrySet()) {
      Matcher group = family.getValue().matcher(key);
      if (group.matches()) {
        String carbon = group.group("after");
        carbon = carbon != null ? carbon : group.group("before");
        carbon = carbon != null ? carbon : group.group("behind");
        // Without a basis, "P" and "P1" are more likely pressures.
        boolean isTerse =
            group.group("letters") != null
                && group.group("letters").length() == 1
                && (carbon == null || !(key.startsWith("n") || key.startsWith("a")));
        boolean needsBasis = isTerse || (carbon != null && Integer.parseInt(carbon) < 5);
        return hasBasis || (!needsBasis && (unit.isEmpty() || unit.equals("%")))
            ? Optional.of(
                new AssayLine(family.getKey(), carbon == null ? 0 : Integer.parseInt(carbon)))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }
}
