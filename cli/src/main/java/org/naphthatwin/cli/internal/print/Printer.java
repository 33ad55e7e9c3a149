package org.naphthatwin.cli.internal.print;

import java.io.PrintWriter;
import java.util.function.Supplier;
import org.naphthatwin.workbench.internal.findings.Document;
import org.naphthatwin.workbench.internal.findings.Findings;
import org.naphthatwin.workbench.internal.findings.Notice;
import org.naphthatwin.workbench.internal.table.LongTable;
import org.naphthatwin.workbench.internal.table.Table;
import picocli.CommandLine.Model.CommandSpec;

/** Prints results to standard output in the chosen format, and notices to standard error. */
public final class Printer {
  private final Format format;
  private final PrintWriter out;
  private final PrintWriter err;

  public Printer(CommandSpec command, Format format) {
    this.format = format;
    out = command.commandLine().getOut();
    err = command.commandLine().getErr();
  }

  public Format format() {
    return format;
  }

  /** The document for people, or the rows for programs. */
  public void show(Findings findings, Supplier<LongTable> rows) {
    if (format == Format.TABLE) {
      show(findings.document());
    } else {
      show(rows.get());
    }
  }

  public void show(LongTable rows) {
    rows.read(new RowPrinter(format, out, rows.fields()));
  }

  public void show(Table table) {
    print(
        switch (format) {
          case TABLE -> table.toText();
          case CSV -> table.toCsv();
          case JSON -> table.toJson();
        });
  }

  /** As text, whatever the format. */
  public void show(Document document) {
    print(document.toText());
  }

  public void tell(Notice notice) {
    err.println(notice.text());
  }

  private void print(String text) {
    out.print(text);
    out.flush();
  }
}
