package org.naphthatwin.fmu;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.internal.Version;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.table.Table;

/** The page inside an FMU, for someone who has the FMU and nothing else of ours. */
final class DocumentationPage {
  private DocumentationPage() {}

  static String of(Model model, FmiVersion version, List<Platform> platforms) {
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("FMI", version.number());
    figures.put("Form", model.isDynamic() ? "Dynamic" : "Steady");
    figures.put("Continuous states", Integer.toString(model.continuousStates().size()));
    figures.put("Naphtha Twin", Version.NUMBER);
    return new Report(model.name())
        .text(model.description())
        .figures(figures)
        .heading("Use")
        .list(use(model, platforms))
        .heading("Flowsheet")
        .table(units(model.layout()))
        .foldedTable("Species", species(model))
        .heading("Inputs")
        .table(settings(model, Variable.Role.INPUT))
        .heading("Outputs")
        .table(outputs(model))
        .heading("Parameters")
        .foldedTable("All can be changed during a run", settings(model, Variable.Role.PARAMETER))
        .html();
  }

  private static List<String> use(Model model, List<Platform> platforms) {
    return List.of(
        "Co-simulation and Model Exchange, on "
            + platforms.stream().map(Platform::tuple).collect(joining(", "))
            + ". Nothing needs to be installed.",
        model.isDynamic()
            ? "A run starts at the steady state of the inputs that are set during initialization."
                + " Inputs are held during a communication step, which may be long or short. Model"
                + " Exchange needs a stiff solver."
            : "The outputs are the steady state of the present inputs, whenever they are read.",
        "Values cross the interface in SI.",
        "Enthalpy flows include heats of formation: the reference state is the elements (graphite"
            + " and hydrogen gas) at 298.15 K. In a host with another reference, carry"
            + " temperature, pressure and flows across, and let the host compute enthalpy.",
        "At steady state, the enthalpy flows that leave equal feed.enthalpyFlow plus the duties"
            + " and, where the case has it, feed.correctionEnthalpyFlow.",
        "A value outside its range is refused with a logged reason and an error status. A reset or"
            + " a restored state then makes the instance usable again. Zero flow is valid.",
        "A result outside the range that the case was calibrated on is logged as a warning, once"
            + " for each cause.");
  }

  private static Table units(Layout layout) {
    Table table = new Table("Unit", "Type", "Takes", "Gives");
    for (Layout.Equipment unit : layout.units()) {
      table.row(
          unit.name(),
          unit.type(),
          String.join(", ", unit.inlets()),
          String.join(", ", unit.outlets()));
    }
    return table;
  }

  private static Table species(Model model) {
    Table table = new Table("Species", "Name", "Molar mass [g/mol]");
    for (Species species : model.species()) {
      table.row(species.id(), species.name(), 1000 * species.molarMass());
    }
    return table;
  }

  private static Table settings(Model model, Variable.Role role) {
    Table table =
        new Table("Name", "Unit", "Least", "Most", "Start", "As a plant shows it", "Meaning");
    for (Variable variable : model.variables().withRole(role)) {
      table.row(
          variable.name(),
          variable.quantity().si().symbol(),
          variable.min(),
          variable.max(),
          variable.start(),
          variable.quantity().show(variable.start()),
          variable.description());
    }
    return table;
  }

  private static Table outputs(Model model) {
    Table table = new Table("Name", "Unit", "Meaning");
    for (Variable variable : model.variables().withRole(Variable.Role.OUTPUT)) {
      table.row(variable.name(), variable.quantity().si().symbol(), variable.description());
    }
    return table;
  }
}
