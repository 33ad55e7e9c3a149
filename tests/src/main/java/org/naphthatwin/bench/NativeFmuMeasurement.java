package org.naphthatwin.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import org.naphthatwin.fmu.Fmus;
import org.naphthatwin.fmu.internal.Folders;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.modeldescription.internal.Fingerprint;
import org.naphthatwin.modeldescription.internal.ModelDescription;
import org.naphthatwin.workbench.cases.Case;

/**
 * The linux64 FMU in a C host of its own, against the same calls on a warm JVM: set the feed
 * temperature, step 1 s, read an output. Times are processor time, the median of five runs. It
 * needs gcc, and runs from the checkout or with {@code ntwin.root} set.
 */
public final class NativeFmuMeasurement {
  private static final int RUNS = 5;

  private final Path folder;

  private NativeFmuMeasurement(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("ntwin-native");
    try {
      Path source = Path.of(System.getProperty("ntwin.root", "."), "fmu/src/test/c/host.c");
      run("gcc", "-O2", source, "-o", folder.resolve("host"), "-ldl", "-lm", "-pthread");
      NativeFmuMeasurement measurement = new NativeFmuMeasurement(folder);
      Model penex = Case.load("penex").model();
      IntToDoubleFunction moving = i -> 2 * Math.sin(i / 100.0);
      measurement.compare("flash", Case.load("flash").model(), 20_000, moving);
      measurement.compare("steady penex", penex, 300, moving);
      measurement.compare("dynamic penex, a new input every step", penex.dynamic(), 1200, moving);
      measurement.compare(
          "dynamic penex, a 5 K step every 10 min",
          penex.dynamic(),
          3600,
          i -> i / 600 % 2 == 0 ? 5 : 0);
    } finally {
      Folders.delete(folder);
    }
  }

  private void compare(String title, Model model, int steps, IntToDoubleFunction offset)
      throws IOException, InterruptedException {
    Path script = writeScript(model, steps, offset);
    double[] first = new double[RUNS];
    double[] memory = new double[RUNS];
    double[] inNative = new double[RUNS];
    double[] inJvm = new double[RUNS];
    for (int i = 0; i < 3; i++) {
      timeInJvm(model, steps, offset);
    }
    for (int i = 0; i < RUNS; i++) {
      List<String> lines = run(folder.resolve("host"), 1, script);
      if (lines.stream().anyMatch(line -> line.startsWith("status"))) {
        throw new IllegalStateException("the FMU failed: " + lines);
      }
      List<String[]> marks =
          lines.stream().filter(l -> l.startsWith("mark")).map(l -> l.split(" ", -1)).toList();
      first[i] = between(marks, 0, 1, 2);
      inNative[i] = between(marks, 1, 2, 2) / steps;
      memory[i] = between(marks, 0, 2, 3) / 1024;
      inJvm[i] = timeInJvm(model, steps, offset) / steps;
    }
    System.out.printf(
        Locale.ROOT,
        "%s: native %.4f ms a step (%.0f a second), JVM %.4f ms, ratio %.2f;"
            + " load to first result %.1f ms; %.1f MB resident after the run%n",
        title,
        median(inNative),
        1000 / median(inNative),
        median(inJvm),
        median(inNative) / median(inJvm),
        median(first),
        median(memory));
  }

  private static double between(List<String[]> marks, int from, int to, int field) {
    return Double.parseDouble(marks.get(to)[field]) - Double.parseDouble(marks.get(from)[field]);
  }

  private Path writeScript(Model model, int steps, IntToDoubleFunction offset) throws IOException {
    Path export = Files.createTempDirectory(folder, "export");
    try (OutputStream out = Files.newOutputStream(export.resolve("fmu"))) {
      Fmus.write(model, FmiVersion.FMI2, out);
    }
    try (FileSystem zip = FileSystems.newFileSystem(export.resolve("fmu"))) {
      String identifier = new ModelDescription(model, FmiVersion.FMI2).modelIdentifier();
      Files.copy(zip.getPath("binaries/linux64/" + identifier + ".so"), export.resolve("library"));
      Files.copy(zip.getPath("resources/model.bin"), export.resolve("model.bin"));
    }
    Variable input = model.variables().get("feed.T");
    StringBuilder script = new StringBuilder("quiet\nmark start\n");
    script.append("load " + export.resolve("library") + "\n");
    script.append(
        "new 2 " + Fingerprint.token(model.encode()) + " " + export + "\ninit\nmark ready\n");
    for (int i = 0; i < steps; i++) {
      script.append(
          "set " + input.reference() + " " + hex(input.start() + offset.applyAsDouble(i)));
      script.append("\nstep " + hex(1) + "\nget " + output(model).reference() + "\n");
    }
    return Files.writeString(export.resolve("script"), script.append("mark end\n"));
  }

  private static double timeInJvm(Model model, int steps, IntToDoubleFunction offset) {
    Simulation simulation = model.newSimulation();
    Variable input = model.variables().get("feed.T");
    Variable output = output(model);
    simulation.get(output);
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    for (int i = 0; i < steps; i++) {
      simulation.set(input, input.start() + offset.applyAsDouble(i));
      simulation.step(1);
      simulation.get(output);
    }
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
  }

  private static Variable output(Model model) {
    return model.variables().withRole(Variable.Role.OUTPUT).get(0);
  }

  private static String hex(double value) {
    return HexFormat.of().toHexDigits(Double.doubleToRawLongBits(value));
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static List<String> run(Object... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .redirectErrorStream(true)
            .start();
    CompletableFuture.delayedExecutor(2, TimeUnit.MINUTES).execute(process::destroyForcibly);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command[0] + " failed: " + output);
    }
    return output.lines().toList();
  }
}
