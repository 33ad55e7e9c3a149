package org.naphthatwin.fmu.build;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.hipparchus.util.FastMath;
import org.naphthatwin.fmu.engine.Engine;
import org.naphthatwin.fmu.internal.Libraries;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.model.Model;
import org.naphthatwin.modeldescription.internal.References;
import org.teavm.tooling.TeaVMTool;

/**
 * Builds the C of a source FMU, and the native library for each platform that has a compiler, doing
 * only what has changed.
 *
 * <p>The arguments are the fmu module's folder and the class folder that receives the libraries.
 * The system properties {@code ntwin.native.skip}, {@code .platforms} and {@code .optimize} are
 * those of docs/fmu-internals.md.
 */
public final class NativeBuild {
  private static final String SOURCE = "ntwin.c";

  private final Path module;
  private final Path sources;
  private final Path work;
  private final Path translated;
  private final Path classes;
  private final String optimization = "-O" + System.getProperty("ntwin.native.optimize", "3");
  private final Stamp java;

  private NativeBuild(Path module, Path classes) throws IOException {
    this.module = module;
    this.sources = module.resolve("src/main/c").toRealPath();
    this.work = module.resolve("target/native");
    this.translated = work.resolve("translated");
    this.classes = classes;
    this.java =
        new Stamp()
            .addClasses(Model.class, "org.naphthatwin")
            .addClasses(References.class, References.class.getPackageName())
            .addClasses(Engine.class, Engine.class.getPackageName())
            .addClasses(NativeBuild.class, NativeBuild.class.getPackageName())
            .add(Stamp.location(FastMath.class).getFileName().toString())
            .add(Stamp.location(TeaVMTool.class).getFileName().toString());
  }

  public static void main(String[] arguments)
      throws IOException, InterruptedException, ExecutionException {
    new NativeBuild(Path.of(arguments[0]), Path.of(arguments[1]))
        .run(Boolean.getBoolean("ntwin.native.skip"));
  }

  private void run(boolean skip) throws IOException, InterruptedException, ExecutionException {
    // Tells the launcher that the libraries are current, and which compilers were missing.
    Path ready = Files.createDirectories(work).resolve("ready");
    Files.deleteIfExists(ready);
    Files.deleteIfExists(classes.resolve(Libraries.SOURCE));
    List<CCompiler> compilers = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (Platform platform : Platform.values()) {
      // A library of older code must never be exported beside the new.
      Files.deleteIfExists(classes.resolve(platform.resource()));
      Optional<CCompiler> compiler =
          isWanted(platform) ? CCompiler.find(platform) : Optional.empty();
      compiler.ifPresentOrElse(compilers::add, () -> missing.add(platform.compiler()));
      if (compiler.isEmpty() && isWanted(platform) && !skip) {
        System.err.println("No FMU library for " + platform.tuple() + ": " + platform.advice());
      }
    }
    if (!skip) {
      build(compilers);
    }
    boolean complete = publishIfCurrent(sourceStamp(), work.resolve(SOURCE), Libraries.SOURCE);
    for (CCompiler compiler : compilers) {
      complete &=
          publishIfCurrent(
              libraryStamp(compiler), library(compiler), compiler.platform().resource());
    }
    if (complete) {
      Files.write(ready, missing);
    }
  }

  private static boolean isWanted(Platform platform) {
    String wanted = System.getProperty("ntwin.native.platforms", "all");
    return wanted.equals("all") || wanted.contains(platform.name().toLowerCase(Locale.ROOT));
  }

  private void build(List<CCompiler> compilers)
      throws IOException, InterruptedException, ExecutionException {
    java.ensure(
        translated,
        () -> {
          System.err.println("Translating the model to C");
          Translation.write(Engine.class, EnumSet.allOf(Patch.class), translated);
        });
    Path source = work.resolve(SOURCE);
    sourceStamp()
        .ensure(
            source, () -> Amalgam.write(sources.resolve("source/" + SOURCE), translated, source));
    List<Callable<Path>> jobs = new ArrayList<>();
    compilers.forEach(compiler -> jobs.add(() -> compile(compiler)));
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      for (Future<Path> job : threads.invokeAll(jobs)) {
        job.get();
      }
    } finally {
      threads.shutdown();
    }
  }

  private Path compile(CCompiler compiler) throws IOException, InterruptedException {
    Path library = library(compiler);
    Path object = library.resolveSibling(CCompiler.ENGINE_OBJECT);
    stamp(compiler)
        .addFiles(sources, name -> name.matches("teavm_.*|engine.h|host_os.h"))
        .ensure(
            object,
            () -> {
              System.err.println("Compiling the FMU library for " + compiler.platform().tuple());
              compiler.compileEngine(sources, translated, optimization, object);
            });
    libraryStamp(compiler).ensure(library, () -> compiler.link(sources, object, library));
    return library;
  }

  private boolean publishIfCurrent(Stamp stamp, Path result, String resource) throws IOException {
    if (!stamp.isOn(result)) {
      return false;
    }
    Path folder = Files.createDirectories(classes.resolve(Platform.RESOURCES));
    Files.copy(result, classes.resolve(resource));
    Files.copy(module.resolve("../LICENSE"), folder.resolve("LICENSE"), REPLACE_EXISTING);
    return true;
  }

  private Stamp sourceStamp() throws IOException {
    return new Stamp().add(java.value()).addFiles(sources, name -> true);
  }

  private Stamp stamp(CCompiler compiler) {
    return new Stamp().add(java.value()).add(compiler.version()).add(optimization);
  }

  private Stamp libraryStamp(CCompiler compiler) throws IOException {
    return stamp(compiler).addFiles(sources, name -> true);
  }

  private Path library(CCompiler compiler) {
    Platform platform = compiler.platform();
    return work.resolve(platform.tuple()).resolve("ntwin" + platform.extension());
  }
}
