package org.naphthatwin.workbench.cases.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.workbench.internal.Numbers;

/** Turns numbers into the edits that make them a case's start values. */
final class StartValues {
  private static final int WRITTEN_DIGITS = 9;

  private StartValues() {}

  /** In SI, to the last bit. */
  static List<Edit> exact(Reading plant, Map<Variable, Double> values) {
    return edits(plant, values, StartValues::exactText);
  }

  /** In plant units, to nine digits, for a file that people read. */
  static List<Edit> readable(Reading plant, Map<Variable, Double> values) {
    return edits(plant, values, StartValues::readableText);
  }

  private static List<Edit> edits(
      Reading plant, Map<Variable, Double> values, BiFunction<Variable, Double, String> text) {
    Variables variables = plant.model().variables();
    return values.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> entry.getKey().index()))
        .map(
            entry -> {
              String name = entry.getKey().name();
              String written = text.apply(entry.getKey(), entry.getValue());
              return Edit.ofVariable(
                  plant.root(),
                  variables.meaning(entry.getKey()),
                  Node.scalar(new Location("--set", 0, name), written));
            })
        .toList();
  }

  private static String exactText(Variable variable, double value) {
    Quantity quantity = variable.quantity();
    return Numbers.exact(value) + (quantity.isDimensionless() ? "" : " " + quantity.si().symbol());
  }

  private static String readableText(Variable variable, double value) {
    Quantity quantity = variable.quantity();
    Unit unit = quantity.isDimensionless() ? quantity.si() : quantity.display();
    String number = Numbers.significant(unit.fromSi(value), WRITTEN_DIGITS);
    double reread = unit.toSi(Double.parseDouble(number));
    if (reread < variable.min() || reread > variable.max()) {
      return exactText(variable, value);
    }
    return quantity.isDimensionless() ? number : number + " " + unit.symbol();
  }
}
