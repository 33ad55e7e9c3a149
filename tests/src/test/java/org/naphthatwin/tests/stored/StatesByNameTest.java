package org.naphthatwin.tests.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Envelope;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.cases.Case;

/** States of today's format, in later forms of their case. */
class StatesByNameTest {
  private static final String FITTED = "kinetics.pentanes.activity";
  private static final String TRIM = "units: {trim: {type: cooler, T: 60 degC}}";

  @TempDir Path folder;

  private static Simulation upset(Case plant) {
    Simulation run = plant.model().dynamic().newSimulation();
    run.step(1);
    run.set("feed.T", 440);
    run.set("bed1.T1Offset", 1.5);
    run.step(50);
    return run;
  }

  private static Simulation restored(Case plant, byte[] state) {
    Simulation run = plant.model().dynamic().newSimulation();
    run.restore(state);
    return run;
  }

  @Test
  void aDefaultThatIsWrittenOutChangesNoBit() {
    Simulation run = upset(LaterCase.with("thermo: {eos: !remove }", "penex", folder));
    Simulation later = restored(Case.load("penex"), run.save());
    run.step(100);
    later.step(100);
    assertThat(later.save()).isEqualTo(run.save());
  }

  @Test
  void aRestoreKeepsANewFitAndTheParametersThatWereChanged() {
    Simulation atRest = Case.load("penex").model().dynamic().newSimulation();
    atRest.set("bed1.T1Offset", 1.5);
    atRest.step(5000);
    Simulation run = restored(Case.load("penex").withValues(Map.of(FITTED, 0.5)), atRest.save());
    assertThat(run.get(FITTED)).isEqualTo(0.5);
    assertThat(run.get("bed1.T1Offset")).isEqualTo(1.5);
    assertThat(run.warnings()).isEqualTo(atRest.warnings());

    // The long step that was under way is cut, as if the parameter had just been set.
    atRest.set(FITTED, 0.5);
    atRest.step(60);
    run.step(60);
    assertThat(run.get("product.flow.iC5")).isEqualTo(atRest.get("product.flow.iC5"));
  }

  @Test
  void aRestoreUndoesAParameterThatWasSetSince() {
    Simulation run = Case.load("penex").model().newSimulation();
    double fitted = run.get(FITTED);
    byte[] state = run.save();
    run.set(FITTED, 0.5);
    run.restore(state);
    assertThat(run.get(FITTED)).isEqualTo(fitted);
  }

  @Test
  void aTransientGoesOnInACaseThatGainedASpeciesAndAUnit() {
    Simulation run = upset(Case.load("lead-lag"));
    Simulation later = restored(LaterCase.withAnotherSpecies(TRIM, "lead-lag", folder), run.save());
    assertThat(later.time()).isEqualTo(51);
    assertThat(later.get("product.T")).isCloseTo(333.15, within(1e-6));
    run.step(300);
    later.step(300);
    for (String name : List.of("bed1.T1", "bed1.outletT", "bed2.outletT")) {
      assertThat(later.get(name)).as(name).isCloseTo(run.get(name), within(0.02));
    }
    assertThat(later.get("product.flow." + LaterCase.GAINED)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "thermo.eos=SRK, equation of state is PR and not SRK",
    "thermo.kij=acar-hydrogen, k_ij is none and not acar-hydrogen",
    "dynamics.cells=24, bed1 has fewer cells",
    "dynamics.cells=6, lacks its state bed1.cell",
    "name=other, case is lead-lag and not other"
  })
  void anotherModelRefusesItWithTheCause(String setting, String cause) {
    byte[] state = upset(Case.load("lead-lag")).save();
    Simulation other = upset(Case.load("lead-lag").withSettings(List.of(setting)));
    byte[] before = other.save();
    assertThatThrownBy(() -> other.restore(state)).hasMessageContainingAll("another model", cause);
    assertThat(other.save()).isEqualTo(before);
  }

  @Test
  void aCaseThatLostASpeciesOrAUnitRefusesIt() {
    Case plant = Case.load("lead-lag");
    byte[] withSpecies = upset(LaterCase.withAnotherSpecies("", "lead-lag", folder)).save();
    byte[] withUnit = upset(LaterCase.with(TRIM, "lead-lag", folder)).save();
    assertThatThrownBy(() -> restored(plant, withSpecies))
        .hasMessageContaining("lacks its species " + LaterCase.GAINED);
    assertThatThrownBy(() -> restored(plant, withUnit)).hasMessageContaining("lacks its unit trim");
  }

  @Test
  void aDamagedStateWithARightChecksumIsTakenOrRefusedAndNothingElse() {
    Simulation run =
        LaterCase.withAnotherSpecies("", "penex", folder).model().dynamic().newSimulation();
    Random random = new Random(13);
    int refused = 0;
    for (byte[] good :
        List.of(
            upset(Case.load("penex")).save(), Released.STATES.files().get("penex/dynamic.bin"))) {
      for (int trial = 0; trial < 100; trial++) {
        byte[] bad = good.clone();
        bad[random.nextInt(3000)] = (byte) random.nextInt();
        ByteBuffer.wrap(bad).putLong(bad.length - 8, Envelope.checksum(bad, bad.length - 8));
        byte[] before = run.save();
        try {
          run.restore(bad);
        } catch (BadInputException e) {
          refused++;
          assertThat(run.save()).isEqualTo(before);
        }
      }
    }
    assertThat(refused).isStrictlyBetween(0, 200);
  }
}
