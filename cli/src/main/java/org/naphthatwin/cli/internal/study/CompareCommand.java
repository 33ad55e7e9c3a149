package org.naphthatwin.cli.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.Failures;
import org.naphthatwin.cli.internal.options.OutputOptions;
import org.naphthatwin.cli.internal.print.Printer;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.study.internal.compare.Comparison;
import org.naphthatwin.workbench.study.internal.compare.ComparisonView;
import org.naphthatwin.workbench.study.internal.run.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = "Runs one feed through several schemes or catalysts, and sets them side by side.",
    footer = {
      "",
      "Here feed.T means the reactor's inlet, which in a scheme is its heater's T.",
      "",
      "Examples:",
      "  ntwin compare lead-lag lead-lag-dih lead-lag-dip-dih --report schemes.html",
      "  ntwin compare zirconia zeolite alumina --own-rate --optimize",
      "  ntwin compare zirconia zirconia-dip --vary feed.T=130:145degC --maximize RON",
      "",
      "A case that cannot meet the limits ends the command with status 1."
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "CASE", description = "Bundled cases or case files.")
  private List<String> cases;

  @Option(
      names = "--feed",
      paramLabel = "CASE",
      description = "Whose feed all take; the first case's by default.")
  private @Nullable String feed;

  @Option(
      names = "--own-rate",
      description = "Each case keeps its own feed rate, for reactors of different sizes.")
  private boolean ownRate;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Sets a variable or a key in every case. May be repeated.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--optimize",
      description = "Runs each case at its best point within its catalyst's window.")
  private boolean optimize;

  @Option(
      names = "--maximize",
      paramLabel = "GOAL",
      description = "Optimizes for octane-barrels (the default), RON, RON+yield or any variable.")
  private @Nullable String goal;

  @Option(
      names = "--vary",
      paramLabel = "NAME=FROM:TO",
      description = "Optimizes within these bounds, in place of the window. May be repeated.")
  private List<String> bounds = new ArrayList<>();

  @Option(
      names = "--limit",
      paramLabel = "'NAME<=VALUE'",
      description = "Optimizes with a limit on an output, with <= or >=. May be repeated.")
  private List<String> limits = new ArrayList<>();

  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    String source = feed == null ? cases.get(0) : feed;
    RunOptions options = output.options(Case.load(source), null);
    cases.forEach(name -> output.options(Case.load(name), null));
    boolean searches = optimize || goal != null || !bounds.isEmpty() || !limits.isEmpty();
    Comparison.Search search =
        new Comparison.Search(goal == null ? "octane-barrels" : goal, bounds, limits);
    Comparison comparison =
        new Comparison(
            cases, source, ownRate, settings, searches ? Optional.of(search) : Optional.empty());
    ComparisonView view = comparison.view(options.variables());
    Printer printer = output.printer(spec);
    printer.show(view, view::rows);
    view.notices().forEach(printer::tell);
    output.write(view::report);
    return comparison.isFeasible() ? 0 : Failures.OTHER;
  }
}
