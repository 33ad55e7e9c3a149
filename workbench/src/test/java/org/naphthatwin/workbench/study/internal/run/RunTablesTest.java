package org.naphthatwin.workbench.study.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.findings.Document;
import org.naphthatwin.workbench.internal.findings.Notice;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.LongTable;
import org.naphthatwin.workbench.internal.table.Table;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.ReadOptions;
import org.naphthatwin.workbench.study.internal.Messages;

class RunTablesTest {
  private static final RunOptions FEED_T = new RunOptions(List.of("feed.T"), true, false);

  private final List<Notice> notices = new ArrayList<>();
  private final Messages messages = new Messages(notices::add);
  @TempDir Path folder;

  /** Reads until it has enough. */
  private static List<List<?>> read(LongTable table, int enough) {
    List<List<?>> rows = new ArrayList<>();
    table.read(
        new LongTable.Reader() {
          @Override
          public void row(List<?> cells) {
            rows.add(cells);
          }

          @Override
          public boolean isGone() {
            return rows.size() >= enough;
          }

          @Override
          public void end() {}
        });
    return rows;
  }

  private List<List<?>> flashes(String lines, int enough) throws IOException {
    Case plant = Case.load("flash");
    Path path = Files.writeString(folder.resolve("rows.csv"), "feed.T [degC]\n" + lines);
    try (PlantFile file = PlantFile.open(path.toString(), plant, ReadOptions.DEFAULT)) {
      LongTable table = new SteadyRun(plant, file, FEED_T, messages).rows(true);
      assertThat(table.fields()).map(Field::label).containsExactly("row", "feed.T [degC]");
      return read(table, enough);
    }
  }

  @Test
  void rowsHoldAmountsInSiAndABadRowBecomesANotice() throws IOException {
    assertThat(flashes("100\nhot\n", 10))
        .containsExactly(List.of("1", new Amount(373.15, Quantity.TEMPERATURE)));
    assertThat(notices)
        .extracting(Notice::level, notice -> notice.problem().kind())
        .contains(tuple(Notice.Level.NO_RESULT, Problem.Kind.BAD_ROW));
  }

  @Test
  void aLongFileIsSolvedOnlyAsFarAsItIsRead() throws IOException {
    assertThat(flashes("100\n".repeat(5000), 1)).hasSizeBetween(1, 1000);
  }

  @Test
  void aDynamicRunStopsWhenItsReaderHasGone() {
    DynamicRun run = new DynamicRun(Case.load("zirconia"), FEED_T, 1, messages);
    assertThat(read(run.rows(1e6), 3))
        .map(row -> ((Amount) row.get(0)).si())
        .containsExactly(0.0, 1.0, 2.0);
  }

  @Test
  void aTableForPeopleKeepsItsQuantitiesAndItsWarningsTheirVariables() {
    Case plant = Case.load("zirconia").withSettings(List.of("feed.T=100degC"));
    SingleRun run = new SingleRun(plant.model(), FEED_T);
    Table table = ((Document.Titled) run.document().parts().get(0)).table();
    assertThat(table.rows().get(0).subList(0, 3))
        .isEqualTo(
            List.of("feed.T", new Amount(373.15, Quantity.TEMPERATURE), Quantity.TEMPERATURE));
    assertThat(table.toText()).contains("100  degC");
    assertThat(run.notices())
        .extracting(notice -> notice.problem().kind(), notice -> notice.problem().variable())
        .contains(tuple(Problem.Kind.OUTSIDE_WINDOW, "feed.T"));
  }
}
