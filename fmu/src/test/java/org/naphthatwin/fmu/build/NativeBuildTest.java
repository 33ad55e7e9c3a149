package org.naphthatwin.fmu.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.fmu.internal.Libraries;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.fmu.support.Tools;

class NativeBuildTest {
  @TempDir Path folder;

  @Test
  void aPatchWithoutItsAnchorFailsTheBuild() throws IOException {
    Files.writeString(folder.resolve("all.c"), "#include \"core.c\"\n");
    assertThatThrownBy(() -> new RuntimePatches(folder).apply(EnumSet.allOf(Patch.class)))
        .hasMessageContainingAll("all.c no longer holds", "date.c");
  }

  @Test
  void withoutCompilersTheBuildMakesTheSourceAndLeavesNoOldLibrary() throws IOException {
    Path module = Files.createDirectories(folder.resolve("fmu"));
    Files.createSymbolicLink(
        Files.createDirectories(module.resolve("src/main")).resolve("c"),
        Tools.MODULE.resolve("src/main/c"));
    Files.copy(Tools.ROOT.resolve("LICENSE"), folder.resolve("LICENSE"));
    Path old = folder.resolve("classes").resolve(Platform.LINUX64.resource());
    Files.createDirectories(old.getParent());
    Files.createFile(old);
    ProcessBuilder build =
        new ProcessBuilder(
            System.getProperty("java.home") + "/bin/java",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            NativeBuild.class.getName(),
            module.toString(),
            folder.resolve("classes").toString());
    build.environment().put("PATH", folder.toString());
    Tools.run(build);
    assertThat(old).doesNotExist();
    assertThat(folder.resolve("classes").resolve(Libraries.SOURCE)).isNotEmptyFile();
    assertThat(Files.readAllLines(module.resolve("target/native/ready")))
        .containsExactly("x86_64-linux-gnu-gcc", "x86_64-w64-mingw32-gcc", "aarch64-linux-gnu-gcc");
  }

  @Test
  void aStepRunsAgainOnlyWhenItsInputsOrItsResultChange() throws IOException, InterruptedException {
    Path source = Files.createDirectory(folder.resolve("sources")).resolve("a.c");
    Path result = folder.resolve("result");
    List<String> built = new ArrayList<>();
    for (String text : List.of("one", "one", "two", "two, result lost", "two")) {
      Files.writeString(source, text.substring(0, 3));
      if (text.endsWith("lost")) {
        Files.delete(result);
      }
      new Stamp()
          .addFiles(source.getParent(), name -> true)
          .ensure(result, () -> built.add(Files.readString(Files.writeString(result, text))));
    }
    assertThat(built).containsExactly("one", "two", "two, result lost");
  }
}
