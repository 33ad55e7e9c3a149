package org.naphthatwin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  @Test
  void agreesWithRunAndTakesFeedTemperatureAsTheReactorsInlet() throws IOException {
    JsonNode rows =
        Ntwin.run("compare zirconia zirconia-dip --set feed.T=132degC --format json").json();
    JsonNode alone =
        Ntwin.run("run zirconia-dip --set heater1.T=132degC --format json").json().get(0);
    assertThat(rows.get(1).get("product.RON").asDouble())
        .isCloseTo(alone.get("product.RON").asDouble(), within(1e-6));
    rows.forEach(
        row -> assertThat(row.get("reactorInletT").asDouble()).isCloseTo(405.15, within(1e-9)));
    assertThat(rows.get(0).get("feedPreheat").asDouble()).isPositive();
    assertThat(rows.get(1).get("feedPreheat").asDouble()).isZero();
  }

  @Test
  void givesTheFirstFeedToAnotherCatalystAndSaysWhatItLumps() throws IOException {
    Ntwin result = Ntwin.run("compare baiji bases/0.1.0/lead-lag --format json");
    assertThat(result.err()).contains("lead-lag: the case has no MH2, so it is fed as nC7");
    assertThat(result.json().get(1).get("reactorLHSV").asDouble() * 3600)
        .isCloseTo(1.489 * 74.24 / 48.32, within(0.01));
    JsonNode own = Ntwin.run("compare baiji lead-lag --own-rate --format json").json();
    assertThat(own.get(1).get("reactorLHSV").asDouble() * 3600).isCloseTo(1, within(0.06));
  }

  @Test
  void optimizingGainsAndAnImpossibleLimitFails() throws IOException {
    String line = "compare zirconia zirconia-dip --format json";
    JsonNode plain = Ntwin.run(line).json();
    JsonNode best = Ntwin.run(line + " --maximize RON+yield").json();
    for (int c = 0; c < 2; c++) {
      assertThat(score(best.get(c))).isGreaterThanOrEqualTo(score(plain.get(c)) - 1e-6);
    }
    Ntwin impossible =
        Ntwin.run("compare zirconia --vary feed.T=130:135degC --limit product.RON>=99");
    assertThat(impossible.status()).isEqualTo(1);
    assertThat(impossible.err()).contains("no point meets product.RON");
  }

  @Test
  void theReportHasADiagramAndAStreamTableForEach(@TempDir Path folder) throws IOException {
    Path mine =
        Files.writeString(
            folder.resolve("mine.yaml"), "format: 1\nextends: lead-lag-dih\nname: <b>mine</b>\n");
    Ntwin result = Ntwin.run("compare lead-lag", mine, "--report", folder.resolve("page.html"));
    assertThat(result.out())
        .contains(
            "RON", "Yield", "Octane-barrels", "Hydrogen", "reboilers", "Reactor load", "Recycle");
    String page = Files.readString(folder.resolve("page.html"));
    assertThat(page.split("aria-label=\"Flow diagram\"", -1)).hasSize(3);
    assertThat(page).contains("<td>hexaneRecycle</td>", "&lt;b&gt;mine").doesNotContain("<b>");
  }

  @Test
  void showsMoreVariablesWhereACaseHasThem() throws IOException {
    JsonNode rows =
        Ntwin.run("compare zirconia zirconia-dip --variables *.stages --format json").json();
    assertThat(rows.get(0).path("deisopentanizer.stages").isNumber()).isFalse();
    assertThat(rows.get(1).get("deisopentanizer.stages").asDouble()).isBetween(40.0, 90.0);
    assertThat(Ntwin.run("compare zirconia --variables product.RNO").err()).contains("product.RON");
  }

  @Test
  void aCaseThatCannotTakePartIsNamed() {
    for (String line : new String[] {"compare penex flash", "compare reformer penex"}) {
      Ntwin result = Ntwin.run(line);
      assertThat(result.status()).isEqualTo(2);
      assertThat(result.out()).isEmpty();
      assertThat(result.err()).contains(line.substring(line.lastIndexOf(' ') + 1) + ": ");
    }
  }

  private static double score(JsonNode row) {
    return row.get("product.RON").asDouble() + 100 * row.get("product.yield").asDouble();
  }
}
