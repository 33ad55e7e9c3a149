package org.naphthatwin.cli.internal.fit;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.Failures;
import org.naphthatwin.cli.internal.options.DataSetOptions;
import org.naphthatwin.cli.internal.options.OutputFiles;
import org.naphthatwin.cli.internal.options.ReportOption;
import org.naphthatwin.cli.internal.print.WorkbookOption;
import org.naphthatwin.workbench.calibration.Calibration;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.findings.Findings;
import org.naphthatwin.workbench.internal.findings.Notice;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What calibrate and sensitivity share: the plant data, the way of fitting, and the files. */
final class FitOptions {
  @Option(
      names = "--data",
      paramLabel = "FILE",
      description =
          "Plant rows with inputs and measurements (CSV or xlsx). Repeat it to join a historian's and a"
              + " laboratory's files. Default: the case's own.")
  private List<String> data = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "NEW.yaml",
      description = "The new case, which extends CASE. Without it the result is only shown.")
  private @Nullable Path output;

  @Mixin private ReportOption report = new ReportOption();
  @Mixin private WorkbookOption workbook = new WorkbookOption();

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description =
          "robust (default), squares, or a paper's: acar, annam-absolute, annam-squared,"
              + " annam-temperature, ahmed.")
  private @Nullable String objective;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "levenberg-marquardt (default), cobyla, nelder-mead or sqp.")
  private @Nullable String method;

  @Option(
      names = "--folds",
      paramLabel = "N",
      description =
          "Folds of the cross-validation. Default: 5. The number of rows leaves one out; 0 skips it.")
  private @Nullable String folds;

  @Option(names = "--keep-suspects", description = "Look for no suspect rows: fit to all of them.")
  private boolean keepSuspects;

  @Mixin private DataSetOptions reading = new DataSetOptions();

  Calibration calibration(Case plant) {
    Calibration calibration = Calibration.of(plant).withReadOptions(reading.options(data));
    calibration = data.isEmpty() ? calibration : calibration.withData(data.get(0));
    calibration = objective == null ? calibration : calibration.with("objective", objective);
    calibration = method == null ? calibration : calibration.with("method", method);
    calibration = folds == null ? calibration : calibration.with("folds", folds);
    return keepSuspects ? calibration.with("screen", "false") : calibration;
  }

  /** Takes the command's own further output, if it has one. */
  void checkOutputs(Case plant, @Nullable Path further) {
    OutputFiles.check(plant, null, output, report.file(), workbook.file(), further);
    data.forEach(
        file -> OutputFiles.check(plant, file, output, report.file(), workbook.file(), further));
  }

  boolean wantsReport() {
    return report.file() != null || workbook.file() != null;
  }

  void writeWorkbook(Findings findings) {
    workbook.write(findings);
  }

  void write(Consumer<Path> newCase, Consumer<Path> page, PrintWriter err) {
    write(output, newCase, err);
    write(report.file(), page, err);
  }

  static void write(@Nullable Path file, Consumer<Path> writer, PrintWriter err) {
    if (file != null) {
      writer.accept(file);
      err.println("Wrote " + file);
    }
  }

  /** Prints the messages of a run, and gives its exit status. */
  static int finish(PrintWriter err, List<Notice> notices) {
    notices.forEach(each -> err.println("ntwin: " + each.problem().text()));
    boolean lostRows = notices.stream().anyMatch(each -> each.level() == Notice.Level.NO_RESULT);
    return lostRows ? Failures.BAD_INPUT : 0;
  }
}
