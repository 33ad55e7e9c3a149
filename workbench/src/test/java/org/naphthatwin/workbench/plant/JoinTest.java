package org.naphthatwin.workbench.plant;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.workbench.plant.PlantFiles.read;
import static org.naphthatwin.workbench.plant.PlantFiles.resource;
import static org.naphthatwin.workbench.plant.ReadOptions.DEFAULT;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.plant.PlantFiles.Read;

/** A historian's and a laboratory's files make one data set, and a test run's meters balance. */
class JoinTest {
  private static final Case UNIT = Case.load("isom-unit");
  private static final Instant START = Instant.parse("2026-03-02T00:00:00Z");
  private static final ReadOptions RECONCILED =
      DEFAULT.withReconciliation(
          Map.of("FI101", 0.01, "FI102", 0.02, "FI107", 0.03, "product.massFlow", 0.01));

  private static Read join(ReadOptions options, String... files) {
    return read(
        PlantFiles.PENEX,
        options,
        Arrays.stream(files).map(text -> text.getBytes(UTF_8)).toArray(byte[][]::new));
  }

  /** Five days: steady, shut down, a step of 8 K at five o'clock, steady, and not recorded. */
  private static List<String> historian() {
    List<String> lines = new ArrayList<>();
    for (int minute = 0; minute < 4 * 1440; minute += 10) {
      int day = minute / 1440;
      Instant time = START.plusSeconds(60L * minute);
      int temperature = 160 + day + (day == 2 && minute % 1440 >= 300 ? 8 : 0);
      lines.add("feed.T [degC]," + time + "," + (minute == 300 ? -999 : temperature));
      lines.add("Feed [t/h]," + time + "," + (day == 1 ? 0.5 : 100));
    }
    return lines;
  }

  private static String laboratory() {
    StringBuilder text = new StringBuilder("Sampled,RON\n");
    for (int day = 0; day < 5; day++) {
      text.append(START.plusSeconds(86_400L * day + 6 * 3600))
          .append(",")
          .append(80 + day)
          .append("\n");
    }
    return text.toString();
  }

  @Test
  void aSampleGetsTheMeansBeforeItAndTheFeedsAnalysisInEitherOrderOfFiles() {
    byte[][] files = {resource("historian-hourly.csv"), resource("two-sample-points.csv")};
    for (int first = 0; first < 2; first++) {
      Read read = read(PlantFiles.PENEX, DEFAULT, files[first], files[1 - first]);
      assertThat(read.times()).containsExactly("2026-03-02T06:30:00Z");
      assertThat(read.input(0, "feed.T") * 1.8 - 459.67).isCloseTo(316, within(1e-9));
      assertThat(read.input(0, "feed.flow.iC5") / read.input(0, "feed.flow.nC5"))
          .isCloseTo(20 / 30.0, within(1e-9));
      assertThat(read.row(0).analysis()).isPresent();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void shutdownsUnsteadyWindowsAndGapsAreListed(boolean shuffled) {
    List<String> lines = historian();
    if (shuffled) {
      Collections.shuffle(lines, new Random(1));
    }
    Read read = join(DEFAULT, "tag,time,value\n" + String.join("\n", lines), laboratory());
    assertThat(read.times()).containsExactly("2026-03-02T06:00:00Z", "2026-03-05T06:00:00Z");
    assertThat(read.input(0, "feed.T")).isCloseTo(433.15, within(1e-9));
    assertThat(read.input(1, "feed.T")).isCloseTo(436.15, within(1e-9));
    assertThat(String.join("\n", read.notices()))
        .contains(
            "03-03T06:00:00Z; shutdown: Feed was 0.5 t/h",
            "03-04T06:00:00Z; unsteady: feed.T drifted by 8.0 K",
            "03-06T06:00:00Z; the historian has nothing");
  }

  @Test
  void theWindowCanBeStated() {
    Read read =
        join(
            DEFAULT.withWindow(Duration.ofMinutes(30)),
            "tag,time,value\n" + String.join("\n", historian()),
            laboratory());
    assertThat(read.input(1, "feed.T")).isCloseTo(443.15, within(1e-9));
  }

  @Test
  void localTimesMeetOffsetsOnlyWithAZone() {
    String historian = "tag,time,value\n" + String.join("\n", historian());
    String local = "Date,RON\n2026-03-04 04:00,80\n";
    assertThatThrownBy(() -> join(DEFAULT, historian, local)).hasMessageContaining("--time-zone");
    assertThat(join(DEFAULT.withTimeZone(ZoneId.of("-05:00")), historian, local).input(0, "feed.T"))
        .isCloseTo(443.15, within(1e-9));
  }

  @Test
  void filesOfOneKindFollowEachOther() {
    assertThat(join(DEFAULT, "feed.T [K]\n430\n", "feed.T [degC]\n160\n").input(1, "feed.T"))
        .isCloseTo(433.15, within(1e-9));
    assertThat(
            join(DEFAULT, "Date,feed.T [K]\n2026-04-01,430\n", "Date,feed.T [K]\n2026-03-01,440\n")
                .input(0, "feed.T"))
        .isEqualTo(440);
  }

  /** Pentane and hydrogen pass unchanged, so 30 t/h and 100 kmol/h balance exactly. */
  private static Read testRun(double product, double gas, boolean analysed) {
    Case plant = UNIT.withSettings(List.of("report=[offGas]"));
    String text =
        "FI101,FI102 [kmol/h],FI107,product.massFlow [t/h],feed.flow.nC5 [wt%],feed.flow.nC6 [wt%],makeUp H2 [mol%],makeUp C1 [mol%]"
            + (analysed ? ",Product nC5 [wt%],offGas H2 [mol%]" : "")
            + ("\n30,100," + gas + "," + product + ",100,0,100,0" + (analysed ? ",100,100" : ""));
    return read(plant, RECONCILED, text.getBytes(UTF_8));
  }

  @Test
  void metersShareAGapByTheirErrors() {
    Read read = testRun(29.7, 0.201588, false);
    Map<String, Double> values = read.row(0).values();
    assertThat(3.6 * values.get("FI101"))
        .isCloseTo(30 - 0.3 * 900 / (900 + 29.7 * 29.7), within(1e-3));
    assertThat(
            values.get("FI101")
                + 2.01588e-3 * values.get("FI102")
                - values.get("FI107")
                - values.get("product.massFlow"))
        .isCloseTo(0, within(1e-5));
  }

  @Test
  void aMeterThatCannotBeReconciledIsNamed() {
    assertThat(testRun(27, 0.201588, false).problems().get(0))
        .contains("FI101", "product.massFlow", "cannot be reconciled")
        .doesNotContain("FI107");
    // The mass balance cannot see a gas meter that is half too high. That of hydrogen can.
    assertThat(testRun(30, 0.3, false).problems()).containsExactly("");
    assertThat(testRun(30, 0.3, true).problems().get(0))
        .contains("FI107 (it would take -32.8 %")
        .doesNotContain("FI101");
    assertThat(testRun(30, 0.201588, true).problems()).containsExactly("");
  }
}
