package org.naphthatwin.fmu.modelica;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** How Modelica spells names, text and arrays. */
final class Syntax {
  private static final Set<String> KEYWORDS =
      words(
          "algorithm and annotation block break class connect connector constant constrainedby der"
              + " discrete each else elseif elsewhen encapsulated end enumeration equation"
              + " expandable extends external false final flow for function if import impure in"
              + " initial inner input loop model not operator or outer output package parameter"
              + " partial protected public pure record redeclare replaceable return stream then"
              + " true type when while within time Real Integer Boolean String Modelica"
              + " OpenModelica");

  /** The names of one class, each given out once. */
  static final class Scope {
    private final Set<String> taken = new HashSet<>(KEYWORDS);

    /** Takes the names, parted by spaces, that the class uses itself. */
    Scope(String reserved) {
      taken.addAll(words(reserved));
    }

    /** Underscores stand for what a name may not hold, and a name that is taken gets a number. */
    String declare(String wanted) {
      String plain = wanted.replaceAll("\\W", "_").replaceFirst("^(?=\\d|$)", "_");
      String name = plain;
      for (int number = 2; !taken.add(name); number++) {
        name = plain + "_" + number;
      }
      return name;
    }
  }

  private Syntax() {}

  private static Set<String> words(String text) {
    return Set.copyOf(List.of(text.split(" ", -1)));
  }

  static boolean isName(String text) {
    return text.matches("[A-Za-z]\\w{0,63}") && !KEYWORDS.contains(text);
  }

  /** As classes are named: {@code LeadLag} for {@code lead-lag}. */
  static String capitalized(String name) {
    String joined =
        Stream.of(name.split("[^A-Za-z0-9]+", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(joining());
    String name64 = joined.substring(0, Math.min(joined.length(), 64));
    return name64.matches("[A-Z].*") ? name64 : "Case" + name64;
  }

  static String quote(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cntrl}+", " ").strip()
        + '"';
  }

  static String array(Stream<?> items) {
    return items.map(Object::toString).collect(joining(", ", "{", "}"));
  }

  static String placement(int x, int y, int halfWidth) {
    return "annotation(Placement(transformation(extent = {{%s, %s}, {%s, %s}})))"
        .formatted(x - halfWidth, y - halfWidth, x + halfWidth, y + halfWidth);
  }
}
