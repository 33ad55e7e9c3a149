package org.naphthatwin.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.naphthatwin.fmu.support.Importer.ERROR;
import static org.naphthatwin.fmu.support.Importer.WARNING;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Importer;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.workbench.cases.Case;

@ParameterizedClass
@EnumSource(FmiVersion.class)
class CallingSequenceTest {
  @Parameter FmiVersion version;

  @Test
  void outputsAreFreshWheneverTheyAreReadDuringInitialization() {
    for (Export export :
        List.of(Export.steady("penex", version), Export.dynamic("penex", version))) {
      try (Importer fmu = Importer.cosimulation(export).enterInitialization(0, Double.NaN)) {
        for (double temperature : new double[] {430, 440}) {
          Simulation fresh = export.model().newSimulation();
          fresh.set("feed.T", temperature);
          assertThat(fmu.set("feed.T", temperature).get("product.T"))
              .isEqualTo(fresh.get("product.T"));
        }
      }
    }
  }

  @Test
  void anInputSetAfterInitializationStartsATransient() {
    try (Importer fmu = Importer.cosimulation(Export.dynamic("penex", version)).initialize()) {
      double raised = fmu.get("feed.T") + 5;
      double soon = fmu.set("feed.T", raised).step(1).get("product.T");
      assertThat(fmu.step(20_000).get("product.T")).isGreaterThan(soon + 4);
    }
  }

  /** OMSimulator records every variable so. */
  @Test
  void readingDerivativesOneByOneGivesFreshValuesAndLeavesTheRunAsItIs() {
    Export export = Export.dynamic("penex", version);
    String rate = "der(state.bed1.cell1.heat)";
    try (Importer fmu = Importer.cosimulation(export).initialize();
        Importer unread = Importer.cosimulation(export).initialize()) {
      byte[] atRest = fmu.save();
      double still = fmu.get(rate);
      double rising = fmu.set("feed.T", 445).get(rate);
      assertThat(rising).isGreaterThan(Math.abs(still) + 0.1).isEqualTo(fmu.get(rate));
      assertThat(fmu.step(30).get(rate)).isLessThan(rising);
      assertThat(fmu.step(30).save()).isEqualTo(unread.set("feed.T", 445).step(30).step(30).save());
      assertThat(fmu.get(rate)).isNotEqualTo(still);
      assertThat(fmu.ok(fmu.tryRestore(atRest, 0)).get(rate)).isEqualTo(still);
    }
  }

  @Test
  void aParameterIsTunableBetweenSteps() {
    try (Importer fmu = Importer.cosimulation(Export.steady("penex", version)).initialize()) {
      double before = fmu.get("bed1.T1") - fmu.get("bed1.T1Offset");
      assertThat(fmu.set("bed1.T1Offset", 3).step(1).get("bed1.T1"))
          .isBetween(before + 2.999, before + 3.001);
    }
  }

  @Test
  void flowsMayPassThroughZeroWhileTheyAreSetOneAtATime() {
    Export export = Export.steady("penex", version);
    try (Importer fmu = Importer.cosimulation(export).initialize()) {
      export
          .model()
          .species()
          .forEach(species -> fmu.set("feed.flow." + species.id(), 0).outputs());
      assertThat(fmu.step(1).get("product.massFlow")).isZero();
      assertThat(fmu.set("feed.flow.nC5", 10).step(1).get("product.massFlow")).isPositive();
    }
  }

  @Test
  void everyMistakeGetsAReasonAndAResetGivesAFreshInstance() {
    Export export = Export.dynamic("penex", version);
    Map<String, ToIntFunction<Importer>> mistakes =
        Map.ofEntries(
            Map.entry("is an output", fmu -> fmu.trySet("product.T", 400)),
            Map.entry("not negative, found -1", fmu -> fmu.tryStep(5, -1)),
            Map.entry("expected a finite step", fmu -> fmu.tryStep(5, Double.NaN)),
            Map.entry("expected a step from 0 s to", fmu -> fmu.tryStep(5, 1e300)),
            Map.entry("expected a step from 5 s", fmu -> fmu.tryStep(2, 1)),
            Map.entry("not allowed between", fmu -> fmu.call("ExitInitializationMode")),
            Map.entry("not Model Exchange", fmu -> fmu.call("SetTime", 1.0)),
            Map.entry(
                "value reference 4294967295",
                fmu -> fmu.call("GetReal|GetFloat64", new int[] {-1}, 1L, new double[1], 1L)),
            Map.entry("not null", fmu -> fmu.call("GetReal|GetFloat64", null, 1L, null, 1L)),
            Map.entry("no Boolean", fmu -> fmu.call("GetBoolean", new int[1], 1L, new int[1], 1L)),
            Map.entry("found null", fmu -> fmu.call("SetFMUstate|SetFMUState", (Object) null)),
            Map.entry("capability", fmu -> fmu.call("CancelStep|EnterConfigurationMode")));
    try (Importer fresh = Importer.cosimulation(export).initialize();
        Importer fmu = Importer.cosimulation(export).initialize()) {
      double[] expected = fresh.set("feed.T", 440).step(5).outputs();
      mistakes.forEach(
          (reason, mistake) -> {
            assertThat(fmu.set("feed.T", 440).step(5).outputs()).isEqualTo(expected);
            assertThat(mistake.applyAsInt(fmu.set("feed.P", 3e6))).as(reason).isEqualTo(ERROR);
            assertThat(fmu.lastMessage()).startsWith("logStatusError fmi").contains(reason);
            assertThat(fmu.tryStep(5, 1)).isEqualTo(ERROR);
            assertThat(fmu.lastMessage()).contains("reset the instance or restore");
            fmu.ok(fmu.call("Reset")).initialize();
          });
    }
  }

  @Test
  void beforeInitializationOnlyStartValuesCanBeRead() {
    Export export = Export.steady("flash", version);
    try (Importer fmu = Importer.cosimulation(export)) {
      assertThat(fmu.get("feed.T")).isEqualTo(export.model().variables().get("feed.T").start());
      int[] phases = {export.reference("phases")};
      assertThat(fmu.call("GetReal|GetFloat64", phases, 1L, new double[1], 1L)).isEqualTo(ERROR);
      assertThat(fmu.ok(fmu.call("Reset")).tryStep(0, 1)).isEqualTo(ERROR);
      assertThat(fmu.lastMessage()).contains("DoStep: not allowed before initialization");
    }
  }

  @Test
  void aRunKeepsToItsStartAndStop() {
    try (Importer fmu = Importer.cosimulation(Export.dynamic("penex", version))) {
      fmu.enterInitialization(100, 101).ok(fmu.call("ExitInitializationMode"));
      for (int i = 0; i < 10; i++) {
        fmu.step(0.1);
      }
      assertThat(fmu.tryStep(101, 0.1)).isEqualTo(ERROR);
      assertThat(fmu.lastMessage()).contains("after the stop time");
    }
  }

  @Test
  void afterTerminationValuesCanBeReadButNotSet() {
    try (Importer fmu = Importer.cosimulation(Export.steady("flash", version)).initialize()) {
      assertThat(fmu.ok(fmu.call("Terminate")).get("phases")).isEqualTo(2);
      assertThat(fmu.trySet("feed.T", 400)).isEqualTo(ERROR);
    }
  }

  @Test
  void anInstanceWithoutItsModelIsRefusedWithTheReason() {
    Export export = Export.steady("flash", version);
    String otherModel = Export.steady("penex", version).resources();
    assertRefused(
        new Importer(export, false, export.token(), null), "the location of the resources");
    assertRefused(new Importer(export, false, null, export.resources()), "GUID or token");
    assertRefused(new Importer(export, true, export.token(), otherModel), "importer expects");
    assertRefused(new Importer(export, false, export.token(), "/" + "é".repeat(900)), "é...");
  }

  private static void assertRefused(Importer fmu, String reason) {
    assertThat(fmu.exists()).isFalse();
    assertThat(fmu.lastMessage()).contains(reason);
    assertThat(fmu.call("Reset")).as("a call on the null instance").isEqualTo(ERROR);
    assertThat(fmu.tryStep(0, 1)).isEqualTo(ERROR);
  }

  @Test
  void aWarningIsLoggedOnceHoweverItsFiguresChange() {
    Case narrow =
        Case.load("flash").withSettings(List.of("ranges={calibrated: {feed.T: [400 K, 450 K]}}"));
    Export export = Export.of(narrow.model(), version);
    try (Importer fmu = Importer.cosimulation(export).initialize();
        Importer muted = Importer.cosimulation(export).initialize()) {
      assertThat(fmu.log).isEmpty();
      muted.ok(muted.call("SetDebugLogging", 0, 1L, new String[] {"logStatusWarning"}));
      for (int i = 1; i <= 20; i++) {
        fmu.set("feed.T", 450 + 0.37 * i).step(1);
        muted.set("feed.T", 450 + 0.37 * i).step(1);
      }
      assertThat(fmu.log).singleElement().asString().contains("logStatusWarning", "feed.T");
      assertThat(muted.log).isEmpty();
      muted.ok(muted.call("SetDebugLogging", 1, 0L, new String[0]));
      assertThat(muted.call("SetDebugLogging", 1, 1L, new String[] {"chatter"})).isEqualTo(WARNING);
      assertThat(muted.log).singleElement().asString().contains("chatter");
    }
  }

  /** In FMI 2 the call is about debug messages, and many hosts make it as a matter of course. */
  @Test
  void turningAllLoggingOffSilencesErrorsInFmi3Alone() {
    try (Importer fmu = Importer.cosimulation(Export.steady("flash", version))) {
      fmu.ok(fmu.call("SetDebugLogging", 0, 0L, null));
      assertThat(fmu.tryStep(0, 1)).isEqualTo(ERROR);
      assertThat(fmu.log).hasSize(version == FmiVersion.FMI2 ? 1 : 0);
      fmu.log.clear();
      fmu.ok(fmu.call("SetDebugLogging", 1, 1L, new String[] {"logStatusError"}));
      assertThat(fmu.tryStep(0, 1)).isEqualTo(ERROR);
      assertThat(fmu.log).hasSize(1);
    }
  }
}
