package org.naphthatwin.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.fmu.support.Importer.DISCARD;
import static org.naphthatwin.fmu.support.Importer.ERROR;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.naphthatwin.fmu.support.Dogleg;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Importer;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.thermo.Species;

/** What a host's solver, its start-up and its clock do to an FMU that stands in a loop. */
@ParameterizedClass
@EnumSource(FmiVersion.class)
class HostSolverTest {
  private static final double NO_STOP = Double.NaN;

  @Parameter FmiVersion version;

  private List<Export> bothForms() {
    return List.of(Export.steady("penex", version), Export.dynamic("penex", version));
  }

  private static List<String> negativeFlowWarnings(Importer fmu) {
    return fmu.log.stream().filter(line -> line.contains("negative flow")).toList();
  }

  @Test
  void aNegativeFlowCountsAsZeroWithOneWarningUnlessItIsRounding() {
    for (Export export : bothForms()) {
      try (Importer fmu = Importer.cosimulation(export).set("feed.flow.BZ", -3e-13).initialize();
          Importer zero = Importer.cosimulation(export).set("feed.flow.BZ", 0).initialize()) {
        assertThat(fmu.set("feed.flow.CH", -3e-13).step(5).outputs())
            .isEqualTo(zero.set("feed.flow.CH", 0).step(5).outputs());
        assertThat(negativeFlowWarnings(fmu)).isEmpty();
        for (String flow : List.of("feed.flow.MCP", "feed.flow.CP", "feed.flow.MCP")) {
          assertThat(fmu.set(flow, -2).step(5).outputs())
              .isEqualTo(zero.set(flow, 0).step(5).outputs());
          assertThat(fmu.get(flow)).isZero();
        }
        assertThat(negativeFlowWarnings(fmu))
            .singleElement()
            .asString()
            .contains("logStatusWarning", "feed.flow.MCP was set to -7.2 kmol/h");
      }
    }
  }

  @Test
  void roundingPastTheEndOfAnyRangeCountsAsThatEnd() {
    Export export = Export.steady("penex", version);
    try (Importer fmu = Importer.modelExchange(export).initialize().integrate()) {
      for (var variable : export.model().variables()) {
        if (variable.isSettable() && Double.isFinite(variable.max() - variable.min())) {
          String name = variable.name();
          assertThat(fmu.set(name, Math.nextUp(variable.max())).get(name))
              .isEqualTo(variable.max());
          assertThat(fmu.set(name, Math.nextDown(variable.min())).get(name))
              .isEqualTo(variable.min());
        }
      }
      assertThat(negativeFlowWarnings(fmu)).isEmpty();
    }
  }

  @Test
  void aNewtonSolverClosesAGasRecycleThroughNegativeIterates() {
    Export reactors = Export.steady("lead-lag", version);
    Export drum = Export.steady("flash", version);
    List<String> ids =
        reactors.model().species().stream()
            .map(Species::id)
            .filter(id -> drum.model().variables().find("feed.flow." + id).isPresent())
            .toList();
    try (Importer reactor = Importer.cosimulation(reactors).initialize();
        Importer flash = Importer.cosimulation(drum).initialize()) {
      drum.model().species().forEach(species -> flash.set("feed.flow." + species.id(), 0));
      double[] fresh = ids.stream().mapToDouble(id -> reactor.get("feed.flow." + id)).toArray();
      UnaryOperator<double[]> returned =
          recycle -> {
            for (int i = 0; i < fresh.length; i++) {
              reactor.set("feed.flow." + ids.get(i), fresh[i] + recycle[i]);
            }
            ids.forEach(id -> flash.set("feed.flow." + id, reactor.get("product.flow." + id)));
            return ids.stream().mapToDouble(id -> 0.8 * flash.get("vapor.flow." + id)).toArray();
          };
      double[] least = {0};
      UnaryOperator<double[]> residual =
          recycle -> {
            double[] gap = returned.apply(recycle);
            for (int i = 0; i < gap.length; i++) {
              least[0] = Math.min(least[0], fresh[i] + recycle[i]);
              gap[i] -= recycle[i];
            }
            return gap;
          };
      double[] substituted = new double[fresh.length];
      for (int pass = 0; pass < 100; pass++) {
        substituted = returned.apply(substituted);
      }
      assertThat(Arrays.stream(substituted).sum()).isGreaterThan(1);
      for (double guess : new double[] {0, 1, 10}) {
        double[] start = new double[fresh.length];
        Arrays.fill(start, guess);
        assertThat(Dogleg.solve(residual, start, 1e-6)).containsExactly(substituted, within(1e-3));
      }
      assertThat(least[0]).as("the most negative flow that was tried").isLessThan(-1e-4);
      assertThat(negativeFlowWarnings(reactor)).hasSize(1);
    }
  }

  @Test
  void aPlaceholderIsJudgedOnlyWhenAResultIsNeeded() {
    for (Export export : bothForms()) {
      try (Importer fmu = Importer.cosimulation(export);
          Importer plain = Importer.cosimulation(export)) {
        fmu.set("feed.T", 0).enterInitialization(0, NO_STOP).set("feed.P", Double.NaN);
        assertThat(fmu.get("feed.T")).isZero();
        assertThat(fmu.log).isEmpty();
        byte[] withPlaceholders = fmu.save();
        assertThat(fmu.tryGet("product.T")).isEqualTo(DISCARD);
        assertThat(fmu.lastMessage()).contains("feed.T: expected a value from");
        assertThat(fmu.set("feed.T", 430).tryGet("product.T")).isEqualTo(DISCARD);
        assertThat(fmu.lastMessage()).contains("feed.P: expected a value from");
        fmu.set("feed.P", 3e6).ok(fmu.call("ExitInitializationMode"));
        assertThat(fmu.step(5).outputs())
            .isEqualTo(plain.set("feed.T", 430).set("feed.P", 3e6).initialize().step(5).outputs());

        fmu.ok(fmu.tryRestore(withPlaceholders, 0));
        assertThat(fmu.call("ExitInitializationMode")).isEqualTo(ERROR);
        assertThat(fmu.lastMessage()).contains("logStatusError", "feed.T: expected a value from");
        fmu.ok(fmu.call("Reset")).initialize();
      }
    }
  }

  @Test
  void afterInitializationABadValueIsDiscardedWithItsWholeCall() {
    for (Export export : bothForms()) {
      int[] both = {export.reference("feed.P"), export.reference("feed.T")};
      try (Importer fmu = Importer.cosimulation(export).initialize();
          Importer untouched = Importer.cosimulation(export).initialize();
          Importer exchange = Importer.modelExchange(export).initialize()) {
        for (double bad : new double[] {0, -5, 1e9, Double.NaN, Double.NEGATIVE_INFINITY}) {
          fmu.log.clear();
          assertThat(fmu.call("SetReal|SetFloat64", both, 2L, new double[] {2e6, bad}, 2L))
              .isEqualTo(DISCARD);
          assertThat(fmu.lastMessage()).contains("logStatusDiscard", "feed.T: expected a value");
          assertThat(fmu.step(5).outputs()).isEqualTo(untouched.step(5).outputs());
        }
        assertThat(fmu.trySet("feed.flow.H2", Double.NEGATIVE_INFINITY)).isEqualTo(DISCARD);
        assertThat(fmu.trySet("bed1.activity", -1)).isEqualTo(DISCARD);
        double[] before = exchange.outputs();
        assertThat(exchange.trySet("feed.P", 0)).isEqualTo(DISCARD);
        assertThat(exchange.integrate().trySet("feed.P", 0)).isEqualTo(DISCARD);
        assertThat(exchange.outputs()).isEqualTo(before);
      }
    }
  }

  @Test
  void aClockOf32BitsIsFollowedToTheStopButAWrongTimeIsNot() {
    try (Importer fmu = Importer.cosimulation(Export.dynamic("penex", version))) {
      for (boolean adds : new boolean[] {true, false}) {
        fmu.enterInitialization(86_400, 86_430).ok(fmu.call("ExitInitializationMode"));
        float time = 86_400;
        for (int i = 1; i <= 300; i++) {
          fmu.ok(fmu.tryStep(time, 0.1f));
          time = adds ? time + 0.1f : 86_400 + i * 0.1f;
        }
        assertThat(fmu.tryStep(adds ? time : time - 0.1f, 0.1f)).isEqualTo(ERROR);
        assertThat(fmu.lastMessage()).contains(adds ? "after the stop" : "expected a step from");
        fmu.ok(fmu.call("Reset"));
      }
    }
  }

  @Test
  void anInstanceMadeWithLoggingOffIsSilentInFmi3Alone() {
    Export export = Export.steady("flash", version);
    boolean silent = version == FmiVersion.FMI3;
    assertThat(new Importer(export, false, "{wrong}", export.resources(), false).log)
        .hasSize(silent ? 0 : 1);
    try (Importer fmu = new Importer(export, false, export.token(), export.resources(), false)) {
      assertThat(fmu.initialize().set("feed.flow.H2", -1).trySet("feed.T", 0)).isEqualTo(DISCARD);
      assertThat(fmu.tryStep(0, -1)).isEqualTo(ERROR);
      assertThat(fmu.log).hasSize(silent ? 0 : 3);
      fmu.ok(fmu.call("SetDebugLogging", 1, 0L, null));
      assertThat(fmu.tryStep(0, 1)).isEqualTo(ERROR);
      assertThat(fmu.log).hasSize(silent ? 1 : 4);
    }
  }
}
