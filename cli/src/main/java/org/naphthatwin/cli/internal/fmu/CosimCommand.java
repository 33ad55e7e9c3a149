package org.naphthatwin.cli.internal.fmu;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.options.OutputFiles;
import org.naphthatwin.fmu.cosim.Cosimulation;
import org.naphthatwin.workbench.internal.AtomicFile;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.internal.table.UnitSystem;
import org.naphthatwin.workbench.internal.workbook.CsvSheet;
import org.naphthatwin.workbench.internal.workbook.Spreadsheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "cosim",
    description = {
      "Couples our FMUs with partners' FMI 2 co-simulation FMUs.",
      "It prints a CSV row for each step. An FMU is a program: run only those that you trust."
    },
    footer = {
      "",
      "Example:",
      "  ntwin cosim examples/cosim/recycle.yaml -o recycle.csv --report recycle.html"
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class CosimCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SYSTEM.yaml",
      description = "The units, their connections and the step; see docs/cosim.md.")
  private Path system;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.csv",
      description = "Writes the rows here instead; as a workbook if it is FILE.xlsx.")
  private @Nullable Path output;

  @Option(names = "--report", paramLabel = "FILE.html", description = "Also writes plots.")
  private @Nullable Path report;

  private String page = "";

  @Override
  public Integer call() throws IOException {
    OutputFiles.check(Source.of(system), output, report);
    if (output == null) {
      run(spec.commandLine().getOut());
    } else {
      runInto(output);
    }
    if (report != null) {
      AtomicFile.write(report, page);
    }
    return 0;
  }

  /** A run that fails leaves its rows so far. One that fails before any leaves the old file. */
  private void runInto(Path file) {
    List<RuntimeException> failures = new ArrayList<>();
    if (Spreadsheet.isNamedBy(file)) {
      Spreadsheet.write(
          file,
          UnitSystem.PLANT,
          book -> {
            try (CsvSheet rows = new CsvSheet(book)) {
              keepRows(rows, rows::hasBegun, failures);
            }
            failures.forEach(failure -> book.note("The run failed: " + failure.getMessage()));
          });
    } else {
      AtomicFile.write(
          file,
          out -> {
            Rows rows = new Rows(out);
            keepRows(rows, () -> rows.begun, failures);
          });
    }
    if (!failures.isEmpty()) {
      spec.commandLine().getErr().println("The rows before the failure are in " + file);
      throw failures.get(0);
    }
  }

  private void keepRows(Writer rows, BooleanSupplier begun, List<RuntimeException> failures) {
    try {
      run(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    } catch (RuntimeException e) {
      if (!begun.getAsBoolean()) {
        throw e;
      }
      failures.add(e);
    }
  }

  private static final class Rows extends OutputStreamWriter {
    private boolean begun;

    Rows(OutputStream out) {
      super(out, StandardCharsets.UTF_8);
    }

    @Override
    public Writer append(CharSequence row) throws IOException {
      begun = true;
      return super.append(row);
    }
  }

  private void run(Writer csv) throws IOException {
    List<Path> outputs =
        Stream.concat(Stream.ofNullable(output), Stream.ofNullable(report)).toList();
    try {
      page = Cosimulation.runApart(system, outputs, csv, spec.commandLine().getErr()::println);
    } finally {
      csv.flush();
    }
  }
}
