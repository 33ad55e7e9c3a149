package org.naphthatwin.cli.internal.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.options.FormatOption;
import org.naphthatwin.cli.internal.options.OutputFiles;
import org.naphthatwin.cli.internal.options.SetOption;
import org.naphthatwin.cli.internal.print.Printer;
import org.naphthatwin.cli.internal.print.WorkbookOption;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.BundledCases;
import org.naphthatwin.workbench.internal.table.UnitSystem;
import org.naphthatwin.workbench.validation.internal.Comparison;
import org.naphthatwin.workbench.validation.internal.Validation;
import org.naphthatwin.workbench.validation.internal.ValidationTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "validate",
    description = {
      "Recomputes how well the cases reproduce their plants and papers.",
      "Beside each plant figure stand the paper's own, the printed constants', ours and a naive"
          + " guess, each marked as a fit or a prediction. It says where ours loses."
    },
    footer = {
      "",
      "Examples:",
      "  ntwin validate",
      "  ntwin validate penex --set calibration.folds=0    (quick: no cross-validation)",
      "  ntwin validate reformer --values",
      "  ntwin validate zirconia --set thermo.eos=SRK --format json"
    })
final class ValidateCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "CASE",
      description = "A bundled case or a case file. Default: every bundled case.")
  private @Nullable String name;

  @Mixin private SetOption settings = new SetOption();

  @Option(names = "--values", description = "Shows every number that is compared.")
  private boolean values;

  @Mixin private FormatOption format = new FormatOption();
  @Mixin private WorkbookOption workbook = new WorkbookOption();

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    Path file = workbook.file();
    List<Comparison> comparisons;
    if (name == null) {
      comparisons = bundled();
    } else {
      Case plant = settings.load(name);
      OutputFiles.check(plant, null, file);
      comparisons = new Validation(plant).run();
    }
    ValidationTables tables = new ValidationTables(comparisons, values);
    Printer printer = new Printer(spec, format.get());
    switch (format.get()) {
      case TABLE -> printer.show(tables.document());
      case CSV -> printer.show(tables.flat(UnitSystem.PLANT));
      case JSON -> printer.show(tables.flat(UnitSystem.SI));
    }
    workbook.write(book -> book.add(tables.document()));
    return 0;
  }

  private List<Comparison> bundled() {
    List<Comparison> comparisons = new ArrayList<>();
    for (String bundled : BundledCases.names()) {
      Validation validation = new Validation(settings.load(bundled));
      if (!validation.names().isEmpty()) {
        spec.commandLine().getErr().println("validating " + bundled);
        comparisons.addAll(validation.run());
      }
    }
    return comparisons;
  }
}
