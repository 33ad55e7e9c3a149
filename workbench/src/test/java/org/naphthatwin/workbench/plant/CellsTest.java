package org.naphthatwin.workbench.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.naphthatwin.workbench.plant.PlantFiles.read;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.workbench.cases.Analysis;
import org.naphthatwin.workbench.cases.Basis;
import org.naphthatwin.workbench.plant.PlantFiles.Read;

/** Units, numbers, words, qualities and laboratory marks. */
class CellsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          feed.T [K]                | 433.15   | feed.T        | 433.15
          feed.T (°C)               | 160      | feed.T        | 433.15
          feed.T, deg F             | 320      | feed.T        | 433.15
          feed.T [degC]             | 160,0 °C | feed.T        | 433.15
          feed.T [degC]             | 320 degF | feed.T        | 433.15
          feed.P [Pa]               | 3.4e6    | feed.P        | 3400000
          feed.P [kPa]              | 3 400,5  | feed.P        | 3400500
          feed.P [kPa]              | 3,400.5  | feed.P        | 3400500
          feed.P [kPa]              | 3.400,5  | feed.P        | 3400500
          feed.P [MPa]              | 3,4      | feed.P        | 3400000
          feed.P [bar(g)]           | 30       | feed.P        | 3101325
          feed.P (bar(g))           | 30       | feed.P        | 3101325
          feed.P psia               | 500      | feed.P        | 3447378.6466
          feed.P_psig               | 500      | feed.P        | 3548703.6466
          9600PI056 [kg/cm2 g]      | 30       | feed.P        | 3043320
          feed.flow.nC5 [kmol/hr]   | 360      | feed.flow.nC5 | 100
          feed.flow.nC5 [kg/h]      | 25973.56 | feed.flow.nC5 | 100
          hydrogen [NM3/HR]         | 8069.03  | feed.flow.H2  | 100
          n-pentane [t/h]           | 25.97356 | feed.flow.nC5 | 100
          """)
  void unitsAndNumbers(String heading, String cell, String variable, double si) {
    assertThat(read("day\t" + heading + "\n1\t" + cell).input(0, variable))
        .isCloseTo(si, withinPercentage(1e-3));
  }

  @Test
  void aVolumeFlowIsOfStandardLiquid() {
    Read read = read("feed [bbl/d]\n20000");
    var simulation = PlantFiles.PENEX.model().newSimulation();
    read.row(0).inputs().forEach(simulation::set);
    assertThat(simulation.get("feed.volumeFlow"))
        .isCloseTo(20000 * 0.158987294928 / 86400, withinPercentage(1e-9));
  }

  @Test
  void theOtherNumbersSayWhichMarkIsDecimal() {
    assertThat(read("feed.P [kPa];feed.T [K]\n3.400;430\n3.500;430,5").input(0, "feed.P"))
        .isEqualTo(3.4e6);
    assertThat(read("feed.P [MPa];feed.T [K]\n3.400;430\n3.500;430.5").input(0, "feed.P"))
        .isEqualTo(3.4e6);
    String open = "feed.P [kPa];feed.T [K]\n3,400;430";
    assertThatThrownBy(() -> read(open))
        .hasMessageContainingAll("days.csv:2", "'3,400'", "--decimal");
    assertThat(
            read(open, ReadOptions.DEFAULT.withDecimal(ReadOptions.Decimal.POINT))
                .input(0, "feed.P"))
        .isEqualTo(3.4e6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "I/O Timeout",
        "Bad Input",
        "No Data",
        "Shutdown",
        "Intf Shut",
        "Calc Failed",
        "[-11059] No Good Data For Calculation",
        "#N/A",
        "NaN",
        "Infinity",
        "1e999",
        "abc",
        "12d"
      })
  void wordsAreMissingValuesAndNeverZero(String word) {
    Read read =
        read("feed.flow.BZ,9600TI018\n" + word + "," + word + "\n0.3," + word + "\n0.3,180");
    assertThat(read.row(0).problem().orElseThrow()).contains("feed.flow.BZ", word);
    assertThat(read.row(0).values()).isEmpty();
    assertThat(read.row(1).problem()).isEmpty();
    assertThat(read.row(1).measured()).isEmpty();
    assertThat(read.row(2).measured()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "quality,Good,Bad",
    "Quality,192,0",
    "confidence,100,-1",
    "status,0,248",
    "Status,GoodLocalOverride,Uncertain"
  })
  void aBadQualityMakesItsValueMissing(String heading, String good, String bad) {
    Read wide =
        read(
            "feed.T [K],"
                + heading
                + ",feed.P [bar],"
                + heading
                + "\n430,"
                + good
                + ",30,"
                + good
                + "\n430,"
                + good
                + ",0,"
                + bad);
    assertThat(wide.problems())
        .containsExactly(
            "", "feed.P: its " + heading.toLowerCase(Locale.ROOT) + " is '" + bad + "'");
    assertThat(wide.row(1).values()).containsOnlyKeys("9600TIC006");
    Read samples =
        read(
            "tag,time,value,"
                + heading
                + "\n9600TIC006,2024-01-01,0,"
                + bad
                + "\n9600TIC006,2024-01-02,160,"
                + good);
    assertThat(samples.row(0).problem().orElseThrow()).contains(bad, "line 2");
    assertThat(samples.row(1).problem()).isEmpty();
  }

  @Test
  void aQualityColumnSpeaksForTheTagThatItNamesOrAloneForTheRow() {
    assertThat(read("9600TI018,9600TI017,9600TI018.Quality\n180,179,Bad").row(0).values())
        .containsOnlyKeys("9600TI017");
    assertThat(read("9600TI018,9600TI017,Quality\n180,179,Bad").row(0).values()).isEmpty();
    assertThat(read("Quality,9600TI018,9600TI017\nBad,180,179").row(0).values()).isEmpty();
    assertThat(read("9600TI018,Quality,9600TI017\n180,Bad,179").row(0).values())
        .containsOnlyKeys("9600TI017");
  }

  @Test
  void qualitiesOfZeroAndOneNeedTheOption() {
    String text = "feed.T [K],quality\n430,0\n431,1";
    assertThatThrownBy(() -> read(text)).hasMessageContaining("--good-quality");
    assertThat(read(text, ReadOptions.DEFAULT.withGoodQuality(List.of("1"))).problems())
        .containsExactly("feed.T: its quality is '0'", "");
  }

  @Test
  void belowDetectionIsZeroForSpeciesOnly() {
    Read read = read("feed.flow.BZ,lab.BZ,9600TI018\n<0.01,n.d.,<100");
    assertThat(read.row(0).values()).containsOnlyKeys("feed.flow.BZ", "lab.BZ");
    assertThat(read.row(0).values().values()).containsOnly(0.0);
  }

  @Test
  void minorSpeciesAreLumpedAndReported() {
    Read read =
        read(
            "Component [wt%];nC5;1-pentene;nC7;toluene;C8+;neopentane;MP2+MP3;N2 [wt%]\nA;20;1;5;2;1;0,5;30;0,1",
            ReadOptions.DEFAULT.withAnalysisOf(ReadOptions.Stream.PRODUCT));
    Analysis analysis = read.row(0).analysis().orElseThrow();
    assertThat(analysis.basis()).isEqualTo(Basis.MASS);
    assertThat(analysis.amounts()).hasSize(5).containsEntry(List.of("MP2", "MP3"), 0.3);
    assertThat(analysis.amounts().get(List.of("nC5"))).isCloseTo(0.21, withinPercentage(1e-9));
    assertThat(analysis.amounts().get(List.of("nC7"))).isCloseTo(0.06, withinPercentage(1e-9));
    assertThat(analysis.amounts().get(List.of("TOL"))).isCloseTo(0.02, withinPercentage(1e-9));
    assertThat(analysis.amounts().get(List.of("iC5"))).isCloseTo(0.005, withinPercentage(1e-9));
    assertThat(String.join("\n", read.notices()))
        .contains("'C8+'; it is counted as nC7", "'1-pentene'", "N2");
  }

  @Test
  void aTotalIsThatOfTheAnalysedStream() {
    Read with = read("Total flow [mol/s],H2 [mol%],nC5 [mol%]\n100,20,80");
    assertThat(with.input(0, "feed.flow.H2")).isCloseTo(20, withinPercentage(1e-9));
    Read without = read("feed.molarFlow [mol/s],H2/HC,nC5 [mol%]\n100,0.2,100");
    assertThat(without.input(0, "feed.flow.nC5")).isCloseTo(100, withinPercentage(1e-9));
    assertThat(without.input(0, "feed.flow.H2")).isCloseTo(20, withinPercentage(1e-9));
  }

  @Test
  void anAnalysisFarFromAHundredIsAProblem() {
    assertThat(read("nC5 [mol%],iC5 [mol%],nC6 [mol%],MP2 [mol%]\n20,20,20,20").problems())
        .containsExactly("the feed's analysis sums to 80 %; expected 97 to 103 %");
  }

  @Test
  void aWorkbooksDatesPercentagesAndErrors() {
    Read read =
        read(
            PlantFiles.workbook(
                List.of(
                    List.of(
                        List.of("Sampled", "product.yield [%]", "feed.P [MPa]"),
                        List.of("45352.5d", "0.975p", "3.412"),
                        List.of("45353.5d", "97.5", "#N/A")))),
            ReadOptions.DEFAULT);
    assertThat(read.times()).containsExactly("2024-03-01T12:00:00Z", "2024-03-02T12:00:00Z");
    assertThat(read.row(0).values())
        .containsEntry("product.yield", 0.975)
        .containsEntry("9600PI056", 3.412e6);
    assertThat(read.row(1).values()).containsEntry("product.yield", 0.975);
    assertThat(read.row(1).problem().orElseThrow()).contains("#N/A");
  }

  @Test
  void aFewSharesThatMakeUpMostOfTheFeedMustAddUp() {
    assertThat(read("nC5 [wt%],nC6 [wt%]\n40,50\n40,57\n10,20").problems())
        .containsExactly("the feed's analysis sums to 90 %; expected 97 to 103 %", "", "");
  }
}
