package org.naphthatwin.reactor.internal;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;

/**
 * The {@code dynamics} section of a case.
 *
 * @param cells in each bed
 * @param aging whether coke and the feed processed grow as time passes
 */
public record DynamicSettings(int cells, double thermocoupleLag, boolean aging) {
  public static DynamicSettings read(Node section) {
    section.allowKeys("cells", "thermocoupleLag", "aging");
    return new DynamicSettings(
        section.find("cells").map(cells -> cells.integer(1, 200)).orElse(12),
        section.value("thermocoupleLag", Quantity.TIME, 0.01, 3600, 10),
        section.find("aging").map(Node::flag).orElse(false));
  }
}
