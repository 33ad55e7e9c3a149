package org.naphthatwin.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs scripts against what {@code mvn package} made, as a user's shell would. */
final class Shell {
  static final Path ROOT = Path.of(System.getProperty("ntwin.root")).toAbsolutePath();

  private Shell() {}

  /** A product of the package phase. */
  static Path packaged(String path) {
    Path file = ROOT.resolve(path);
    require(Files.exists(file), path + ", which mvn package makes");
    return file;
  }

  /** Without a C compiler, the package holds no FMU and can export none. */
  static void requireFmus() {
    require(Files.exists(ROOT.resolve("cli/target/fmus/penex.fmu")), "a build with a C compiler");
  }

  static void requireProgram(String name) {
    require(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
        name);
  }

  /** Skips the test without what it needs, but fails it in CI. */
  private static void require(boolean present, String what) {
    assumeTrue(present || "true".equals(System.getenv("CI")), "skipped: needs " + what);
    assertThat(present).as("CI needs " + what).isTrue();
  }

  /** Starts a script with its output, of both streams, going to a file. */
  static Process start(Path folder, Map<String, String> environment, String script, Path output)
      throws IOException {
    // Through a file, since this JVM's own locale may not pass accents as arguments.
    Path file =
        Files.writeString(Files.createTempFile(output.getParent(), "script", ".sh"), script);
    ProcessBuilder builder = new ProcessBuilder("bash", "-eo", "pipefail", file.toString());
    builder.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(output.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    return process;
  }

  /** Runs a script that must succeed, and gives its output. */
  static String run(Path folder, Map<String, String> environment, String script)
      throws IOException, InterruptedException {
    Path output = Files.createTempFile(folder, ".output", ".txt");
    Process process = start(folder, environment, script, output);
    boolean ended = process.waitFor(5, TimeUnit.MINUTES);
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    String printed = Files.readString(output);
    assertThat(ended && process.exitValue() == 0).as("%s%nprinted:%n%s", script, printed).isTrue();
    return printed;
  }
}
