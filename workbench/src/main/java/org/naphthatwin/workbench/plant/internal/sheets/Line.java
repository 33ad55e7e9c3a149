package org.naphthatwin.workbench.plant.internal.sheets;

import java.util.List;

/**
 * One row of cells, each without the spaces around it.
 *
 * @param number where it starts, counted from 1
 */
public record Line(int number, List<String> cells) {
  /** Empty beyond either end. */
  public String cell(int index) {
    return index >= 0 && index < cells.size() ? cells.get(index) : "";
  }

  /** The cells up to the last that holds something. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Strips spaces of every kind, and the marks with which spreadsheets keep text as text. */
  public static String clean(CharSequence cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    if (end - start > 2
        && cell.charAt(start) == '='
        && cell.charAt(start + 1) == '"'
        && cell.charAt(end - 1) == '"') {
      return cell.subSequence(start + 2, end - 1).toString();
    }
    boolean apostrophe = end - start > 1 && cell.charAt(start) == '\'';
    boolean closed = apostrophe && end - start > 2 && cell.charAt(end - 1) == '\'';
    return cell.subSequence(apostrophe ? start + 1 : start, closed ? end - 1 : end).toString();
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
  }
}
