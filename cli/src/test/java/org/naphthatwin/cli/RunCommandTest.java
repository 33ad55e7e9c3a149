package org.naphthatwin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.cli.Ntwin.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.cases.Case;

class RunCommandTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("rows.csv"), text);
  }

  @Test
  void jsonHoldsTheModelsVeryNumbersInSi() throws IOException {
    JsonNode runs = run("run penex --set feed.T=160degC --format json").json();
    Simulation simulation = Case.load("penex").model().newSimulation();
    simulation.set("feed.T", 433.15);
    assertThat(runs).hasSize(1);
    assertThat(runs.get(0).fieldNames())
        .toIterable()
        .contains("feed.T", "feed.flow.H2", "bed1.activity", "product.RON");
    runs.get(0)
        .properties()
        .forEach(
            entry ->
                assertThat(entry.getValue().doubleValue())
                    .isEqualTo(simulation.get(entry.getKey())));
  }

  @Test
  void aKeyThatItsOwnFileOverridesIsWarnedOf() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("my.yaml"), "extends: flash\nfeed: {T: 410 K}\nvalues: {feed.T: 400 K}");
    Ntwin result = run("run --format json", file);
    assertThat(result.json().get(0).get("feed.T").doubleValue()).isEqualTo(400);
    assertThat(result.err())
        .contains("my.yaml:2: feed.T: overridden by feed.T under values, on line 3");
    assertThat(run("run --set feed.T=420", file).err()).isEmpty();
  }

  @Test
  void theTableIsInPlantUnits() {
    assertThat(run("run flash --set feed.T=400").out())
        .containsPattern("feed.T +126.85 +degC")
        .contains("vapor.flow [kmol/h]");
  }

  @Test
  void anUnusableRowGivesNoResultAndStatusTwo() throws IOException {
    Ntwin result =
        run("run penex --format json --inputs", file("9600TIC006\n160\nBad Input\n170\n"));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("rows.csv:3: 9600TIC006", "Bad Input", "1 of 3 rows");
    assertThat(result.json().findValues("feed.T"))
        .extracting(JsonNode::doubleValue)
        .containsExactly(433.15, 443.15);
    assertThat(result.json().get(1))
        .isEqualTo(run("run penex --format json --set feed.T=170degC").json().get(0));
  }

  @Test
  void ourCsvReadsBackAsTheSameRuns() throws IOException {
    String days = "run penex --inputs bundled:data/penex-days.csv --format ";
    Ntwin again = run("run penex --format json --inputs", file(run(days + "csv").out()));
    JsonNode first = run(days + "json").json();
    JsonNode second = again.json();
    assertThat(again.status()).as(again.err()).isZero();
    assertThat(second).hasSize(46);
    for (int day = 0; day < 46; day++) {
      assertThat(second.get(day).get("product.T").doubleValue())
          .isCloseTo(first.get(day).get("product.T").doubleValue(), within(1e-6));
    }
  }

  @Test
  void aRowsLabelStaysTextInCsvAndInTheReport() throws IOException {
    Path page = folder.resolve("page.html");
    Ntwin result =
        run(
            "run penex --format csv --report",
            page,
            "--inputs",
            file("run,9600TIC006,9600TI018\n=1+1,160,175\n<i>,161,176\n"));
    assertThat(result.out()).contains("\n'=1+1,160,");
    assertThat(page).content().contains("Model against plant", "&lt;i&gt;").doesNotContain("<i>");
  }

  @Test
  void theReportAndTheProfileFollowEveryBed() throws IOException {
    Path page = folder.resolve("page.html");
    JsonNode profile = run("run reformer --profile --format json --report", page).json();
    assertThat(page)
        .content()
        .contains(
            "Profiles along the beds",
            "bed4",
            "Feed against product",
            "Reynolds",
            "Peclet",
            "Thiele",
            "Closures");
    assertThat(profile.findValuesAsText("bed")).contains("bed1", "bed4");
    assertThat(profile.get(profile.size() - 1).get("T").doubleValue())
        .isCloseTo(Case.load("reformer").model().newSimulation().get("product.T"), within(0.01));
  }

  @Test
  void aTimeSeriesStartsSteadyHoldsItsInputsAndSettles() throws IOException {
    Path page = folder.resolve("page.html");
    Path steps = file("time [min],feed.T [degC]\n0,158\n10,168\n5,100\n");
    Ntwin result =
        run(
            "run penex --dynamic --step 1h --until 4h --format json --report",
            page,
            "--inputs",
            steps);
    JsonNode series = result.json();
    assertThat(series.findValues("time"))
        .extracting(JsonNode::intValue)
        .containsExactly(0, 600, 3600, 7200, 10800, 14400);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("rows.csv:4: expected times that increase");
    JsonNode steady = run("run penex --format json --inputs", steps).json();
    for (int[] pair : new int[][] {{0, 0}, {1, 0}, {5, 1}}) {
      assertThat(series.get(pair[0]).get("product.T").doubleValue())
          .isCloseTo(steady.get(pair[1]).get("product.T").doubleValue(), within(0.05));
    }
    assertThat(page).content().contains("Time [h]", "Temperatures in bed1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          feed.flow.BZ [kmol/h]      | 10  | 20  | feed.flow.BZ [kmol/h] | 1
          feed.moleFraction.BZ [%]   | 1   | 3   | feed.flow.BZ [kmol/h] | 3
          feed.massFlow [t/h]        | 100 | 110 | feed.massFlow [t/h]   | 0
          """)
  void aReportPlotsTheFlowsWhoseSharesChange(
      String header, int before, int after, String axis, int flows) throws IOException {
    Path page = folder.resolve("page.html");
    Path rows = file("time [s]," + header + "\n0," + before + "\n1," + after + "\n");
    assertThat(run("run penex --dynamic --inputs", rows, "--report", page).status()).isZero();
    String inputs = Files.readString(page).split("Inputs</h2>|Outputs</h2>", -1)[1];
    assertThat(inputs).contains(axis);
    assertThat(
            Pattern.compile("feed\\.flow\\.\\w+")
                .matcher(inputs)
                .results()
                .map(MatchResult::group)
                .distinct())
        .hasSize(flows);
  }

  @Test
  void yearsOnStreamAreNotTakenForADate() throws IOException {
    Path rows = file("time [d],feed.T [degC]\n1500,160\n1501,160\n");
    assertThat(run("run penex --dynamic --format json --inputs", rows).json().findValues("time"))
        .extracting(time -> time.doubleValue() / 86_400)
        .containsExactly(1500.0, 1501.0);
  }

  @Test
  void anEndBeforeTheLastRowIsNotPassedOverInSilence() throws IOException {
    Path rows = file("time [s],feed.T [degC]\n0,160\n600,160\n");
    assertThat(run("run penex --dynamic --until 5min --inputs", rows).err())
        .contains("--until has no effect, since the rows go on to 600 s");
    assertThat(run("run penex --dynamic --until 10min --inputs", rows).err()).isEmpty();
  }

  @Test
  void variablesTakeBothWildcards() throws IOException {
    assertThat(
            run("run penex --format json --variables bed1.T?,product.*ON")
                .json()
                .get(0)
                .fieldNames())
        .toIterable()
        .containsExactly(
            "bed1.T1", "bed1.T2", "bed1.T3", "bed1.T4", "bed1.T5", "product.RON", "product.MON");
  }

  @Test
  void aReportCannotReplaceTheRowsOrTheCase() throws IOException {
    Path rows = file("9600TIC006\n160\n");
    Path plant = Files.writeString(folder.resolve("mine.yaml"), "extends: penex");
    assertThat(run("run penex --inputs", rows, "--report", rows).status()).isEqualTo(2);
    assertThat(run("run", plant, "--report", plant).status()).isEqualTo(2);
    assertThat(rows).hasContent("9600TIC006\n160");
    assertThat(plant).hasContent("extends: penex");
  }

  @Test
  void penexWarnsOutsideItsCatalystsWindowButOnNoneOfItsOwnDays() {
    assertThat(run("run penex --set feed.T=190degC").err()).contains("operating window");
    assertThat(
            run("run penex --set mending.enabled=false --inputs bundled:data/penex-days.csv").err())
        .isEmpty();
  }

  @Test
  void eachMendedLineIsToldAndAChosenValueIsLeftAlone() throws IOException {
    Ntwin days = run("run penex --format json --inputs bundled:data/penex-days.csv");
    assertThat(days.status()).isZero();
    assertThat(days.err().lines()).hasSize(6);
    assertThat(days.err())
        .contains("penex-days.csv:47: feed BZ is zero: mended from 0.00 to 1.26 mol% of C5+");
    assertThat(days.json().get(45).get("feed.flow.BZ").doubleValue()).isPositive();

    Ntwin chosen = run("run penex --format json --inputs", file("feed.flow.BZ [kmol/h]\n0\n"));
    assertThat(chosen.err()).doesNotContain("mended");
    assertThat(chosen.json().get(0).get("feed.flow.BZ").doubleValue()).isZero();
  }
}
