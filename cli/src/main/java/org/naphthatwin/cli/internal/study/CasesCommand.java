package org.naphthatwin.cli.internal.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.options.OutputFiles;
import org.naphthatwin.cli.internal.options.SetOption;
import org.naphthatwin.cli.internal.print.Format;
import org.naphthatwin.cli.internal.print.Printer;
import org.naphthatwin.cli.internal.print.WorkbookOption;
import org.naphthatwin.cli.internal.schema.CaseSchema;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Variable.Role;
import org.naphthatwin.workbench.calibration.Calibration;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.BundledCases;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.internal.TextDecoder;
import org.naphthatwin.workbench.internal.YamlWriter;
import org.naphthatwin.workbench.study.internal.state.CaseTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "cases",
    description = "Lists the bundled cases, or checks one case and shows its variables and tags.",
    footer = {
      "",
      "Examples:",
      "  ntwin cases",
      "  ntwin cases penex --show parameters",
      "  ntwin cases penex --show yaml > my-plant.yaml",
      "  ntwin cases penex --show data > days.csv",
      "  ntwin cases --schema > case.schema.json"
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class CasesCommand implements Callable<Integer> {
  private enum Part {
    VARIABLES,
    PARAMETERS,
    TAGS,
    YAML,
    DATA
  }

  @Spec private CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "CASE", description = "A bundled case or a case file.")
  private @Nullable String name;

  @Option(
      names = "--show",
      paramLabel = "PART",
      description =
          "One of: variables, parameters, tags, yaml (the case merged into one file), data (the"
              + " plant data that it replays).")
  private @Nullable Part part;

  @Option(names = "--format", paramLabel = "table|csv|json", description = "For the lists.")
  private Format format = Format.TABLE;

  @Option(names = "--schema", description = "Prints the JSON Schema of case files, for an editor.")
  private boolean schema;

  @Mixin private SetOption settings;
  @Mixin private WorkbookOption workbook = new WorkbookOption();

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Printer printer = new Printer(spec, format, workbook);
    if (workbook.file() != null && (schema || part == Part.YAML || part == Part.DATA)) {
      throw new BadInputException(
          "--xlsx is for the lists, not for a schema, a case or a data file");
    }
    if (schema) {
      if (name != null || part != null) {
        throw new BadInputException(
            "the schema is the same for every case; expected --schema alone");
      }
      out.print(CaseSchema.json());
      return 0;
    }
    if (name == null && part == null) {
      printer.show(CaseTables.bundled());
      return 0;
    }
    Case plant = settings.load(name == null ? BundledCases.DEFAULT : name);
    OutputFiles.check(plant, null, workbook.file());
    checkCalibration(plant);
    CaseTree tree = plant.unwrap(CaseTree.class);
    if (part == null && format == Format.TABLE) {
      printer.show(CaseTables.overview(plant));
      return 0;
    }
    switch (part == null ? Part.VARIABLES : part) {
      case VARIABLES -> printer.show(CaseTables.variables(plant, List.of(Role.INPUT, Role.OUTPUT)));
      case PARAMETERS -> printer.show(CaseTables.variables(plant, List.of(Role.PARAMETER)));
      case TAGS -> printer.show(CaseTables.tags(plant));
      case YAML -> out.print("format: 1\n" + YamlWriter.text(tree.editable()));
      case DATA -> copy(tree.file(tree.root().get("replay")), out);
    }
    return 0;
  }

  /** Only a warning, since a case that runs may inherit a section that no longer suits it. */
  private void checkCalibration(Case plant) {
    try {
      Calibration.of(plant);
    } catch (BadInputException e) {
      spec.commandLine()
          .getErr()
          .println("warning: calibrate will refuse this case: " + e.getMessage());
    }
  }

  private static void copy(Source data, PrintWriter out) throws IOException {
    try (Reader text = TextDecoder.open(data.open(), null)) {
      text.transferTo(out);
    }
  }
}
