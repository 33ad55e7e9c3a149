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
import org.naphthatwin.modeldescription.internal.ModelDescription;
import org.naphthatwin.modeldescription.internal.Pins;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.internal.Version;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.table.Table;

/** The page inside an FMU, for someone who has the FMU and nothing else of ours. */
final class DocumentationPage {
  private DocumentationPage() {}

  static String of(Pins pins, FmiVersion version, List<Platform> platforms, boolean withSource) {
    Model model = pins.model();
    Map<String, String> units = new ModelDescription(pins, version, withSource).units();
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("FMI", version.number());
    figures.put("Form", model.isDynamic() ? "Dynamic" : "Steady");
    figures.put("Continuous states", Integer.toString(model.continuousStates().size()));
    figures.put("Naphtha Twin", Version.NUMBER);
    return new Report(model.name())
        .text(model.description())
        .figures(figures)
        .heading("Use")
        .list(use(model, platforms, withSource))
        .heading("Flowsheet")
        .table(units(model.layout()))
        .foldedTable("Species", species(model))
        .heading("Inputs")
        .table(settings(pins.select(one -> one.isSettable() && pins.contains(one)), units))
        .heading("Outputs")
        .table(outputs(pins.select(one -> !one.isSettable() && pins.contains(one))))
        .heading("Parameters")
        .foldedTable(
            "All can be changed during a run",
            settings(pins.select(one -> one.isSettable() && !pins.contains(one)), units))
        .html();
  }

  private static List<String> use(Model model, List<Platform> platforms, boolean withSource) {
    String ready =
        platforms.isEmpty()
            ? ""
            : " Nothing needs to be installed on "
                + platforms.stream().map(Platform::tuple).collect(joining(", "))
                + ".";
    String elsewhere =
        withSource
            ? " For any 64-bit platform, compile sources/"
                + ModelDescription.SOURCE_FILE
                + " with gcc or clang and the options "
                + ModelDescription.SOURCE_OPTIONS
                + "."
            : "";
    boolean ownSteps = ModelDescription.takesOwnSteps(model);
    return List.of(
        (ownSteps ? "Co-simulation only." : "Co-simulation and Model Exchange.")
            + ready
            + elsewhere,
        model.isDynamic()
            ? "A run starts at the steady state of the inputs that are set during initialization."
                + " Inputs are held during a communication step, which may be long or short."
                + (ownSteps
                    ? " They are read at each whole second."
                    : " Model Exchange needs a stiff solver.")
            : "The outputs are the steady state of the present inputs, whenever they are read.",
        "Values cross the interface in SI, but for rate constants, which have the unit of their kinetics.",
        "Enthalpy flows include heats of formation: the reference state is the elements (graphite"
            + " and hydrogen gas) at 298.15 K. In a host with another reference, carry"
            + " temperature, pressure and flows across, and let the host compute enthalpy.",
        "At steady state, the enthalpy flows that leave equal feed.enthalpyFlow plus the duties"
            + " and, where the case has it, feed.correctionEnthalpyFlow.",
        "A negative flow counts as zero. Any other value outside its range is discarded with a"
            + " logged reason, and the instance lives on. During initialization it may stand as a"
            + " placeholder until a result is needed.",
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

  private static Table settings(List<Variable> variables, Map<String, String> units) {
    Table table =
        new Table("Name", "Unit", "Least", "Most", "Start", "As a plant shows it", "Meaning");
    for (Variable variable : variables) {
      table.row(
          variable.name(),
          units.getOrDefault(variable.name(), ""),
          variable.min(),
          variable.max(),
          variable.start(),
          variable.quantity().show(variable.start()),
          variable.description());
    }
    return table;
  }

  private static Table outputs(List<Variable> variables) {
    Table table = new Table("Name", "Unit", "Meaning");
    for (Variable variable : variables) {
      table.row(variable.name(), variable.quantity().si().symbol(), variable.description());
    }
    return table;
  }
}
