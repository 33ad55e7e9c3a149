package org.naphthatwin.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Tools;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.thermo.Species;

class ExamplesTest {
  private static final Path SCRIPT = Tools.ROOT.resolve("examples/dwsim/naphtha_twin_unit.py");

  private final Export penex = Export.steady("penex", FmiVersion.FMI2);
  private final Simulation jvm = penex.model().newSimulation();

  /** The flags leave Python with its standard library alone. */
  private String python(Object... arguments) {
    List<Object> command = new ArrayList<>(List.of("python3", "-I", "-S", "-B"));
    command.addAll(List.of(arguments));
    return Tools.run(command);
  }

  private String runInDwsim(Export export, double temperature, Map<String, Double> flows) {
    return runInDwsim("Python.NET", export, temperature, flows);
  }

  private String runInDwsim(
      String engine, Export export, double temperature, Map<String, Double> flows) {
    Path host = Tools.MODULE.resolve("src/test/python/fake_dwsim.py");
    List<Object> arguments =
        new ArrayList<>(List.of(host, engine, SCRIPT, export.archive(), temperature, 3.1e6));
    flows.forEach((compound, flow) -> arguments.add(compound + "=" + flow));
    return python(arguments.toArray());
  }

  private static Map<String, Double> feedOf(Simulation simulation) {
    Map<String, Double> flows = new LinkedHashMap<>();
    for (Species species : simulation.model().species()) {
      flows.put(species.name(), simulation.get("feed.flow." + species.id()));
    }
    return flows;
  }

  private static Map<String, Double> outlet(String printed) {
    Map<String, Double> outlet = new LinkedHashMap<>();
    Pattern.compile("(?m)^(\\S+)=(.*)")
        .matcher(printed)
        .results()
        .forEach(line -> outlet.put(line.group(1), Double.valueOf(line.group(2))));
    assertThat(outlet).as(printed).isNotEmpty();
    return outlet;
  }

  @ParameterizedTest
  @CsvSource({"Python.NET, penex, 433", "IronPython, penex, 433", "Python.NET, reformer, 770"})
  void theDwsimScriptTurnsAStreamIntoTheModelsProduct(
      String engine, String name, double temperature) {
    Export export = Export.steady(name, FmiVersion.FMI2);
    Simulation jvm = export.model().newSimulation();
    Map<String, Double> flows = feedOf(jvm);
    flows.put("Water", 0.0);
    Map<String, Double> outlet = outlet(runInDwsim(engine, export, temperature, flows));
    jvm.set("feed.T", temperature);
    jvm.set("feed.P", 3.1e6);
    assertThat(outlet.get("T")).isCloseTo(jvm.get("product.T"), within(1e-6));
    assertThat(outlet.get("P")).isCloseTo(jvm.get("product.P"), within(1e-2));
    for (Species species : export.model().species()) {
      assertThat(outlet.get(species.name()))
          .isCloseTo(jvm.get("product.flow." + species.id()), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"Python.NET, bed1.activity", "IronPython, bed1_activity"})
  void theDwsimUnitsVariablesAreOurInputsAndResults(String engine, String activity) {
    Map<String, Double> given = feedOf(jvm);
    given.put("@" + activity, 0.5);
    Map<String, Double> found = outlet(runInDwsim(engine, penex, 433, given));
    jvm.set("feed.T", 433);
    jvm.set("feed.P", 3.1e6);
    jvm.set("bed1.activity", 0.5);
    found.keySet().removeIf(name -> !name.startsWith("@") || name.equals("@" + activity));
    for (Variable output : penex.outputs()) {
      if (!output.name().contains(".flow.")) {
        double value = jvm.get(output.name());
        assertThat(found.remove("@" + output.name().replace('.', '_')))
            .as(output.name())
            .isCloseTo(value, within(1e-6 * (1 + Math.abs(value))));
      }
    }
    assertThat(found).as("output variables that are not ours").isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"bed1_activty, is no input or parameter", "feed_T, comes from the inlet stream"})
  void aDwsimInputVariableIsNeverIgnored(String name, String reason) {
    Map<String, Double> given = feedOf(jvm);
    given.put("@" + name, 400.0);
    assertThat(runInDwsim(penex, 433, given)).startsWith("refused").contains(reason);
  }

  @Test
  void theSpeciesThatDwsimLacksLeaveAsTheSameMassOfOthers() {
    Export reformer = Export.steady("reformer", FmiVersion.FMI2);
    Map<String, Double> flows = feedOf(reformer.model().newSimulation());
    flows.keySet().removeAll(List.of("2-methyldecane", "n-pentylcyclohexane", "n-pentylbenzene"));
    flows.put("n-undecane", 10.0);
    String printed = runInDwsim(reformer, 770, flows);
    assertThat(printed).contains("of A11 leave as the same mass of A10");
    Map<String, Double> outlet = outlet(printed);
    double mass =
        reformer.model().species().stream()
            .mapToDouble(one -> outlet.getOrDefault(one.name(), 0.0) * one.molarMass())
            .sum();
    assertThat(mass).isCloseTo(outlet.get("@product_massFlow"), within(1e-6 * mass));
  }

  @Test
  void theDwsimScriptSumsTheCompoundsOfOneSpeciesAndPartsThemAgain() {
    Map<String, Double> flows = feedOf(jvm);
    flows.put("n-heptane", 3.0);
    flows.put("3-Methylhexane:nC7", 1.0);
    Map<String, Double> outlet = outlet(runInDwsim(penex, 433, flows));
    jvm.set("feed.T", 433);
    jvm.set("feed.P", 3.1e6);
    jvm.set("feed.flow.nC7", 4);
    double heptanes = jvm.get("product.flow.nC7");
    assertThat(outlet.get("n-heptane")).isCloseTo(0.75 * heptanes, within(1e-6));
    assertThat(outlet.get("3-Methylhexane")).isCloseTo(0.25 * heptanes, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, -1})
  void theDwsimScriptTakesNoBadFlowForZero(double flow) {
    Map<String, Double> flows = feedOf(jvm);
    flows.put("benzene", flow);
    assertThat(runInDwsim(penex, 433, flows)).startsWith("refused: expected a flow of");
  }

  @Test
  void theDwsimScriptLosesNoCompoundAndPassesOnARefusal() {
    Map<String, Double> few = Map.of("Hydrogen", 50.0, "N-pentane", 300.0);
    assertThat(runInDwsim(penex, 433, few))
        .contains("refused: the product holds", "isopentane (iC5)");
    assertThat(runInDwsim(Export.steady("flash", FmiVersion.FMI2), 433, few))
        .contains("expected the export of a reactor");
    assertThat(runInDwsim(penex, 433, Map.of("Water", 1.0)))
        .contains("refused: the feed holds Water");
    assertThat(runInDwsim(penex, -5, few)).contains("refused: ", "feed.T: expected");
  }

  @Test
  void theDwsimScriptSaysWhatLeavesByASchemesOtherStreams() {
    Map<String, Double> flows = feedOf(jvm);
    String notice = "kg/s leave in the case's other streams";
    assertThat(runInDwsim(Export.steady("lead-lag-dih", FmiVersion.FMI2), 433, flows))
        .contains(notice);
    assertThat(runInDwsim(penex, 433, flows)).doesNotContain(notice);
  }

  @Test
  void theDwsimScriptRunsByItself() {
    assertThat(python(SCRIPT, penex.archive()))
        .startsWith(String.format(Locale.ROOT, "product: %.2f K", jvm.get("product.T")));
  }

  /** It tells when the model no longer fits the FMU, with or without OpenModelica. */
  @Test
  void theModelicaModelGivesEachInputOneEquation() throws IOException {
    String model = Files.readString(Tools.ROOT.resolve("examples/openmodelica/InletRamp.mo"));
    assertThat(
            Pattern.compile("(?m)^  reactor\\.(\\w+) =")
                .matcher(model)
                .results()
                .map(r -> r.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            penex.model().variables().withRole(Variable.Role.INPUT).stream()
                .map(input -> input.name().replace('.', '_'))
                .toList());
  }
}
