package org.naphthatwin.cli.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.Failures;
import org.naphthatwin.cli.internal.options.CaseOptions;
import org.naphthatwin.cli.internal.options.OutputOptions;
import org.naphthatwin.cli.internal.print.Printer;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.findings.Notice;
import org.naphthatwin.workbench.study.internal.Arguments;
import org.naphthatwin.workbench.study.internal.Selection;
import org.naphthatwin.workbench.study.internal.run.RunOptions;
import org.naphthatwin.workbench.study.internal.severity.Operation;
import org.naphthatwin.workbench.study.internal.vectors.VectorsView;
import org.naphthatwin.workbench.study.internal.vectors.YieldVectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "vectors",
    description = {
      "Gives base and delta yield vectors for a planning LP.",
      "Each closes the mass balance, and comes with the range in which it is linear."
    },
    footer = {
      "",
      "Examples:",
      "  ntwin vectors reformer --octane 95 --xlsx vectors.xlsx",
      "  ntwin vectors reformer --delta RON=2 --delta naphthenes=5%% --delta feed.P=1bar"
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class VectorsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CaseOptions caseOptions;

  @Option(
      names = "--octane",
      paramLabel = "RON",
      description =
          "Holds this RON in every vector. By default a reformer holds its own, and an isomerization unit its temperature.")
  private @Nullable String octane;

  @Option(
      names = "--delta",
      paramLabel = "NAME=STEP",
      description =
          "RON, temperature, the feed's naphthenes, aromatics or heavies (by volume), or any input; 0.05x is relative to the case. May be repeated. Default: the severity, these three and the feed rate.")
  private List<String> deltas = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description = "How far a yield may leave its line within the linear range. Default: 0.1%%.")
  private String tolerance = "0.1%";

  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    Case plant = caseOptions.load();
    RunOptions options = output.options(plant, null);
    Operation unit = new Operation(plant, Variable::start);
    VectorsView view =
        new VectorsView(
            new YieldVectors(
                unit,
                Stream.ofNullable(octane).mapToDouble(Arguments::octane).findFirst(),
                deltas,
                Node.scalar(new Location("--tolerance", 0, ""), tolerance)
                    .value(Quantity.FRACTION, 1e-5, 0.05),
                Selection.named(unit.model(), options.variables())));
    Printer printer = output.printer(spec);
    printer.show(view, view::rows);
    view.notices().forEach(printer::tell);
    output.write(view::report);
    return view.notices().stream().anyMatch(notice -> notice.level() == Notice.Level.NO_RESULT)
        ? Failures.OTHER
        : 0;
  }
}
