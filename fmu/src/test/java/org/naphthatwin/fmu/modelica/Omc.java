package org.naphthatwin.fmu.modelica;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.naphthatwin.fmu.support.Tools;

/** OpenModelica's compiler, where tests/install puts it. */
final class Omc {
  private static final Path PREFIX =
      Path.of(System.getenv().getOrDefault("XDG_CACHE_HOME", System.getenv("HOME") + "/.cache"))
          .resolve("naphtha-twin/omcompiler-1.26.3");

  /** What a simulation printed, and the lines of its CSV. */
  record Result(String log, List<String> lines) {
    /** The value after any event at that time, which the run must have reached. */
    double at(double time, String variable) {
      List<String> header = List.of(lines.get(0).replace("\"", "").split(",", -1));
      assertThat(header).contains(variable);
      return lines.stream()
          .skip(1)
          .map(line -> line.split(",", -1))
          .filter(cells -> Math.abs(Double.parseDouble(cells[0]) - time) < 1e-6)
          .reduce((earlier, later) -> later)
          .map(cells -> Double.parseDouble(cells[header.indexOf(variable)]))
          .orElseThrow(() -> new AssertionError("no row at " + time + " s: " + log));
    }
  }

  private Omc() {}

  static void require() {
    Tools.require(
        Files.exists(PREFIX.resolve("installed"))
            && Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "micromamba"))),
        "OpenModelica, which tests/install installs if it finds micromamba");
  }

  /** Without micromamba's environment, omc does not find its C compiler. */
  static String run(Path script) {
    require();
    return Tools.run(
        new ProcessBuilder("micromamba", "run", "-p", PREFIX.toString(), "omc", script.toString())
            .directory(script.getParent().toFile()));
  }

  /** Simulates a model of a package, or one that the given text declares. */
  static Result simulate(Path library, String text, String model, String options)
      throws IOException {
    Path folder = Files.createTempDirectory(Tools.WORK, "omc");
    Files.writeString(folder.resolve("Own.mo"), "package Own\n" + text + "\nend Own;\n");
    String script =
        """
        loadFile("%s");
        loadFile("Own.mo");
        simulate(%s, fileNamePrefix = "run", outputFormat = "csv", cflags = "-O0", %s);
        getErrorString();
        """
            .formatted(library, model, options);
    String log = run(Files.writeString(folder.resolve("run.mos"), script));
    Path rows = folder.resolve("run_res.csv");
    assertThat(rows).as(log).exists();
    return new Result(log, Files.readAllLines(rows));
  }
}
