package org.naphthatwin.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.naphthatwin.modeldescription.FmiVersion.FMI2;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.TimeZone;
import org.javafmi.proxy.Status;
import org.javafmi.proxy.v2.State;
import org.javafmi.wrapper.v2.Access;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.workbench.cases.Case;

class FmusTest {

  @ParameterizedTest
  @EnumSource(FmiVersion.class)
  void anExportIsSmallAndComplete(FmiVersion version) throws IOException {
    Export export = Export.dynamic("penex", version);
    for (Platform platform : Platform.values()) {
      assertThat(export.library(platform)).isNotEmptyFile();
    }
    assertThat(export.folder().resolve("binaries/aarch64-linux")).isNotEmptyDirectory();
    assertThat(export.folder().resolve("terminalsAndIcons/terminalsAndIcons.xml"))
        .content()
        .contains("<Terminal name=\"feed\"", "<Terminal name=\"product\"");
    assertThat(export.folder().resolve("sources")).doesNotExist();
    assertThat(Files.size(export.archive())).isLessThan(5_000_000);
    assertThat(
            export.folder().resolve(version == FMI2 ? "model.png" : "terminalsAndIcons/icon.png"))
        .isNotEmptyFile();
    assertThat(Files.readString(export.folder().resolve("documentation/licenses/license.txt")))
        .contains("Apache License");
    assertThat(Files.readString(export.folder().resolve("documentation/index.html")))
        .contains("298.15 K", "feed.flow.H2", "product.enthalpyFlow", "bed1.T1Offset");
  }

  @Test
  void theSameCaseGivesTheSameBytesInAnotherTimeZone() {
    Export first = Export.steady("penex", FMI2);
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      assertThat(Export.of(Case.load("penex").model(), FMI2).archive())
          .hasSameBinaryContentAs(first.archive());
    } finally {
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void usersTextStaysTextInThePage() throws IOException {
    Case odd = Case.load("flash").withSettings(List.of("description=<script>alert(1)</script>"));
    assertThat(
            Files.readString(
                Export.of(odd.model(), FMI2).folder().resolve("documentation/index.html")))
        .contains("&lt;script&gt;")
        .doesNotContain("<script>");
  }

  @Test
  void javaFmiRunsAndRollsBackBothForms() {
    for (Export export : List.of(Export.steady("penex", FMI2), Export.dynamic("penex", FMI2))) {
      var fmu = new org.javafmi.wrapper.Simulation(export.archive().toString());
      Simulation jvm = export.model().newSimulation();
      assertThat(fmu.init(0)).isEqualTo(Status.OK);
      double start = jvm.get("product.T");
      Access access = new Access(fmu);
      State state = access.getState(State.newEmptyState());
      // Outside the calibrated range, since a warning must not stop this importer's clock.
      fmu.write("feed.T").with(470.0);
      jvm.set("feed.T", 470);
      for (int i = 0; i < 3; i++) {
        assertThat(fmu.doStep(100)).isEqualTo(Status.OK);
        jvm.step(100);
        assertThat(fmu.read("product.T").asDouble()).isEqualTo(jvm.get("product.T"));
      }
      access.setState(state);
      assertThat(fmu.read("product.T").asDouble()).isEqualTo(start);
      access.freeState(state);
      assertThat(fmu.terminate()).isEqualTo(Status.OK);
      fmu.getFmuFile().deleteTemporalFolder();
    }
  }
}
