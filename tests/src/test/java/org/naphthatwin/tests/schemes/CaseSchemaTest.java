package org.naphthatwin.tests.schemes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.cli.Main;
import org.naphthatwin.workbench.cases.internal.BundledCases;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.internal.YamlReader;

class CaseSchemaTest {
  private static final Path PUBLISHED = Path.of("../docs/case.schema.json");
  private static final Schemas SCHEMA = new Schemas();

  @TempDir Path folder;

  static List<String> cases() {
    return BundledCases.names();
  }

  @Test
  void thePublishedSchemaIsWhatTheCommandPrints() throws IOException {
    StringWriter out = new StringWriter();
    assertThat(Main.run(new PrintWriter(out), new PrintWriter(out), "cases", "--schema")).isZero();

    assertThat(Files.readString(PUBLISHED))
        .as("renew it with: ntwin cases --schema > docs/case.schema.json")
        .isEqualToNormalizingNewlines(out.toString());
  }

  @Test
  void aKeyCarriesItsHelpBoundsAndDefault() throws IOException {
    JsonNode lag =
        new ObjectMapper()
            .readTree(PUBLISHED.toFile())
            .at("/properties/dynamics/anyOf/0/properties/thermocoupleLag");

    assertThat(lag.get("description").asText()).endsWith("thermocouple. From 0.01 s to 3600 s.");
    assertThat(lag.get("default").asText()).isEqualTo("10 s");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aBundledCaseIsValidAsWrittenAndMerged(String name) {
    CaseTree tree = CaseTree.read(name);

    assertThat(SCHEMA.faults(YamlReader.readLayer(tree.source()).root())).isEmpty();
    assertThat(SCHEMA.faults(tree.root())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      feed: {T: 150 degC}                                   | feed    | fed
      feed: {T: 150 deg c}                                  | deg c   | bar
      feed: {P: 30 kgf/cm²}                                 | kgf/cm² | ''
      thermo: {eos: PR}                                     | PR      | RK
      dynamics: {cells: 20}                                 | 20      | 2000
      species: [H2, {id: X, like: nC5, omega: 0.2}]         | omega   | omga
      units: {bed1: {length: 9 m}}                          | length  | lenght
      units: {bed1: {pores: {area: 90 m2/g}}}               | area    | aera
      units: {h: {type: heater, lag: 5 s}}                  | heater  | mixer
      kinetics: {sets: {a: {families: {f: {order: 2}}}}}    | order   | ordre
      kinetics: {include: annam.yaml}                       | include | includes
      tags: {TI1: {variable: feed.T, staleness: 1 h}}       | stalen  | stailn
      calibration: {priors: {all: {factor: 2}}}             | factor  | facter
      calibration: {measurements: {x: {share: iC5, of: C5+}}} | share | shares
      validation: {a: {paper: {kind: fit}}}                 | kind    | knid
      tracking: {estimate: {bed1.activity: {drift: 1 %}}}   | drift   | drfit
      alarms: {LowOctane: {delay: 5 s}, BadInput: off}      | delay   | dealy
      training: {trip: {votes: 2}}                          | votes   | vote
      """)
  void aMistakeInAnySectionIsInvalid(String line, String right, String wrong) throws IOException {
    assertThat(faults(line)).isEmpty();
    assertThat(faults(line.replace(right, wrong))).isNotEmpty();
  }

  @Test
  void theMarksForMergingAreValid() throws IOException {
    assertThat(faults("tags: !remove\nfeed: !replace {T: 9 degC}\nunits:\n  bed1: !remove"))
        .isEmpty();
  }

  private List<String> faults(String yaml) throws IOException {
    Path file = Files.writeString(folder.resolve("case.yaml"), "extends: penex\n" + yaml + "\n");
    return SCHEMA.faults(YamlReader.readLayer(Source.of(file)).root());
  }
}
