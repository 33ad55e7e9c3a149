package org.naphthatwin.fmu.build;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.c.CTarget;
import org.teavm.backend.c.TeaVMCHost;
import org.teavm.backend.c.generate.CNameProvider;
import org.teavm.backend.c.generate.SimpleFileNameProvider;
import org.teavm.dependency.DependencyAnalyzer;
import org.teavm.model.ListableClassReaderSource;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReader;
import org.teavm.model.Program;
import org.teavm.model.lowlevel.ShadowStackTransformer;
import org.teavm.vm.TeaVMTargetController;

/** TeaVM's C back end, with our checks and with frames only where they can be needed. */
// TeaVM finds its plug-ins' host by the interfaces that this very class names.
final class LibraryTarget extends CTarget implements TeaVMCHost {
  private final Set<Patch> patches;
  private final List<MethodHolder> methods = new ArrayList<>();
  private @Nullable QuietMethods quiet;

  LibraryTarget(Set<Patch> patches) {
    super(new CNameProvider());
    this.patches = patches;
    setObfuscated(true);
    setFileNames(new SimpleFileNameProvider());
  }

  @Override
  public void setController(TeaVMTargetController controller) {
    super.setController(controller);
    quiet = new QuietMethods(controller.getUnprocessedClassSource());
    setPrivate("characteristics", quiet);
    setPrivate("shadowStackTransformer", new ShadowStackTransformer(quiet));
  }

  @Override
  public void contributeDependencies(DependencyAnalyzer analyzer) {
    super.contributeDependencies(analyzer);
    CheckCalls.CALLED.forEach(method -> analyzer.linkMethod(method).use());
    analyzer.linkMethod(CallOrder.SEPARATOR).use();
  }

  @Override
  public void beforeInlining(Program program, MethodReader method) {
    super.beforeInlining(program, method);
    methods.add((MethodHolder) method);
  }

  @Override
  public void analyzeBeforeOptimizations(ListableClassReaderSource classes) {
    super.analyzeBeforeOptimizations(classes);
    if (patches.contains(Patch.NO_IDLE_FRAMES)) {
      methods.removeIf(method -> method.getProgram() == null);
      Objects.requireNonNull(quiet).findAmong(methods);
    }
  }

  @Override
  public void beforeOptimizations(Program program, MethodReader method) {
    if (patches.contains(Patch.EVERY_INDEX)) {
      CheckCalls.markIndices(program);
    } else {
      super.beforeOptimizations(program, method);
    }
  }

  @Override
  public void afterOptimizations(Program program, MethodReader method) {
    // TeaVM's own classes count on storing what they like.
    if (patches.contains(Patch.STORED_CLASS)
        && method.getOwnerName().startsWith("org.naphthatwin.")) {
      CheckCalls.checkStoredClasses(program);
    }
    if (patches.contains(Patch.PLAIN_CHECKS)) {
      CheckCalls.replaceChecks(program);
    }
    if (patches.contains(Patch.CALL_ORDER)) {
      CallOrder.fix(program);
    }
    super.afterOptimizations(program, method);
  }

  private void setPrivate(String name, Object value) {
    try {
      Field field = CTarget.class.getDeclaredField(name);
      field.setAccessible(true);
      field.set(this, value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("TeaVM's CTarget no longer has the field " + name, e);
    }
  }
}
