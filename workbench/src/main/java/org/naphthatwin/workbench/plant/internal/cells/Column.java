package org.naphthatwin.workbench.plant.internal.cells;

import java.util.Optional;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.internal.AssayNames;
import org.naphthatwin.workbench.internal.UnitSpelling;
import org.naphthatwin.workbench.plant.internal.sheets.Line;

/**
 * One signal of a file.
 *
 * @param index its place in a {@link Reading}
 * @param heading its name in the file
 * @param unit the one it is written in
 * @param minor whether it is a species that the case lacks, which is added to {@code tag}
 */
public record Column(int index, String heading, Tag tag, Unit unit, boolean minor) {
  /** Whether this is what a laboratory or an analyzer gives, rather than an instrument. */
  public boolean isAnalysis() {
    return tag.role() == Tag.Role.LABORATORY
        || tag.quantity() == Quantity.FRACTION
        || (tag.quantity() == Quantity.DIMENSIONLESS && tag.role() != Tag.Role.INPUT)
        || tag.variable().endsWith(".RVP")
        || (tag.variable().startsWith("feed.") && AssayNames.line(tag.variable()).isPresent());
  }

  public boolean isFlow() {
    Quantity quantity = tag.quantity();
    return quantity == Quantity.MASS_FLOW
        || quantity == Quantity.MOLAR_FLOW
        || quantity == Quantity.VOLUME_FLOW;
  }

  /** An SI value in the file's unit, for messages. */
  public String show(double si) {
    return Measure.show(unit.fromSi(si)) + " " + unit.symbol();
  }

  /** The SI value of a cell, or NaN. A species below detection is zero. */
  public double value(String cell, int line, NumberCells numbers) {
    double si = unit.toSi(numbers.parse(cell, line));
    if (Double.isNaN(si)) {
      boolean isAmount = !tag.species().isEmpty() || tag.quantity() == Quantity.FRACTION;
      si = isAmount && isBelowDetection(cell) ? 0 : withOwnUnit(cell, line, numbers);
    }
    return Double.isFinite(si) ? si : Double.NaN;
  }

  /** A cell such as "160 °C" or "97.5%". */
  private double withOwnUnit(String cell, int line, NumberCells numbers) {
    int end = NumberCells.lengthOfNumber(cell);
    String symbol = UnitSpelling.standard(Line.clean(cell.substring(end)));
    if (end == 0 || symbol.isEmpty()) {
      return Double.NaN;
    }
    Optional<Unit> own =
        symbol.equalsIgnoreCase(unit.symbol())
            ? Optional.of(unit)
            : UnitSpelling.find(tag.quantity(), symbol)
                .filter(found -> !found.symbol().equals("-"));
    return own.map(found -> found.toSi(numbers.parse(cell.substring(0, end), line)))
        .orElse(Double.NaN);
  }

  public static boolean isBelowDetection(String cell) {
    return cell.startsWith("<") || cell.startsWith("≤") || Words.BELOW_DETECTION.has(cell);
  }

  /** Why a cell gave no value; empty for an empty cell. */
  public static String fault(String cell) {
    return cell.isEmpty() ? "" : "expected a number, found '" + Spelling.shorten(cell) + "'";
  }
}
