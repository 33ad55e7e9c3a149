package org.naphthatwin.cli.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.Failures;
import org.naphthatwin.cli.internal.options.CaseOptions;
import org.naphthatwin.cli.internal.options.OutputOptions;
import org.naphthatwin.cli.internal.print.Format;
import org.naphthatwin.cli.internal.print.Printer;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.study.internal.Arguments;
import org.naphthatwin.workbench.study.internal.Selection;
import org.naphthatwin.workbench.study.internal.cycle.Cycle;
import org.naphthatwin.workbench.study.internal.cycle.CycleView;
import org.naphthatwin.workbench.study.internal.run.RunOptions;
import org.naphthatwin.workbench.study.internal.severity.Operation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "cycle",
    description = {
      "Holds an octane number while the catalyst ages, up to the first limit.",
      "It gives the temperature needed, the yield lost and the days left, at several severities."
    },
    footer = {
      "",
      "Examples:",
      "  ntwin cycle reformer --octane 95 --report cycle.html",
      "  ntwin cycle reformer-unit --octane 98,96 --set units.heater2.maxDuty=20MW",
      "",
      "An octane number that cannot be made today ends with status 1."
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class CycleCommand implements Callable<Integer> {
  private static final int MOST_OCTANES = 12;

  @Spec private CommandSpec spec;
  @Mixin private CaseOptions caseOptions;

  @Option(
      names = "--octane",
      paramLabel = "RON",
      split = ",",
      description =
          "The RON to hold, and others to set beside it. Default: the case's own. A single one is set beside those a point above and below.")
  private List<String> octanes = new ArrayList<>();

  @Option(
      names = "--end-temperature",
      paramLabel = "T",
      description =
          "The average inlet temperature that ends the run. Default: 525degC for a reformer.")
  private @Nullable String endTemperature;

  @Option(
      names = "--limit",
      paramLabel = "'NAME<=VALUE'",
      description = "A further limit that ends the run, with <= or >=. May be repeated.")
  private List<String> limits = new ArrayList<>();

  @Option(names = "--until", paramLabel = "TIME", description = "How far to look. Default: 3650d.")
  private @Nullable String until;

  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    if (octanes.size() > MOST_OCTANES) {
      throw new BadInputException("--octane: expected at most " + MOST_OCTANES + " numbers");
    }
    Case plant = caseOptions.load();
    RunOptions options = output.options(plant, null);
    Operation unit = new Operation(plant, Variable::start);
    Arguments arguments = new Arguments(unit.inputs());
    Cycle.Bounds bounds =
        new Cycle.Bounds(
            Stream.ofNullable(endTemperature)
                .mapToDouble(text -> Arguments.temperature("--end-temperature", text))
                .findFirst(),
            limits.stream().flatMap(limit -> arguments.limits(limit).stream()).toList(),
            until == null ? Cycle.USUAL_HORIZON : Arguments.seconds("--until", until));
    CycleView view =
        new CycleView(
            unit,
            octanes.stream().map(Arguments::octane).distinct().toList(),
            bounds,
            Selection.named(unit.model(), options.variables()));
    Printer printer = output.printer(spec);
    printer.show(view, view::rows);
    if (printer.format() != Format.TABLE) {
      spec.commandLine().getErr().println(view.verdict());
    }
    view.notices().forEach(printer::tell);
    output.write(view::report);
    return view.isAnswered() ? 0 : Failures.OTHER;
  }
}
