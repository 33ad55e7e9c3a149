package org.naphthatwin.workbench.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerdictTest {
  private static final int DAY = 0;
  private static final int INLET = 1;
  private static final int OUTLET = 3;

  @TempDir Path folder;

  private CalibrationResult fit(Consumer<double[]> fault) {
    KnownPlant plant = new KnownPlant(folder);
    List<double[]> rows = plant.rows(20, 1, 3);
    rows.forEach(fault);
    return plant.on(rows).with("folds", "4").run();
  }

  private String verdict(Consumer<double[]> fault) {
    return String.join("\n", fit(fault).verdict());
  }

  @Test
  void aRightModelIsGoodAndTheVerdictComesFirst() {
    CalibrationResult result = fit(row -> {});
    assertThat(result.toText()).startsWith("Verdict: good.").doesNotContain("Likeliest");
    assertThat(result.toJson()).contains("\"verdict\": {", "\"good\"");
  }

  @Test
  void aBiasedInstrumentIsNamed() {
    assertThat(verdict(row -> row[OUTLET] += 9))
        .startsWith("Verdict: mixed.")
        .contains("Not clearly better: product.T", "product.T lies", "K above the model");
  }

  @Test
  void aDriftIsToldFromAWrongResponse() {
    assertThat(verdict(row -> row[OUTLET] += 0.5 * (row[DAY] - 10)))
        .contains("product.T: its error drifts with time");
    assertThat(verdict(row -> row[OUTLET] -= 0.3 * (row[INLET] - 523)))
        .contains("product.T: its error follows feed.T");
  }

  @Test
  void conditionsJoinedToTheWrongRowsGiveAPoorFit() throws IOException {
    CalibrationResult result = fit(row -> row[INLET] = 1046 - row[INLET]);
    assertThat(result.verdict().get(0)).contains("poor", "0 of 3");
    assertThat(result.verdict()).hasSizeLessThan(9).anyMatch(line -> line.startsWith("Likeliest"));
    result.writeReport(folder.resolve("fit.html"));
    assertThat(Files.readString(folder.resolve("fit.html")))
        .containsOnlyOnce("class=\"warning\"")
        .contains("class=\"warning\">Verdict: poor");
  }

  @Test
  void messagesOfOneKindAreMergedAndLoseNoName() {
    assertThat(
            AlikeMessages.ofRows(
                List.of(
                    "a.csv:3: feed.T is -999 K",
                    "a.csv:4: no feed",
                    "a.csv:9: feed.T is -1.5 K",
                    "a.csv:12: feed.T is 0 K")))
        .containsExactly(
            "a.csv:3: feed.T is -999 K (likewise line 9, line 12)", "a.csv:4: no feed");
    assertThat(
            AlikeMessages.ofColumns(List.of("the file's 'A' is empty", "the file's 'B' is empty")))
        .containsExactly("the file's 'A' is empty (likewise 'B')");
  }
}
