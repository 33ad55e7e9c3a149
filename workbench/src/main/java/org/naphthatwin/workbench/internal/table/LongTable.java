package org.naphthatwin.workbench.internal.table;

import java.util.List;
import java.util.function.Consumer;

/**
 * A table whose rows are worked out while they are read, so that memory stays flat however many
 * there are. Its cells are text and {@link Amount}s of their field's quantity. Read it once.
 */
public final class LongTable {
  /** Takes the rows as they come: a printer, a workbook or a page. */
  public interface Reader {
    void row(List<?> cells);

    /** Whether nobody reads any more, so that further work is wasted. It may be slow to answer. */
    boolean isGone();

    /** Follows the last row, unless an exception cuts the table short. */
    void end();
  }

  private final List<Field> fields;
  private final Consumer<Reader> source;

  /** The source gives a reader its rows, and then their end. */
  public LongTable(List<Field> fields, Consumer<Reader> source) {
    this.fields = List.copyOf(fields);
    this.source = source;
  }

  /** Of rows that are at hand. */
  public static LongTable of(List<Field> fields, List<? extends List<?>> rows) {
    return new LongTable(
        fields,
        reader -> {
          rows.forEach(reader::row);
          reader.end();
        });
  }

  public List<Field> fields() {
    return fields;
  }

  /** Does the work. */
  public void read(Reader reader) {
    source.accept(reader);
  }
}
