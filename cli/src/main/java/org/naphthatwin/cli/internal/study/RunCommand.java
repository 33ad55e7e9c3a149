package org.naphthatwin.cli.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.Failures;
import org.naphthatwin.cli.internal.options.CaseOptions;
import org.naphthatwin.cli.internal.options.DataSetOptions;
import org.naphthatwin.cli.internal.options.OutputOptions;
import org.naphthatwin.cli.internal.options.TargetOptions;
import org.naphthatwin.cli.internal.print.Format;
import org.naphthatwin.cli.internal.print.Printer;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.numerics.internal.Trace;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.study.internal.Arguments;
import org.naphthatwin.workbench.study.internal.Messages;
import org.naphthatwin.workbench.study.internal.run.DynamicRun;
import org.naphthatwin.workbench.study.internal.run.RunOptions;
import org.naphthatwin.workbench.study.internal.run.SingleRun;
import org.naphthatwin.workbench.study.internal.run.SteadyRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Solves a case: once, once for each row of a file, or through time.",
    footer = {
      "",
      "Examples:",
      "  ntwin run penex --set feed.T=160degC --report penex.html",
      "  ntwin run penex --target product.RON=80 --adjust feed.T",
      "  ntwin run flash --set thermo.eos=PR --format json",
      "  ntwin run penex --inputs bundled:data/penex-days.csv --format csv",
      "  ntwin run penex --dynamic --inputs step.csv --step 1min --report step.html"
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CaseOptions caseOptions;
  @Mixin private TargetOptions targets;

  @Option(
      names = "--inputs",
      paramLabel = "FILE",
      description =
          "Runs once a row. Columns are variables or the case's plant tags; an input without one"
              + " keeps the case's value. Repeat it to join a historian's and a laboratory's files.")
  private List<String> inputs = new ArrayList<>();

  @Mixin private OutputOptions output;

  @Option(names = "--profile", description = "Prints the profile along the beds instead.")
  private boolean profile;

  @Option(
      names = "--dynamic",
      description = "Plays the rows as a time series, from the steady state of the first.")
  private boolean dynamic;

  @Option(
      names = "--step",
      paramLabel = "TIME",
      description = "With --dynamic: also prints at this spacing, which rows without times take.")
  private @Nullable String step;

  @Option(
      names = "--until",
      paramLabel = "TIME",
      description = "With --dynamic: goes on after the last row, up to this time.")
  private @Nullable String until;

  @Option(
      names = "--trace",
      description = "Prints the iterations of the solvers to standard error.")
  private boolean trace;

  @Mixin private DataSetOptions fileOptions;

  @Override
  public Integer call() {
    checkOptions();
    Case stated = targets.applyTo(caseOptions.load());
    // A whole unit in time has setpoints and valves that the rows may name.
    Case plant = dynamic && Flowsheets.isWholeUnit(stated.model()) ? stated.inTime() : stated;
    RunOptions options = output.options(plant, null);
    inputs.forEach(file -> output.options(plant, file));
    Supplier<Integer> work = () -> run(plant, options, output.printer(spec));
    return trace ? Trace.during(spec.commandLine().getErr()::println, work) : work.get();
  }

  private int run(Case plant, RunOptions options, Printer printer) {
    Messages messages = new Messages(printer::tell);
    if (dynamic) {
      play(plant, new DynamicRun(plant, options, seconds("--step", step), messages), printer);
    } else if (inputs.isEmpty()) {
      showPoint(new SingleRun(plant.model(), options), printer);
    } else {
      try (PlantFile file = PlantFile.open(inputs.get(0), plant, fileOptions.options(inputs))) {
        SteadyRun run = new SteadyRun(plant, file, options, messages);
        // JSON has variables alone.
        printer.show(run.rows(printer.format() != Format.JSON));
        run.report().ifPresent(page -> output.write(() -> page));
      }
    }
    return Failures.status(messages);
  }

  private void checkOptions() {
    if (!dynamic && (step != null || until != null)) {
      throw new BadInputException("--step and --until need --dynamic");
    }
    if (dynamic && inputs.isEmpty() && until == null) {
      throw new BadInputException(
          "--dynamic needs a time series with --inputs, or an end with --until");
    }
    if (profile && (dynamic || !inputs.isEmpty())) {
      throw new BadInputException("--profile shows one steady state; give its inputs with --set");
    }
  }

  private void showPoint(SingleRun run, Printer printer) {
    if (profile) {
      printer.show(run.profile());
    } else {
      printer.show(run, run::rows);
    }
    run.notices().forEach(printer::tell);
    output.write(run::report);
  }

  private void play(Case plant, DynamicRun run, Printer printer) {
    double end = seconds("--until", until);
    if (inputs.isEmpty()) {
      printer.show(run.rows(end));
    } else {
      try (PlantFile file = PlantFile.open(inputs.get(0), plant, fileOptions.options(inputs))) {
        printer.show(run.rows(file, inputs.get(0), end));
      }
    }
    run.report().ifPresent(page -> output.write(() -> page));
  }

  private static double seconds(String option, @Nullable String text) {
    return text == null ? 0 : Arguments.seconds(option, text);
  }
}
