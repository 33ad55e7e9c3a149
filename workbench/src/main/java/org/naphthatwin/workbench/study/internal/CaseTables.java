package org.naphthatwin.workbench.study.internal;

import java.util.List;
import java.util.Locale;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.internal.BundledCases;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.Table;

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

  public static Table variables(Case plant, List<Variable.Role> roles) {
    Table table = new Table("Variable", "Role", "Value", "Unit", "Least", "Most", "Description");
    for (Variable.Role role : roles) {
      for (Variable variable : plant.model().variables().withRole(role)) {
        Field field = Field.of(variable);
        boolean settable = variable.isSettable();
        table.row(
            variable.name(),
            word(role),
            settable ? field.inPlantUnit(variable.start()) : Double.NaN,
            Numbers.unit(variable.quantity()),
            settable ? field.inPlantUnit(variable.min()) : Double.NaN,
            settable ? field.inPlantUnit(variable.max()) : Double.NaN,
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
