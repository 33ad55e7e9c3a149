package org.naphthatwin.workbench.plant;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tags;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.plant.internal.cells.Heading;
import org.naphthatwin.workbench.plant.internal.columns.Choices;
import org.naphthatwin.workbench.plant.internal.columns.Columns;
import org.naphthatwin.workbench.plant.internal.columns.Names;
import org.naphthatwin.workbench.plant.internal.columns.Notices;
import org.naphthatwin.workbench.plant.internal.join.DataSet;
import org.naphthatwin.workbench.plant.internal.join.Reconciliation;
import org.naphthatwin.workbench.plant.internal.sheets.Scratch;
import org.naphthatwin.workbench.plant.internal.sheets.Sheet;
import org.naphthatwin.workbench.plant.internal.sheets.Sheets;
import org.naphthatwin.workbench.plant.internal.tables.Context;
import org.naphthatwin.workbench.plant.internal.tables.Layout;
import org.naphthatwin.workbench.plant.internal.tables.Readings;
import org.naphthatwin.workbench.plant.internal.tables.SampleTable;
import org.naphthatwin.workbench.plant.internal.tables.Table;
import org.naphthatwin.workbench.plant.internal.tables.WideTable;

/**
 * A file of plant data, read row by row in one pass. {@link ReadOptions#withFurtherFiles} makes one
 * data set of several.
 *
 * <pre>{@code
 * try (PlantFile days = PlantFile.open(Path.of("days.xlsx"), penex, ReadOptions.DEFAULT)) {
 *   for (PlantRow day : days) {
 *     day.inputs().forEach(simulation::set);
 *   }
 * }
 * }</pre>
 *
 * <p>A file that is unreadable or ambiguous raises {@link org.naphthatwin.input.BadInputException},
 * on opening or at the row that shows it. A row that is merely unusable has a {@link
 * PlantRow#problem}.
 */
public final class PlantFile implements Iterable<PlantRow>, AutoCloseable {
  private final Scratch scratch;
  private final Notices notices = new Notices();
  private final Tags columns;
  private final boolean hasTimes;
  private final Iterator<PlantRow> rows;

  private PlantFile(Source source, Case plant, ReadOptions options, Scratch scratch) {
    this.scratch = scratch;
    Choices choices = options.choices();
    Names names = new Names(plant, choices);
    List<Layout> layouts =
        Stream.concat(Stream.of(source), options.furtherFiles.stream().map(Source::of))
            .map(file -> layout(file, options, names))
            .toList();
    Columns signals = new Columns(plant, names, layouts.get(0).sheet(), notices);
    List<Table> tables = new ArrayList<>();
    for (Layout layout : layouts) {
      Context context =
          new Context(layout.sheet(), tables.size(), names, signals, choices, notices, scratch);
      tables.add(
          layout.kind() == Layout.Kind.SAMPLES
              ? new SampleTable(context, layout)
              : new WideTable(context, layout));
    }
    Function<Tags, Readings> data = DataSet.read(tables, plant);
    columns = signals.finish(tables.get(0).headerLine());
    hasTimes = tables.stream().allMatch(Table::hasTimes);
    Readings readings = data.apply(columns);
    Optional<Reconciliation> reconciliation =
        Optional.ofNullable(options.meterErrors)
            .map(errors -> new Reconciliation(plant, columns, signals.all(), errors));
    rows =
        Stream.generate(readings::next)
            .takeWhile(Objects::nonNull)
            .map(new RowMaker(tables.get(0).context(), plant, columns, reconciliation)::row)
            .iterator();
  }

  private Layout layout(Source source, ReadOptions options, Names names) {
    List<Sheet> candidates =
        Sheets.candidates(
            scratch.rereadable(source),
            source.name(),
            options.sheet,
            options.encoding,
            notices::add);
    return upright(Layout.best(candidates, names, notices), names);
  }

  public static PlantFile open(Path file, Case plant, ReadOptions options) {
    return open(Source.of(file), plant, options);
  }

  /** Takes a path, or a bundled file as {@code bundled:data/penex-days.csv}. */
  public static PlantFile open(String file, Case plant, ReadOptions options) {
    return open(Source.of(file), plant, options);
  }

  private static PlantFile open(Source source, Case plant, ReadOptions options) {
    Scratch scratch = new Scratch();
    try {
      return new PlantFile(source, plant, options, scratch);
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  /** Turns a sheet with days across, without the titles and footnotes that stand alone in a row. */
  private static Layout upright(Layout layout, Names names) {
    if (layout.kind() != Layout.Kind.TURNED) {
      return layout;
    }
    int column = layout.column();
    Sheet turned =
        Sheets.turn(
            layout.sheet(),
            line ->
                line.width() > column + 1
                    || names.isKnown(line.cell(column))
                    || Names.streamOfTitle(Heading.parse(line.cell(line.width() - 1)).name())
                        .isPresent());
    return Layout.of(turned, names);
  }

  /**
   * The file's signals, in its units. One that gives the variable of a case's tag bears that tag's
   * name; any other bears its variable's.
   */
  public Tags columns() {
    return columns;
  }

  /** Whether rows carry times, rather than nothing or the number of a day or run. */
  public boolean hasTimes() {
    return hasTimes;
  }

  /** What was decided on the user's behalf so far. Reading rows may add more. */
  public List<String> notices() {
    return notices.all();
  }

  /** The rows not yet read. */
  @Override
  public Iterator<PlantRow> iterator() {
    return rows;
  }

  @Override
  public void close() {
    scratch.close();
  }
}
