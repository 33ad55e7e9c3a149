package org.naphthatwin.workbench.plant.internal.columns;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.naphthatwin.workbench.plant.internal.cells.Heading;
import org.naphthatwin.workbench.plant.internal.cells.Words;

/** Headings as flowsheet simulators write them, such as "Comp Mass Frac (n-Pentane) (Feed-1)". */
final class SimulatorHeadings {
  private static final String STREAM = "(?: ?[(@] ?(?<stream>[^()\\[\\]]+?)\\)?)?";
  private static final String UNIT = "(?: ?\\[(?<unit>[^]]*)])?";
  private static final Pattern OF_SPECIES =
      Pattern.compile(
          "(?i)(?:(?<first>[^()]+?)[ .:/-]+)??(?:master )?(?:comp(?:onent)? )?"
              + "(?<basis>mass|weight|wt|mole?|molar|(?:liq(?:uid)? ?)?vol(?:ume|umetric)?)[ _-]?"
              + "(?<kind>frac(?:tions?)?|flows?)(?: \\((?:mixture|overall)\\))?"
              + "(?: ?\\((?<enclosed>[^()]+)\\)|[ /:_-]+(?<species>[^()\\[\\]@]+?))"
              + STREAM
              + UNIT);
  private static final Pattern OF_STREAM =
      Pattern.compile(
          "(?i)(?<what>temperature|pressure|mass flow|molar flow|(?:std )?(?:ideal )?liq(?:uid)? vol(?:ume)? flow)"
              + STREAM
              + UNIT);

  /** Names that are cut to a dozen letters. */
  private static final Map<String, String> SHORT =
      Map.of(
          "2mpentane",
          "MP2",
          "3mpentane",
          "MP3",
          "22mbutane",
          "DMB22",
          "23mbutane",
          "DMB23",
          "mcyclopentan",
          "MCP",
          "mcyclopentane",
          "MCP",
          "mcyclohexane",
          "MCH",
          "2mhexane",
          "2-methylhexane",
          "3mhexane",
          "3-methylhexane",
          "ebenzene",
          "ethylbenzene");

  private SimulatorHeadings() {}

  static String species(String name) {
    return SHORT.getOrDefault(Words.key(name), name);
  }

  /** The same in this reader's own words; empty for another form, or an unknown stream. */
  static Optional<Heading> translate(String cell, Points points) {
    Matcher whole = OF_STREAM.matcher(cell);
    if (whole.matches() && whole.group("stream") != null) {
      String what = whole.group("what").toLowerCase(Locale.ROOT);
      String variable =
          switch (what) {
            case "temperature" -> ".T";
            case "pressure" -> ".P";
            case "mass flow" -> ".massFlow";
            case "molar flow" -> ".molarFlow";
            default -> ".volumeFlow";
          };
      return stream(whole.group("stream"), points)
          .map(name -> new Heading(name + variable, unit(whole)));
    }
    Matcher line = OF_SPECIES.matcher(cell);
    if (!line.matches() || (line.group("first") != null && line.group("stream") != null)) {
      return Optional.empty();
    }
    String species = species(line.group(line.group("enclosed") == null ? "species" : "enclosed"));
    String basis = line.group("basis").toLowerCase(Locale.ROOT);
    String unit = unit(line);
    if (Words.key(line.group("kind")).startsWith("frac")) {
      String of = basis.contains("vol") ? "vol" : basis.startsWith("mol") ? "mol" : "wt";
      unit = of + (unit.contains("%") ? "%" : unit.matches("[-1]?") ? "frac" : " " + unit);
    }
    String shown = unit;
    String written = line.group(line.group("first") == null ? "stream" : "first");
    return written == null
        ? Optional.of(new Heading(species, unit))
        : stream(written, points).map(name -> new Heading(name + " " + species, shown));
  }

  private static String unit(Matcher heading) {
    return heading.group("unit") == null ? "" : heading.group("unit").strip();
  }

  /** A simulator numbers its streams, as Feed-1. */
  private static Optional<String> stream(String name, Points points) {
    return points
        .find(name)
        .or(() -> points.find(name.replaceFirst("[ _-]?\\d+$", "")))
        .map(point -> point.stream().name());
  }
}
