package org.naphthatwin.fmu.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.naphthatwin.fmu.internal.Folders;

/** The programs and folders that the tests of the native library need. */
public final class Tools {
  public static final Path ROOT = Path.of(System.getProperty("ntwin.root"));
  public static final Path MODULE = ROOT.resolve("fmu");
  public static final Path WORK = emptied(MODULE.resolve("target/test-work"));

  private Tools() {}

  /** Skips the test without what it needs, but fails it in CI. */
  public static void require(boolean present, String what) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(present).as("CI needs " + what).isTrue();
    }
    assumeTrue(present, "skipped: needs " + what);
  }

  /** Runs a program that must succeed, and gives its standard output. */
  public static String run(List<?> command) {
    String program = command.get(0).toString();
    require(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(program))),
        program);
    return run(new ProcessBuilder(command.stream().map(Object::toString).toList()));
  }

  public static String run(ProcessBuilder builder) {
    try {
      // Files and not pipes, which wine's server would keep open.
      Path out = Files.createTempFile(WORK, "out", ".txt");
      Path err = Files.createTempFile(WORK, "err", ".txt");
      builder.environment().put("WINEPREFIX", MODULE.resolve("target/wine").toString());
      builder.environment().put("WINEDEBUG", "-all");
      builder.environment().put("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=");
      builder.environment().put("LC_ALL", "C.UTF-8");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      if (!process.waitFor(4, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new AssertionError(builder.command() + " hangs");
      }
      assertThat(process.exitValue())
          .as("%s said: %s", builder.command(), new String(Files.readAllBytes(err), UTF_8))
          .isZero();
      return new String(Files.readAllBytes(out), UTF_8).replace("\r", "");
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static Path emptied(Path folder) {
    try {
      Folders.delete(folder);
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
