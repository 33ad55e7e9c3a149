package org.naphthatwin.workbench.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.input.Unit;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.workbench.calibration.internal.search.FreeParameter;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;

/** The calibration of penex on Acar's 46 plant days. */
class PenexFitTest {
  @TempDir static Path folder;
  private static CalibrationResult result;

  @BeforeAll
  static void calibrate() {
    result = Calibration.of(Case.load("penex-base")).run();
  }

  @ParameterizedTest
  @CsvSource({
    "product.T, 1.43, 1.35",
    "C5+ composition, 0.65, 0.56",
    "iC5 in pentanes, 1.78, 1.10",
    "DMB22 in hexanes, 1.01, 0.72"
  })
  void predictsHeldOutDaysBetterThanTheMeanShift(String name, double baseline, double target) {
    Score score =
        result.scores().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    Unit unit = score.quantity().display();
    assertThat(score.count()).isEqualTo(name.startsWith("C5+") ? 46 * 12 : 46);
    assertThat(unit.fromSi(score.interleaved().shift())).isCloseTo(baseline, within(0.005));
    assertThat(unit.fromSi(score.interleaved().model())).isLessThanOrEqualTo(target);
  }

  @Test
  void everyDayIsPredictedAndNoOutletIsAsFarOffAsTheThesisWorst() {
    assertThat(result.warnings()).hasSize(10).allMatch(line -> line.contains("mended from"));
    assertThat(result.predictions()).allMatch(each -> Double.isFinite(each.interleaved().model()));
    assertThat(result.predictions())
        .filteredOn(each -> each.name().equals("product.T"))
        .allMatch(
            p ->
                Math.abs(p.interleaved().model() - p.measured()) < 0.052 * (p.measured() - 273.15));
  }

  @Test
  void flagsTheGrossFaultsAndNoSoundDay() {
    Map<String, List<String>> suspects = result.suspects();
    assertThat(suspects)
        .containsOnlyKeys("1", "5", "20", "22", "24", "36", "48", "50", "55", "56", "58");
    Map.of(
            "5", "feed BZ is zero",
            "20", "product DMB23 is zero",
            "24", "feed DMB22 repeats the figure of DMB23",
            "36", "feed CH repeats the figure of MCP",
            "50", "DMB22",
            "56", "repeats that of row 55",
            "58", "outlet pressure is above")
        .forEach((day, reason) -> assertThat(suspects.get(day).toString()).contains(reason));
  }

  @Test
  void theBundledCaseIsWhatCalibrationWrites() {
    result.writeCase(folder.resolve("penex.yaml"));
    assertAlike(
        CaseTree.read("penex").root(),
        CaseTree.read(folder.resolve("penex.yaml").toString()).root());
    assertThat(result.estimates()).allMatch(Estimate::identified);
  }

  private static void assertAlike(Node bundled, Node written) {
    String place = bundled.location() + " (ntwin calibrate penex-base -o penex.yaml renews it)";
    if (bundled.isMap()) {
      assertThat(bundled.entries().keySet()).as(place).isEqualTo(written.entries().keySet());
      bundled.entries().forEach((key, value) -> assertAlike(value, written.get(key)));
    } else if (bundled.isList()) {
      assertThat(bundled.items()).as(place).hasSameSizeAs(written.items());
      IntStream.range(0, bundled.items().size())
          .forEach(i -> assertAlike(bundled.items().get(i), written.items().get(i)));
    } else if (!bundled.text().equals(written.text())) {
      Measure expected = written.measure().orElseThrow(() -> new AssertionError(place));
      Measure found = bundled.measure().orElseThrow();
      assertThat(found.unit()).as(place).isEqualTo(expected.unit());
      assertThat(found.number())
          .as(place)
          .isCloseTo(expected.number(), within(5e-3 * Math.abs(expected.number())));
    }
  }

  @Test
  void theFittedCaseRemembersNothingOfItsFitWhenCalibratedAgain() {
    // A search starts from the priors, so equal priors give an equal fit on any rows.
    List<FreeParameter> fitted = Calibration.of(Case.load("penex")).setup().free();
    assertThat(fitted)
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("variable.start")
        .isEqualTo(Calibration.of(Case.load("penex-base")).setup().free());
  }

  @Test
  void theReportIsSelfContainedAndHasItsPlots() throws IOException {
    result.writeReport(folder.resolve("fit.html"));
    assertThat(Files.readString(folder.resolve("fit.html")))
        .contains(
            "Catalyst activity that each row suggests",
            "product.T, residuals",
            "feed BZ is zero",
            "<svg")
        .doesNotContain("NaN", "<script", "src=", "href=\"http");
  }
}
