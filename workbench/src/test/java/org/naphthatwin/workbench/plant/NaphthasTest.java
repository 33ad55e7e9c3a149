package org.naphthatwin.workbench.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.SpeciesLibrary;
import org.naphthatwin.workbench.cases.Case;

/**
 * The reformate of real naphthas, from a laboratory's short report against that from the full
 * analysis. The usual shares come from folds 1 to 3, so fold 0 is a prediction.
 */
class NaphthasTest {
  private static final Case REFORMER = Case.load("reformer");
  private static final List<String> LUMPS =
      List.of(
          ("iC4 nC4 iC5 nC5 CP MP2 nC6 MCP CH BZ MH2 nC7 MCH TOL iC8 nC8 N8 EB iC9 nC9 N9 A9 iC10"
                  + " nC10 N10 A10 iC11 nC11 N11 A11")
              .split(" "));
  private static final List<String> FAMILIES = List.of("paraffins", "naphthenes", "aromatics");
  private static final List<Map<String, String>> ALL = new ArrayList<>();

  @TempDir Path folder;

  @BeforeAll
  static void read() throws IOException {
    Path file =
        Path.of(System.getProperty("ntwin.root", ".."), "..", "shared", "reference/naphthas.csv");
    assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), "skipped: no " + file);
    List<String> lines = Files.readAllLines(file);
    String[] header = lines.get(0).split(",", -1);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Map<String, String> row = new HashMap<>();
      for (int c = 0; c < header.length; c++) {
        row.put(header[c].replace(" of N6", ""), cells[c]);
      }
      ALL.add(row);
    }
  }

  @Test
  void everyTrainingNaphthaIsTakenAndMeetsItsGravity() throws IOException {
    for (String set : List.of("pyl", "mei")) {
      Path file = write(of(set, false), NaphthasTest::report);
      try (PlantFile rows = PlantFile.open(file, REFORMER, ReadOptions.DEFAULT)) {
        rows.forEach(row -> assertThat(row.problem()).as(row.place()).isEmpty());
        assertThat(rows.notices()).noneMatch(note -> note.contains("too far off"));
      }
    }
  }

  @Test
  void aCurveAndPnaPredictTheAromaticsOfTheReformate() throws IOException {
    List<Map<String, String>> test = of("pyl", true);
    List<double[]> full = reformates(test, NaphthasTest::analysis);

    double curve = aromaticsError("D86", full, reformates(test, NaphthasTest::report));
    double groups = aromaticsError("PIONA", full, reformates(test, NaphthasTest::piona));
    Map<String, Double> mean = new LinkedHashMap<>();
    for (Map<String, String> row : of("pyl", false)) {
      LUMPS.forEach(id -> mean.merge(id, share(row, id), Double::sum));
    }
    double naive = aromaticsError("PNA alone", full, reformates(test, row -> scaled(mean, row)));

    assertThat(test).hasSize(71);
    assertThat(curve).isLessThan(1.5).isLessThan(naive / 3);
    assertThat(groups).isLessThan(0.6);
  }

  @Test
  void soDoTrueBoilingPoints() throws IOException {
    List<Map<String, String>> test = of("mei", true);
    List<double[]> full = reformates(test, NaphthasTest::analysis);

    assertThat(test).hasSize(28);
    assertThat(aromaticsError("TBP", full, reformates(test, NaphthasTest::report))).isLessThan(1.5);
  }

  private static List<Map<String, String>> of(String set, boolean test) {
    return ALL.stream()
        .filter(row -> row.get("set").equals(set) && row.get("fold").equals("0") == test)
        .toList();
  }

  private static double share(Map<String, String> row, String id) {
    String cell = row.get(id + " [wt%]");
    // One set does not divide the C6 naphthenes.
    return cell.isEmpty()
        ? share(row, "N6") * (id.equals("MCP") ? 0.45 : 0.55)
        : Double.parseDouble(cell);
  }

  private static Map<String, Double> analysis(Map<String, String> row) {
    Map<String, Double> columns = new LinkedHashMap<>();
    LUMPS.forEach(id -> columns.put(id + " [wt%]", share(row, id)));
    return columns;
  }

  private static Map<String, Double> report(Map<String, String> row) {
    Map<String, Double> columns = new LinkedHashMap<>();
    row.keySet().stream()
        .filter(name -> name.matches("(D86|TBP|SG) .*") && !row.get(name).isEmpty())
        // In some samples this point lies below the one at 90 %, which is refused.
        .filter(name -> !name.startsWith("TBP 95"))
        .sorted()
        .forEach(name -> columns.put(name, Double.parseDouble(row.get(name))));
    FAMILIES.forEach(family -> columns.put(family + " [wt%]", share(row, family)));
    return columns;
  }

  private static Map<String, Double> piona(Map<String, String> row) {
    Map<String, Double> columns = new LinkedHashMap<>();
    for (String id : LUMPS) {
      Species one = SpeciesLibrary.get(id);
      String group =
          switch (one.family()) {
            case NORMAL_PARAFFIN -> "nP";
            case ISO_PARAFFIN -> "iP";
            case NAPHTHENE -> "N";
            default -> "A";
          };
      columns.merge(group + one.carbon() + " [wt%]", share(row, id), Double::sum);
    }
    return columns;
  }

  /** The naive feed: the mean naphtha, with each family brought to the sample's total. */
  private static Map<String, Double> scaled(Map<String, Double> mean, Map<String, String> row) {
    Map<String, Double> totals = new HashMap<>();
    mean.forEach((id, share) -> totals.merge(family(id), share, Double::sum));
    Map<String, Double> columns = new LinkedHashMap<>();
    mean.forEach(
        (id, share) ->
            columns.put(id + " [wt%]", share / totals.get(family(id)) * share(row, family(id))));
    return columns;
  }

  private static String family(String id) {
    return switch (SpeciesLibrary.get(id).family()) {
      case NAPHTHENE -> "naphthenes";
      case AROMATIC -> "aromatics";
      default -> "paraffins";
    };
  }

  private Path write(
      List<Map<String, String>> rows, Function<Map<String, String>, Map<String, Double>> columns)
      throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add(String.join(",", columns.apply(rows.get(0)).keySet()));
    for (Map<String, String> row : rows) {
      lines.add(
          columns.apply(row).values().stream()
              .map(String::valueOf)
              .collect(Collectors.joining(",")));
    }
    return Files.write(folder.resolve("naphthas.csv"), lines);
  }

  /** Aromatics and benzene in vol%, and RON. */
  private List<double[]> reformates(
      List<Map<String, String>> rows, Function<Map<String, String>, Map<String, Double>> columns)
      throws IOException {
    List<double[]> results = new ArrayList<>();
    Simulation run = REFORMER.model().newSimulation();
    try (PlantFile file = PlantFile.open(write(rows, columns), REFORMER, ReadOptions.DEFAULT)) {
      for (PlantRow row : file) {
        row.inputs().forEach(run::set);
        results.add(
            new double[] {
              100 * run.get("product.aromatics"),
              100 * run.get("product.benzene"),
              run.get("product.RON")
            });
      }
    }
    assertThat(results).hasSameSizeAs(rows);
    return results;
  }

  /** Prints the figures of docs/feed-assays.md. */
  private static double aromaticsError(String from, List<double[]> full, List<double[]> rebuilt) {
    double[] mean = new double[3];
    double worst = 0;
    for (int k = 0; k < full.size(); k++) {
      for (int v = 0; v < mean.length; v++) {
        mean[v] += Math.abs(full.get(k)[v] - rebuilt.get(k)[v]) / full.size();
      }
      worst = Math.max(worst, Math.abs(full.get(k)[0] - rebuilt.get(k)[0]));
    }
    System.out.println(from + ": aromatics, benzene, RON " + Arrays.toString(mean) + "; " + worst);
    return mean[0];
  }
}
