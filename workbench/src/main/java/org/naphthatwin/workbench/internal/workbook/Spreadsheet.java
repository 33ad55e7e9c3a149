package org.naphthatwin.workbench.internal.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.naphthatwin.workbench.internal.AtomicFile;
import org.naphthatwin.workbench.internal.findings.Document;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.LongTable;
import org.naphthatwin.workbench.internal.table.Pair;
import org.naphthatwin.workbench.internal.table.Table;
import org.naphthatwin.workbench.internal.table.UnitSystem;

/** An .xlsx workbook with a sheet for each table, and a last one for the text around them. */
public final class Spreadsheet {
  private static final int LONGEST_NAME = 26;
  private static final int MOST_NOTES = 10_000;
  private static final String NOTES = "Notes";

  private final Workbook book;
  private final UnitSystem units;
  private final Set<String> names = new HashSet<>(Set.of("notes", "history"));
  private final Table notes = new Table(NOTES);
  private long notesLeftOut;

  private Spreadsheet(OutputStream out, UnitSystem units) {
    book = new Workbook(out, "Naphtha Twin", null);
    this.units = units;
  }

  public static boolean isNamedBy(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  /** Writes the file whole, or not at all if {@code content} throws. */
  public static void write(Path file, UnitSystem units, Consumer<Spreadsheet> content) {
    AtomicFile.write(
        file,
        out -> {
          Spreadsheet workbook = new Spreadsheet(out, units);
          content.accept(workbook);
          workbook.finish();
        });
  }

  /** The notes hold its paragraphs, and name each sheet where its table stood. */
  public void add(Document document) {
    for (Document.Part part : document.parts()) {
      if (part instanceof Document.Titled titled) {
        String name = freeName(titled.title().isEmpty() ? nameOf(titled.table()) : titled.title());
        write(name, titled.table());
        note("Sheet '" + name + "'" + (titled.title().isEmpty() ? "" : ": " + titled.title()));
      } else {
        ((Document.Paragraph) part).lines().forEach(this::note);
      }
    }
  }

  /** Takes rows as they come, and goes on in another sheet when one is full. */
  public LongTable.Reader rows(List<Field> fields) {
    return new LongTable.Reader() {
      private SheetWriter sheet = newSheet(freeName("Results"), fields);

      @Override
      public void row(List<?> cells) {
        if (sheet.isFull()) {
          sheet.finish();
          sheet = newSheet(freeName("Results"), fields);
        }
        sheet.row(cells);
      }

      @Override
      public boolean isGone() {
        return false;
      }

      @Override
      public void end() {
        sheet.finish();
      }
    };
  }

  public void note(String line) {
    if (notes.rows().size() < MOST_NOTES) {
      notes.row(line);
    } else {
      notesLeftOut++;
    }
  }

  private static String nameOf(Table table) {
    String first = table.fields().get(0).name();
    return first.isEmpty() ? "Results" : first;
  }

  /** Excel limits the length and the characters of a name, and ignores its case. */
  private String freeName(String title) {
    String plain = title.replaceAll("[^\\p{L}\\p{N}.,+-]+", " ");
    String stem = plain.substring(0, Math.min(LONGEST_NAME, plain.length())).strip();
    String name = stem;
    for (int count = 2; name.isEmpty() || !names.add(name.toLowerCase(Locale.ROOT)); count++) {
      name = (stem + " " + count).strip();
    }
    return name;
  }

  private SheetWriter newSheet(String name, List<Field> fields) {
    return new SheetWriter(book.newWorksheet(name), fields, units);
  }

  /** A column that holds a {@link Pair} becomes two. */
  private void write(String name, Table table) {
    List<Field> fields = new ArrayList<>();
    Set<Integer> paired = new HashSet<>();
    for (int column = 0; column < table.fields().size(); column++) {
      Field field = table.fields().get(column);
      int at = column;
      Optional<Pair> pair =
          table.rows().stream()
              .<Object>map(row -> row.get(at))
              .filter(Pair.class::isInstance)
              .map(Pair.class::cast)
              .findFirst();
      if (pair.isPresent()) {
        paired.add(column);
        fields.add(new Field(field.name() + ", " + pair.get().firstName(), field.quantity()));
        fields.add(new Field(field.name() + ", " + pair.get().secondName(), field.quantity()));
      } else {
        fields.add(field);
      }
    }
    SheetWriter sheet = newSheet(name, fields);
    for (List<?> row : table.rows()) {
      List<Object> cells = new ArrayList<>();
      for (int column = 0; column < row.size(); column++) {
        Object cell = row.get(column);
        if (cell instanceof Pair pair) {
          cells.addAll(List.of(pair.first(), pair.second()));
        } else {
          cells.addAll(Collections.nCopies(paired.contains(column) ? 2 : 1, cell));
        }
      }
      sheet.row(cells);
    }
    sheet.finish();
  }

  private void finish() throws IOException {
    if (notesLeftOut > 0) {
      notes.row(notesLeftOut + " more notes were printed, and are not listed here.");
    }
    write(NOTES, notes);
    book.finish();
  }
}
