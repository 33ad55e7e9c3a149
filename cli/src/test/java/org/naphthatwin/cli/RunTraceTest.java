package org.naphthatwin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunTraceTest {
  @TempDir Path folder;

  private static List<String> lines(Ntwin run, String start) {
    return run.err().lines().filter(line -> line.startsWith(start)).toList();
  }

  private static double residual(String line) {
    return Double.parseDouble(line.replaceAll(".* residual (\\S+) in .*", "$1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"zirconia-c5-recycle", "penex --dynamic --until 5s"})
  void changesNoResultAndEndsWithItsRun(String what) {
    Ntwin traced = Ntwin.run("run " + what + " --format json --trace");
    Ntwin plain = Ntwin.run("run " + what + " --format json");
    assertThat(traced.status()).isZero();
    assertThat(traced.out()).isEqualTo(plain.out());
    assertThat(traced.err()).contains(" evaluations");
    assertThat(plain.err()).doesNotContain(" evaluations");
  }

  @Test
  void showsEachPassOfARecycleWithItsColumnsAndBeds() {
    Ntwin run = Ntwin.run("run zirconia-c5-recycle --trace");
    List<String> passes = lines(run, "recycle: ");
    assertThat(passes.get(1)).contains("pass 2,", "the molar duty of exchanger1");
    assertThat(passes.get(passes.size() - 1))
        .contains("pass " + passes.size() + ",", "accelerated");
    assertThat(residual(passes.get(passes.size() - 2))).isGreaterThan(1);
    assertThat(residual(passes.get(passes.size() - 1))).isLessThanOrEqualTo(1);
    List<String> rounds = lines(run, "depentanizer: cut nC5/DMB22, round ");
    assertThat(residual(rounds.get(3))).isLessThan(1e-4 * residual(rounds.get(0)));
    assertThat(lines(run, "bed1: from ")).hasSameSizeAs(passes);
    assertThat(lines(run, "bed1: explicit step 1, ").get(0)).contains(" of 1 left, error ");
  }

  @Test
  void pointsAtTheSpeciesThatKeepsARecycleFromSettling() throws IOException {
    Path trap =
        Files.writeString(
            folder.resolve("trap.yaml"),
            """
            format: 1
            name: trap
            species: [nC6, CH]
            feed: {T: 40 degC, P: 10 bar, flows: {nC6: 9 mol/s, CH: 1 mol/s}}
            units:
              join: {type: mixer, from: [feed, back]}
              trap: {type: separator, to: [back, product], shares: {CH: 100 %, nC6: 50 %}}
            """);
    Ntwin run = Ntwin.run("run --trace", trap);
    assertThat(run.status()).isEqualTo(1);
    List<String> passes = lines(run, "recycle: pass ");
    assertThat(passes.get(passes.size() - 1)).contains("in the flow of CH of ");
  }

  @Test
  void givesTheMixtureOfAFlashThatFails() {
    Ntwin run = Ntwin.run("run zirconia-c5-recycle --set stabilizer.P=90bar --trace");
    assertThat(run.status()).isEqualTo(1);
    assertThat(lines(run, "flash: ").get(0))
        .matches(
            "flash: fails for the mole fractions .*iC5=0\\.\\d+.*: found no \\w+ point at 90 bar");
  }

  @Test
  void showsWhereABedTurnsStiff() {
    assertThat(Ntwin.run("run penex --set bed1.activity=1000 --trace").err())
        .containsSubsequence("bed1: explicit step ", "bed1: stiff step ", "bed1: from ");
  }

  @Test
  void keepsRowsInOrderAndShowsTheStepsThatTimeRefuses() throws IOException {
    Path rows =
        Files.writeString(folder.resolve("rows.csv"), "time [s],feed.T [degC]\n0,160\n1,170\n");
    assertThat(Ntwin.run("run penex --trace --inputs", rows).err())
        .containsSubsequence(
            ": solving", "bed1: from 160 degC", ": solving", "bed1: from 170 degC");
    assertThat(lines(Ntwin.run("run penex --dynamic --until 2s --trace --inputs", rows), "time: "))
        .anyMatch(line -> line.endsWith(" in bed1.cell1.heat, refused"));
  }
}
