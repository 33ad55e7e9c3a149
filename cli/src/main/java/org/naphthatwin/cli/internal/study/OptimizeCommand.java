package org.naphthatwin.cli.internal.study;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.Failures;
import org.naphthatwin.cli.internal.options.CaseOptions;
import org.naphthatwin.cli.internal.options.OutputOptions;
import org.naphthatwin.cli.internal.options.TargetOptions;
import org.naphthatwin.cli.internal.print.Format;
import org.naphthatwin.cli.internal.print.Printer;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.study.Objective;
import org.naphthatwin.workbench.study.Optimizer;
import org.naphthatwin.workbench.study.Optimum;
import org.naphthatwin.workbench.study.internal.Arguments;
import org.naphthatwin.workbench.study.internal.Selection;
import org.naphthatwin.workbench.study.internal.optimize.Margin;
import org.naphthatwin.workbench.study.internal.optimize.OptimumView;
import org.naphthatwin.workbench.study.internal.run.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "optimize",
    description = "Finds the best operating point within bounds on inputs and limits on outputs.",
    footer = {
      "",
      "Examples:",
      "  ntwin optimize penex --vary feed.T=150:200degC --limit 'bed*.maxT<=195degC'",
      "  ntwin optimize penex --maximize octane-barrels --vary feed.T=150:180degC \\",
      "      --vary feed.LHSV=0.7:1.3x --limit 'product.benzene<=0.1%%' --report best.html",
      "  ntwin optimize reformer --vary feed.T+heater1.T+heater2.T+heater3.T=480:520degC \\",
      "      --price feed=620/t --price product=90/bbl --price octane=1/bbl@95 --price fuel=9/GJ",
      "",
      "An infeasible problem ends with status 1."
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class OptimizeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CaseOptions caseOptions;
  @Mixin private TargetOptions targets;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "NAME=FROM:TO",
      description =
          "An input and its bounds; 0.8:1.2x is relative to the case. Names joined by + move together. May be repeated.")
  private List<String> bounds;

  @Option(
      names = "--maximize",
      paramLabel = "GOAL",
      description = "RON (the default), RON+yield, octane-barrels, or any variable.")
  private @Nullable String maximized;

  @Option(
      names = "--minimize",
      paramLabel = "NAME",
      description = "A variable to make least instead.")
  private @Nullable String minimized;

  @Option(
      names = "--limit",
      paramLabel = "'NAME<=VALUE'",
      description = "A limit on an output, with <= or >=. May be repeated.")
  private List<String> limits = new ArrayList<>();

  @Option(
      names = "--price",
      paramLabel = "NAME=PRICE/UNIT",
      description =
          "Maximizes the margin at these prices: of feed, product or another stream (620/t, 85/bbl), hydrogen, gas, fuel (9/GJ), power, and octane (1.2/bbl@95). May be repeated.")
  private List<String> prices = new ArrayList<>();

  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    if (maximized != null && minimized != null) {
      throw new BadInputException("expected --maximize or --minimize, not both");
    }
    if (!prices.isEmpty() && (maximized != null || minimized != null)) {
      throw new BadInputException("--price maximizes the margin; expected no other goal with it");
    }
    Case plant = targets.applyTo(caseOptions.load());
    Optional<Margin> margin =
        prices.isEmpty() ? Optional.empty() : Optional.of(new Margin(plant.model(), prices));
    RunOptions options = output.options(plant, null);
    List<Variable> shown = Selection.namedOrHeadline(plant.model(), options.variables());
    Arguments arguments = new Arguments(plant.inputs());
    Objective objective =
        margin.isPresent()
            ? margin.get().objective()
            : minimized != null
                ? Objective.minimize(minimized)
                : arguments.maximized(maximized == null ? "RON" : maximized);
    Optimizer problem =
        new Optimizer(plant.model(), objective, bounds.stream().map(arguments::bound).toList())
            .withLimits(
                limits.stream().flatMap(limit -> arguments.limits(limit).stream()).toList());
    Optimum optimum = problem.solve();
    OptimumView view = new OptimumView(plant.inputs(), problem, optimum, shown, margin);
    Printer printer = output.printer(spec);
    printer.show(view, view::rows);
    PrintWriter err = spec.commandLine().getErr();
    if (printer.format() != Format.TABLE) {
      err.println(view.verdict());
      view.omissions().forEach(err::println);
    } else if (!optimum.isFeasible()) {
      err.println("ntwin: the problem is infeasible");
    }
    view.notices()
        .forEach(each -> err.println("warning: at the point found, " + each.problem().text()));
    output.write(view::report);
    return optimum.isFeasible() ? 0 : Failures.OTHER;
  }
}
