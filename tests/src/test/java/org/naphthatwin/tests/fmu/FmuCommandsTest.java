package org.naphthatwin.tests.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.cli.Main;
import org.naphthatwin.fmu.internal.Libraries;

class FmuCommandsTest {
  @TempDir Path folder;
  private StringWriter out = new StringWriter();
  private StringWriter err = new StringWriter();

  private int ntwin(Object... arguments) {
    out = new StringWriter();
    err = new StringWriter();
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    return Main.run(new PrintWriter(out), new PrintWriter(err), words);
  }

  @Test
  void anExportGivesTheNumbersOfRun() throws IOException {
    assumeTrue(
        !Libraries.built().isEmpty() || "true".equals(System.getenv("CI")),
        "skipped: no C compiler");
    assertThat(ntwin("run", "penex", "--set", "feed.T=160degC", "--format", "json")).isZero();
    JsonNode run = new ObjectMapper().readTree(out.toString()).get(0);
    assertThat(ntwin("fmu", "penex", "--set", "feed.T=160degC", "-o", folder.resolve("p.fmu")))
        .isZero();
    assertThat(out.toString()).isEmpty();

    Path system =
        Files.writeString(
            folder.resolve("s.yaml"), "{step: 1 s, stop: 1 s, units: {p: {fmu: p.fmu}}}");
    assertThat(ntwin("cosim", system, "--report", folder.resolve("r.html")))
        .as(err.toString())
        .isZero();
    List<String[]> rows = out.toString().lines().map(line -> line.split(",", -1)).toList();
    assertThat(rows).hasSize(3);
    assertThat(rows.get(0)).contains("p.product.T [K]");
    for (int column = 1; column < rows.get(0).length; column++) {
      String name = rows.get(0)[column].replaceAll("^p\\.| \\[.*", "");
      assertThat(Double.parseDouble(rows.get(2)[column]))
          .as(name)
          .isEqualTo(run.get(name).asDouble());
    }
    assertThat(folder.resolve("r.html")).content().contains("<svg");
  }

  @Test
  void anExportHasTheChosenPortsAndItsSource() throws IOException {
    assumeTrue(
        !Libraries.built().isEmpty() || "true".equals(System.getenv("CI")),
        "skipped: no C compiler");
    Path fmu = folder.resolve("p.fmu");
    assertThat(ntwin("fmu", "penex", "-o", fmu, "--inputs", "feed.t")).isEqualTo(2);
    assertThat(err.toString()).contains("inputs: unknown variable 'feed.t'");
    assertThat(ntwin("fmu", "penex", "-o", fmu, "--streams", "volume")).isEqualTo(2);
    assertThat(fmu).doesNotExist();
    String[] ports = {"--streams=mass", "--inputs=feed.T,feed.massFlow", "--outputs=product.RON"};
    assertThat(ntwin("fmu", "penex", "-o", fmu, "--source", ports[0], ports[1], ports[2])).isZero();
    try (FileSystem zip = FileSystems.newFileSystem(fmu)) {
      assertThat(Files.size(zip.getPath("sources/ntwin.c"))).isPositive();
      assertThat(Files.readAllLines(zip.getPath("modelDescription.xml")))
          .filteredOn(line -> line.matches(".*causality=\"(in|out)put\".*"))
          .map(line -> line.replaceAll(".* name=\"(.*?)\".*", "$1"))
          .containsExactlyInAnyOrder("feed.T", "feed.massFlow", "product.RON");
    }
  }

  @Test
  void anExportTakesATarget() throws IOException {
    assumeTrue(
        !Libraries.built().isEmpty() || "true".equals(System.getenv("CI")),
        "skipped: no C compiler");
    Path fmu = folder.resolve("p.fmu");
    assertThat(ntwin("fmu", "penex", "-o", fmu, "--target=product.T=180degC", "--adjust=feed.T"))
        .isZero();
    try (FileSystem zip = FileSystems.newFileSystem(fmu)) {
      assertThat(Files.readString(zip.getPath("modelDescription.xml")))
          .containsPattern("name=\"target.product.T\".*causality=\"input\"")
          .containsPattern("name=\"feed.T\".*causality=\"output\"");
    }
  }

  @Test
  void aFailedCosimulationKeepsItsRows() throws IOException {
    assumeTrue(
        !Libraries.built().isEmpty() || "true".equals(System.getenv("CI")),
        "skipped: no C compiler");
    Path system =
        Files.writeString(
            folder.resolve("s.yaml"),
            """
            step: 1 s
            stop: 5 s
            units: {a: {case: flash}, b: {case: flash}}
            connections: [{from: a.vapor.T, to: b.feed.T, gain: 0.6}]
            changes: [{at: 2 s, set: {a.feed.T: 230 K}}]
            """);
    Path rows = folder.resolve("rows.csv");
    assertThat(ntwin("cosim", system, "-o", rows)).as(err.toString()).isEqualTo(1);
    assertThat(err.toString()).contains("at 2 s, b failed", "before the failure are in");
    assertThat(Files.readAllLines(rows)).hasSize(4);
  }

  @Test
  void anOutputReplacesNoInput() throws IOException {
    Path plant = Files.writeString(folder.resolve("p.yaml"), "extends: flash");
    assertThat(ntwin("fmu", plant, "-o", plant)).isEqualTo(2);
    assertThat(plant).hasContent("extends: flash");

    String text = "{step: 1 s, stop: 1 s, units: {p: {case: flash}}}";
    Path system = Files.writeString(folder.resolve("s.yaml"), text);
    Path both = folder.resolve("out");
    assertThat(ntwin("cosim", system, "-o", system)).isEqualTo(2);
    assertThat(ntwin("cosim", system, "-o", both, "--report", both)).isEqualTo(2);
    assertThat(err.toString()).contains("named twice");
    assertThat(system).hasContent(text);
  }

  @ParameterizedTest
  @CsvSource({
    "fmu: p.fmu, -o, p.fmu",
    "fmu: p.fmu, --report, p.fmu",
    "case: p.yaml, -o, p.yaml",
    "case: p.yaml, --report, base.yaml"
  })
  void aCosimulationReplacesNoFileOfAUnit(String unit, String option, String file)
      throws IOException {
    Files.writeString(folder.resolve("p.fmu"), "an archive");
    Files.writeString(folder.resolve("p.yaml"), "extends: base.yaml");
    Files.writeString(folder.resolve("base.yaml"), "extends: flash");
    Path system =
        Files.writeString(
            folder.resolve("s.yaml"), "{step: 1 s, stop: 1 s, units: {p: {" + unit + "}}}");
    String before = Files.readString(folder.resolve(file));
    assertThat(ntwin("cosim", system, option, folder.resolve(".").resolve(file))).isEqualTo(2);
    assertThat(err.toString()).contains(file + " is a file of this unit");
    assertThat(folder.resolve(file)).hasContent(before);
  }

  @Test
  void badInputExitsWithTwoAndWritesNothing() throws IOException {
    Path fmu = folder.resolve("x.fmu");
    assertThat(ntwin("fmu", "penex", "--fmi", 1, "-o", fmu)).isEqualTo(2);
    assertThat(err.toString()).contains("2 or 3");
    assertThat(ntwin("fmu", "flash", "--dynamic", "-o", fmu)).isEqualTo(2);
    assertThat(fmu).doesNotExist();

    Files.writeString(fmu, "not an archive");
    Path system =
        Files.writeString(
            folder.resolve("s.yaml"), "{step: 1 s, stop: 1 s, units: {p: {fmu: x.fmu}}}");
    assertThat(ntwin("cosim", system, "-o", folder.resolve("rows.csv"))).isEqualTo(2);
    assertThat(err.toString()).contains("s.yaml:1", "x.fmu cannot be used");
    assertThat(folder.resolve("rows.csv")).doesNotExist();
  }
}
