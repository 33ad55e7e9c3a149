package org.naphthatwin.cli.internal.fmu;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.options.CaseOptions;
import org.naphthatwin.cli.internal.options.OutputFiles;
import org.naphthatwin.cli.internal.options.TargetOptions;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.fmu.Fmus;
import org.naphthatwin.fmu.internal.Libraries;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Model;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.modeldescription.Ports;
import org.naphthatwin.modeldescription.StreamForm;
import org.naphthatwin.text.internal.Spelling;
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
      "  ntwin fmu my-plant.yaml -o my-plant.fmu --dynamic --fmi 3 --set feed.T=160degC",
      "  ntwin fmu penex -o penex.fmu --streams mass --inputs feed --outputs product,product.RON"
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class FmuCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CaseOptions source = new CaseOptions();
  @Mixin private TargetOptions targets = new TargetOptions();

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

  @Option(
      names = "--inputs",
      split = ",",
      paramLabel = "NAME",
      description =
          "The only inputs: variables, patterns with *, or streams. The others become parameters.")
  private @Nullable List<String> inputs;

  @Option(
      names = "--outputs",
      split = ",",
      paramLabel = "NAME",
      description = "The only outputs, named likewise. The others become local variables.")
  private @Nullable List<String> outputs;

  @Option(
      names = "--streams",
      paramLabel = "flows|mass|mole",
      description =
          "A molar flow for each species, or a total flow with mass or mole fractions. Default:"
              + " flows.")
  private String streams = "flows";

  @Option(
      names = "--source",
      description = "Adds the C source, which gcc or clang compiles on macOS and other platforms.")
  private boolean withSource;

  @Override
  public Integer call() {
    FmiVersion version = FmiVersion.of(fmi);
    Ports ports = ports();
    Case plant = targets.applyTo(source.load());
    OutputFiles.check(plant, null, output);
    Model model = dynamic ? Flowsheets.inTime(plant.model()) : plant.model();
    AtomicFile.write(
        output,
        out -> {
          if (withSource) {
            Fmus.writeWithSource(model, version, ports, out);
          } else {
            Fmus.write(model, version, ports, out);
          }
        });
    PrintWriter err = spec.commandLine().getErr();
    Libraries.missing().forEach(missing -> err.println("ntwin: warning: " + missing));
    String form = dynamic ? "dynamic " : "steady ";
    err.println("Wrote " + output + ": " + form + model.name() + ", FMI " + version.number());
    return 0;
  }

  private Ports ports() {
    StreamForm form =
        switch (streams) {
          case "flows" -> StreamForm.FLOWS;
          case "mass" -> StreamForm.MASS;
          case "mole" -> StreamForm.MOLE;
          default ->
              throw new BadInputException(
                  "--streams: "
                      + Spelling.unknown("form", streams, List.of("flows", "mass", "mole")));
        };
    Ports ports = Ports.all().withStreams(form);
    ports = inputs == null ? ports : ports.withInputs(names(inputs));
    return outputs == null ? ports : ports.withOutputs(names(outputs));
  }

  /** An empty text chooses none. */
  private static List<String> names(List<String> entries) {
    return entries.stream().map(String::strip).filter(entry -> !entry.isEmpty()).toList();
  }
}
