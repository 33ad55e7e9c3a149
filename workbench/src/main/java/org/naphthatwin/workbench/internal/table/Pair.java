package org.naphthatwin.workbench.internal.table;

/**
 * A cell of two amounts, which people see as "0.31 / 0.75", and a workbook as two columns. The
 * second is not shown if it is NaN.
 */
public record Pair(String firstName, Amount first, String secondName, Amount second) {
  @Override
  public String toString() {
    return first.text() + (Double.isNaN(second.si()) ? "" : " / " + second.text());
  }
}
