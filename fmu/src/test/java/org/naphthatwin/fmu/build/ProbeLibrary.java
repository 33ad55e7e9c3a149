package org.naphthatwin.fmu.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.naphthatwin.fmu.engine.Probe;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.fmu.support.Host;
import org.naphthatwin.fmu.support.Tools;

/** The probes, translated and compiled as the engine is, which takes seconds and not minutes. */
record ProbeLibrary(String name, Path sources, Path translated) {
  static ProbeLibrary translate(String name, Set<Patch> patches) throws IOException {
    Path translated = Tools.WORK.resolve(name);
    Translation.write(Probe.class, patches, translated);
    return new ProbeLibrary(name, Tools.MODULE.resolve("src/main/c"), translated);
  }

  /** The same translation, with a piece of our own C replaced. */
  ProbeLibrary edited(String newName, String piece, String replacement) throws IOException {
    Path copy = Files.createDirectories(Tools.WORK.resolve(newName));
    boolean found = false;
    try (Stream<Path> files = Files.list(sources)) {
      for (Path file : files.toList()) {
        String text = Files.readString(file);
        found |= text.contains(piece);
        Files.writeString(copy.resolve(file.getFileName()), text.replace(piece, replacement));
      }
    }
    if (!found) {
      throw new IllegalArgumentException("our C no longer holds " + piece);
    }
    return new ProbeLibrary(newName, copy, translated);
  }

  Path compile(Platform platform, String optimization) throws IOException, InterruptedException {
    Optional<CCompiler> compiler = CCompiler.find(platform);
    Tools.require(compiler.isPresent(), platform.compiler());
    Path object = Tools.WORK.resolve(name + "-" + platform.tuple() + ".o");
    compiler.orElseThrow().compileEngine(sources, translated, optimization, object);
    Path hooks = Tools.MODULE.resolve("src/test/c/hooks.c");
    return Host.compiled(
        platform,
        name + platform.extension(),
        List.of("-shared", "-fPIC", "-I" + sources, hooks, object));
  }

  /** The C of a class, named as in {@code java/lang/Object}, or of a file of the runtime. */
  String code(String path) {
    try {
      return Files.readString(
          translated.resolve(path.contains("/") ? "classes/" + path + ".c" : path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
