package org.naphthatwin.workbench.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.flowsheet.Models;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.Case;

/** A feed that is known by a boiling curve with PNA, or by groups. */
class AssayTest {
  private static final Case REFORMER = Case.load("reformer");
  private static final Case LEAD_LAG = Case.load("lead-lag");
  private static final String CURVE = "D86 IBP [degC],D86 50% [degC],D86 FBP [degC]";
  private static final String PNA = "Paraffins [vol%],Naphthenes [vol%],Aromatics [vol%]";
  private static final String BOTH = CURVE + "," + PNA;
  private static final String USUAL = "88,121,172,66,24,10";
  private static final String IN_A_CASE =
      "assay: {basis: volume, D86: {IBP: 88 degC, 50 %: 121 degC, FBP: 172 degC}, SG: 0.738,"
          + " paraffins: 66 %, naphthenes: 24 %, aromatics: 10 %}";

  @TempDir Path folder;

  private record Read(Case plant, List<PlantRow> rows, List<String> notices) {
    double get(String name) {
      Simulation run = plant.model().newSimulation();
      rows.get(0).inputs().forEach(run::set);
      return plant.inputs().get(run, name);
    }

    Map<Variable, Double> inputs() {
      return rows.get(0).inputs();
    }
  }

  @Test
  void theFeedHasTheMeasuredFamiliesAndKeepsTheRateAndTheHydrogenRatio() throws IOException {
    Read read = read(REFORMER, BOTH + ",SG", USUAL + ",0.738");

    assertThat(read.get("feed.volumeFraction.aromatics")).isCloseTo(0.10, within(1e-8));
    // The case has no cyclopentane, of which there is a trace.
    assertThat(read.get("feed.volumeFraction.naphthenes")).isCloseTo(0.24, within(0.005));
    assertThat(read.get("feed.SG")).isCloseTo(0.738, within(0.005));
    for (String kept : List.of("feed.volumeFlow", "feed.hydrogenRatio")) {
      assertThat(read.get(kept)).isCloseTo(REFORMER.inputs().start(kept), within(1e-12));
    }
    assertThat(read.notices()).anyMatch(note -> note.matches(".*3 D86 points.*benzene.*guess.*"));
  }

  @Test
  void anMbpdIsAThousandBarrelsADay() throws IOException {
    assertThat(read(REFORMER, BOTH + ",Charge [MBPD]", USUAL + ",9.5").get("feed.volumeFlow"))
        .isCloseTo(9500 * 0.158987294928 / 86400, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "IBP [degC],50% [degC],EP [degC],P [vol%],N [vol%],A [vol%] | 88,121,172,66,24,10",
        "Feed ASTM D-86 0% (°F),D86_T50 (°F),D86 100% (°F),"
            + PNA
            + " | 190.4,249.8,341.6,66,24,10",
        BOTH + ",D86 10% [degC],API | 88,121,172,66,24,10,,",
        BOTH + ",Olefins [vol%] | 88,121,172,64,24,10,2",
        BOTH + ",Olefins [vol%] | 88,121,172,66,24,10,2",
        BOTH + ",Product D86 90% [degC],Product aromatics [vol%] | 88,121,172,66,24,10,160,60",
        BOTH + " | 88,121,172,67.32,24.48,10.2"
      })
  void otherWaysToWriteItGiveTheSameFeed(String header, String row) throws IOException {
    Map<Variable, Double> usual = read(REFORMER, BOTH, USUAL).inputs();

    Map<Variable, Double> other = read(REFORMER, header, row).inputs();

    usual.forEach((flow, value) -> assertThat(other.get(flow)).isCloseTo(value, within(1e-5)));
  }

  @Test
  void measuredBenzeneAndBranchedParaffinsAreKept() throws IOException {
    for (String paraffins : List.of("66", "26")) {
      Read read =
          read(
              REFORMER,
              BOTH + ",Benzene [vol%],Isoparaffins [vol%]",
              "88,121,172," + paraffins + ",24,10,0.3,40");

      assertThat(read.get("feed.volumeFraction.BZ")).isCloseTo(0.003, within(1e-8));
      assertThat(read.get("feed.volumeFraction.aromatics")).isCloseTo(0.10, within(1e-8));
      assertThat(read.get("feed.volumeFraction.isoparaffins")).isCloseTo(0.40, within(1e-8));
      assertThat(read.notices()).noneMatch(note -> note.contains("guess"));
    }
  }

  @Test
  void groupsGoToTheirSpecies() throws IOException {
    Read read =
        read(
            REFORMER,
            "nP7 [wt%],iP7 [wt%],O7 [wt%],P8 [wt%],N6 [wt%],N8 [wt%],A7 [wt%],A8 [wt%],A12 [wt%]",
            "10,12,1,28.5,20,10.5,8,7,3");

    Map.of("nC7", 11.0, "MH2", 12.0, "nC8", 14.0, "MCP", 9.0, "N8", 10.5, "EB", 7.0, "A11", 3.0)
        .forEach(
            (id, share) ->
                assertThat(100 * read.get("feed.massFraction." + id))
                    .isCloseTo(share, within(1e-9)));
  }

  @Test
  void anIsomerizationCaseGetsAllFourIsohexanes() throws IOException {
    Read groups =
        read(
            LEAD_LAG,
            "nP5 [wt%],iP5 [wt%],nP6 [wt%],iP6 [wt%],N6 [wt%],A6 [wt%]",
            "25,15,20,25,13,2");
    Read curve = read(LEAD_LAG, BOTH, "36,55,85,86,12,2");

    assertThat(groups.get("feed.massFraction.MP3")).isCloseTo(0.095, within(1e-12));
    assertThat(groups.get("feed.massFraction.iP6")).isCloseTo(0.25, within(1e-12));
    assertThat(curve.get("feed.volumeFraction.P5")).isBetween(0.3, 0.6);
    assertThat(curve.get("feed.volumeFraction.MP3")).isBetween(0.03, 0.15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "88,180,172,66,24,10 | rises, but D86 FBP is 172 degC and D86 50% is 180 degC",
        "120,120,120,66,24,10 | every point is 120 degC",
        "88,,172,66,24,10 | three or more D86 points (it has 2)",
        "88,121,172,66,,10 | lacks naphthenes",
        "-,-,-,-,-,- | lacks three or more",
        "88,121,172,56,24,10 | sum to 90 %",
        "88,121,172,76,-4,28 | 0 or more",
        "190,250,342,66,24,10 | D86 FBP: expected a naphtha's",
        "200,230,255,66,24,10 | boils above",
        "25,32,45,40,10,50 | no naphtha has both"
      })
  void anImpossibleRowIsRefused(String row, String reason) throws IOException {
    Read read = read(REFORMER, "feed.T [degC]," + BOTH, "495," + USUAL + "\n495," + row);

    assertThat(read.rows().get(1).problem().orElseThrow()).contains(reason);
  }

  @Test
  void soAreGroupsThatAreNotTheWholeAndAnotherUnitsFeed() throws IOException {
    assertThat(read(REFORMER, "nP6 [wt%],nP7 [wt%]", "4,12").rows().get(0).problem().orElseThrow())
        .contains("sums to 16 %");
    assertThat(read(REFORMER, "P7 [wt%],A5 [wt%]", "90,10").rows().get(0).problem().orElseThrow())
        .contains("A5: no such");
    assertThat(read(LEAD_LAG, BOTH, USUAL).rows().get(0).problem().orElseThrow())
        .contains("is heavier");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        CURVE + " | 88,121,172 | lacks paraffins, naphthenes, aromatics",
        PNA + " | 66,24,10 | three or more D86 points (it has 0)",
        CURVE + ",Paraffins [%],Naphthenes [%],Aromatics [%] | " + USUAL + " | vol%, wt% or mol%",
        "D86 IBP,D86 50%,D86 FBP," + PNA + " | " + USUAL + " | no unit is given"
      })
  void halfAnAssayRefusesTheFile(String header, String row, String reason) {
    assertThatThrownBy(() -> read(REFORMER, header, row))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("feed.csv:1")
        .hasMessageContaining(reason);
  }

  @Test
  void aWholeAnalysisWinsOverAnAssayBesideIt() throws IOException {
    String header = "nC7 [vol%],MH2 [vol%],MCH [vol%],TOL [vol%]";
    Map<Variable, Double> alone = read(REFORMER, header, "30,30,30,10").inputs();

    assertThat(read(REFORMER, header + "," + CURVE, "30,30,30,10,88,121,172").inputs())
        .isEqualTo(alone);
    read(REFORMER, header + "," + BOTH, "30,30,30,10," + USUAL)
        .inputs()
        .forEach((flow, value) -> assertThat(value).isCloseTo(alone.get(flow), within(1e-9)));
  }

  @Test
  void aGravityThatDisagreesIsToldForEachRow() throws IOException {
    Read read = read(REFORMER, BOTH + ",API", USUAL + ",45\n" + USUAL + ",60\n" + USUAL + ",75");

    assertThat(read.notices().stream().filter(note -> note.contains("too far off")))
        .map(note -> note.replaceAll(".*csv:(\\d+).*", "$1"))
        .containsExactly("2", "4");
  }

  @Test
  void aCaseStatesItInPlaceOfTheCompositionThatItInherits() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.yaml"),
            "format: 1\nextends: reformer\nfeed:\n  " + IN_A_CASE + "\n");

    Case mine = Case.load(file);

    Read row = read(REFORMER, BOTH + ",Charge [t/h]", USUAL + ",147");
    row.inputs()
        .forEach(
            (flow, value) ->
                assertThat(mine.inputs().start(flow.name())).isCloseTo(value, within(1e-9)));
    assertThat(mine.assumptions()).anyMatch(note -> note.matches(".*mine.yaml:4.*3 D86 points.*"));
    assertThat(Models.decode(mine.model().encode()).newSimulation().get("product.RON"))
        .isEqualTo(mine.model().newSimulation().get("product.RON"));
    assertThat(
            mine.withSettings(List.of("feed.composition={nC7: 100 %}", "feed.basis=mass"))
                .assumptions())
        .isEmpty();
    assertThatThrownBy(() -> mine.withSettings(List.of("feed.assay.D86.50=130degC")))
        .hasMessageContaining("D86 50% is given twice");
  }

  @Test
  void anyThreePointsOfAHeavierCurveGiveAHeavierFeedWithTheSameFamilies() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      double aromatics = 0.2 * random.nextDouble();
      double naphthenes = 0.1 + 0.4 * random.nextDouble();
      int[] percents = random.ints(1, 100).distinct().limit(3).toArray();
      double spread = 20 + 50 * random.nextDouble();
      double lighter = 0;
      for (double middle : new double[] {385, 400}) {
        Map<String, Double> assay = new HashMap<>();
        for (int percent : percents) {
          assay.put("feed.D86." + percent, middle + spread * (percent - 50) / 100);
        }
        assay.put("feed.massFraction.aromatics", aromatics);
        assay.put("feed.massFraction.naphthenes", naphthenes);
        assay.put("feed.massFraction.paraffins", 1 - aromatics - naphthenes);
        Simulation run = REFORMER.model().newSimulation();

        REFORMER.inputs().set(run, assay);

        assertThat(REFORMER.inputs().get(run, "feed.massFraction.aromatics"))
            .isCloseTo(aromatics, within(1e-8));
        double perMole = 1 / REFORMER.inputs().get(run, "feed.chargeMolarFlow");
        assertThat(perMole).as(assay.toString()).isGreaterThan(lighter);
        lighter = perMole;
      }
    }
  }

  private Read read(Case plant, String header, String rows) throws IOException {
    Path file = Files.writeString(folder.resolve("feed.csv"), header + "\n" + rows + "\n");
    try (PlantFile opened = PlantFile.open(file, plant, ReadOptions.DEFAULT)) {
      List<PlantRow> all = new ArrayList<>();
      opened.forEach(all::add);
      return new Read(plant, all, opened.notices());
    }
  }
}
