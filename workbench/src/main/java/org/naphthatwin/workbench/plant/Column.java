package org.naphthatwin.workbench.plant;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.input.internal.Spelling;
import org.naphthatwin.workbench.cases.Tag;

/**
 * One signal of a file.
 *
 * @param index its place in a {@link Reading}
 * @param heading its name in the file
 * @param unit the one it is written in
 * @param minor whether it is a species that the case lacks, which is added to {@code tag}
 */
record Column(int index, String heading, Tag tag, Unit unit, boolean minor) {
  /** The SI value of a cell, or NaN. A species below detection is zero. */
  double value(String cell, int line, NumberCells numbers) {
    boolean percent = cell.endsWith("%") && tag.quantity() == Quantity.FRACTION;
    double number = numbers.parse(percent ? Line.clean(cell.replace('%', ' ')) : cell, line);
    if (!Double.isNaN(number)) {
      double si = percent ? number * 0.01 : unit.toSi(number);
      return Double.isFinite(si) ? si : Double.NaN;
    }
    
    boolean isAmount = !tag.species().isEmpty() || tag.quantity() == Quantity.FRACTION;
    return isAmount && isBelowDetection(cell) ? 0 : Double.NaN;
  }

  static boolean isBelowDetection(String cell) {
    return cell.startsWith("<") || cell.startsWith("≤") || Words.BELOW_DETECTION.has(cell);
  }

  /** Why a cell gave no value; empty for an empty cell. */
  static String fault(String cell) {
    return cell.isEmpty() ? "" : "expected a number, found '" + Spelling.shorten(cell) + "'";
  }
}
