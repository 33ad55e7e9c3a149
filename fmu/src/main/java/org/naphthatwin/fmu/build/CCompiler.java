package org.naphthatwin.fmu.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.naphthatwin.fmu.internal.Platform;

/** An installed gcc that makes code for one platform. */
record CCompiler(Platform platform, String command, String version) {
  /** The object file of the engine, which the tests link to as well. */
  static final String ENGINE_OBJECT = "engine.o";

  private static final List<String> FRONT =
      List.of("fmi2.c", "fmi3.c", "instance.c", "logger.c", "resources.c", "snapshot.c");
  // A hardened default would bring in symbols of a newer glibc, and a checked longjmp.
  private static final String COMMON =
      "-std=gnu11 -fPIC -fvisibility=hidden -U_FORTIFY_SOURCE -fno-stack-protector"
          + " -D__USE_MINGW_ANSI_STDIO=1";
  // Java's integers wrap, its objects alias freely, and it never fuses a product into a sum.
  private static final String JAVA_SEMANTICS =
      "-fwrapv -fno-strict-aliasing -ffp-contract=off -fno-math-errno";

  /** Looks for the cross compiler, and then whether the system's own will do. */
  static Optional<CCompiler> find(Platform platform) throws InterruptedException {
    String system = platform == Platform.WIN64 ? "mingw" : "linux";
    for (String command : List.of(platform.compiler(), "gcc")) {
      try {
        String target = run(List.of(command, "-dumpmachine"));
        if (target.startsWith(platform.processor()) && target.contains(system)) {
          // A compiler can be installed without the headers of its C library.
          run(List.of(command, "-E", "-include", "setjmp.h", "-x", "c", "-"));
          return Optional.of(new CCompiler(platform, command, run(List.of(command, "--version"))));
        }
      } catch (IOException absent) {
        // The next name may do.
      }
    }
    return Optional.empty();
  }

  /** Compiles the translated engine, which takes nearly all of the time. */
  void compileEngine(Path sources, Path translated, String optimization, Path object)
      throws IOException, InterruptedException {
    Files.createDirectories(object.getParent());
    List<String> line = line(COMMON, JAVA_SEMANTICS, optimization, "-w -c -iquote");
    Stream.of(translated, sources.resolve("teavm_engine.c"), "-o", object)
        .forEach(part -> line.add(part.toString()));
    run(line);
  }

  /** Compiles the FMI front and links it with the engine. */
  void link(Path sources, Path object, Path library) throws IOException, InterruptedException {
    List<String> line =
        line(
            COMMON,
            "-O2 -Wall -Wextra -Wno-unused-parameter -shared -s",
            platform == Platform.WIN64
                ? "-static-libgcc -Wl,--no-insert-timestamp,--disable-auto-image-base"
                : "-Wl,-z,defs,-z,relro,-z,now,-z,noexecstack,-Bsymbolic");
    FRONT.forEach(file -> line.add(sources.resolve(file).toString()));
    line.addAll(List.of(object.toString(), "-lm", "-o", library.toString()));
    System.err.print(run(line));
  }

  private List<String> line(String... options) {
    List<String> line = new ArrayList<>(List.of(command));
    line.addAll(List.of(String.join(" ", options).split(" ")));
    return line;
  }

  private static String run(List<String> line) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(line).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", line) + " failed:\n" + output);
    }
    return output;
  }
}
