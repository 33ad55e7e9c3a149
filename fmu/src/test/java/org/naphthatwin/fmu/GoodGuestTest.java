package org.naphthatwin.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.naphthatwin.fmu.internal.Platform.LINUX64;
import static org.naphthatwin.fmu.internal.Platform.WIN64;
import static org.naphthatwin.modeldescription.FmiVersion.FMI2;
import static org.naphthatwin.modeldescription.FmiVersion.FMI3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Host;
import org.naphthatwin.fmu.support.Script;
import org.naphthatwin.fmu.support.Tools;

/** How the library behaves in its host's process. Every run also checks signals and locale. */
class GoodGuestTest {

  @ParameterizedTest
  @CsvSource({"LINUX64, 2000", "WIN64, 200"})
  void loadsRunsAndUnloadsWithFlatMemory(Platform platform, int times) {
    Export export = Export.steady("flash", FMI2);
    Script script = new Script(export, export.library(platform)).start().add("save").wander(1, 1);
    List<String> printed =
        Host.play(platform, times, List.of(script.add("free").add("unload").text()));
    assertThat(printed).containsAll(script.expected());
    assertThat(growthInKilobytes(printed)).isLessThan(platform == WIN64 ? 2000 : 200);
  }

  @Test
  void makesAndFreesInstancesWithFlatMemory() {
    Export export = Export.dynamic("penex", FMI2);
    Script script = new Script(export, export.library(LINUX64)).start().add("save").step(1);
    assertThat(growthInKilobytes(Host.play(LINUX64, 300, List.of(script.add("free").text()))))
        .isLessThan(1000);
  }

  private static int growthInKilobytes(List<String> printed) {
    return Integer.parseInt(printed.get(printed.size() - 1).replace("growth ", ""));
  }

  @ParameterizedTest
  @CsvSource({"LINUX64", "WIN64"})
  void servesSeveralThreadsOfSeveralExports(Platform platform) {
    List<Export> exports =
        List.of(
            Export.steady("flash", FMI2),
            Export.steady("penex", FMI2),
            Export.dynamic("penex", FMI3));
    List<String> texts = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int thread = 0; thread < 9; thread++) {
      Export export = exports.get(thread % exports.size());
      Script script = new Script(export, export.library(platform));
      // Each earlier instance stays alive beside the next.
      for (int instance = 0; instance < 4; instance++) {
        script.start().wander(thread, 2);
      }
      texts.add(script.text());
      expected.addAll(script.expected());
    }
    assertThat(Script.withoutWarnings(Host.play(platform, 1, texts))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"LINUX64", "WIN64"})
  void findsItsResourcesHoweverTheyAreNamed(Platform platform) throws IOException {
    Export export = Export.steady("flash", FMI2);
    // A shell makes the folders, since the JVM's locale may have no such letters.
    Path maker = Tools.WORK.resolve("folders.sh");
    String base = Tools.WORK + "/names";
    Files.writeString(
        maker,
        "for d in 'a b' 'é реактор 炉' '100%25'; do mkdir -p \"$1/$d\"; cp \"$2\" \"$1/$d\"; done");
    Tools.run(List.of("sh", maker, base, export.folder().resolve("resources/model.bin")));
    String path = platform == WIN64 ? "/Z:" + base : base;
    Script script = new Script(export, export.library(platform));
    for (String location :
        List.of(
            "file:" + path + "/a b",
            "file://" + path + "/a%20b/",
            "file:///" + path + "/a%20b",
            "FILE://localhost" + path + "/a b",
            "file://" + path + "/é реактор 炉",
            "file://" + path + "/%C3%A9%20%d1%80еактор%20%E7%82%89",
            "file://" + path + "/100%2525",
            "file://" + path + "/100%25",
            base + "/100%25/")) {
      script.instantiate(location).init().get().add("free");
    }
    assertThat(Host.play(platform, script.text())).isEqualTo(script.expected());
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void explainsARefusalAndGoesOnAfterAReset(Platform platform) {
    Export export = Export.steady("flash", FMI3);
    Script script = new Script(export, export.library(platform)).start();
    script
        .add("set " + export.reference("feed.T") + " " + Host.hex(Double.NaN))
        .reset()
        .init()
        .get();
    List<String> printed = Host.play(platform, script.text());
    assertThat(printed.get(0)).startsWith("log 2 fmi3SetFloat64: feed.T: expected").contains("NaN");
    assertThat(printed.subList(1, 3)).containsExactly("status 2 set", script.expected().get(0));
  }

  @Test
  void givesALoggerThatExpandsFormatsTheTextItMeant() {
    Export export = Export.steady("flash", FMI2);
    Script script = new Script(export, export.library(LINUX64)).instantiate("/no/%s%n%d/here");
    assertThat(Host.play(LINUX64, script.text()).get(0))
        .contains("in '/no/%s%n%d/here': it is missing");
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void needsOnlyTheSystemsCLibrary(Platform platform) {
    String tool = platform.compiler().replace("gcc", "objdump");
    String headers = Tools.run(List.of(tool, "-p", Export.steady("flash", FMI3).library(platform)));
    if (platform == WIN64) {
      assertThat(all("DLL Name: (\\S+)", headers)).containsOnly("KERNEL32.dll", "msvcrt.dll");
    } else {
      assertThat(all("NEEDED +(\\S+)", headers)).isNotEmpty().isSubsetOf("libc.so.6", "libm.so.6");
      assertThat(all("GLIBC_2\\.(\\d+)", headers))
          .isNotEmpty()
          .allSatisfy(minor -> assertThat(Integer.parseInt(minor)).isLessThanOrEqualTo(17));
    }
  }

  @Test
  void exportsTheFunctionsOfFmiAndCallsNothingThatDisturbsAHost() {
    String symbols = Tools.run(List.of("nm", "-D", Export.steady("flash", FMI3).library(LINUX64)));
    List<String> exported = all("(?m)^\\w+ [A-Z] (\\w+)", symbols);
    // The standards have 44 and 75 functions, and importers look them all up.
    assertThat(exported).filteredOn(name -> name.startsWith("fmi2")).hasSize(44);
    assertThat(exported).filteredOn(name -> name.startsWith("fmi3")).hasSize(75);
    assertThat(exported).hasSize(44 + 75);
    assertThat(all("(?m)^ +U (\\w+)", symbols))
        .contains("malloc")
        .noneMatch(
            name -> name.matches("sig.*|setlocale|s?rand|timer.*|abort|exit|f?printf|stderr"));
  }

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }
}
