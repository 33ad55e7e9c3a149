package org.naphthatwin.fmu.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.naphthatwin.fmu.internal.Platform;

/** Runs host.c: directly, under wine or under qemu. */
public final class Host {
  private static final Path SOURCES = Tools.MODULE.resolve("src/main/c");
  private static final Path TEST_SOURCES = Tools.MODULE.resolve("src/test/c");

  private Host() {}

  public static List<String> play(Platform platform, String script) {
    return play(platform, 1, List.of(script));
  }

  /** Plays each script in a thread of its own, and gives the lines that they printed. */
  public static List<String> play(Platform platform, int repeats, List<String> scripts) {
    List<String> runner =
        switch (platform) {
          case LINUX64 -> List.of();
          case WIN64 -> List.of("wine");
          case AARCH64 -> List.of("qemu-aarch64", "-L", "/usr/aarch64-linux-gnu");
        };
    return play(runner, platform, repeats, scripts);
  }

  /** Fails at any access to memory that is not live, and at any leak. */
  public static List<String> playUnderValgrind(String script) {
    List<String> runner = List.of("valgrind", "-q", "--error-exitcode=1", "--leak-check=full");
    return play(runner, Platform.LINUX64, 1, List.of(script));
  }

  private static List<String> play(
      List<String> runner, Platform platform, int repeats, List<String> scripts) {
    List<Object> command = new ArrayList<>(runner);
    command.add(program(platform));
    command.add(repeats);
    try {
      for (String script : scripts) {
        command.add(Files.writeString(Files.createTempFile(Tools.WORK, "script", ".txt"), script));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Tools.run(command).lines().toList();
  }

  /** A double as a script writes it. */
  public static String hex(double value) {
    return HexFormat.of().toHexDigits(Double.doubleToRawLongBits(value));
  }

  /** The shipped library's own object code, with the functions of hooks.c added. */
  public static Path libraryWithHooks(Platform platform) {
    Path engine = Tools.MODULE.resolve("target/native/" + platform.tuple() + "/engine.o");
    Tools.require(Files.exists(engine), platform.compiler());
    List<Object> parts = new ArrayList<>(List.of("-shared", "-fPIC", "-I" + SOURCES));
    try (Stream<Path> files = Files.list(SOURCES)) {
      files.filter(f -> f.getFileName().toString().matches("(?!teavm).*\\.c")).forEach(parts::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    parts.addAll(List.of(TEST_SOURCES.resolve("hooks.c"), engine));
    return compiled(platform, "hooks" + platform.extension(), parts);
  }

  private static Path program(Platform platform) {
    return compiled(platform, "host.exe", List.of(TEST_SOURCES.resolve("host.c")));
  }

  /** Compiles once in a run of the tests. */
  public static Path compiled(Platform platform, String name, List<?> parts) {
    Path result = Tools.WORK.resolve(platform.tuple() + "-" + name);
    if (!Files.exists(result)) {
      List<Object> command = new ArrayList<>(List.of(platform.compiler(), "-o", result));
      command.addAll(parts);
      command.addAll(
          platform == Platform.WIN64
              ? List.of("-lm", "-static-libgcc")
              : List.of("-lm", "-ldl", "-pthread"));
      Tools.run(command);
    }
    return result;
  }
}
