package org.naphthatwin.twin.internal.training;

import java.util.List;
import java.util.Map;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.text.internal.Spelling;

/** One timed action of a scenario's model answer: a control set to a value in SI. */
record Move(double at, String control, double value, String description) {

  private static final String EVERY_LOOP = "Control.*.";

  /**
   * Reads a move, given the controls of a plant that is at its design state. {@code Control.*.SP}
   * and the like give one move for each loop.
   */
  static List<Move> read(Node node, double duration, Map<String, Control> atDesign) {
    node.allowKeys("at", "set", "to");
    String id = node.get("set").text();
    String ending = id.startsWith(EVERY_LOOP) ? id.substring(EVERY_LOOP.length() - 1) : id;
    List<Move> moves =
        atDesign.values().stream()
            .filter(each -> id.equals(ending) ? each.id().equals(id) : each.id().endsWith(ending))
            .map(control -> read(node, duration, control))
            .toList();
    if (moves.isEmpty()) {
      throw node.get("set").error(Spelling.unknown("control", id, atDesign.keySet()));
    }
    return moves;
  }

  private static Move read(Node node, double duration, Control control) {
    Node to = node.get("to");
    Quantity quantity = control.quantity();
    double value =
        control.isSwitch()
            ? (to.flag() ? 1 : 0)
            : Design.read(to, quantity, control.getter().getAsDouble());
    if (value < control.least() || value > control.most()) {
      throw to.expected(
          "a value from "
              + quantity.show(control.least())
              + " to "
              + quantity.show(control.most()));
    }
    double at = node.get("at").value(Quantity.TIME, 0, duration);
    return new Move(at, control.id(), value, control.describe(value));
  }
}
