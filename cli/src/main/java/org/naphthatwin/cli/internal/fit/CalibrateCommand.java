package org.naphthatwin.cli.internal.fit;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.options.CaseOptions;
import org.naphthatwin.workbench.calibration.Calibration;
import org.naphthatwin.workbench.calibration.CalibrationResult;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.findings.Findings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "calibrate",
    description = {
      "Fits a case to plant data, and writes the fitted case.",
      "It begins with a verdict on whether the fit can be trusted."
          + " It leaves out suspect rows and says why, gives each parameter a 95 %% interval, and"
          + " cross-validates beside naive baselines. Priors, bounds and the accuracy of each"
          + " measurement come from the case's calibration section."
    },
    footer = {
      "",
      "Examples:",
      "  ntwin calibrate penex --data days.csv -o mine.yaml --report fit.html",
      "  ntwin calibrate penex --free activities,offsets --objective acar --folds 0",
      "  ntwin run mine.yaml --set feed.T=165degC"
    })
final class CalibrateCommand implements Callable<Integer> {
  enum Format {
    TABLE,
    JSON
  }

  @Mixin private CaseOptions plantCase = new CaseOptions();

  @Option(
      names = "--free",
      paramLabel = "NAME",
      split = ",",
      description =
          "Parameters to fit, in place of the case's: names, patterns such as 'bed1.T*Offset', or"
              + " the families activities, rate-constants, energy-shifts, activation-energies,"
              + " gibbs-shifts, orders, bed-activities, kij, kij-pairs, offsets, positions, octane,"
              + " octane-numbers, octane-weights, octane-offsets, coking, all.")
  private List<String> free = new ArrayList<>();

  @Option(
      names = "--rebase",
      description =
          "Fits on this release's bundled cases, though CASE was fitted on an earlier one's.")
  private boolean rebase;

  @Mixin private FitOptions fit = new FitOptions();

  @Option(
      names = "--predictions",
      paramLabel = "FILE.csv",
      description = "Every measured value beside its fitted and cross-validated ones.")
  private @Nullable Path predictions;

  @Option(
      names = "--format",
      paramLabel = "table|json",
      description = "Default: table. JSON is in SI.")
  private Format format = Format.TABLE;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Case plant = rebase ? plantCase.loadOnLatestBase() : plantCase.load();
    fit.checkOutputs(plant, predictions);
    Calibration calibration = fit.calibration(plant);
    CalibrationResult result =
        FitProgress.during(err, (free.isEmpty() ? calibration : calibration.withFree(free))::run);
    spec.commandLine().getOut().print(format == Format.JSON ? result.toJson() : result.toText());
    spec.commandLine().getOut().flush();
    fit.write(result::writeCase, result::writeReport, err);
    FitOptions.write(predictions, result::writePredictions, err);
    fit.writeWorkbook(result.unwrap(Findings.class));
    return FitOptions.finish(err, result.unwrap(Findings.class).notices());
  }
}
