package org.naphthatwin.cli.internal.fmu;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.naphthatwin.cli.internal.options.SetOption;
import org.naphthatwin.fmu.internal.Libraries;
import org.naphthatwin.fmu.modelica.ModelicaPackage;
import org.naphthatwin.workbench.cases.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "modelica",
    description = {
      "Writes cases as a package for OpenModelica.",
      "Its blocks have stream connectors, and work in recycles and control loops."
    },
    footer = {
      "",
      "Examples:",
      "  ntwin modelica penex flash -o modelica",
      "  ntwin modelica my-plant.yaml flash -o modelica --dynamic --name MyPlant"
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ModelicaCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "CASE",
      description = "Bundled cases (see 'ntwin cases') or case files. --set applies to each.")
  private List<String> names;

  @Mixin private SetOption settings = new SetOption();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "The folder in which the package's own folder is written.")
  private Path output;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The package's name. Default: " + ModelicaPackage.DEFAULT_NAME + ".")
  private String name = ModelicaPackage.DEFAULT_NAME;

  @Option(names = "--dynamic", description = "Adds a dynamic block for each case that has one.")
  private boolean dynamic;

  @Override
  public Integer call() {
    List<Case> cases = names.stream().map(settings::load).toList();
    ModelicaPackage written = ModelicaPackage.of(name, cases, dynamic);
    Path text = written.writeInto(output);
    PrintWriter err = spec.commandLine().getErr();
    Libraries.missing().forEach(lack -> err.println("ntwin: warning: " + lack));
    for (Case one : cases) {
      if (dynamic && !one.model().hasDynamicForm()) {
        err.println(one.model().name() + " has no dynamic form, so it has a steady block only.");
      }
    }
    err.println("Wrote " + text);
    err.println("  Blocks: " + String.join(", ", written.blocks()));
    err.println("  Examples: " + String.join(", ", written.examples()));
    return 0;
  }
}
