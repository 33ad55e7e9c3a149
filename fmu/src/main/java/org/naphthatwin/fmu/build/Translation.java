package org.naphthatwin.fmu.build;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.naphthatwin.fmu.internal.Folders;
import org.teavm.dependency.PreciseDependencyAnalyzer;
import org.teavm.model.PreOptimizingClassHolderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.ClasspathClassHolderSource;
import org.teavm.parsing.resource.ResourceProvider;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.vm.DirectoryBuildTarget;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMBuilder;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Translates a class, and all that it reaches, to the C that teavm_engine.c includes. */
final class Translation {
  private Translation() {}

  static void write(Class<?> entry, Set<Patch> patches, Path folder) throws IOException {
    Folders.delete(folder);
    Files.createDirectories(folder);
    ClassLoader loader = Translation.class.getClassLoader();
    ReferenceCache references = new ReferenceCache();
    try (ResourceProvider resources = ResourceProvider.ofClassPath(classPath())) {
      TeaVM teavm =
          new TeaVMBuilder(new LibraryTarget(patches))
              .setReferenceCache(references)
              .setClassLoader(loader)
              .setClassSource(
                  new PreOptimizingClassHolderSource(
                      new ClasspathClassHolderSource(resources, references, loader)))
              .setResourceProvider(resources)
              .setDependencyAnalyzerFactory(PreciseDependencyAnalyzer::new)
              .setObfuscated(true)
              .build();
      teavm.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
      teavm.installPlugins();
      teavm.add(new ClassFixes(patches));
      teavm.setEntryPoint(entry.getName());
      teavm.setEntryPointName("bridge_start");
      teavm.build(new DirectoryBuildTarget(folder.toFile()), "main.c");
      if (!teavm.getProblemProvider().getSevereProblems().isEmpty()) {
        TeaVMProblemRenderer.describeProblems(
            teavm.getDependencyInfo().getCallGraph(),
            teavm.getProblemProvider(),
            new ConsoleTeaVMToolLog(false));
        throw new IllegalStateException("the model uses something that TeaVM cannot translate");
      }
    }
    new RuntimePatches(folder).apply(patches);
  }

  private static List<File> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(File::new)
        .filter(File::exists)
        .toList();
  }
}
