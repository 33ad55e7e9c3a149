package org.naphthatwin.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.naphthatwin.fmu.support.Importer.ERROR;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Host;
import org.naphthatwin.fmu.support.Importer;
import org.naphthatwin.fmu.support.Script;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.workbench.cases.Case;

class SavedStateTest {

  private static double[] upset(Importer fmu) {
    return fmu.step(7).set("feed.flow.H2", 30).step(40).outputs();
  }

  @ParameterizedTest
  @EnumSource(FmiVersion.class)
  void replayIsExactInTheSameInstanceAndInANewOne(FmiVersion version) {
    for (Export export :
        List.of(Export.steady("penex", version), Export.dynamic("penex", version))) {
      try (Importer fmu = Importer.cosimulation(export).initialize();
          Importer other = Importer.cosimulation(export)) {
        double[] atSave = fmu.set("feed.T", 445).set("bed1.T1Offset", 1).step(13).outputs();
        byte[] state = fmu.save();
        double[] first = upset(fmu);
        fmu.set("feed.T", 400).set("bed1.T1Offset", 2).step(100);
        for (Importer restored : List.of(fmu, other)) {
          assertThat(restored.ok(restored.tryRestore(state, 13)).outputs()).isEqualTo(atSave);
          assertThat(upset(restored)).isEqualTo(first).isNotEqualTo(atSave);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(FmiVersion.class)
  void aDamagedOrForeignStateIsRefusedAndAGoodOneRecovers(FmiVersion version) {
    Export export = Export.dynamic("penex", version);
    try (Importer fmu = Importer.cosimulation(export).initialize();
        Importer steady = Importer.cosimulation(Export.steady("penex", version)).initialize();
        Importer exchange = Importer.modelExchange(export).initialize()) {
      byte[] good = fmu.save();
      double[] expected = upset(fmu);
      byte[] flipped = good.clone();
      flipped[good.length / 2] ^= 1;
      byte[] newer = good.clone();
      newer[4] = 2;
      List.of(
              Map.entry("damaged", flipped),
              Map.entry("damaged", Arrays.copyOf(good, good.length - 1)),
              Map.entry("not a saved state", "a letter".getBytes(StandardCharsets.UTF_8)),
              Map.entry("found format 2", newer),
              Map.entry("another model", steady.save()),
              Map.entry("cannot share", exchange.save()))
          .forEach(
              bad -> {
                assertThat(fmu.tryRestore(bad.getValue(), 0)).isEqualTo(ERROR);
                assertThat(fmu.lastMessage()).contains(bad.getKey());
                assertThat(upset(fmu.ok(fmu.tryRestore(good, 0)))).isEqualTo(expected);
              });
    }
  }

  @Test
  void aStateOutlivesARewordingOfItsCaseButNotAnotherEquationOfState() {
    try (Importer fmu = Importer.cosimulation(Export.dynamic("penex", FmiVersion.FMI2));
        Importer reworded = changed("description=Reworded");
        Importer other = changed("thermo.eos=PR")) {
      byte[] state = fmu.initialize().set("feed.T", 445).step(13).save();
      assertThat(reworded.tryRestore(state, 13)).isEqualTo(Importer.WARNING);
      assertThat(reworded.log).singleElement().asString().contains("another export of this case");
      assertThat(upset(reworded)).isEqualTo(upset(fmu));
      assertThat(other.tryRestore(state, 13)).isEqualTo(ERROR);
      assertThat(other.lastMessage()).contains("DeSerializeFMUstate", "another model");
    }
  }

  private static Importer changed(String setting) {
    Case penex = Case.load("penex").withSettings(List.of(setting));
    return Importer.cosimulation(Export.of(penex.model().dynamic(), FmiVersion.FMI2));
  }

  @Test
  void aStateIsOverwrittenInPlaceAndNeedsRoomToBeSerialized() {
    try (Importer fmu =
        Importer.cosimulation(Export.steady("flash", FmiVersion.FMI2)).initialize()) {
      PointerByReference state = new PointerByReference();
      fmu.ok(fmu.call("GetFMUstate", state));
      Pointer first = state.getValue();
      fmu.set("feed.T", 400).ok(fmu.call("GetFMUstate", state)).set("feed.T", 300);
      assertThat(state.getValue()).isEqualTo(first);
      assertThat(fmu.call("SerializeFMUstate", first, new byte[8], 8L)).isEqualTo(ERROR);
      assertThat(fmu.ok(fmu.call("SetFMUstate", first)).get("feed.T")).isEqualTo(400);
      fmu.ok(fmu.call("FreeFMUstate", state)).ok(fmu.call("FreeFMUstate", state));
    }
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void theSerializedBytesAreTheSameOnEveryPlatform(Platform platform) {
    Export export = Export.dynamic("penex", FmiVersion.FMI3);
    Script script = new Script(export, export.library(platform)).start().step(3);
    try (Importer fmu = Importer.cosimulation(export).initialize()) {
      assertThat(Host.play(platform, script.add("save").add("serialize").text()))
          .contains("state " + HexFormat.of().formatHex(fmu.step(3).save()));
    }
  }
}
