package org.naphthatwin.workbench.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.naphthatwin.workbench.plant.PlantFiles.PENEX;
import static org.naphthatwin.workbench.plant.PlantFiles.read;
import static org.naphthatwin.workbench.plant.PlantFiles.workbook;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.plant.PlantFiles.Read;

/** The headings of a log that an engineer keeps by hand. */
class DailyLogTest {
  @ParameterizedTest
  @CsvSource({
    "Product RON, product.RON, 80",
    "Isomerate MON, product.MON, 80",
    "Lab RON, product.RON, 80",
    "Product yield [wt%], product.yield, 0.8",
    "Product benzene [vol%], product.benzene, 0.8"
  })
  void aMeasurementIsFoundUnderALaboratorysName(String heading, String variable, double si) {
    Read read = read("feed.T [K]," + heading + "\n430,80");
    assertThat(read.row(0).measured())
        .isEqualTo(Map.of(PENEX.model().variables().get(variable), si));
  }

  @Test
  void productBenzeneByMassIsALineOfTheAnalysis() {
    Read read = read("feed.T [K],Product Benzene [wt%],Product iC5 [wt%]\n430,1,20");
    assertThat(read.row(0).analysis().orElseThrow().amounts())
        .isEqualTo(Map.of(List.of("BZ"), 0.01, List.of("iC5"), 0.2));
  }

  @Test
  void titlesWithFurtherWordsTellTheStreams() {
    Read read =
        read("Feed GC [wt%],,Reactor product analysis [wt%],\niC5,nC5,iC5,nC5\n25,75,50,50");
    assertThat(read.input(0, "feed.flow.nC5"))
        .isCloseTo(3 * read.input(0, "feed.flow.iC5"), withinPercentage(1e-9));
    assertThat(read.row(0).analysis().orElseThrow().amounts())
        .isEqualTo(Map.of(List.of("iC5"), 0.5, List.of("nC5"), 0.5));
  }

  /** A pound-mole is 379.48 standard cubic feet, and a kilomole 22.414 normal cubic meters. */
  @ParameterizedTest
  @CsvSource({"MMSCFD, 0.37948, 5.24991", "scfh, 379.48, 0.125998", "Nm3/d, 22414, 11.5741"})
  void hydrogenIsMeteredAsAGas(String unit, double flow, double molesPerSecond) {
    assertThat(read("feed.flow.H2 [" + unit + "]\n" + flow).input(0, "feed.flow.H2"))
        .isCloseTo(molesPerSecond, withinPercentage(0.01));
  }

  @Test
  void bracketsTellColumnsApart() {
    ReadOptions options =
        ReadOptions.DEFAULT
            .withColumn("Temp (in)", "feed.T [K]")
            .withColumn("Temp (out)", "product.T [K]")
            .withColumn("Pressure (R-101)", "feed.P");
    Read read = read("Temp (in),Temp (out),Pressure (R-101) (bar)\n430,445,30", options);
    assertThat(read.row(0).values())
        .isEqualTo(Map.of("9600TIC006", 430.0, "9600TI018", 445.0, "9600PI056", 3e6));
  }

  @Test
  void aSlipInTheColumnOptionIsTold() {
    String log = "Inlet temp [K],feed.P [bar]\n430,30";
    assertThat(read(log, ReadOptions.DEFAULT.withColumn("Inlet tmp", "feed.T")).notices())
        .anyMatch(notice -> notice.endsWith("no column is headed 'Inlet tmp'"));
    assertThatThrownBy(() -> read(log, ReadOptions.DEFAULT.withColumn("Inlet temp", "inletT")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--column: unknown name 'inletT'");
  }

  @Test
  void emptyLastCellsOfAWorkbookNeedNoNotice() {
    List<List<String>> sheet =
        List.of(List.of("day", "feed.T [K]", "product.T [K]"), List.of("1", "430"));
    Read read = read(workbook(List.of(sheet)), ReadOptions.DEFAULT);
    assertThat(read.problems()).containsExactly("");
    assertThat(read.notices()).isEmpty();
  }
}
