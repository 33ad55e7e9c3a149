package org.naphthatwin.workbench.plant;

import org.naphthatwin.input.internal.Spelling;
import org.naphthatwin.workbench.internal.UnitSpelling;

/** The name and the unit in a header cell, as "feed.T [degC]", "feed.T (°C)" or "feed.T, K". */
record Heading(String name, String unit) {
  private static final int LONGEST = 200;

  static Heading parse(String cell) {
    if (cell.length() > LONGEST) {
      return new Heading(Spelling.shorten(cell), "");
    }
    String text = Line.clean(cell.replaceAll("[\\s\\p{Z}]+", " "));
    int open = text.endsWith("]") ? text.indexOf('[') : text.endsWith(")") ? text.indexOf('(') : -1;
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
      if (" ,_".indexOf(text.charAt(i)) >= 0 && clear && UnitSpelling.isUnit(rest)) {
        return new Heading(text.substring(0, i).strip(), rest);
      }
    }
    return new Heading(text, "");
  }

  /** A unit without the brackets around it. */
  static String bare(String unit) {
    boolean enclosed =
        unit.length() > 1
            && ((unit.startsWith("[") && unit.endsWith("]"))
                || (unit.startsWith("(") && unit.endsWith(")")));
    return enclosed ? unit.substring(1, unit.length() - 1).strip() : unit;
  }

  Heading orUnit(String other) {
    return unit.isEmpty() ? new Heading(name, other) : this;
  }

  /** For messages. */
  String shown() {
    return Spelling.shorten(name);
  }
}
