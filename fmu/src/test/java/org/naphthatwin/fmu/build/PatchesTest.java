package org.naphthatwin.fmu.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.naphthatwin.fmu.internal.Platform.LINUX64;
import static org.naphthatwin.fmu.internal.Platform.WIN64;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.naphthatwin.fmu.engine.Probe;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.thermo.KernelMisuse;
import org.opentest4j.TestAbortedException;

/**
 * Each patch of TeaVM has a check here. With NTWIN_WITHOUT_PATCHES set, each is also left out in
 * turn, and its check must then fail. That takes minutes.
 */
class PatchesTest {
  private static final String INDEX = "an index out of bounds";
  private static final String LENGTH = "an array of the wrong length";
  private static final String NULL = "a null reference";

  private static ProbeLibrary patched;

  /** The patches that are written in our C: a piece of each, what undoes it, and its probes. */
  @SuppressWarnings("ImmutableEnumChecker")
  enum InC {
    NEGATIVE_LENGTH(
        "if (length < 0)",
        "if (0)",
        script -> script.throwsInJava(Probe.NEW_ARRAY, -1, "an array of negative length")),
    HUGE_LENGTH(
        "> INT32_MAX / 2)",
        "> INT64_MAX)",
        script -> script.fails(Probe.NEW_ARRAY, Integer.MAX_VALUE, "out of memory")),
    HEAP_LIMIT(
        "heap_bytes + bytes <= MOST_HEAP_BYTES ?",
        "1 ?",
        script -> script.fails(Probe.NEW_ARRAY, (512 << 20) / Double.BYTES, "out of memory")),
    OUT_OF_MEMORY(
        "bridge_escape(\"out of memory\")",
        "exit(1)",
        script -> script.fails(Probe.NEW_ARRAY, Integer.MAX_VALUE, "out of memory")),
    MATRIX_ROOT(
        "TEAVM_GC_ROOT(0, outer)",
        "TEAVM_GC_ROOT(0, NULL)",
        script -> script.collectEvery(7).sameAsJava(Probe.MATRICES, 20, 0).collectEvery(0)),
    FREED_ON_UNLOAD(
        "if (runtime == RUNNING) free_runtime();",
        "",
        script -> script.sameAsJava(Probe.MATRICES, 1, 0)),
    NULL_CHECK(
        "if (object == NULL) bridge_escape",
        "if (0) bridge_escape",
        script ->
            script.sameAsJava(Probe.NULL_FIELD, 1, 2).throwsInJava(Probe.NULL_FIELD, 0, NULL)),
    INDEX_CHECK("if (index < 0 || index >= length)", "if (0)", PatchesTest::misuseKernels),
    LENGTH_CHECK("if (length != expected)", "if (0)", PatchesTest::misuseKernels);

    final String piece;
    final String undone;
    final Consumer<ProbeScript> probes;

    InC(String piece, String undone, Consumer<ProbeScript> probes) {
      this.piece = piece;
      this.undone = undone;
      this.probes = probes;
    }
  }

  @BeforeAll
  static void translate() throws IOException {
    patched = ProbeLibrary.translate("probes", EnumSet.allOf(Patch.class));
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void theLibraryComputesAsJavaDoesAndSurvivesWhatWouldHarmItsHost(Platform platform)
      throws IOException, InterruptedException {
    ProbeScript script = new ProbeScript();
    for (Patch patch : Patch.values()) {
      check(patch, patched, script);
    }
    for (InC patch : InC.values()) {
      patch.probes.accept(script);
    }
    // Once at the level that is shipped, where gcc drops the most checks.
    script.play(platform, patched.compile(platform, platform == LINUX64 ? "-O3" : "-O0"));
  }

  @ParameterizedTest
  @EnumSource(Patch.class)
  @EnabledIfEnvironmentVariable(named = "NTWIN_WITHOUT_PATCHES", matches = ".+")
  void aPatchIsStillNeeded(Patch patch) {
    Platform platform = patch == Patch.MINGW ? WIN64 : LINUX64;
    assertFailed(
        patch,
        catchThrowable(
            () -> {
              ProbeLibrary without =
                  ProbeLibrary.translate(patch.name(), EnumSet.complementOf(EnumSet.of(patch)));
              check(patch, without, new ProbeScript())
                  .play(platform, without.compile(platform, "-O0"));
            }));
  }

  @ParameterizedTest
  @EnumSource(InC.class)
  @EnabledIfEnvironmentVariable(named = "NTWIN_WITHOUT_PATCHES", matches = ".+")
  void aPatchInCIsStillNeeded(InC patch) throws IOException, InterruptedException {
    Path without = patched.edited(patch.name(), patch.piece, patch.undone).compile(LINUX64, "-O0");
    ProbeScript script = new ProbeScript();
    patch.probes.accept(script);
    assertFailed(patch, catchThrowable(() -> script.play(LINUX64, without)));
  }

  private static void assertFailed(Object patch, Throwable failure) {
    if (failure instanceof TestAbortedException skipped) {
      throw skipped;
    }
    assertThat(failure).as("the failure without " + patch).isNotNull();
    System.out.println("Without " + patch + ": " + failure.toString().lines().limit(8).toList());
  }

  /** Adds a patch's probes. One that is there for speed is looked for in the C. */
  private static ProbeScript check(Patch patch, ProbeLibrary library, ProbeScript script) {
    return switch (patch) {
      case PLAIN_MESSAGES -> script.answers(Probe.MESSAGE, 7, 0, "maximal count ({0}) exceeded");
      case NO_STACK_TRACES -> script.answers(Probe.STACK_TRACE, 0, 0, "frames 0");
      case CALL_ORDER -> script.sameAsJava(Probe.ARGUMENTS, 2, 0);
      case DIVISION ->
          script
              .sameAsJava(Probe.QUOTIENT, -1, 0)
              .throwsInJava(Probe.QUOTIENT, 0, "integer division by zero");
      case TRUNCATION -> atOddValues(Probe.CASTS, script);
      case ABSOLUTE_VALUE -> {
        assertThat(library.code("org/naphthatwin/thermo/Split")).contains("__builtin_fabs(");
        yield atOddValues(Probe.EXTREMES, script);
      }
      case COPY_BOUNDS ->
          script
              .sameAsJava(Probe.COPY, 1, 0)
              .fails(Probe.COPY, 2, "thrown")
              .throwsInJava(Probe.COPY, Integer.MAX_VALUE, INDEX);
      case EVERY_INDEX ->
          script
              .sameAsJava(Probe.COMPARED_INDEX, 1, 1)
              .throwsInJava(Probe.COMPARED_INDEX, 2, INDEX)
              .throwsInJava(Probe.ELEMENT, 2, INDEX)
              .throwsInJava(Probe.ELEMENT, -1, INDEX);
      case STORED_CLASS ->
          script
              .sameAsJava(Probe.STORE, 1, 0)
              .throwsInJava(Probe.STORE, 0, "an item of the wrong class");
      case PLAIN_CHECKS -> {
        assertThat(library.code("org/naphthatwin/thermo/Feed").contains("teavm_checkBounds"))
            .as("TeaVM's checks")
            .isFalse();
        yield script;
      }
      case NO_IDLE_FRAMES -> {
        // Its initializer has one, and exp and log have none.
        assertThat(
                library
                    .code("org/naphthatwin/numerics/internal/Elementary")
                    .lines()
                    .filter(line -> line.contains("ALLOC_STACK")))
            .hasSize(1);
        yield script
            .collectEvery(1)
            .sameAsJava(Probe.OVERRIDE, 1, 3)
            .sameAsJava(Probe.KERNELS, -1, 0)
            .collectEvery(0);
      }
      // The host checks its signals, its locale and rand after any script.
      case NO_PROCESS_SETUP, MINGW -> script.sameAsJava(Probe.ELEMENT, 0, 1);
      case OWN_COLLECTOR -> script.sameAsJava(Probe.MATRICES, 1000, 0);
      case CLONE_SIZE -> script.sameAsJava(Probe.CLONES, 1000, 0);
      case FIXED_ITEM_OFFSET -> {
        assertThat(library.code("core.h").contains("TEAVM_ALIGN(sizeof(TeaVM_Array)"))
            .as("a fixed offset")
            .isTrue();
        yield script.sameAsJava(Probe.CLONES, 3, 0);
      }
      case UNOPTIMIZED_TABLES -> {
        assertThat(
                library
                    .code("org/hipparchus/util/FastMathLiteralArrays")
                    .contains("optimize(\"O0\")"))
            .as("unoptimized tables")
            .isTrue();
        yield script;
      }
    };
  }

  private static ProbeScript atOddValues(Probe probe, ProbeScript script) {
    for (double x : new double[] {Double.NaN, 1e30, -1e30, 3e9, -2.7, 0.0, -0.0}) {
      script.sameAsJava(probe, 0, x);
    }
    return script;
  }

  /** A mistake in a call of any kernel of the flash ends as an error, and the next call works. */
  private static void misuseKernels(ProbeScript script) {
    for (int way = 0; way < KernelMisuse.WAYS; way++) {
      String reason =
          switch (way) {
            case 0 -> NULL;
            case 2, 6, 11 -> LENGTH;
            default -> INDEX;
          };
      script.throwsInJava(Probe.KERNELS, way, reason);
    }
    script.sameAsJava(Probe.KERNELS, -1, 0);
  }
}
