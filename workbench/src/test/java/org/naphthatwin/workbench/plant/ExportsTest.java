package org.naphthatwin.workbench.plant;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.workbench.plant.PlantFiles.read;
import static org.naphthatwin.workbench.plant.PlantFiles.resource;
import static org.naphthatwin.workbench.plant.ReadOptions.DEFAULT;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.plant.PlantFiles.Read;

/** Files as a refinery's systems write them, which are read rightly or refused. */
class ExportsTest {
  private static final ReadOptions HOURLY = DEFAULT.withInterval(Duration.ofHours(1));

  private static Read file(String name, ReadOptions options) {
    return read(resource(name), options);
  }

  private static double celsius(Read read, int row) {
    return read.input(row, "feed.T") - 273.15;
  }

  @Test
  void samplePointsKeepTheFeedAndTheProductApart() {
    Read read = file("two-sample-points.csv", HOURLY);
    assertThat(read.input(0, "feed.flow.iC5") / read.input(0, "feed.flow.nC5"))
        .isCloseTo(20 / 30.0, within(1e-9));
    assertThat(read.row(0).analysis().orElseThrow().amounts().get(List.of("iC5")))
        .isCloseTo(0.39, within(1e-12));
  }

  @Test
  void anotherPointIsMappedOrRefusedByName() {
    String text = new String(resource("two-sample-points.csv"), UTF_8).replace("Product", "SP-7");
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll("days.csv:6", "'SP-7'", "--point");
    assertThat(read(text, HOURLY.withSamplePoint("SP-7", "product")).row(0).analysis()).isPresent();
    assertThat(read(text, HOURLY.withSamplePoint("SP-7", "ignore")).row(0).analysis()).isEmpty();
    assertThatThrownBy(() -> read(text.replace("Sample point", "Where").replace("Feed", "SP-1")))
        .hasMessageContaining("'Where' tells samples of iC5 apart");
  }

  @Test
  void pointsMayBeFurtherFeedsAndReportedStreamsInEitherLayout() {
    Case unit = Case.load("isom-unit");
    String across =
        "Date,Where,H2 [mol%],C1 [mol%],iC5 [mol%],RON\n2026-03-02,Make-up,85,15,,\n2026-03-02,Stabilized,,,20,81\n2026-03-02,Isomerate,,,,88\n";
    PlantRow row = read(unit, DEFAULT, across.getBytes(UTF_8)).row(0);
    var variables = unit.model().variables();
    assertThat(
            row.inputs().get(variables.get("makeUp.flow.H2"))
                / row.inputs().get(variables.get("makeUp.flow.C1")))
        .isCloseTo(85 / 15.0, within(1e-9));
    assertThat(row.measured())
        .containsOnly(
            Map.entry(variables.get("stabilized.RON"), 81.0),
            Map.entry(variables.get("product.RON"), 88.0),
            Map.entry(variables.get("stabilized.moleFraction.iC5"), 0.2));
  }

  @Test
  void theFeedsOctaneIsNotTheProducts() {
    Read read = read("Point,Time,Test,Result\nFeed,2026-03-02,RON,70\nProduct,2026-03-02,RON,82\n");
    assertThat(read.row(0).measured().get(PlantFiles.PENEX.model().variables().get("product.RON")))
        .isEqualTo(82);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Feed rate [furlongs]",
        "Charge [kL/shift]",
        "Feed rate",
        "Unit rate [bbl/d]",
        "LSR flow [t/h]",
        "Feed to reactor [KBD]",
        "Naphtha to unit [t/h]",
        "Feed GC iC5 area [%]",
        "Comp Mass Frac (i-Pentane) (Feed to R1)"
      })
  void whatPlainlyStatesTheFeedIsNotPassedOver(String heading) {
    assertThatThrownBy(() -> read("feed.T [degC]," + heading + "\n160,12\n"))
        .hasMessageContaining("looks like");
  }

  @ParameterizedTest
  @CsvSource({
    "Feed [klb/h],200,Feed [t/h],90.718474",
    "Charge [MBPD],20,Charge [BPSD],20000",
    "feed.flow.H2 [kNm3/h],4,feed.flow.H2 [Nm3/h],4000",
    "feed.flow.H2 [MSCFH],100,feed.flow.H2 [MMSCFD],2.4",
    "Mass Flow (Feed-1) [kg/h],9e4,feed.massFlow [t/h],90"
  })
  void refineryUnitsAgree(String one, String value, String other, String same) {
    assertThat(
            read(one + "\n" + value).input(0, "feed.flow.H2")
                / read(other + "\n" + same).input(0, "feed.flow.H2"))
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void barePsiIsAmbiguous() {
    assertThatThrownBy(() -> read("feed.P [psi]\n450\n")).hasMessageContaining("psia or psig");
  }

  @Test
  void aSimulatorsHeadingsAreRead() {
    Read read = file("simulator-streams.csv", DEFAULT);
    assertThat(read.input(0, "feed.flow.MP2") / read.input(0, "feed.flow.nC6"))
        .isCloseTo(22 / 28.0, within(1e-9));
    assertThat(read.input(0, "feed.flow.CH")).isZero();
  }

  @Test
  void flagsAndUnitsOfSamplesCountAndOtherColumnsAreNamed() {
    Read read = file("quality-column.csv", DEFAULT);
    assertThat(read.problems().get(0)).isEmpty();
    assertThat(read.problems().get(1)).contains("good flag is 'False'");
    assertThat(read.notices()).anyMatch(note -> note.endsWith("columns not used: Substituted"));
    assertThat(file("unit-column.csv", DEFAULT).input(0, "feed.P"))
        .isCloseTo(34.01325e5, within(1e-3));
  }

  @Test
  void aMeanIsOfPossibleValuesAndByTime() {
    assertThat(celsius(file("error-value.csv", HOURLY), 0)).isCloseTo(175, within(1e-9));
    assertThat(celsius(file("stored-on-change.csv", HOURLY), 0))
        .isCloseTo(9652 / 60.0, within(1e-9));
    Read carried =
        read(
            "time,feed.T [degC]\n2024-03-14 05:50,160\n2024-03-14 06:45,180\n2024-03-14 07:00,180\n",
            HOURLY);
    assertThat(celsius(carried, 1)).isCloseTo(165, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "clock-times,1970-01-01T01:00:00Z",
    "dates-1904,2024-03-15T00:00:00Z",
    "merged-dates,2024-03-14T12:00:00Z",
    "strict,2024-03-15T00:00:00Z"
  })
  void aWorkbooksTimesFollowTheirFormat(String name, String second) {
    Read read = file(name + ".xlsx", DEFAULT);
    assertThat(read.times().get(1)).isEqualTo(second);
    assertThat(celsius(read, 1)).isCloseTo(161, within(1e-9));
  }

  @Test
  void aWorkbooksNumbersSayNothingOfItsText() {
    assertThatThrownBy(() -> file("numbers-and-text.xlsx", DEFAULT))
        .hasMessageContainingAll("105,250", "--decimal");
    Read read = file("numbers-and-text.xlsx", DEFAULT.withDecimal(ReadOptions.Decimal.COMMA));
    assertThat(read.input(0, "feed.flow.nC5") / read.input(1, "feed.flow.nC5"))
        .isCloseTo(105.25 / 104.5, within(1e-9));
    assertThat(celsius(read, 0)).isCloseTo(160.5, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"Date,43903.25,160,feed.T [degC]", "Date,feed.T [degC],160,43903.25"})
  void unformattedSerialsCountFromTheWorkbooksOwnYear(
      String corner, String below, String value, String beside) throws IOException {
    byte[] plain =
        PlantFiles.workbook(List.of(List.of(List.of(corner, beside), List.of(below, value))));
    ByteArrayOutputStream changed = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(plain));
        ZipOutputStream out = new ZipOutputStream(changed)) {
      for (ZipEntry part; (part = in.getNextEntry()) != null; ) {
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(
            new String(in.readAllBytes(), UTF_8)
                .replace("<sheets>", "<workbookPr date1904=\"1\"/><sheets>")
                .getBytes(UTF_8));
      }
    }
    assertThat(read(plain, DEFAULT).times()).containsExactly("2020-03-13T06:00:00Z");
    assertThat(read(changed.toByteArray(), DEFAULT).times())
        .containsExactly("2024-03-14T06:00:00Z");
  }

  @ParameterizedTest
  @CsvSource({
    "Data Flag,Good,Bad",
    "IP_TREND_QSTATUS,Good,Suspect",
    "Bad,0,1",
    "Status,Authorized,Rejected"
  })
  void qualityCountsUnderAnyHeadingInEitherLayout(String heading, String good, String bad) {
    String rows = "@2024-03-14 06:00,160," + good + "\n@2024-03-14 07:00,172," + bad + "\n";
    for (String text :
        List.of(
            "Time,9600TIC006," + heading + "\n" + rows.replace("@", ""),
            "Tag,Time,Value," + heading + "\n" + rows.replace("@", "9600TIC006,"))) {
      Read read = read(text);
      assertThat(read.problems().get(0)).isEmpty();
      assertThat(read.problems().get(1)).contains("'" + bad + "'");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Date,Tag,Value,Time|2026-03-02,9600TIC006,160,06:30",
        "Time,Date,Tag,Value|06:30,2026-03-02,9600TIC006,160",
        "Date,Time,Tag,Value|2026-03-02,0630,9600TIC006,160",
        "Date,Shift,Time,9600TIC006|2026-03-02,A,06:30,160",
        "Date,9600TIC006,Time|2026-03-02,160,06:30",
        "Time,Date,9600TIC006|06:30,2026-03-02,160",
        "Date,Time,9600TIC006|2026-03-02,0630,160"
      })
  void aDateAndItsTimeMayStandAnywhere(String header, String row) {
    assertThat(read(header + "\n" + row).times()).containsExactly("2026-03-02T06:30:00Z");
  }

  @Test
  void aSecondColumnOfDatesIsNamed() {
    assertThat(read("Received,Sampled,9600TIC006\n2026-03-03,2026-03-02,160").notices())
        .anyMatch(note -> note.contains("under 'Sampled', not 'Received'"));
  }

  @Test
  void aDeadInstrumentIsNoColumnOfQuality() {
    assertThat(read("Time,9600TIC006,LI77\n2024-03-14 06:00,160,Bad\n").problems())
        .containsExactly("");
  }

  @ParameterizedTest
  @CsvSource({
    "Source no,101,102",
    "Description,Isom feed,Isomerate",
    "Sample ID,FEED-0302,PROD-0302"
  })
  void numbersAndRemarksThatTellSamplesApartAreRefused(String heading, String one, String other) {
    String text =
        "Time,Component,Result,Units,"
            + heading
            + "\n2026-03-02 06:00,BZ,2,wt%,"
            + one
            + "\n2026-03-02 06:30,BZ,0,wt%,"
            + other
            + "\n";
    assertThatThrownBy(() -> read(text, HOURLY))
        .hasMessageContaining("'" + heading + "' tells samples of BZ apart");
  }

  private static String analyses(String heading, String... rows) {
    return "Date,"
        + heading
        + ",iC5 [wt%],nC5 [wt%]\n"
        + String.join(",40,60\n", rows)
        + ",40,60\n";
  }

  @Test
  void pointsUnderAnUnknownHeadingAreNotAllTakenForTheFeed() {
    String taps = analyses("Tap", "2026-03-02 06:00,V-101", "2026-03-02 06:30,T-102");
    for (String text :
        List.of(
            taps,
            analyses("Sample", "2026-03-02,SP-101", "2026-03-02,SP-102"),
            analyses("Sample", "2026-03-02,SP-101", "2026-03-03,SP-102", "2026-03-04,SP-101"))) {
      assertThatThrownBy(() -> read(text)).hasMessageContaining("tells analyses apart");
    }
    ReadOptions mapped =
        HOURLY
            .withColumn("Tap", "sample point")
            .withSamplePoint("V-101", "feed")
            .withSamplePoint("T-102", "product");
    assertThat(read(taps, mapped).row(0).analysis()).isPresent();
    assertThat(read(analyses("Crude", "2026-03-02,Brent", "2026-03-03,Urals")).rows()).hasSize(2);
    assertThat(read(analyses("Sample", "2026-03-02 06:00,S1", "2026-03-02 14:00,S2")).rows())
        .hasSize(2);
  }

  @Test
  void aLostSignalStaysOutOfAMean() {
    String text =
        "Time,feed.T [degC]\n2024-03-14 06:00,%s\n2024-03-14 06:20,0.0\n2024-03-14 06:40,%<s\n";
    assertThat(celsius(read(text.formatted(175), HOURLY), 0)).isCloseTo(175, within(1e-9));
    assertThat(celsius(read(text.formatted(3), HOURLY), 0)).isCloseTo(2, within(1e-9));
    Read flows =
        read("Time,feed.flow.H2 [mol/s]\n2024-03-14 06:00,50\n2024-03-14 06:20,3.4E+38\n", HOURLY);
    assertThat(flows.input(0, "feed.flow.H2")).isCloseTo(50, within(1e-9));
  }

  @Test
  void aHiddenSheetIsReadOnlyByName() {
    assertThat(celsius(file("hidden-sheet.xlsx", DEFAULT), 0)).isGreaterThan(150);
    assertThat(celsius(file("hidden-sheet.xlsx", DEFAULT.withSheet("Old")), 0))
        .isCloseTo(140, within(1e-9));
  }

  @Test
  void aSerialIsLabelledAsItsDate() {
    assertThat(read("Date,feed.T [degC]\n45729,160\n").row(0).label()).isEqualTo("2025-03-13");
  }

  @Test
  void aRowOfUnitsMayHeadSamplesAndAFeedMayHaveAName() {
    assertThat(celsius(read("Tag,Time,Value\n,,degF\nfeed.T,2026-03-02,320\n"), 0))
        .isCloseTo(160, within(1e-9));
    assertThat(read("Feed,feed.T [degC]\nTank 12,160\n").notices())
        .anyMatch(note -> note.endsWith("under Feed"));
  }

  @Test
  void numberedTrainsAreNotMerged() {
    String text =
        "Sample point,Train,Time,Test,Result\nProduct,1,2026-03-02,RON,80\nProduct,2,2026-03-03,RON,83\n";
    assertThatThrownBy(() -> read(text)).hasMessageContaining("'Train' tells samples");
  }
}
