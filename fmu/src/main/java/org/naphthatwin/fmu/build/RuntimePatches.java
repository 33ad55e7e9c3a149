package org.naphthatwin.fmu.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns the runtime of a TeaVM program into that of a library. What is taken out here is put back
 * in teavm_runtime.h and teavm_collector.h. A patch whose anchor is missing fails the build, as
 * another TeaVM would.
 */
final class RuntimePatches {
  private static final String ALLOCATOR = "classes/org/teavm/runtime/Allocator.c";
  private static final String COLLECTOR = "classes/org/teavm/runtime/GC.c";
  private static final Pattern NEEDS_THEIR_COLLECTOR =
      Pattern.compile(
          "meth_otr_GC_(?!alloc\\()\\w+|teavm_internString|teavm_reference\\w+|TEAVM_PACK_MONITOR");

  private final Path folder;

  RuntimePatches(Path folder) {
    this.folder = folder;
  }

  void apply(Set<Patch> patches) throws IOException {
    when(patches.contains(Patch.NO_PROCESS_SETUP), this::takeOutProcessSetup);
    when(patches.contains(Patch.OWN_COLLECTOR), this::takeOutCollector);
    when(patches.contains(Patch.CLONE_SIZE), this::mendClone);
    when(patches.contains(Patch.FIXED_ITEM_OFFSET), this::fixItemOffset);
    when(patches.contains(Patch.UNOPTIMIZED_TABLES), this::leaveTablesUnoptimized);
    when(patches.contains(Patch.MINGW), this::takeMingwForWindows);
  }

  private interface Edit {
    void make() throws IOException;
  }

  private static void when(boolean wanted, Edit edit) throws IOException {
    if (wanted) {
      edit.make();
    }
  }

  private void takeOutProcessSetup() throws IOException {
    // These set the locale, block a signal, make a timer, print, or do not compile with mingw.
    for (String file : List.of("date.c", "fiber.c", "file.c", "log.c", "time.c")) {
      replace("all.c", "#include \"" + file + "\"\n", "");
    }
    replace("all.c", "#define _XOPEN_SOURCE\n#define __USE_XOPEN\n#define _GNU_SOURCE\n", "");
    replace("core.c", "    teavm_initFiber();\n    teavm_initTime();\n", "");
    setAside("core.c", "void ", "teavm_beforeInit", "()");
    setAside("core.c", "double ", "teavm_rand", "()");
  }

  private void mendClone() throws IOException {
    // clone() asks whether the array is primitive, not its items, and so copies 8 bytes for each.
    replace(
        "classes/java/lang/Object.c",
        "meth_otr_RuntimeClass_isPrimitive(teavm_local_2)",
        "meth_otr_RuntimeClass_isPrimitive(((TeaVM_Class*) teavm_local_2)->itemType)");
  }

  private void fixItemOffset() throws IOException {
    replace(
        "core.h",
        "((type*) TEAVM_ALIGN((((TeaVM_Array*) (array)) + 1), sizeof(type)))",
        "((type*) ((char*) (array) + (uintptr_t) TEAVM_ALIGN(sizeof(TeaVM_Array), sizeof(type))))");
  }

  private void leaveTablesUnoptimized() throws IOException {
    String tables = "void meth_ohu_FastMathLiteralArrays__clinit_() {";
    replace(
        "classes/org/hipparchus/util/FastMathLiteralArrays.c",
        tables,
        "__attribute__((optimize(\"O0\"))) " + tables);
  }

  private void takeMingwForWindows() throws IOException {
    replace(
        "definitions.h",
        "#if defined(__GNUC__) || defined(__APPLE__)\n",
        """
        #if defined(__MINGW32__)
            #include <stdalign.h>
            #undef TEAVM_WINDOWS
            #define TEAVM_WINDOWS 1
            #define __assume(never) __builtin_unreachable()
        #elif defined(__GNUC__)
        """);
    for (String file : List.of("core.c", "heaptrace.c", "memory.c")) {
      replace(file, "<Windows.h>", "<windows.h>");
    }
  }

  /** See teavm_collector.h. */
  private void takeOutCollector() throws IOException {
    setAside("heaptrace.c", "void ", "teavm_outOfMemory", "()");
    String typeAnd = "(void* teavm_local_1, ";
    setAside(
        ALLOCATOR,
        "void* ",
        "meth_otr_Allocator_allocateArray",
        typeAnd + "int32_t teavm_local_2)");
    setAside(
        ALLOCATOR,
        "void* ",
        "meth_otr_Allocator_allocateMultiArray",
        typeAnd + "void* teavm_local_2, int32_t teavm_local_3)");
    setAside(COLLECTOR, "void* ", "meth_otr_GC_alloc", "(int32_t teavm_local_1)");
    setAside(COLLECTOR, "void ", "meth_otr_GC__clinit_", "()");
    setAside("memory.c", "void ", "teavm_initHeap", "(int64_t minHeap, int64_t maxHeap)");
    replace("core.h", "((char*) teavm_gc_cardTable)[offset] = 0;", "");
    try (Stream<Path> paths = Files.walk(folder.resolve("classes"))) {
      for (Path path : paths.filter(file -> file.toString().endsWith(".c")).toList()) {
        Matcher use = NEEDS_THEIR_COLLECTOR.matcher(Files.readString(path));
        if (!path.equals(folder.resolve(COLLECTOR)) && use.find()) {
          throw new IllegalStateException(
              path + " uses " + use.group() + ", for which our collector does not provide");
        }
      }
    }
  }

  /** Renames a function to original_NAME, so that its callers reach our version. */
  private void setAside(String file, String type, String name, String parameters)
      throws IOException {
    String declaration = type + name + parameters;
    String plainType = type.replace("static ", "");
    replace(
        file,
        declaration + " {",
        declaration + ";\nstatic inline " + plainType + "original_" + name + parameters + " {");
  }

  private void replace(String file, String anchor, String replacement) throws IOException {
    Path path = folder.resolve(file);
    String text = Files.readString(path).replace("\r\n", "\n");
    if (!text.contains(anchor)) {
      throw new IllegalStateException(
          "TeaVM's " + file + " no longer holds the text to be patched: " + anchor);
    }
    Files.writeString(path, text.replace(anchor, replacement));
  }
}
