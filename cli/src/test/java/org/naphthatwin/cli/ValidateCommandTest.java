package org.naphthatwin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.workbench.cases.internal.BundledCases;

class ValidateCommandTest {
  @TempDir Path folder;

  private Path withComparison(String keys) throws IOException {
    return Files.writeString(
        folder.resolve("mine.yaml"),
        "format: 1\nextends: zeolite\nvalidation: !replace\n  mine: {about: Mine., "
            + keys
            + "}\n");
  }

  private static JsonNode row(JsonNode rows, String measurement, String source) {
    return StreamSupport.stream(rows.spliterator(), false)
        .filter(row -> row.get("measurement").asText().equals(measurement))
        .filter(row -> row.get("source").asText().equals(source))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aMergedCopyOfABundledCaseStillFindsItsData() throws IOException {
    Path copy =
        Files.writeString(
            folder.resolve("copy.yaml"), Ntwin.run("cases zirconia --show yaml").out());
    assertThat(Ntwin.run("validate", copy)).isEqualTo(Ntwin.run("validate zirconia"));
  }

  @Test
  void baijiIsSaidToLoseToTheMeanOfTheOtherRuns() throws IOException {
    JsonNode rows = Ntwin.run("validate baiji --format json").json();
    JsonNode mean = row(rows, "product.RON", "mean");
    // The runs gave 79.33, 79.41 and 79.26.
    assertThat(mean.get("meanError").asDouble())
        .isCloseTo((0.005 + 0.115 + 0.11) / 3, within(1e-9));
    assertThat(mean.get("verdict").asText()).isEqualTo("beats ours");
    JsonNode fitted = row(rows, "product.T", "ours");
    JsonNode heldOut = row(rows, "product.T", "cross-validated");
    assertThat(fitted.get("kind").asText()).isEqualTo("fit");
    assertThat(heldOut.get("kind").asText()).isEqualTo("prediction");
    assertThat(heldOut.get("meanError").asDouble())
        .isGreaterThan(fitted.get("meanError").asDouble());
    assertThat(row(rows, "product.T", "as-printed").get("count").asInt()).isEqualTo(3);
  }

  @Test
  void withNoCaseItCoversEveryBundledReactorAndMissesNoTarget() throws IOException {
    Ntwin result = Ntwin.run("validate --format json --set calibration.folds=0");
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.json().findValuesAsText("case"))
        .containsAll(BundledCases.names().stream().filter(name -> !name.equals("flash")).toList());
    assertThat(result.json().findValuesAsText("verdict"))
        .contains("target met", "beats ours")
        .doesNotContain("target missed");
  }

  @Test
  void theTableSaysWhereWeLoseAndWhy() {
    Ntwin result = Ntwin.run("validate alumina");
    assertThat(result.status()).isZero();
    assertThat(result.out())
        .contains("We lose to the paper's own figure", "past equilibrium", "(fit)", "(prediction)");
  }

  @Test
  void theFiguresAreRecomputedSoAWorseModelMissesItsTarget() {
    assertThat(Ntwin.run("validate zeolite").out())
        .contains("Targets met")
        .doesNotContain("MISSED");
    assertThat(Ntwin.run("validate zeolite --set bed1.activity=0.5").out())
        .contains("Targets MISSED (fit): composition");
  }

  @Test
  void valuesAreThoseOfARunAndNoReactionLeavesTheFeed() throws IOException {
    JsonNode run = Ntwin.run("run zeolite --format json").json().get(0);
    JsonNode rows = Ntwin.run("validate zeolite --values --format json").json();
    assertThat(row(rows, "product.RON", "ours").get("reference").asDouble()).isEqualTo(71.8);
    assertThat(row(rows, "product.RON", "ours").get("value").asDouble())
        .isCloseTo(run.get("product.RON").asDouble(), within(1e-9));
    assertThat(row(rows, "product.RON", "no-reaction").get("value").asDouble())
        .isCloseTo(run.get("feed.RON").asDouble(), within(1e-9));
    assertThat(Ntwin.run("validate zeolite --values --format csv").out())
        .contains("zeolite,plant,product.RON,paper,fit,");
  }

  @Test
  void aFigureCanBeAGainOverAnotherCase() throws IOException {
    Path file =
        withComparison(
            "ours: prediction, figures: {a: {variable: feed.T, minus: zirconia, value: 110 K}}");
    JsonNode rows = Ntwin.run("validate --format json", file).json();
    assertThat(row(rows, "gain in feed.T", "ours").get("meanError").asDouble())
        .isCloseTo(5, within(1e-9));
  }

  @Test
  void aRowThatCannotBeSolvedIsCountedAndMissesTheTarget() throws IOException {
    Files.writeString(folder.resolve("days.csv"), "feed.P [bar],product.RON\n27,71.4\n1,71.4\n");
    Path file =
        withComparison("data: days.csv, ours: prediction, targets: {product.RON: {mean: 1}}");
    assertThat(Ntwin.run("validate", file).out())
        .contains("'ours' has no value for 1 of the 2 numbers", "Targets MISSED");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "target: {} | target",
        "targets: {compostion: {mean: 1 %}} | composition",
        "targets: {composition: {}} | expected mean, worst or both",
        "ours: prediction | always give a fit",
        "asPrinted: yes | fit",
        "data: absent.csv, ours: fit | absent.csv",
        "figures: {a: {variable: product.RON, value: 70}} | ours",
        "figures: {a: {variable: product.T, value: 70}}, ours: fit | figures.a.value",
        "figures: {a: {variable: product.RON, value: 7, minus: nope}}, ours: fit | nope"
      })
  void aFaultySectionIsRefused(String keys, String message) throws IOException {
    Ntwin result = Ntwin.run("validate", withComparison(keys));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(message).hasLineCount(1);
  }

  @Test
  void aCaseWithNothingToCompareSaysSo() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bare.yaml"), "format: 1\nextends: zeolite\nvalidation: !remove\n");
    Ntwin result = Ntwin.run("validate", file);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("'validation' section");
  }
}
