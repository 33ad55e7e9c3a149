package org.naphthatwin.cli.internal.print;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.workbench.internal.findings.Document;
import org.naphthatwin.workbench.internal.findings.Findings;
import org.naphthatwin.workbench.internal.findings.Notice;
import org.naphthatwin.workbench.internal.table.LongTable;
import org.naphthatwin.workbench.internal.table.Table;
import org.naphthatwin.workbench.internal.workbook.Spreadsheet;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Prints results to standard output in the chosen format, and notices to standard error. Where a
 * workbook is asked for, each result is written as that workbook too.
 */
public final class Printer {
  private final Format format;
  private final WorkbookOption workbook;
  private final PrintWriter out;
  private final PrintWriter err;
  private @Nullable Spreadsheet open;

  public Printer(CommandSpec command, Format format) {
    this(command, format, new WorkbookOption());
  }

  public Printer(CommandSpec command, Format format, WorkbookOption workbook) {
    this.format = format;
    this.workbook = workbook;
    out = command.commandLine().getOut();
    err = command.commandLine().getErr();
  }

  public Format format() {
    return format;
  }

  /** The document for people, or the rows for programs. */
  public void show(Findings findings, Supplier<LongTable> rows) {
    if (format == Format.TABLE) {
      print(findings.document().toText());
    } else {
      print(rows.get());
    }
    workbook.write(findings);
  }

  /** A workbook takes the place of the terminal's table, but not of CSV or JSON. */
  public void show(LongTable rows) {
    if (workbook.file() == null) {
      print(rows);
      return;
    }
    workbook.write(
        book -> {
          open = book;
          LongTable.Reader sheet = book.rows(rows.fields());
          rows.read(
              format == Format.TABLE
                  ? sheet
                  : new Both(sheet, new RowPrinter(format, out, rows.fields())));
          open = null;
        });
    err.println("Wrote " + workbook.file());
  }

  public void show(Table table) {
    print(
        switch (format) {
          case TABLE -> table.toText();
          case CSV -> table.toCsv();
          case JSON -> table.toJson();
        });
    workbook.write(book -> book.add(new Document().table(table)));
  }

  /** As text, whatever the format. */
  public void show(Document document) {
    print(document.toText());
    workbook.write(book -> book.add(document));
  }

  public void tell(Notice notice) {
    err.println(notice.text());
    if (open != null) {
      open.note(notice.text());
    }
  }

  private void print(LongTable rows) {
    rows.read(new RowPrinter(format, out, rows.fields()));
  }

  private void print(String text) {
    out.print(text);
    out.flush();
  }

  private record Both(LongTable.Reader first, LongTable.Reader second) implements LongTable.Reader {
    @Override
    public void row(List<?> cells) {
      first.row(cells);
      second.row(cells);
    }

    @Override
    public boolean isGone() {
      return first.isGone() && second.isGone();
    }

    @Override
    public void end() {
      first.end();
      second.end();
    }
  }
}
