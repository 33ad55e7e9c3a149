package org.naphthatwin.twin.internal;

import java.util.Map;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Model;

/** Makes a case's model again, with other start values. */
final class LearnedModel {
  private LearnedModel() {}

  static Model of(Node root, Model model, Map<String, Double> learned) {
    if (learned.isEmpty()) {
      return model;
    }
    Node values = root.section("values");
    for (Map.Entry<String, Double> value : learned.entrySet()) {
      Quantity quantity = model.variables().get(value.getKey()).quantity();
      String unit = quantity.isDimensionless() ? "" : " " + quantity.si().symbol();
      Node written = Node.scalar(values.location().child(value.getKey()), value.getValue() + unit);
      values = values.with(value.getKey(), written);
    }
    return Flowsheets.read(root.with("values", values));
  }
}
