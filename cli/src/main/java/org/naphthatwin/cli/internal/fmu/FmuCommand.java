package org.naphthatwin.cli.internal.fmu;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.naphthatwin.cli.internal.options.CaseOptions;
import org.naphthatwin.cli.internal.options.OutputFiles;
import org.naphthatwin.fmu.Fmus;
import org.naphthatwin.fmu.internal.Libraries;
import org.naphthatwin.model.Model;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "fmu",
    description = {
      "Exports a case as an FMU that needs no Java.",
      "It offers co-simulation and Model Exchange, on Linux and Windows."
    },
    footer = {
      "",
      "Examples:",
      "  ntwin fmu penex -o penex.fmu",
      "  ntwin fmu my-plant.yaml -o my-plant.fmu --dynamic --fmi 3 --set feed.T=160degC"
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class FmuCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CaseOptions source = new CaseOptions();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.fmu",
      description = "The file to write.")
  private Path output;

  @Option(names = "--fmi", paramLabel = "2|3", description = "The version of FMI. Default: 2.")
  private int fmi = 2;

  @Option(names = "--dynamic", description = "Exports the dynamic form, with hold-ups and lags.")
  private boolean dynamic;

  @Override
  public Integer call() {
    FmiVersion version = FmiVersion.of(fmi);
    Case plant = source.load();
    OutputFiles.check(plant, null, output);
    Model model = dynamic ? plant.model().dynamic() : plant.model();
    AtomicFile.write(output, out -> Fmus.write(model, version, out));
    PrintWriter err = spec.commandLine().getErr();
    Libraries.missing(version).forEach(missing -> err.println("ntwin: warning: " + missing));
    String form = dynamic ? "dynamic " : "steady ";
    err.println("Wrote " + output + ": " + form + model.name() + ", FMI " + version.number());
    return 0;
  }
}
