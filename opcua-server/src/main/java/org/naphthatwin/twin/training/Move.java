package org.naphthatwin.twin.training;

import java.util.Map;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.input.internal.Spelling;

/** One timed action of a scenario's model answer: a control set to a value in SI. */
record Move(double at, String control, double value, String description) {

  /** Reads a move, given the controls of a plant that is at its design state. */
  static Move read(Node node, double duration, Map<String, Control> atDesign) {
    node.allowKeys("at", "set", "to");
    String id = node.get("set").text();
    Control control = atDesign.get(id);
    if (control == null) {
      throw node.get("set").error(Spelling.unknown("control", id, atDesign.keySet()));
    }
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
    return new Move(at, id, value, control.describe(value));
  }
}
