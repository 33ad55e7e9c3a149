package org.naphthatwin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.naphthatwin.cli.Ntwin.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.workbench.study.internal.sweep.SweepExample;

class StudyCommandsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "run",
        "sweep --vary feed.T=430,440",
        "optimize --vary feed.T=430:440",
        "compare",
        "calibrate",
        "sensitivity"
      })
  void noReportReplacesAFileThatTheCaseUses(String command, @TempDir Path dir) throws IOException {
    Path data = Files.writeString(dir.resolve("days.csv"), "precious");
    Path base = Files.writeString(dir.resolve("base.yaml"), "extends: penex\nreplay: days.csv");
    Path top = Files.writeString(dir.resolve("top.yaml"), "extends: base.yaml");
    for (Path used : List.of(top, base, data)) {
      String before = Files.readString(used);
      Ntwin result = run(command, top, "--report", used);
      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err()).contains("is a file of the case");
      assertThat(used).hasContent(before);
    }
  }

  @TempDir Path folder;

  static Stream<String> examples() {
    return SweepExample.all().stream().map(SweepExample::name);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void thePapersSweepsRun(String name) throws IOException {
    Ntwin result = run("sweep --format json --example", name);
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.json()).hasSizeGreaterThan(3).doesNotHaveDuplicates();
  }

  @Test
  void aSweepOfTwoInputsGivesCsvAndAMap() {
    Path page = folder.resolve("map.html");
    Ntwin result =
        run(
            "sweep --vary feed.hydrogenRatio=0.1,0.2 --vary feed.T=150:170degC:9 --variables product.RON --format csv --report",
            page);
    assertThat(result.out().lines())
        .hasSize(19)
        .first()
        .isEqualTo("feed.hydrogenRatio,feed.T [degC],product.RON");
    assertThat(result.out()).contains("\n0.2,152.5,");
    assertThat(page).content().contains("<rect", "feed.T [degC]");
  }

  @Test
  void anOptimumNamesWhatBindsAndWarnsOutsideTheCalibratedRange() throws IOException {
    Path page = folder.resolve("best.html");
    Ntwin result =
        run(
            "optimize penex-base --vary feed.T=150:200degC --limit bed*.maxT<=190degC --format json --report",
            page,
            "--set",
            "ranges.calibrated={feed.T: [150 degC, 160 degC]}");
    JsonNode best = result.json().get(0);
    assertThat(result.status()).isZero();
    assertThat(best.get("bed1.maxT").doubleValue()).isBetween(463.1, 463.15);
    assertThat(result.err()).contains("Binding: bed1.maxT <= 190 degC", "warning", "calibrated");
    assertThat(page).content().contains("binds", "One input at a time");
  }

  @Test
  void anInfeasibleProblemFailsAndGivesNoOptimum() {
    Ntwin result = run("optimize --vary feed.T=150:170degC --limit product.RON>=99 --format json");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEqualTo("[]\n");
    assertThat(result.err()).contains("Infeasible", "product.RON >= 99");
  }
}
