package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import javax.xml.xpath.XPathFactory;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.cli.Main;
import org.naphthatwin.flowsheet.internal.unit.UnitTypes;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.modeldescription.internal.ModelDescription;
import org.naphthatwin.server.internal.opcua.OpcUaSettings;
import org.naphthatwin.tests.schemes.HeatPump;
import org.naphthatwin.tests.schemes.Schemas;
import org.naphthatwin.twin.internal.ModelMode;
import org.naphthatwin.twin.internal.Settings;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.workbench.calibration.Calibration;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.Source;
import org.xml.sax.InputSource;

/** A type of unit that is stated in one file appears in every face, which none was taught. */
class NewUnitTypeTest {
  private static final String CASE =
      """
      name: pumped
      species: [H2, iC5, nC5, nC6]
      feed: {T: 40 degC, P: 20 bar, flows: {iC5: 100 kmol/h, nC5: 100 kmol/h, nC6: 100 kmol/h}}
      units:
        pump: {type: heatPump, from: [feed, hot], to: [warm, product], T: 90 degC}
        heater: {type: heater, to: hot, T: 130 degC}
      """;

  private static Runnable unregister;

  @TempDir Path folder;

  @BeforeAll
  static void register() {
    unregister = UnitTypes.register(HeatPump.TYPE);
  }

  @AfterAll
  static void unregister() {
    unregister.run();
  }

  @Test
  void itsSidesAreSolvedApartAndItsWorkClosesTheBalance() throws IOException {
    Simulation pumped = Case.load(write(CASE)).model().newSimulation();
    double gain = pumped.get("product.enthalpyFlow") - pumped.get("feed.enthalpyFlow");
    double work = pumped.get("pump.work");

    assertThat(work).isGreaterThan(0.1 * gain);
    assertThat(pumped.get("heatingDuty")).isCloseTo(gain - work, within(1e-6 * gain));
    assertThat(pumped.get("enthalpyClosure")).isLessThan(1e-7);
    assertThat(pumped.get("recycleRatio")).isZero();
  }

  @Test
  void itsOwnFirstGuessIsTaken() throws IOException {
    Simulation pumped = Case.load(write(CASE)).model().newSimulation();
    assertThat(pumped.get("recyclePasses")).isEqualTo(2);

    pumped.set("pump.estimate", 5 * pumped.get("pump.work"));

    assertThat(pumped.get("recyclePasses")).isEqualTo(1);
  }

  @Test
  void theReaderAndTheSchemaKnowItsKeys() throws IOException {
    Schemas schema = new Schemas();
    assertThat(schema.faults(CaseTree.read(Source.of(write(CASE))).root())).isEmpty();

    Path misspelt = write(CASE.replace("T: 90 degC", "T: 90 degC, cpo: 3"));
    assertThat(schema.faults(CaseTree.read(Source.of(misspelt)).root())).isNotEmpty();
    assertThatThrownBy(() -> Case.load(misspelt)).hasMessageContaining("did you mean 'cop'");
    assertThatThrownBy(() -> Case.load(write(CASE.replace(", T: 90 degC", ""))))
        .hasMessageContaining("expected the key 'T'. What the source is cooled to.");
    assertThatThrownBy(() -> Case.load(write(CASE.replace("[feed, hot]", "feed"))))
        .hasMessageContaining("[sink, source]");
  }

  @Test
  void theFmuDescribesItWithItsDependencies() throws Exception {
    String xml = new ModelDescription(Case.load(write(CASE)).model(), FmiVersion.FMI3).xml();
    String cop = "//Float64[@name='pump.cop']";
    String output = "//Output[@valueReference=//Float64[@name='%s']/@valueReference]";

    assertThat(
            ask(
                xml,
                "concat(%1$s/@causality, ' ', %1$s/@start * 1, ' ', %1$s/@max * 1)".formatted(cop)))
        .isEqualTo("input 4 20");
    assertThat(ask(xml, output.formatted("pump.workShare") + "/@dependencies"))
        .isNotEmpty()
        .isEqualTo(ask(xml, cop + "/@valueReference"));
    // No list means every known.
    assertThat(ask(xml, "count(" + output.formatted("pump.work") + "[not(@dependencies)])"))
        .isEqualTo("1");
  }

  @Test
  void theAddressSpaceHasItAsAnObjectOfItsType() throws Exception {
    Case plant = Case.load(write(CASE));
    try (ServedTwin served =
        new ServedTwin(
            folder.resolve("state"),
            place ->
                Twin.build(
                    new Settings(plant, "model", place, 1, Retention.DEFAULT, Clock.systemUTC()),
                    parts -> new ModelMode(parts, parts.model())),
            OpcUaSettings.loopback(0))) {
      var client = served.as("anonymous");

      assertThat(client.follow(NodeIds.ObjectsFolder, "2:Model", "2:pump", "2:cop")).isPresent();
      assertThat(client.follow(NodeIds.BaseObjectType, "2:HeatPumpType", "2:work")).isPresent();
      assertThat(client.number("Model.pump.work"))
          .isCloseTo(plant.model().newSimulation().get("pump.work") / 1000, within(1e-6));
    }
  }

  @Test
  void theReportDrawsItsSymbolAndListsItsResults() throws IOException {
    Path report = folder.resolve("report.html");

    ntwin("run", write(CASE).toString(), "--report", report.toString());

    assertThat(report)
        .content()
        .contains("pump: heatPump", HeatPump.TYPE.symbol().detail(), "workShare");
  }

  @Test
  void aCalibratedCaseHoldsItsFittedKey() throws IOException {
    Path file =
        write(
            CASE.replace("T: 90 degC", "T: 90 degC, cop: 4")
                + "calibration: {free: pump.cop, folds: 0}\n");
    Simulation plant = Case.load(file).model().newSimulation();
    plant.set("pump.cop", 3);
    StringBuilder days = new StringBuilder("feed.T [K],pump.work [W]\n");
    for (int day = 0; day < 6; day++) {
      plant.set("feed.T", 300 + day);
      days.append(300 + day).append(',').append(plant.get("pump.work")).append('\n');
    }
    Path data = Files.writeString(folder.resolve("days.csv"), days);
    Path fitted = folder.resolve("fitted.yaml");

    Calibration.of(Case.load(file)).withData(data.toString()).run().writeCase(fitted);

    assertThat(Case.load(fitted).model().variables().get("pump.cop").start())
        .isCloseTo(3, within(0.01));
    assertThat(ntwin("cases", fitted.toString(), "--show", "yaml"))
        .contains(" cop: 3.0")
        .doesNotContain("pump.cop: 3");
    assertThat(
            Case.load(fitted)
                .withSettings(List.of("units.pump.cop=5"))
                .model()
                .variables()
                .get("pump.cop")
                .start())
        .isEqualTo(5);
  }

  private Path write(String yaml) throws IOException {
    return Files.writeString(folder.resolve("pumped.yaml"), yaml);
  }

  private static String ask(String xml, String path) throws Exception {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(path, new InputSource(new StringReader(xml)));
  }

  private static String ntwin(String... arguments) {
    StringWriter out = new StringWriter();
    PrintWriter both = new PrintWriter(out);
    assertThat(Main.run(both, both, arguments)).as(out::toString).isZero();
    return out.toString();
  }
}
