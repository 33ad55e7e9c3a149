package org.naphthatwin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CycleCommandTest {
  private static List<JsonNode> run(String line) throws IOException {
    Ntwin run = Ntwin.run("cycle " + line + " --format json");
    assertThat(run.status()).as(run.err()).isZero();
    List<JsonNode> rows = new ArrayList<>();
    run.json().forEach(rows::add);
    return rows;
  }

  private static List<JsonNode> at(List<JsonNode> rows, double octane) {
    return rows.stream().filter(row -> row.get("RON").asDouble() == octane).toList();
  }

  private static double last(List<JsonNode> rows, String name) {
    return rows.get(rows.size() - 1).get(name).asDouble();
  }

  /** The sum of steps and the closed form behind inletRise are two ways to the same coke. */
  @Test
  void aRunAgreesWithTheBedsClosedFormAndCanBeTakenUpMidway() throws IOException {
    List<JsonNode> rows = run("reformer --octane 95,98 --variables product.RON");
    List<JsonNode> mild = at(rows, 95);
    assertThat(mild)
        .allSatisfy(
            row -> assertThat(row.get("product.RON").asDouble()).isCloseTo(95, within(0.002)));
    assertThat(last(mild, "averageInletT")).isCloseTo(798.15, within(0.15));
    assertThat(last(mild, "yieldLost")).isPositive();
    assertThat(last(at(rows, 98), "day"))
        .isBetween(0.4 * last(mild, "day"), 0.7 * last(mild, "day"));

    JsonNode midway = mild.get(mild.size() / 2);
    double inlet = midway.get("averageInletT").asDouble();
    StringBuilder aged = new StringBuilder("reformer --set WAIT=" + inlet + "K");
    for (int bed = 1; bed <= 4; bed++) {
      aged.append(" --set bed" + bed + ".timeOnStream=" + midway.get("day") + "d");
      aged.append(
          " --set bed"
              + bed
              + ".inletRise="
              + (inlet - mild.get(0).get("averageInletT").asDouble()));
    }
    assertThat(
            Ntwin.run("run " + aged + " --format json").json().get(0).get("product.RON").asDouble())
        .isCloseTo(95, within(0.05));
    List<JsonNode> rest = run(aged + " --octane 95,97 --variables bed1.remainingActivity");
    assertThat(last(at(rest, 95), "day"))
        .isCloseTo(midway.get("daysLeft").asDouble(), withinPercentage(2));
    assertThat(at(rest, 97).get(0).get("bed1.remainingActivity").asDouble())
        .as("another severity starts with the same coke")
        .isCloseTo(at(rest, 95).get(0).get("bed1.remainingActivity").asDouble(), within(5e-4));
  }

  @Test
  void aHeaterEndsTheRunWhenItsDutyRunsOut() throws IOException {
    String quick =
        "reformer --set kinetics.coking.rate=10 --octane 95,99.5 --variables heater3.duty";
    List<JsonNode> free = at(run(quick), 95);
    double first = free.get(0).get("heater3.duty").asDouble();
    double end = last(free, "heater3.duty");
    assertThat(end).isGreaterThan(first);
    String limited = quick + " --set units.heater3.maxDuty=" + (first + end) / 2 + "W";
    assertThat(Ntwin.run("cycle " + limited).out())
        .contains("until heater3 reaches its greatest duty");
    List<JsonNode> rows = at(run(limited), 95);
    assertThat(last(rows, "heater3.duty"))
        .isCloseTo((first + end) / 2, within(0.02 * (end - first)));
  }

  @Test
  void aHalfLifeRunsToALimitOnAnOutput() throws IOException {
    List<JsonNode> rows = at(run("zirconia --octane 80,79 --limit product.yield>=98.3%"), 80);
    assertThat(last(rows, "product.yield")).isBetween(0.983, 0.98302);
  }

  @Test
  void noLimitIsNotCalledAnEndAndAnOctaneOutOfReachFails(@TempDir Path folder) throws IOException {
    assertThat(run("zirconia --octane 80,79 --until 30d"))
        .allMatch(row -> row.get("daysLeft").isNull());
    Path page = folder.resolve("cycle.html");
    Ntwin tooHigh = Ntwin.run("cycle zirconia --octane 95,80 --report", page);
    assertThat(tooHigh.status()).isEqualTo(1);
    assertThat(tooHigh.out()).startsWith("RON 95 cannot be made today");
    assertThat(page).content().contains("<svg", "RON 80");
    assertThat(Ntwin.run("cycle zirconia --end-temperature 525").status()).isEqualTo(2);
  }

  @Test
  void aRunWithoutAnEndSaysSoAndWhy() {
    Ntwin clean = Ntwin.run("cycle penex --until 20d");
    assertThat(clean.out()).contains("at least 20");
    assertThat(clean.err()).contains("loses no activity");
    assertThat(Ntwin.run("cycle zirconia --until 20d").err()).doesNotContain("loses no activity");
  }

  @Test
  void aCasesOwnTargetIsTheOctaneToHold(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("held.yaml"),
            "format: 1\nextends: zirconia\ntargets: {product.RON: {value: 80, adjust: feed.T}}\n");
    assertThat(Ntwin.run("cycle --until 20d", file).out())
        .startsWith("RON 80 can be held for more than 20 days");
  }
}
