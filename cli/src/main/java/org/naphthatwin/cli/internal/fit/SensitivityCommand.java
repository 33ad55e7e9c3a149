package org.naphthatwin.cli.internal.fit;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.naphthatwin.cli.internal.options.CaseOptions;
import org.naphthatwin.cli.internal.options.FormatOption;
import org.naphthatwin.cli.internal.print.Format;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.calibration.Sensitivity;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.findings.Findings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "sensitivity",
    description = {
      "Ranks parameters by their effect, and picks a small subset that the data identify.",
      "Without plant data it ranks them at the case's own operating point.",
      "The case that -o writes frees the subset, for calibrate."
    },
    footer = {
      "",
      "Examples:",
      "  ntwin sensitivity penex --report sensitivity.html",
      "  ntwin sensitivity penex --among activation-energies --most 9 --compare --folds 0",
      "  ntwin sensitivity penex --data days.csv -o subset.yaml"
    })
final class SensitivityCommand implements Callable<Integer> {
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

  @Mixin private FormatOption format = new FormatOption();

  @Mixin private FitOptions fit = new FitOptions();

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Case plant = plantCase.load();
    fit.checkOutputs(plant, null);
    if (compare && format.get() != Format.TABLE && !fit.wantsReport()) {
      throw new BadInputException("--compare shows in the table or the report; add --report");
    }
    Sensitivity ranked =
        Sensitivity.of(
            fit.calibration(plant).withFree(among.isEmpty() ? List.of("all") : among), most);
    Sensitivity result = compare ? FitProgress.during(err, ranked::compared) : ranked;
    PrintWriter out = spec.commandLine().getOut();
    out.print(
        switch (format.get()) {
          case TABLE -> result.toText();
          case CSV -> result.toCsv();
          case JSON -> result.toJson();
        });
    out.flush();
    fit.write(result::writeCase, result::writeReport, err);
    fit.writeWorkbook(result.unwrap(Findings.class));
    return FitOptions.finish(err, result.unwrap(Findings.class).notices());
  }
}
