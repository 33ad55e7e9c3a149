package org.naphthatwin.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.naphthatwin.fmu.internal.Platform.AARCH64;
import static org.naphthatwin.fmu.internal.Platform.LINUX64;
import static org.naphthatwin.modeldescription.FmiVersion.FMI2;
import static org.naphthatwin.modeldescription.FmiVersion.FMI3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Host;
import org.naphthatwin.fmu.support.Script;
import org.naphthatwin.model.Variable;
import org.naphthatwin.modeldescription.Ports;
import org.naphthatwin.modeldescription.StreamForm;
import org.naphthatwin.workbench.cases.Case;

/** The C host's results, from the native libraries, equal the JVM's bit for bit. */
class SameAsJvmTest {

  @ParameterizedTest
  @EnumSource(Platform.class)
  void onEveryPlatform(Platform platform) {
    int points = platform == AARCH64 ? 4 : 30;
    List<Script> scripts = new ArrayList<>();
    for (Export export :
        List.of(
            Export.steady("flash", FMI3),
            Export.steady("penex", FMI2),
            Export.dynamic("penex", FMI3))) {
      scripts.add(new Script(export, export.library(platform)).start().get().wander(1, points));
    }
    assertPlays(platform, scripts);
  }

  @ParameterizedTest
  @MethodSource("org.naphthatwin.workbench.cases.internal.BundledCases#names")
  void forEveryBundledCase(String name) {
    List<Export> forms = new ArrayList<>(List.of(Export.steady(name, FMI2)));
    if (forms.get(0).model().hasDynamicForm()) {
      forms.add(Export.dynamic(name, FMI2));
    }
    assertPlays(
        LINUX64,
        forms.stream()
            .map(f -> new Script(f, f.library(LINUX64)).start().get().wander(2, 2))
            .toList());
  }

  @Test
  void withATargetAsAnInput() {
    Case plant =
        Case.load("reformer")
            .withSettings(List.of("WAIT=495degC"))
            .withTargets(List.of("product.RON=95"), List.of("WAIT"));
    Export export = Export.of(plant.model(), FMI2);
    Script script = new Script(export, export.library(LINUX64)).start().get();
    script.set(export.model().variables().get("target.product.RON"), 97).step(1).get();
    assertPlays(LINUX64, List.of(script));
  }

  @Test
  void forAWholeUnitWithATargetAndStreamsAsFractions(@TempDir Path folder) throws IOException {
    String yaml = "extends: reformer-unit\nreport: [recycleGas, netGas]";
    Case plant =
        Case.load(Files.writeString(folder.resolve("unit.yaml"), yaml))
            .withTargets(List.of("product.RON=96"), List.of("WAIT"));
    Export export = Export.of(plant.model(), FMI3, Ports.all().withStreams(StreamForm.MASS), false);
    Script script = new Script(export, export.library(LINUX64)).start();
    script.set(export.model().variables().get("feed.massFlow"), 40).step(1).get();
    assertPlays(LINUX64, List.of(script));
  }

  @Test
  void throughDryOutAndLossOfFeed() {
    List<Script> scripts = new ArrayList<>();
    for (Export export : List.of(Export.steady("penex", FMI2), Export.dynamic("penex", FMI2))) {
      Script script = new Script(export, export.library(LINUX64)).start();
      script.set(export.model().variables().get("feed.T"), 520).step(300).get();
      for (Variable variable : export.model().variables()) {
        if (variable.name().startsWith("feed.flow.")) {
          script.set(variable, 0).step(2).get();
        }
      }
      scripts.add(script);
    }
    assertPlays(LINUX64, scripts);
  }

  @Test
  void withCollectionsForced() {
    for (Export export : List.of(Export.steady("penex", FMI2), Export.dynamic("penex", FMI3))) {
      Script script = new Script(export, Host.libraryWithHooks(LINUX64));
      script.add("collect-every 211").start().add("collect-every 7").wander(3, 3);
      assertPlays(LINUX64, List.of(script.add("save").add("restore").wander(4, 1)));
    }
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void inAHostThatRoundsUpAndTrapsFloatErrors(Platform platform) {
    Export export = Export.steady("penex", FMI3);
    Script script = new Script(export, export.library(platform)).add("odd-floats");
    assertPlays(platform, List.of(script.start().wander(5, 2)));
  }

  private static void assertPlays(Platform platform, List<Script> scripts) {
    List<String> printed = Host.play(platform, 1, scripts.stream().map(Script::text).toList());
    assertThat(Script.withoutWarnings(printed))
        .isEqualTo(scripts.stream().flatMap(script -> script.expected().stream()).toList());
  }
}
