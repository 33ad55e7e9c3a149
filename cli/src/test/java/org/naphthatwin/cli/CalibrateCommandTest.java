package org.naphthatwin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.cli.Ntwin.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateCommandTest {
  private static final String QUICK =
      "calibrate penex --free kinetics.pentanes.activity,feed.unsaturates";

  @TempDir Path folder;
  private Path days;

  @BeforeEach
  void writeFourDays() throws IOException {
    List<String> lines = run("cases penex --show data").out().lines().limit(5).toList();
    days = Files.write(folder.resolve("days.csv"), lines);
  }

  @Test
  void writesACaseThatRunTakesAReportAndThePredictions() throws IOException {
    Path fitted = folder.resolve("my fit.yaml");
    Path page = folder.resolve("fit.html");
    Path csv = folder.resolve("fit.csv");
    Ntwin result =
        run(
            QUICK + " --format json --data",
            days,
            "-o",
            fitted,
            "--report",
            page,
            "--predictions",
            csv);
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.err()).contains("fitting all rows", "cross-validating", "validating forward");
    JsonNode activity = result.json().get("parameters").get(0);
    JsonNode rerun =
        run("run --format json --variables kinetics.pentanes.activity", fitted).json().get(0);
    assertThat(rerun.get("kinetics.pentanes.activity").asDouble())
        .isCloseTo(activity.get("value").asDouble(), within(1e-5))
        .isStrictlyBetween(activity.get("low").asDouble(), activity.get("high").asDouble());
    assertThat(page).content().contains("Parity and residuals");
    assertThat(csv).content().contains("\n4,product.T,product.T,degC,no,187.96");
  }

  @Test
  void aFitStaysOnItsBaseUnlessItIsMoved() throws IOException {
    Path old = Files.writeString(folder.resolve("old.yaml"), "extends: lead-lag\nbase: 0.1.0");
    Path again = folder.resolve("again.yaml");
    assertThat(run("calibrate", old, "-o", again).status()).isZero();
    assertThat(again).content().contains("base: 0.1.0");
    Ntwin moved = run("calibrate --rebase", old, "-o", again);
    assertThat(moved.status()).isZero();
    assertThat(moved.err()).doesNotContain("newer base");
    assertThat(again).content().contains("base: 0.2.0");
  }

  @Test
  void anUnusableRowIsReportedAndTheOthersAreFitted() throws IOException {
    Files.writeString(
        days, Files.readString(days).replace("173.16,33.54,3.54", "173.16,33.54,-3.54"));
    Ntwin result = run(QUICK + " --folds 0 --data", days);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("days.csv:3");
    assertThat(result.out()).contains("to 3 rows", "They are not predictions");
  }

  @Test
  void conditionsThatTheFileLacksAreNamed() throws IOException {
    assertThat(run(QUICK + " --folds 0 --data", days).err()).doesNotContain("without a column");
    Files.writeString(days, Files.readString(days).replace("9600TIC006", "Inlet temp"));
    assertThat(run(QUICK + " --folds 0 --data", days).err())
        .contains("keep the case's values in every row: feed.T" + System.lineSeparator());
  }

  @Test
  void aMistakeIsRefusedBeforeAnyWorkAndNoFileIsTouched() throws IOException {
    String before = Files.readString(days);
    Path fitted = folder.resolve("new.yaml");
    for (Ntwin result :
        List.of(
            run("calibrate penex --data", days, "-o", days),
            run("calibrate penex -o", folder.resolve("absent/new.yaml")),
            run("calibrate penex --method simplex -o", fitted),
            run("calibrate penex --free offset -o", fitted),
            run("calibrate penex --data absent.csv -o", fitted),
            run("calibrate flash -o", fitted),
            run("sensitivity penex --most 0 -o", fitted))) {
      assertThat(result.status()).as(result.err()).isEqualTo(2);
      assertThat(result.err()).startsWith("ntwin: ").doesNotContain("fitting");
    }
    assertThat(days).hasContent(before);
    assertThat(fitted).doesNotExist();
  }

  @Test
  void sensitivityWritesItsSubsetForCalibrate() throws IOException {
    Path subset = folder.resolve("subset.yaml");
    Path page = folder.resolve("ranking.html");
    Ntwin ranked =
        run(
            "sensitivity penex --among activities --most 2 --compare --folds 0 --format csv --data",
            days,
            "-o",
            subset,
            "--report",
            page);
    assertThat(ranked.status()).as(ranked.err()).isZero();
    List<String> picked =
        ranked
            .out()
            .lines()
            .filter(line -> line.contains(",yes,"))
            .map(line -> line.split(",", -1)[1])
            .toList();
    assertThat(picked).hasSize(2);
    assertThat(page).content().contains("<svg", "The subset against all");
    JsonNode fit = run("calibrate --format json --folds 0 --data", days, subset).json();
    assertThat(fit.get("parameters").findValuesAsText("name")).isEqualTo(picked);
  }

  @Test
  void aCaseWithoutReactionsFitsItsInteractionParameters() throws IOException {
    JsonNode made =
        run("run flash --set thermo.kij=acar-hydrogen --set thermo.kijScale=0.8 --format json")
            .json()
            .get(0);
    Files.writeString(days, "feed.vaporFraction [-]\n" + made.get("feed.vaporFraction") + "\n");
    Path plant =
        Files.writeString(
            folder.resolve("drum.yaml"),
            "extends: flash\nthermo: {kij: acar-hydrogen}\n"
                + "calibration: {measurements: {feed.vaporFraction: {sd: 0.001 %}}}");
    JsonNode fitted = run("calibrate --format json --data", days, plant).json().get("parameters");
    assertThat(fitted.findValuesAsText("name")).containsExactly("thermo.kijScale");
    assertThat(fitted.get(0).get("value").asDouble()).isCloseTo(0.8, within(0.005));
  }

  @Test
  void checkingACaseFindsAMisspeltKeyOfItsCalibration() throws IOException {
    Path plant =
        Files.writeString(folder.resolve("mine.yaml"), "extends: penex\ncalibration: {fre: [kij]}");
    Ntwin result = run("cases", plant);
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("mine.yaml:2", "did you mean 'free'");
  }
}
