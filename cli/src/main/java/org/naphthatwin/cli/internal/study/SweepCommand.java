package org.naphthatwin.cli.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.Failures;
import org.naphthatwin.cli.internal.options.OutputOptions;
import org.naphthatwin.cli.internal.options.SetOption;
import org.naphthatwin.cli.internal.options.TargetOptions;
import org.naphthatwin.cli.internal.print.Printer;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.BundledCases;
import org.naphthatwin.workbench.study.Sweep;
import org.naphthatwin.workbench.study.internal.Arguments;
import org.naphthatwin.workbench.study.internal.Messages;
import org.naphthatwin.workbench.study.internal.Selection;
import org.naphthatwin.workbench.study.internal.run.RunOptions;
import org.naphthatwin.workbench.study.internal.sweep.SweepExample;
import org.naphthatwin.workbench.study.internal.sweep.SweepView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "sweep",
    description = "Solves a case over a grid of one or two inputs, on every core.",
    footer = {
      "",
      "Examples:",
      "  ntwin sweep penex --vary feed.T=140:200degC:13",
      "  ntwin sweep penex --vary feed.T=140:200degC:25 --vary 'feed.LHSV=1:4 1/h:25' --report map.html",
      "  ntwin sweep --example acar-pressure --format csv"
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class SweepCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "CASE",
      description = "A bundled case or a case file. Default: the example's, or penex.")
  private @Nullable String name;

  @Option(
      names = "--vary",
      paramLabel = "NAME=FROM:TO:POINTS",
      description =
          "An input or parameter, or feed.LHSV, feed.hydrogenRatio and the like. Also takes a list,"
              + " as feed.P=25,30,40bar, and multiples of the case's value, as 0.5:2x. Names"
              + " joined by + move together.")
  private List<String> axes = new ArrayList<>();

  @Option(
      names = "--example",
      paramLabel = "NAME",
      description = "Repeats a sweep from the papers.")
  private @Nullable String example;

  @Option(names = "--examples", description = "Lists the papers' sweeps.")
  private boolean listExamples;

  @Mixin private SetOption settings;
  @Mixin private TargetOptions targets;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    if (listExamples) {
      output.printer(spec).show(SweepExample.table());
      return 0;
    }
    if (example == null && axes.isEmpty()) {
      throw new BadInputException(
          "expected --vary, such as --vary feed.T=140:200degC:13, or --example");
    }
    SweepExample plan =
        example == null
            ? new SweepExample("", "", BundledCases.DEFAULT, List.of(), List.of(), List.of())
            : SweepExample.named(example);
    Case plant =
        targets.applyTo(settings.load(name == null ? plan.caseName() : name, plan.settings()));
    RunOptions options = output.options(plant, null);
    List<Sweep.Axis> grid =
        (axes.isEmpty() ? plan.axes() : axes)
            .stream().map(new Arguments(plant.inputs())::axis).toList();
    List<String> wanted = options.variables().isEmpty() ? plan.variables() : options.variables();
    List<Variable> outputs =
        Selection.namedOrHeadline(plant.model(), wanted).stream()
            .filter(shown -> grid.stream().noneMatch(axis -> axis.names().contains(shown.name())))
            .toList();
    SweepView view = new SweepView(plant.inputs(), Sweep.run(plant.model(), grid, outputs));
    Printer printer = output.printer(spec);
    Messages messages = new Messages(printer::tell);
    printer.show(view.rows(messages));
    output.write(() -> view.report(plan.source(), messages));
    return Failures.status(messages);
  }
}
