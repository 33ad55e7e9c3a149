package org.naphthatwin.tests.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.calibration.Calibration;
import org.naphthatwin.workbench.cases.Case;

/** The blending rule against blends that engines have rated, and its parameters. */
class OctaneBlendsTest {
  @TempDir Path folder;

  private static List<Map<String, String>> table(String name) throws IOException {
    Path file = Path.of(System.getProperty("ntwin.root"), "..", "shared", "reference", name);
    assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), "skipped: no " + file);
    List<String> lines = Files.readAllLines(file);
    String[] header = lines.get(0).split(",", -1);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1);
      Map<String, String> row = new LinkedHashMap<>();
      for (int c = 0; c < header.length; c++) {
        row.put(header[c], cells[c]);
      }
      rows.add(row);
    }
    return rows;
  }

  /** A liquid that passes unchanged. */
  private Case blender(String species, String rule) throws IOException {
    String text =
        """
        format: 1
        name: blender
        species: [%s]
        thermo: {eos: PR}
        feed: {T: 15 degC, P: 20 bar, flows: {nC7: 1 mol/s}}
        units:
          heater1: {type: heater, T: 20 degC}
        quality: {butanes: 100 %%, blending: %s}
        """
            .formatted(species, rule);
    return Case.load(Files.writeString(folder.resolve("blender.yaml"), text).toString());
  }

  private Simulation allSpecies(String rule) throws IOException {
    List<String> ids = table("octane-species.csv").stream().map(row -> row.get("id")).toList();
    return blender(String.join(", ", ids), rule).model().newSimulation();
  }

  private double heldOutError(String rule, String kind, String number) throws IOException {
    Simulation run = allSpecies(rule);
    List<Double> errors = new ArrayList<>();
    for (Map<String, String> blend : table("octane-blends.csv")) {
      if (blend.get("fold").equals("0")
          && blend.get("kind").contains(kind)
          && !blend.get(number).isEmpty()) {
        for (Species one : run.model().species()) {
          String percent = blend.getOrDefault(one.id(), "");
          double volume = percent.isEmpty() ? 0 : 1e-4 * Double.parseDouble(percent);
          run.set("feed.flow." + one.id(), volume / Mixture.liquidVolume(one));
        }
        errors.add(Math.abs(run.get("product." + number) - Double.parseDouble(blend.get(number))));
      }
    }
    return errors.stream().mapToDouble(error -> error).average().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"'', RON, 1.5", "'', MON, 1.6", "toluene, RON, 0.75", "toluene, MON, 1.1"})
  void heldOutBlendsAreNearerThanByPlainVolume(String kind, String number, double bound)
      throws IOException {
    double weighted = heldOutError("weighted", kind, number);
    double plain = heldOutError("volume", kind, number);
    System.out.printf("%s %s: weighted %.2f, by volume %.2f%n", kind, number, weighted, plain);
    assertThat(weighted).isLessThanOrEqualTo(bound).isLessThan(plain);
  }

  @Test
  void everySpeciesStartsAtTheReferenceTablesValues() throws IOException {
    Simulation run = allSpecies("weighted");
    for (Map<String, String> row : table("octane-species.csv")) {
      String id = row.get("id");
      // Propane leaves with the gas.
      for (String column : id.equals("C3") ? List.<String>of() : List.of("RON", "MON", "weight")) {
        assertThat(run.get("quality." + column + "." + id))
            .as("%s of %s", column, id)
            .isEqualTo(Double.parseDouble(row.get(column)));
      }
    }
  }

  @Test
  void aSpeciesOfTheCaseBlendsAsTheOneThatItIsLikeUnlessItHasItsOwnNumber() throws IOException {
    Simulation run =
        blender("nC7, {id: A8, like: mX}, {id: BZ, RON: 99}", "weighted").model().newSimulation();
    assertThat(run.get("quality.RON.A8")).isEqualTo(112);
    assertThat(run.get("quality.weight.A8")).isEqualTo(2.14);
    assertThat(run.get("quality.RON.BZ")).isEqualTo(99);
    assertThat(run.get("quality.MON.BZ")).isEqualTo(105);
  }

  @Test
  void aLaboratorysRatingsCalibrateANumberAndAWeight() throws IOException {
    List<String> lines =
        new ArrayList<>(List.of("feed.flow.nC7 [vol%],feed.flow.TOL [vol%],product.RON"));
    for (int toluene = 10; toluene < 100; toluene += 10) {
      double octane = 1.4 * toluene * 115 / (1.4 * toluene + 100 - toluene);
      lines.add((100 - toluene) + "," + toluene + "," + octane);
    }
    Case fitted =
        Calibration.of(blender("nC7, TOL", "weighted"))
            .withData(Files.write(folder.resolve("ratings.csv"), lines).toString())
            .withFree(List.of("quality.RON.TOL", "quality.weight.TOL"))
            .with("screen", "false")
            .run()
            .fittedCase();
    assertThat(fitted.inputs().start("quality.RON.TOL")).isCloseTo(115, within(0.3));
    assertThat(fitted.inputs().start("quality.weight.TOL")).isCloseTo(1.4, within(0.02));
  }
}
