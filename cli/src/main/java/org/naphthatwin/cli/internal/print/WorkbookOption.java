package org.naphthatwin.cli.internal.print;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.internal.AtomicFile;
import org.naphthatwin.workbench.internal.findings.Findings;
import org.naphthatwin.workbench.internal.table.UnitSystem;
import org.naphthatwin.workbench.internal.workbook.Spreadsheet;
import picocli.CommandLine.Option;

/** The options --xlsx and --units. */
public final class WorkbookOption {
  private enum Units {
    METRIC,
    US
  }

  @Option(
      names = "--xlsx",
      paramLabel = "FILE.xlsx",
      description = "Writes the tables as an Excel workbook, with their units.")
  private @Nullable Path file;

  @Option(
      names = "--units",
      paramLabel = "metric|us",
      description = "The workbook's units. Default: metric.")
  private @Nullable Units units;

  /** Refuses what cannot be written. Call it before long work. */
  public void check() {
    if (file == null && units != null) {
      throw new BadInputException("--units is for a workbook; expected --xlsx FILE.xlsx with it");
    }
    if (file != null) {
      if (!Spreadsheet.isNamedBy(file)) {
        throw new BadInputException("--xlsx: expected a name that ends in .xlsx, found " + file);
      }
      AtomicFile.checkWritable(file);
    }
  }

  /** Checked as by {@link #check}. */
  public @Nullable Path file() {
    check();
    return file;
  }

  /** Does nothing unless a workbook was asked for. */
  public void write(Findings findings) {
    write(
        book -> {
          book.add(findings.document());
          findings.notices().forEach(notice -> book.note(notice.text()));
        });
  }

  /** Likewise. */
  public void write(Consumer<Spreadsheet> content) {
    Path target = file();
    if (target != null) {
      Spreadsheet.write(target, units == Units.US ? UnitSystem.US : UnitSystem.PLANT, content);
    }
  }
}
