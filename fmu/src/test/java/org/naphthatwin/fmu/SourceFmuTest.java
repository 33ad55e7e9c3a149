package org.naphthatwin.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.naphthatwin.fmu.internal.Platform.LINUX64;
import static org.naphthatwin.modeldescription.FmiVersion.FMI2;
import static org.naphthatwin.modeldescription.FmiVersion.FMI3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Host;
import org.naphthatwin.fmu.support.Script;
import org.naphthatwin.fmu.support.Tools;
import org.naphthatwin.modeldescription.Ports;
import org.naphthatwin.workbench.cases.Case;

class SourceFmuTest {
  private static Export exported() {
    return Export.of(Case.load("penex").model().dynamic(), FMI2, Ports.all(), true);
  }

  /** Compiles what the build description names. Some importers leave out its options. */
  private static Path compiled(Export export, String compiler, boolean withOptions, String... more)
      throws IOException {
    String build = Files.readString(export.folder().resolve("sources/buildDescription.xml"));
    String options = build.replaceAll("(?s).*compilerOptions=\"(.*?)\".*", "$1");
    String file = build.replaceAll("(?s).*<SourceFile name=\"(.*?)\".*", "$1");
    assertThat(export.xml()).contains("<File name=\"" + file + "\"");
    Path library = export.folder().resolve(compiler + ".so");
    List<Object> command = new ArrayList<>(List.of(compiler, "-O0", "-shared", "-fPIC"));
    command.addAll(withOptions ? List.of(options.split(" ", -1)) : List.of());
    command.addAll(List.of(more));
    command.addAll(List.of(export.folder().resolve("sources/" + file), "-lm", "-o", library));
    Tools.run(command);
    return library;
  }

  @ParameterizedTest
  @CsvSource({"gcc, true", "clang, false"})
  void givesTheBitsOfTheBinaryFmu(String compiler, boolean withOptions) throws IOException {
    Export source = exported();
    // Where the processor can, the compiler is free to fuse a product into a sum.
    Path library = compiled(source, compiler, withOptions, "-march=native");
    for (Export export :
        List.of(source, Export.steady("lead-lag", FMI3), Export.steady("flash", FMI2))) {
      List<String> expected = played(export, export.library(LINUX64));
      assertThat(expected).anyMatch(line -> line.startsWith("values"));
      assertThat(played(export, library)).isEqualTo(expected);
    }
    assertThat(Tools.run(List.of("nm", "-D", "--defined-only", library)).lines())
        .as("what the host sees")
        .allMatch(line -> line.matches(".* fmi[23]\\w+"));
  }

  private static List<String> played(Export export, Path library) {
    Script script = new Script(export, library).add("odd-floats").start().get().wander(6, 3);
    script.add("save").add("serialize").add("free").add("unload");
    return Host.play(LINUX64, script.text());
  }

  @Test
  void needsNothingThatOnlyGlibcHas() throws IOException {
    assertThat(compiled(exported(), "musl-gcc", true, "-Wl,-z,defs")).isNotEmptyFile();
  }
}
