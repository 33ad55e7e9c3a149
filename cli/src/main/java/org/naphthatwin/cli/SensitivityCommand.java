package org.naphthatwin.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.calibration.Sensitivity;
import org.naphthatwin.workbench.cases.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "sensitivity",
    description = {
      "Ranks parameters by their effect, and picks a small subset that the data identify.",
      "Without plant data it ranks them at the case's own operating point."
    },
    footer = {
      "",
      "Examples:",
      "  ntwin sensitivity penex --report sensitivity.html",
      "  ntwin sensitivity penex --among activation-energies --most 9 --compare --folds 0",
      "  ntwin sensitivity penex --data days.csv -o subset.yaml"
    })
final class SensitivityCommand implements Callable<Integer> {
  enum Format {
    TABLE,
    CSV,
    JSON
  }

  @Mixin private CaseOptions plantCase = new CaseOptions();

  @Option(
      names = "--among",
      paramLabel = "NAME",
      split = ",",
      description = "Parameters to rank, written as for 'calibrate --free'. Default: all.")
  private List<String> among = new ArrayList<>();

  @Option(names = "--most", paramLabel = "N", description = "The largest subset. Default: 20.")
  private int most = 20;

  @Option(
      names = "--compare",
      description =
          "Also calibrate with the subset and with all ranked parameters, and show the errors of both.")
  private boolean compare;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "NEW.yaml",
      description = "A case that frees the subset, for calibrate.")
  private @Nullable Path output;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "A page with the ranking plotted.")
  private @Nullable Path report;

  @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table.")
  private Format format = Format.TABLE;

  @Mixin private FitOptions fit = new FitOptions();

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Case plant = plantCase.load();
    if (output != null) {
      plant.checkDerivable(output);
    }
    fit.checkOutputs(plant, output, report);
    if (compare && format != Format.TABLE && report == null) {
      throw new BadInputException("--compare shows in the table or the report; add --report");
    }
    Sensitivity ranked =
        Sensitivity.of(
            fit.calibration(plant).withFree(among.isEmpty() ? List.of("all") : among), most);
    Sensitivity result = compare ? FitProgress.during(err, ranked::compared) : ranked;
    PrintWriter out = spec.commandLine().getOut();
    out.print(
        switch (format) {
          case TABLE -> result.toText();
          case CSV -> result.toCsv();
          case JSON -> result.toJson();
        });
    out.flush();
    FitOptions.write(output, result::writeCase, err);
    FitOptions.write(report, result::writeReport, err);
    return FitOptions.finish(err, result.warnings(), result.unusableRows());
  }
}
