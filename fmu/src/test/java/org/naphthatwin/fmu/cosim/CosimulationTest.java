package org.naphthatwin.fmu.cosim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Host;
import org.naphthatwin.fmu.support.Tools;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.thermo.Species;

class CosimulationTest {
  private static final String XML = "modelDescription.xml";
  private static final String LIBRARY = "binaries/linux64/partner.so";
  private static final String PARTNER =
      """
      <fmiModelDescription fmiVersion="2.0" modelName="partner" guid="1" vendorsOwn="x">
        <CoSimulation modelIdentifier="partner" canGetAndSetFMUstate="true"/>
        <UnitDefinitions><Unit name="Cel"><BaseUnit K="1" offset="273.15"/></Unit></UnitDefinitions>
        <TypeDefinitions><SimpleType name="T"><Real unit="Cel"/></SimpleType></TypeDefinitions>
        <ModelVariables>
          <ScalarVariable name="u" valueReference="0" causality="input"><Real declaredType="T" start="0"/></ScalarVariable>
          <ScalarVariable name="gain" valueReference="1" causality="parameter" variability="fixed"><Real start="1"/></ScalarVariable>
          <ScalarVariable name="bias" valueReference="2" causality="parameter" variability="tunable"><Real unit="Cel" start="0"/></ScalarVariable>
          <ScalarVariable name="y" valueReference="3" causality="output"><Real declaredType="T"/></ScalarVariable>
          <ScalarVariable name="integral" valueReference="4" causality="output"><Real/></ScalarVariable>
          <ScalarVariable name="on" valueReference="0" causality="output" variability="discrete"><Boolean/></ScalarVariable>
          <ScalarVariable name="flip" valueReference="1" causality="input" variability="discrete"><Boolean start="false"/></ScalarVariable>
          <ScalarVariable name="count" valueReference="0" causality="input" variability="discrete"><Integer start="0"/></ScalarVariable>
          <ScalarVariable name="counted" valueReference="1" causality="output" variability="discrete"><Integer/></ScalarVariable>
          <ScalarVariable name="mischief" valueReference="2" causality="parameter" variability="fixed"><Integer start="0"/></ScalarVariable>
        </ModelVariables>
      </fmiModelDescription>
      """;
  private static final String PAIR =
      """
      units:
        a: {fmu: partner.fmu, values: {gain: GAIN, bias: 10 degC}}
        b: {fmu: partner.fmu}
      connections: [{from: a.y, to: b.u}, {from: b.y, to: a.u}]
      """;

  @TempDir Path folder;
  private final Map<String, byte[]> entries = new HashMap<>();
  private final List<String> log = new ArrayList<>();
  private List<String> rows = List.of();
  private byte[] library = {};

  @BeforeEach
  void writePartner() throws IOException {
    Path source = Tools.MODULE.resolve("src/test/c/partner.c");
    Path compiled =
        Host.compiled(Platform.LINUX64, "partner.so", List.of("-shared", "-fPIC", source));
    entries.put(XML, PARTNER.getBytes(UTF_8));
    library = Files.readAllBytes(compiled);
    repack(LIBRARY, library);
  }

  private void repack(String name, byte[] content) throws IOException {
    entries.put(name, content);
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("partner.fmu")))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
  }

  private String run(Path system) throws IOException {
    StringBuilder csv = new StringBuilder();
    String page = Cosimulation.run(system, csv, log::add);
    rows = csv.toString().lines().toList();
    return page;
  }

  private void run(String yaml) throws IOException {
    run(Files.writeString(folder.resolve("system.yaml"), "step: 2 s\nstop: 10 s\n" + yaml));
  }

  private double[] column(String header) {
    int index = Arrays.asList(rows.get(0).split(",", -1)).indexOf(header);
    assertThat(index).as(rows.get(0)).isNotNegative();
    return rows.stream()
        .skip(1)
        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[index]))
        .toArray();
  }

  @Test
  void theShippedRecycleRunsAndItsMassBalanceCloses() throws IOException {
    Simulation fresh = Export.steady("penex", FmiVersion.FMI2).model().newSimulation();
    String page = run(Tools.ROOT.resolve("examples/cosim/recycle.yaml"));
    fresh.set("feed.flow.H2", 130 / 3.6);
    double fed = 0;
    for (Species species : fresh.model().species()) {
      fed += fresh.get("feed.flow." + species.id()) * species.molarMass();
    }
    double[] vapor = column("separator.vapor.massFlow [kg/s]");
    assertThat(vapor[0]).isGreaterThan(0.001 * fed);
    assertThat(column("separator.liquid.massFlow [kg/s]")[0] + 0.4 * vapor[0])
        .isCloseTo(fed, withinPercentage(1e-4));
    double[] outlet = column("reactor.product.T [K]");
    assertThat(outlet).hasSize(121);
    assertThat(outlet[10]).as("at rest until the change").isCloseTo(outlet[0], within(1e-3));
    assertThat(outlet[120]).isGreaterThan(outlet[0] + 3);
    assertThat(page).contains("<svg", "degC", "Penex reactor with its gas recycled");
  }

  @Test
  void unitsAreConvertedAndFeedersStepFirstWhateverTheirOrder() throws IOException {
    Files.copy(Export.steady("flash", FmiVersion.FMI2).archive(), folder.resolve("flash.fmu"));
    run(
        """
        units:
          drum: {fmu: flash.fmu}
          heater: {fmu: partner.fmu, values: {u: 212 degF}}
        connections: [{from: heater.y, to: drum.feed.T}]
        changes: [{at: 4 s, set: {heater.bias: 283.15 K}}]
        record: [drum.vapor.T, heater.on]
        """);
    assertThat(column("time [s]")).containsExactly(0, 2, 4, 6, 8, 10);
    assertThat(column("heater.on")).containsOnly(1);
    assertThat(column("drum.vapor.T [K]"))
        .containsExactly(
            new double[] {373.15, 373.15, 373.15, 383.15, 383.15, 383.15}, within(1e-9));
  }

  /** Plain substitution would crawl at 0.95 and diverge at -3. */
  @ParameterizedTest
  @ValueSource(doubles = {0.95, -3})
  void aLoopIsSolvedAndItsTrialStepsAreUndone(double gain) throws IOException {
    run(PAIR.replace("GAIN", "" + gain) + "changes: [{at: 4 s, set: {a.bias: 20 Cel}}]\n");
    double y = 10 / (1 - gain);
    assertThat(column("b.y [Cel]"))
        .containsExactly(new double[] {y, y, y, 2 * y, 2 * y, 2 * y}, within(1e-4));
    assertThat(column("a.integral")[5]).isCloseTo(4 * y + 6 * 2 * y, withinPercentage(1e-3));
  }

  @Test
  void aChangeOfAnAddedInputReachesALoopOnlyWithItsSources() throws IOException {
    run(
        """
        units: {a: {fmu: partner.fmu, values: {u: 1 Cel, gain: 0.5}}}
        connections: [{from: a.y, to: a.u, add: true}]
        changes: [{at: 4 s, set: {a.u: 3 Cel}}]
        loops: {iterate: false}
        """);
    assertThat(column("a.y [Cel]"))
        .containsExactly(new double[] {0.5, 0.75, 0.875, 1.9375, 2.46875, 2.734375}, within(1e-5));
  }

  @Test
  void aLoopWithoutASolutionSaysWhichInput() {
    assertThatThrownBy(() -> run(PAIR.replace("GAIN", "1")))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("at 0 s", "did not converge in 100 passes", "a.u");
  }

  @Test
  void aLoopNeedsRollbackOrConsentToADelay() throws IOException {
    repack(XML, PARTNER.replace("canGetAndSetFMUstate=\"true\"", "").getBytes(UTF_8));
    String system = PAIR.replace("GAIN", "0.5") + "changes: [{at: 4 s, set: {a.bias: 20 Cel}}]\n";
    assertThatThrownBy(() -> run(system))
        .hasMessageContainingAll("system.yaml:4", "cannot roll back");
    run(system + "loops: {iterate: false}\n");
    assertThat(column("b.y [Cel]"))
        .containsExactly(new double[] {10, 15, 17.5, 28.75, 34.375, 37.1875}, within(1e-4));
  }

  @Test
  void aLoopWithoutIterationNeedsNoSolutionAtTheStart() throws IOException {
    run(PAIR.replace("GAIN", "1") + "loops: {iterate: false}\n");
    assertThat(column("b.y [Cel]")).containsExactly(10, 20, 30, 40, 50, 60);
  }

  /** The partner starts from 0 degC. That gives the drum -300 degC, or is itself refused. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gain: 4, bias: -300 Cel, u: 0 Cel      | 100
          gain: 0.5, bias: 20 Cel, mischief: 8   | 40
          """)
  void aFirstGuessIsNoneThatAUnitRefuses(String values, double celsius) throws IOException {
    Export.steady("flash", FmiVersion.FMI2);
    run(
        """
        units:
          a: {fmu: partner.fmu, values: {VALUES}}
          drum: {case: flash, values: {feed.T: 100 degC}}
        connections: [{from: a.y, to: drum.feed.T}, {from: drum.vapor.T, to: a.u}]
        """
            .replace("VALUES", values));
    assertThat(column("drum.vapor.T [K]")[0]).isCloseTo(celsius + 273.15, within(1e-3));
  }

  @Test
  void aLoopWhoseAnswerIsOutOfRangeIsRefusedByItsUnit() {
    Export.steady("flash", FmiVersion.FMI2);
    String system =
        """
        units: {a: {fmu: partner.fmu, values: {gain: 0, bias: -270 Cel}}, drum: {case: flash}}
        connections: [{from: a.y, to: drum.feed.T}, {from: drum.vapor.T, to: a.u}]
        """;
    assertThatThrownBy(() -> run(system)).hasMessageContainingAll("drum failed", "-270 degC");
  }

  private static String misbehaving(int mischief) {
    return "units: {a: {fmu: partner.fmu, values: {u: 1 Cel, mischief: " + mischief + "}}}\n";
  }

  private void runApart(String yaml) throws IOException {
    Path system = Files.writeString(folder.resolve("s.yaml"), "step: 2 s\nstop: 10 s\n" + yaml);
    StringBuilder csv = new StringBuilder();
    try {
      Cosimulation.runApart(system, List.of(), csv, log::add);
    } finally {
      rows = csv.toString().lines().toList();
    }
  }

  @Test
  void whatAPartnerPrintsGoesToTheLog() throws IOException {
    runApart(misbehaving(1));
    assertThat(column("a.integral")).containsExactly(0, 2, 4, 6, 8, 10);
    assertThat(log).containsSubsequence("printed: 7,7", "printed: no end of line");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | 3 | at 4 s, a exited with status 0 in stepping
          3 | 3 | at 4 s, a crashed or aborted in stepping
          4 | 3 | at 4 s, a crashed or aborted in stepping
          7 | 3 | at 4 s, a failed in stepping (it gave the step up at 5 s; try a shorter one)
          9 | 6 | at 8 s, a crashed or aborted in closing
          """)
  void aPartnerThatStopsTheRunIsNamedAndTheRowsAreKept(int mischief, int kept, String message) {
    assertThatThrownBy(() -> runApart(misbehaving(mischief)))
        .isInstanceOf(SolverException.class)
        .hasMessage(message);
    assertThat(column("a.integral")).hasSize(kept).startsWith(0, 2, 4);
  }

  @ParameterizedTest
  @CsvSource({"5, 6 s, 6", "6, 5 s, 4"})
  void aPartnerMayEndTheSimulation(int mischief, String end, double lastRow) throws IOException {
    run(
        misbehaving(mischief).replace("}}}", "}}, b: {fmu: partner.fmu}}")
            + "connections: [{from: a.y, to: b.u}]");
    assertThat(log).containsExactly("a ended the simulation at " + end);
    assertThat(column("time [s]")).endsWith(lastRow);
    assertThat(column("b.integral")).endsWith(lastRow);
  }

  @Test
  void anSspOrAnFmuIsNotTakenForABrokenSystemFile() throws IOException {
    Path archive = folder.resolve("partner.fmu");
    assertThatThrownBy(() -> run(archive)).hasMessageContaining("found an FMU");
    entries.clear();
    repack("SystemStructure.ssd", new byte[1]);
    assertPartnerRefused("SSP format");
    for (String name : List.of("plant.ssp", "plant.zip", "plant.ssd")) {
      assertThatThrownBy(() -> run(Files.copy(archive, folder.resolve(name))))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll(name, "SSP format");
    }
  }

  @Test
  void aPartnersFailureComesWithItsTimeAndItsOwnWords() {
    assertThatThrownBy(
            () -> run("units: {a: {fmu: partner.fmu}}\nchanges: [{at: 6 s, set: {a.u: 2e6 Cel}}]"))
        .hasMessage("at 6 s, a failed in stepping: 100% too hot");
    assertThat(log).containsExactly("a: 100% too hot");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          connections: [{from: a.y, to: b.feed.P}]          | a.y is in Cel, and b.feed.P is in Pa
          connections: [{from: a.integral, to: b.feed.P}]   | a.integral has no unit
          connections: [{from: a.on, to: b.feed.P}]         | found BOOLEAN and REAL
          connections: [{from: a.u, to: b.feed.T}]          | a.u is not an output
          connections: [{from: a.y, to: b.vapor.T}]         | b.vapor.T is not an input
          connections: [{from: a.y, to: b.feed.t}]          | did you mean
          connections: [{from: c.y, to: b.feed.T}]          | unknown unit
          connections: [{from: a.y, to: b.feed.flow.*}]     | a star on both sides
          connections: [{from: b.vapor.flow.C*, to: b.feed.flow.*}]      | on one side only
          connections: [{from: a.y, to: a.u}, {from: b.vapor.T, to: a.u}] | connected twice
          changes: [{at: 3 s, set: {a.u: 1 degC}}]          | a whole number of steps
          changes: [{at: 2 s, set: {a.gain: 1}}]            | neither an input nor a tunable
          changes: [{at: 2 s, set: {b.feed.T: 400}}]        | with a unit that converts to K
          changes: [{at: 2 s, set: {b.feed.P: -1 bar}}]     | expected a value from
          recrod: [a.y]                                     | did you mean
          """)
  void aMistakeInTheSystemIsRefusedWithItsLine(String line, String reason) {
    Export.steady("flash", FmiVersion.FMI2);
    assertThatThrownBy(() -> run("units: {a: {fmu: partner.fmu}, b: {case: flash}}\n" + line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("system.yaml:4", reason);
  }

  /** The working folder of the tests holds both pom.xml and src. */
  @Test
  void aCaseIsSoughtBesideTheSystemAndNotInTheWorkingFolder() {
    assertThatThrownBy(() -> run("units: {a: {case: pom.xml}}"))
        .hasMessageContaining(folder.resolve("pom.xml") + ": no such file");
    assertThatThrownBy(() -> run("units: {a: {case: src}}")).hasMessageContaining("unknown case");
  }

  @Test
  void aBundledBaseCaseIsFoundAsInAnyCommand() throws IOException {
    String system = "{step: 1 s, stop: 1 s, units: {a: {case: penex-base}}}";
    run(Files.writeString(folder.resolve("system.yaml"), system));
    assertThat(column("time [s]")).containsExactly(0, 1);
  }

  @Test
  void timesAreWrittenAsTheStepWas() throws IOException {
    String system = "{step: 0.1 s, stop: 0.7 s, units: {a: {fmu: partner.fmu}}}";
    run(Files.writeString(folder.resolve("system.yaml"), system));
    assertThat(column("time [s]")).containsExactly(0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
  }

  @Test
  void aMissingUnitCanBeStated() throws IOException {
    run(
        """
        units: {a: {fmu: partner.fmu, values: {u: 1 Cel}}, b: {fmu: partner.fmu}}
        connections: [{from: a.integral, to: b.u, unit: K}]
        """);
    assertThat(column("b.y [Cel]")[5]).isCloseTo(10 - 273.15, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../stray", "resources/../../stray", "..\\stray", "/stray", "C:/stray"})
  void anEntryOutsideTheFolderIsRefused(String name) throws IOException {
    repack(name, new byte[1]);
    assertPartnerRefused("lies outside its folder");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fmiVersion="2.0"     | fmiVersion="3.0"        | expected FMI 2.0, found
          <CoSimulation        | <ModelExchange          | expected co-simulation
          Identifier="partner" | Identifier="../../x"    | is not a model identifier
          </ModelVariables>    | <                       | modelDescription.xml is damaged
          valueReference="3"   | valueReference="three"  | expected a number
          <fmiModelDescription | <!DOCTYPE a []><fmiModelDescription | DOCTYPE
          """)
  void anUnusableDescriptionIsRefused(String good, String bad, String reason) throws IOException {
    repack(XML, PARTNER.replace(good, bad).getBytes(UTF_8));
    assertPartnerRefused(reason);
  }

  @Test
  void anotherPlatformsArchiveIsRefused() throws IOException {
    repack("binaries/win32/partner.dll", entries.remove(LIBRARY));
    assertPartnerRefused(
        "no library for this platform: expected " + LIBRARY + ", found binaries for win32");
  }

  @Test
  void aDamagedArchiveOrLibraryIsRefused() throws IOException {
    Path archive = folder.resolve("partner.fmu");
    byte[] whole = Files.readAllBytes(archive);
    Files.write(archive, Arrays.copyOf(whole, whole.length / 2));
    assertPartnerRefused("archive is damaged");
    whole[whole.length / 2] ^= 0x10;
    Files.write(archive, whole);
    assertPartnerRefused("archive is damaged");
    repack(LIBRARY, "not a library".repeat(100).getBytes(UTF_8));
    assertPartnerRefused("its library is damaged");
  }

  @Test
  void aLibraryThatIsCutShortOrForAnotherProcessorIsNotLoaded() throws IOException {
    byte[] whole = library.clone();
    repack(LIBRARY, Arrays.copyOf(whole, 5000));
    assertPartnerRefused("its library is damaged: it is cut short at byte 5000");
    whole[18] = (byte) 183;
    repack(LIBRARY, whole);
    assertPartnerRefused("another platform: expected x86-64, found aarch64");
  }

  @ParameterizedTest
  @ValueSource(strings = {"DoStep", "SetFMUstate"})
  void aLibraryWithoutAFunctionIsRefused(String name) throws IOException {
    String renamed = new String(library, ISO_8859_1).replace("fmi2" + name, "fmi1" + name);
    repack(LIBRARY, renamed.getBytes(ISO_8859_1));
    assertPartnerRefused("lacks the function fmi2" + name);
  }

  @Test
  void anEntryThatCannotBeAFileIsRefused() throws IOException {
    repack(XML + "/a/b", new byte[1]);
    assertPartnerRefused("is inside a file");
    entries.remove(XML + "/a/b");
    repack("a".repeat(256), new byte[1]);
    assertPartnerRefused("too long a name");
  }

  @Test
  void integersAndBooleansAreConnectedAndChanged() throws IOException {
    run(
        """
        units: {a: {fmu: partner.fmu, values: {count: -7}}, b: {fmu: partner.fmu}}
        connections: [{from: a.counted, to: b.count}, {from: a.on, to: b.flip}]
        changes: [{at: 4 s, set: {a.u: 1 Cel, a.count: 300}}]
        """);
    assertThat(column("b.counted")).containsExactly(-7, -7, -7, 300, 300, 300);
    assertThat(column("b.on")).containsExactly(0, 0, 0, 1, 1, 1);
  }

  private void assertPartnerRefused(String reason) {
    assertThatThrownBy(() -> run("units: {a: {fmu: partner.fmu}}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("system.yaml:3", "partner.fmu cannot be used", reason);
  }
}
