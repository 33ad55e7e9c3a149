package org.naphthatwin.workbench.plant.internal.cells;

import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.internal.UnitSpelling;
import org.naphthatwin.workbench.plant.internal.sheets.Line;

/** The name and the unit in a header cell, as "feed.T [degC]", "feed.T (°C)" or "feed.T, K". */
public record Heading(String name, String unit) {
  private static final int LONGEST = 200;

  public static Heading parse(String cell) {
    if (cell.length() > LONGEST) {
      return new Heading(Spelling.shorten(cell), "");
    }
    String text = Line.clean(cell.replaceAll("[\\s\\p{Z}]+", " "));
    int open = text.endsWith("]") ? text.indexOf('[') : lastGroup(text);
    if (open >= 0) {
      return new Heading(text.substring(0, open).strip(), bare(text.substring(open)));
    }
    for (int i = 1; i < text.length() - 1; i++) {
      String rest = text.substring(i + 1).strip();
      // One letter after a space is more often part of a name, as in "bed A" or "feed C".
      boolean clear =
          rest.length() > 1
              || rest.equals("K")
              || rest.equals("%")
              || (Words.TIME.has(text.substring(0, i)) && Character.isLetter(rest.charAt(0)));
      if (" ,_".indexOf(text.charAt(i)) >= 0
          && clear
          && UnitSpelling.isUnit(rest)
          && !Words.OCTANE.has(rest)) {
        return new Heading(text.substring(0, i).strip(), rest);
      }
    }
    return new Heading(text, "");
  }

  /** Where the parenthesis opens that closes at the end of the text, or -1. */
  private static int lastGroup(String text) {
    int depth = 0;
    for (int i = text.length() - 1; i >= 0 && text.endsWith(")"); i--) {
      depth += text.charAt(i) == ')' ? 1 : text.charAt(i) == '(' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  /** Whether an option's text names this heading. Its brackets tell "T (in)" from "T (out)". */
  public boolean isNamedBy(String option) {
    Heading named = parse(option);
    boolean sameUnit =
        named.unit.isEmpty() || unit.isEmpty() || Words.key(named.unit).equals(Words.key(unit));
    return Words.key(option).equals(Words.key(name))
        || (sameUnit && Words.key(named.name).equals(Words.key(name)));
  }

  /** A unit without the brackets around it. */
  public static String bare(String unit) {
    boolean enclosed =
        unit.length() > 1
            && ((unit.startsWith("[") && unit.endsWith("]"))
                || (unit.startsWith("(") && unit.endsWith(")")));
    return enclosed ? unit.substring(1, unit.length() - 1).strip() : unit;
  }

  public Heading orUnit(String other) {
    return unit.isEmpty() ? new Heading(name, other) : this;
  }

  /** For messages. */
  public String shown() {
    return Spelling.shorten(name);
  }
}
