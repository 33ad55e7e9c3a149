package org.naphthatwin.workbench.study.internal.state;

import java.util.List;
import java.util.Locale;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.internal.BundledCases;
import org.naphthatwin.workbench.internal.findings.Document;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.Table;

/** What cases there are, and what is in one. */
public final class CaseTables {
  private CaseTables() {}

  public static Table bundled() {
    Table table = new Table("Case", "Description");
    for (String name : BundledCases.names()) {
      table.row(name, BundledCases.description(name));
    }
    return table;
  }

  /** Begins a document with the case's name and description. */
  static Document titled(Model model) {
    return new Document().text(model.name() + ": " + Table.show(model.description()));
  }

  /** The case's inputs and outputs, and its tags if it has any. */
  public static Document overview(Case plant) {
    Document document =
        titled(plant.model())
            .table(variables(plant, List.of(Variable.Role.INPUT, Variable.Role.OUTPUT)));
    return plant.tags().all().isEmpty() ? document : document.table(tags(plant));
  }

  public static Table variables(Case plant, List<Variable.Role> roles) {
    Table table = new Table("Variable", "Role", "Value", "Unit", "Least", "Most", "Description");
    for (Variable.Role role : roles) {
      for (Variable variable : plant.model().variables().withRole(role)) {
        Quantity quantity = variable.quantity();
        boolean settable = variable.isSettable();
        table.row(
            variable.name(),
            word(role),
            new Amount(settable ? variable.start() : Double.NaN, quantity),
            quantity,
            new Amount(settable ? variable.min() : Double.NaN, quantity),
            new Amount(settable ? variable.max() : Double.NaN, quantity),
            variable.description());
      }
    }
    return table;
  }

  public static Table tags(Case plant) {
    Table table = new Table("Tag", "Role", "Variable", "Unit", "Description");
    for (Tag tag : plant.tags()) {
      table.row(
          tag.name(),
          word(tag.role()),
          tag.lumpedVariable(),
          tag.unit().symbol(),
          tag.description());
    }
    return table;
  }

  private static String word(Enum<?> role) {
    return role.name().toLowerCase(Locale.ROOT);
  }
}
