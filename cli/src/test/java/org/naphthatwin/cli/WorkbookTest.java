package org.naphthatwin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.workbench.internal.table.CsvWriter;
import org.naphthatwin.workbench.internal.table.UnitSystem;
import org.naphthatwin.workbench.internal.workbook.CsvSheet;
import org.naphthatwin.workbench.internal.workbook.Spreadsheet;

/** The option --xlsx, read back. */
class WorkbookTest {
  @TempDir Path folder;

  private Map<String, List<List<Object>>> workbook(String line, Object... more) throws IOException {
    Path file = folder.resolve("out.xlsx");
    Ntwin run =
        Ntwin.run(line, Stream.concat(Stream.of(more), Stream.of("--xlsx", file)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return read(file);
  }

  private static Map<String, List<List<Object>>> read(Path file) throws IOException {
    Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      for (Sheet sheet : book.getSheets().toList()) {
        List<List<Object>> rows = new ArrayList<>();
        for (Row row : sheet.read()) {
          rows.add(row.stream().map(WorkbookTest::value).toList());
        }
        sheets.put(sheet.getName(), rows);
      }
    }
    return sheets;
  }

  private static Object value(Cell cell) {
    if (cell == null) {
      return "";
    }
    assertThat(cell.getFormula()).isNull();
    return cell.getType() == CellType.NUMBER
        ? (Object) cell.asNumber().doubleValue()
        : cell.getText();
  }

  @Test
  void aLongTableKeepsEveryRowInEitherUnits() throws IOException {
    String sweep = "sweep flash --vary feed.T=100:200degC:501 --variables feed.P";
    List<List<Object>> metric = workbook(sweep).get("Results");
    List<List<Object>> us = workbook(sweep + " --units us").get("Results");
    assertThat(metric).hasSize(502);
    assertThat(metric.get(0)).containsExactly("feed.T [degC]", "feed.P [bar]");
    assertThat(us.get(0)).containsExactly("feed.T [degF]", "feed.P [psia]");
    assertThat((Double) us.get(501).get(0)).isCloseTo(392, within(1e-9));
    assertThat((Double) us.get(1).get(1) / (Double) metric.get(1).get(1))
        .isCloseTo(14.5038, within(1e-4));
  }

  @Test
  void aWorkbookInUsUnitsReadsBackAsInputs() throws IOException {
    workbook(
        "sweep penex --vary feed.T=150,170degC --vary feed.P=30,33bar --variables product.RON --units us");
    Ntwin again = Ntwin.run("run penex --format json --inputs", folder.resolve("out.xlsx"));
    assertThat(again.status()).as(again.err()).isZero();
    assertThat(again.json().get(3).get("feed.T").asDouble()).isCloseTo(443.15, within(1e-9));
    assertThat(again.json().get(3).get("feed.P").asDouble()).isCloseTo(33e5, within(1e-6));
  }

  @Test
  void usersTextStaysText() throws IOException {
    List<String> labels = List.of("=1+1", "@SUM(A1)", "<b>&amp;", "007");
    Path rows =
        Files.writeString(
            folder.resolve("rows.csv"),
            "label,feed.T [degC]\n" + String.join(",160\n", labels) + ",160\n");
    List<List<Object>> sheet = workbook("run penex --inputs", rows).get("Results");
    assertThat(sheet.stream().skip(1).map(row -> row.get(0))).containsExactlyElementsOf(labels);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run penex",
        "run penex --profile",
        "run penex --dynamic --until 2min --step 1min",
        "cases penex --show variables",
        "compare zirconia zeolite",
        "optimize penex --vary feed.T=150:170degC --limit bed1.maxT<=195degC",
        "validate zirconia",
        "calibrate zirconia --folds 0",
        "sensitivity zirconia --among activities"
      })
  void numbersStayNumbersAndNoMetricUnitIsLeft(String line) throws IOException {
    Map<String, List<List<Object>>> sheets = workbook(line + " --units us");
    sheets.remove("Notes");
    assertThat(sheets.values()).allMatch(rows -> rows.size() > 1);
    List<Object> cells = new ArrayList<>();
    for (List<List<Object>> rows : sheets.values()) {
      // A row's label is text, though it be "1".
      int from = rows.get(0).get(0).equals("row") ? 1 : 0;
      rows.forEach(row -> row.stream().skip(from).forEach(cells::add));
    }
    assertThat(cells).anyMatch(Double.class::isInstance);
    assertThat(cells.stream().filter(String.class::isInstance).map(String.class::cast))
        .noneMatch(text -> text.matches("-?[\\d.]+( (/|to) -?[\\d.]+)?"))
        .noneMatch(text -> text.matches("(.*\\[)?(degC|K|bar|kmol/h|t/h|kW)]?"));
  }

  @Test
  void anOptimumsBoundsAreConvertedWithItsRow() throws IOException {
    List<Object> row =
        workbook("optimize penex --vary feed.T=150:170degC --units us").get("Variable").get(1);
    assertThat(row.get(3)).isEqualTo("degF");
    assertThat((Double) row.get(4)).isCloseTo(302, within(1e-9));
    assertThat((Double) row.get(5)).isCloseTo(338, within(1e-9));
  }

  @Test
  void rowsThatExistOnlyAsCsvBecomeASheet() throws IOException {
    Path file = folder.resolve("rows.xlsx");
    Spreadsheet.write(
        file,
        UnitSystem.PLANT,
        book -> {
          try (CsvSheet sheet = new CsvSheet(book)) {
            CsvWriter csv = new CsvWriter(sheet);
            csv.row(List.of("=a,\"b\"", "12"));
            csv.row(List.of("2030-01-01", -1.5e-9));
          }
        });
    assertThat(read(file).get("Results"))
        .containsExactly(List.of("=a,\"b\"", "12"), List.of("2030-01-01", -1.5e-9));
  }

  @Test
  void aWorkbookNeverReplacesAnInputAndUnitsNeedOne() throws IOException {
    Path data = Files.writeString(folder.resolve("data.xlsx"), "kept");
    assertThat(Ntwin.run("run penex --inputs", data, "--xlsx", data).err()).contains("named twice");
    assertThat(data).hasContent("kept");
    assertThat(Ntwin.run("run penex --units us").status()).isEqualTo(2);
  }
}
