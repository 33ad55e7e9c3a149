package org.naphthatwin.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.print.Format;
import org.naphthatwin.cli.internal.print.Printer;
import org.naphthatwin.cli.internal.print.WorkbookOption;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.study.internal.run.RunOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** How the results of a run or a study are shown. */
public final class OutputOptions {
  @Mixin private FormatOption format = new FormatOption();

  @Option(
      names = "--variables",
      paramLabel = "NAME",
      split = ",",
      description = "The variables to show, as product.RON,'bed1.*'.")
  private List<String> variables = new ArrayList<>();

  @Mixin private ReportOption report = new ReportOption();
  @Mixin private WorkbookOption workbook = new WorkbookOption();

  /**
   * Refuses, before the work is done, a report that cannot be written or would replace an input.
   */
  public RunOptions options(Case plant, @Nullable String data) {
    OutputFiles.check(plant, data, report.file(), workbook.file());
    return new RunOptions(
        variables, format.get() == Format.TABLE && workbook.file() == null, report.file() != null);
  }

  public Printer printer(CommandSpec command) {
    return new Printer(command, format.get(), workbook);
  }

  public void write(Supplier<Report> page) {
    Path file = report.file();
    if (file != null) {
      page.get().write(file);
    }
  }
}
