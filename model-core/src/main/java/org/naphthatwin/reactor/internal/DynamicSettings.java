package org.naphthatwin.reactor.internal;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;

/**
 * The {@code dynamics} section of a case.
 *
 * @param cells in each bed
 * @param aging whether coke and the feed processed grow as time passes
 */
public record DynamicSettings(int cells, double thermocoupleLag, boolean aging) {
  private static final Key CELLS =
      Key.whole("cells", 1, 200, 12, "The cells in each bed. More make fronts sharper.");
  private static final Key LAG =
      Key.amount(
              "thermocoupleLag", Quantity.TIME, 0.01, 3600, "The time constant of a thermocouple.")
          .or(10);
  private static final Key AGING =
      Key.flag("aging", false, "Whether coke and the feed processed grow with time.");

  public static final Keys KEYS = Keys.of(CELLS, LAG, AGING);

  public static DynamicSettings read(Node section) {
    KEYS.check(section);
    return new DynamicSettings(CELLS.integer(section), LAG.value(section), AGING.isTrue(section));
  }
}
