package org.naphthatwin.modeldescription.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.modeldescription.FmiVersion.FMI2;
import static org.naphthatwin.modeldescription.FmiVersion.FMI3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.modeldescription.Ports;
import org.naphthatwin.modeldescription.StreamForm;
import org.naphthatwin.workbench.cases.Case;
import org.xml.sax.SAXException;

class PinsTest {
  private static final Model PENEX = Case.load("penex").model();

  private static ModelDescription described(Ports ports) {
    return new ModelDescription(new Pins(PENEX, ports), FMI2, false);
  }

  private static List<String> named(Ports ports, String causality) {
    return Parsed.of(described(ports).xml())
        .all("//ScalarVariable[@causality='" + causality + "']/@name");
  }

  @Test
  void whatIsNotChosenBecomesAParameterOrALocalVariable() {
    Ports ports =
        Ports.all()
            .withInputs(List.of("feed.T", "bed1.activity"))
            .withOutputs(List.of("product.*ON", "feed.massFlow"));
    assertThat(named(ports, "input")).containsExactlyInAnyOrder("feed.T", "bed1.activity");
    assertThat(named(ports, "output"))
        .containsExactlyInAnyOrder("product.RON", "product.MON", "feed.massFlow");
    assertThat(named(ports, "parameter")).contains("feed.P", "feed.flow.H2");
    assertThat(named(ports, "local")).contains("product.T");
    Parsed xml = Parsed.of(described(ports).xml());
    assertThat(xml.all("//Outputs/*/@index")).hasSize(3);
    assertThat(xml.all("//InitialUnknowns/*/@index")).isEqualTo(xml.all("//Outputs/*/@index"));
    assertThat(xml.all("//Outputs/*/@dependencies")).as("no input moves the feed").contains("");
    assertThat(described(ports).terminalsXml()).doesNotContain("<Terminal");
  }

  @Test
  void aStreamsNameStandsForAllThatStatesIt() {
    Ports ports =
        Ports.all()
            .withStreams(StreamForm.MASS)
            .withInputs(List.of("feed"))
            .withOutputs(List.of("product"));
    assertThat(named(ports, "input"))
        .contains("feed.T", "feed.P", "feed.massFlow", "feed.massFraction.H2")
        .hasSize(3 + PENEX.species().size());
    Parsed terminals = Parsed.of(described(ports).terminalsXml());
    assertThat(terminals.all("//Terminal[@name='product']/*/@variableName"))
        .isEqualTo(named(ports, "output"));
    assertThat(terminals.all("//Terminal[@name='product']/*/@memberName"))
        .containsExactlyInAnyOrderElementsOf(
            terminals.all("//Terminal[@name='feed']/*/@memberName"));
    assertThat(named(Ports.all().withStreams(StreamForm.MOLE), "output"))
        .contains("product.moleFraction.H2", "feed.massFlow")
        .noneMatch(name -> name.contains(".flow."));
  }

  @ParameterizedTest
  @EnumSource(names = {"MASS", "MOLE"})
  void aReportedStreamCrossesWithTheFractionsThatItHas(StreamForm form, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(folder.resolve("unit.yaml"), "extends: penex\nreport: [feed, product]");
    Ports ports =
        Ports.all().withStreams(form).withInputs(List.of("feed")).withOutputs(List.of("product"));
    Pins usual = new Pins(PENEX, ports);
    Pins reporting = new Pins(Case.load(file).model(), ports);
    List<String> names = usual.select(usual::contains).stream().map(Variable::name).toList();
    assertThat(reporting.select(reporting::contains))
        .map(Variable::name)
        .containsExactlyInAnyOrderElementsOf(names);
    List<Simulation> runs =
        List.of(usual.model().newSimulation(), reporting.model().newSimulation());
    runs.forEach(
        run ->
            run.set(
                form == StreamForm.MASS ? "feed.massFraction.BZ" : "feed.moleFraction.BZ", 0.03));
    for (String name : names) {
      assertThat(runs.get(1).get(name)).as(name).isCloseTo(runs.get(0).get(name), within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"feed.LHSV", "feed.massFlow", "feed.hydrogenRatio"})
  void aFeedWhoseRateATargetDecidesIsNoTotalToBeGiven(String rate) {
    Model model = Case.load("penex").withTargets(List.of("product.RON=75"), List.of(rate)).model();
    assertThatThrownBy(() -> new Pins(model, Ports.all().withStreams(StreamForm.MASS)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("a target decides " + rate);
  }

  @Test
  void aReportedInnerStreamCanBeChosenByItsName() {
    Model model = Case.load("reformer-unit").model();
    Ports ports = Ports.all().withStreams(StreamForm.MOLE).withInputs(List.of());
    Pins pins = new Pins(model, ports.withOutputs(List.of("recycleGas")));
    assertThat(pins.select(pins::contains))
        .map(Variable::name)
        .contains("recycleGas.T", "recycleGas.molarFlow", "recycleGas.moleFraction.H2")
        .hasSize(3 + model.species().size());
  }

  @Test
  void aNameThatFitsNothingIsRefused() {
    Map.of(
            Ports.all().withInputs(List.of("feed.t")), "did you mean 'feed.T'",
            Ports.all().withOutputs(List.of("nothing.*")), "outputs: unknown variable",
            Ports.all().withInputs(List.of("product")), "expected an input or a parameter",
            Ports.all().withOutputs(List.of("feed.T")), "expected an output",
            Ports.all().withStreams(StreamForm.MASS).withInputs(List.of("feed.flow.H2")),
                "is calculated in this export")
        .forEach(
            (ports, reason) ->
                assertThatThrownBy(() -> new Pins(PENEX, ports))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(reason));
  }

  @ParameterizedTest
  @MethodSource("org.naphthatwin.workbench.cases.internal.BundledCases#names")
  void everyCaseIsValidWithFractionsAndItsSource(String name) throws IOException, SAXException {
    Ports ports = Ports.all().withStreams(StreamForm.MASS).withInputs(List.of("feed"));
    Pins pins = new Pins(Case.load(name).model(), ports);
    ModelDescription three = new ModelDescription(pins, FMI3, true);
    ModelDescriptionTest.validate(
        new ModelDescription(pins, FMI2, true).xml(), "fmi2/fmi2ModelDescription.xsd");
    ModelDescriptionTest.validate(three.xml(), "fmi3/fmi3ModelDescription.xsd");
    ModelDescriptionTest.validate(three.terminalsXml(), "fmi3/fmi3TerminalsAndIcons.xsd");
    ModelDescriptionTest.validate(three.buildXml(), "fmi3/fmi3BuildDescription.xsd");
  }
}
