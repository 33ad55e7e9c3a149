package org.naphthatwin.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.AtomicFile;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.study.internal.Format;
import org.naphthatwin.workbench.study.internal.RunOptions;
import picocli.CommandLine.Option;

/** How the results of a run or a study are shown. */
final class OutputOptions {
  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      description = "A table (the default) and CSV are in plant units, JSON in SI.")
  private Format format = Format.TABLE;

  @Option(
      names = "--variables",
      paramLabel = "NAME",
      split = ",",
      description = "The variables to show, as product.RON,'bed1.*'.")
  private List<String> variables = new ArrayList<>();

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also writes a page with plots.")
  private @Nullable Path report;

  /** Refuses a report that could not be written, before the work is done. */
  RunOptions options() {
    if (report != null) {
      AtomicFile.checkWritable(report);
    }
    return new RunOptions(format, variables, report != null);
  }

  /** Also refuses a report that would replace the case or its data. */
  RunOptions options(Case plant, @Nullable String data) {
    OutputFiles.check(plant, data, report);
    return options();
  }

  void write(Supplier<Report> page) {
    if (report != null) {
      page.get().write(report);
    }
  }
}
