package org.naphthatwin.cli.internal.fmu;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.options.OutputFiles;
import org.naphthatwin.fmu.cosim.Cosimulation;
import org.naphthatwin.workbench.internal.AtomicFile;
import org.naphthatwin.workbench.internal.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "cosim",
    description = {
      "Couples our FMUs with partners' FMI 2 co-simulation FMUs.",
      "It prints a CSV row for each step. An FMU is a program: run only those that you trust."
    },
    footer = {
      "",
      "Example:",
      "  ntwin cosim examples/cosim/recycle.yaml -o recycle.csv --report recycle.html"
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class CosimCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SYSTEM.yaml",
      description = "The units, their connections and the step; see docs/cosim.md.")
  private Path system;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.csv",
      description = "Writes the rows here instead.")
  private @Nullable Path output;

  @Option(names = "--report", paramLabel = "FILE.html", description = "Also writes plots.")
  private @Nullable Path report;

  @Override
  public Integer call() throws IOException {
    OutputFiles.check(Source.of(system), output, report);
    if (output == null) {
      run(spec.commandLine().getOut());
    } else {
      AtomicFile.write(output, out -> run(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    }
    return 0;
  }

  private void run(Writer csv) throws IOException {
    List<Path> outputs =
        Stream.concat(Stream.ofNullable(output), Stream.ofNullable(report)).toList();
    String page;
    try {
      page = Cosimulation.run(system, outputs, csv, spec.commandLine().getErr()::println);
    } finally {
      csv.flush();
    }
    if (report != null) {
      AtomicFile.write(report, page);
    }
  }
}
