package org.naphthatwin.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Importer;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.thermo.SpeciesLibrary;
import org.naphthatwin.workbench.cases.Case;

@ParameterizedClass
@EnumSource(FmiVersion.class)
class DirectionalDerivativeTest {
  @Parameter FmiVersion version;

  private static double slope(
      Importer fmu, Export export, String unknown, List<String> knowns, double... seeds) {
    double[] result = new double[1];
    int[] references = knowns.stream().mapToInt(export::reference).toArray();
    fmu.ok(fmu.tryDifferentiate(new int[] {export.reference(unknown)}, references, seeds, result));
    return result[0];
  }

  @Test
  void massIsConservedAlongAnyDirectionEvenFromAFlowOfZero() {
    Export export = Export.steady("penex", version);
    try (Importer fmu = Importer.cosimulation(export).initialize()) {
      fmu.set("feed.flow.CP", 0).set("feed.flow.C3", 0).step(1);
      List<String> flows = List.of("feed.flow.CP", "feed.flow.C3", "feed.flow.nC6");
      double added = 2 * molarMass("CP") - 3 * molarMass("C3") + 5 * molarMass("nC6");
      assertThat(slope(fmu, export, "product.massFlow", flows, 2, -3, 5))
          .isCloseTo(added, withinPercentage(0.1));
    }
  }

  private static double molarMass(String species) {
    return SpeciesLibrary.get(species).molarMass();
  }

  /** At its own tolerance, the reformer is too rough for small differences. */
  @ParameterizedTest
  @ValueSource(strings = {"penex", "reformer"})
  void slopesMatchAWideDifferenceOfTheExactSteadyModel(String name) {
    Export export = Export.steady(name, version);
    Simulation jvm =
        Case.load(name).withSettings(List.of("solver.tolerance=1e-10")).model().newSimulation();
    try (Importer fmu = Importer.cosimulation(export).initialize()) {
      for (String known :
          List.of("feed.T", "feed.P", "feed.flow.H2", "feed.flow.nC6", "bed1.activity")) {
        double value = jvm.get(known);
        jvm.set(known, 1.001 * value);
        double above = jvm.get("product.T");
        jvm.set(known, 0.999 * value);
        double expected = (above - jvm.get("product.T")) / (0.002 * value);
        jvm.set(known, value);
        assertThat(slope(fmu, export, "product.T", List.of(known), 1))
            .as(known)
            .isCloseTo(expected, withinPercentage(0.5));
      }
    }
  }

  @Test
  void aDynamicBedHasItsSteadyGainDuringInitializationAndNoneAfterIt() {
    Export export = Export.dynamic("penex", version);
    try (Importer fmu = Importer.cosimulation(export).enterInitialization(0, Double.NaN)) {
      assertThat(slope(fmu, export, "bed1.T5", List.of("feed.T"), 1)).isBetween(0.7, 2.0);
      fmu.ok(fmu.call("ExitInitializationMode"));
      assertThat(slope(fmu, export, "bed1.T5", List.of("feed.T"), 1)).isCloseTo(0, within(1e-6));
    }
  }

  @Test
  void differentiatingDoesNotDisturbARun() {
    Export export = Export.dynamic("penex", version);
    try (Importer fmu = Importer.cosimulation(export).initialize();
        Importer undisturbed = Importer.cosimulation(export).initialize()) {
      String state = "state." + export.model().continuousStates().get(0).name();
      slope(fmu.set("feed.T", 440).step(9), export, "product.T", List.of("feed.P", state), 1, 1);
      assertThat(fmu.step(60).outputs())
          .isEqualTo(undisturbed.set("feed.T", 440).step(9).step(60).outputs());
    }
  }

  /**
   * Differences are taken on a kept copy, which must follow each change and keep none of its own.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSlopeDoesNotDependOnThoseTakenBefore(boolean dynamic) {
    Export export = dynamic ? Export.dynamic("penex", version) : Export.steady("penex", version);
    List<String> known = List.of("feed.P");
    try (Importer fmu = Importer.cosimulation(export).initialize()) {
      byte[] start = fmu.save();
      List<Runnable> changes =
          List.of(
              () -> slope(fmu, export, "product.T", List.of("feed.T", "feed.flow.H2"), 1, -1),
              () -> fmu.set("feed.T", 445),
              () -> fmu.set("thermo.kijScale", 0),
              () -> fmu.step(600),
              () -> fmu.ok(fmu.tryRestore(start, 0)));
      for (Runnable change : changes) {
        change.run();
        try (Importer fresh = Importer.cosimulation(export).initialize()) {
          fresh.ok(fresh.tryRestore(fmu.save(), 0));
          assertThat(slope(fmu, export, "product.vaporFraction", known, 1))
              .isNegative()
              .isEqualTo(slope(fresh, export, "product.vaporFraction", known, 1));
        }
      }
    }
  }

  @Test
  void aKnownListedTwiceMovesByBothSeeds() {
    Export export = Export.steady("penex", version);
    try (Importer fmu = Importer.cosimulation(export).initialize()) {
      List<String> twice = List.of("feed.flow.nC6", "feed.flow.nC6");
      assertThat(slope(fmu, export, "product.massFlow", twice, 2, 3))
          .isCloseTo(5 * molarMass("nC6"), withinPercentage(0.1));
    }
  }

  @Test
  void anOutputIsNoKnown() {
    Export export = Export.steady("flash", version);
    try (Importer fmu = Importer.cosimulation(export).initialize()) {
      int[] output = {export.reference("vapor.Z")};
      assertThat(fmu.tryDifferentiate(output, output, new double[] {1}, new double[1]))
          .isEqualTo(Importer.ERROR);
      assertThat(fmu.lastMessage()).contains("vapor.Z is not a known");
    }
  }
}
