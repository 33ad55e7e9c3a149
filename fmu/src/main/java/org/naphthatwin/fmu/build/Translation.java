package org.naphthatwin.fmu.build;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.naphthatwin.fmu.engine.Engine;
import org.naphthatwin.fmu.internal.Folders;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Translates the engine, and all that it reaches of the model, to C. */
final class Translation {
  private Translation() {}

  static void write(Path folder) throws IOException {
    System.err.println("Translating the model to C");
    Folders.delete(folder);
    TeaVMTool tool = new TeaVMTool();
    tool.setTargetType(TeaVMTargetType.C);
    tool.setTargetDirectory(folder.toFile());
    tool.setMainClass(Engine.class.getName());
    tool.setEntryPointName("bridge_start");
    tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    tool.setObfuscated(true);
    tool.setClassLoader(Translation.class.getClassLoader());
    tool.setClassPath(
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(File::new)
            .filter(File::exists)
            .toList());
    tool.getTransformers().add(ClassFixes.class.getName());
    try {
      tool.generate();
    } catch (TeaVMToolException e) {
      throw new IOException(e);
    }
    if (!tool.getProblemProvider().getSevereProblems().isEmpty()) {
      TeaVMProblemRenderer.describeProblems(
          tool.getDependencyInfo().getCallGraph(),
          tool.getProblemProvider(),
          new ConsoleTeaVMToolLog(false));
      throw new IllegalStateException("the model uses something that TeaVM cannot translate");
    }
    new RuntimePatches(folder).applyAll();
    FrameTrimming.apply(folder);
  }
}
