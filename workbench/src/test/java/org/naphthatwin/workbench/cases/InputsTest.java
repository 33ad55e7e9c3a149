package org.naphthatwin.workbench.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.model.Simulation;

class InputsTest {
  private static final Inputs INPUTS = Case.load("penex-base").inputs();
  private static final Percentage ROUNDING = withinPercentage(1e-10);

  private final Simulation simulation = INPUTS.model().newSimulation();

  @ParameterizedTest
  @ValueSource(strings = {"feed.LHSV", "feed.volumeFlow", "feed.massFlow", "feed.molarFlow"})
  void theModelReportsTheRateAndRatioThatWereSet(String rate) {
    assertThat(INPUTS.start(rate)).isCloseTo(simulation.get(rate), ROUNDING);
    double wanted = 0.7 * INPUTS.start(rate);
    INPUTS.set(simulation, Map.of(rate, wanted, Inputs.HYDROGEN_RATIO, 0.3));
    assertThat(simulation.get(rate)).isCloseTo(wanted, ROUNDING);
    assertThat(simulation.get(Inputs.HYDROGEN_RATIO)).isCloseTo(0.3, ROUNDING);
  }

  @Test
  void aRateScalesTheHydrogenUnlessItsFlowIsGiven() {
    INPUTS.set(simulation, Map.of("feed.massFlow", 2 * INPUTS.start("feed.massFlow")));
    assertThat(simulation.get("feed.flow.H2"))
        .isCloseTo(2 * INPUTS.start("feed.flow.H2"), ROUNDING);
    INPUTS.set(simulation, Map.of("feed.massFlow", 20.0, "feed.flow.H2", 80.0));
    assertThat(simulation.get("feed.flow.H2")).isEqualTo(80);
    assertThat(simulation.get("feed.massFlow")).isCloseTo(20, ROUNDING);
  }

  @Test
  void oneShareChangesAtTheSameChargeAndRatio() {
    INPUTS.set(simulation, Map.of("feed.massFraction.BZ", 0.04));
    assertThat(INPUTS.get(simulation, "feed.massFraction.BZ")).isCloseTo(0.04, ROUNDING);
    for (String kept : new String[] {"feed.chargeMassFlow", Inputs.HYDROGEN_RATIO}) {
      assertThat(INPUTS.get(simulation, kept)).isCloseTo(INPUTS.start(kept), ROUNDING);
    }
  }

  @Test
  void aStoppedFeedStartsAgainWithTheCasesComposition() {
    INPUTS.set(simulation, Map.of("feed.LHSV", 0.0));
    assertThat(simulation.get("feed.massFlow")).isZero();
    INPUTS.set(simulation, Map.of("feed.LHSV", INPUTS.start("feed.LHSV")));
    assertThat(simulation.get("feed.flow.nC6")).isCloseTo(INPUTS.start("feed.flow.nC6"), ROUNDING);
  }

  @Test
  void aRefusalChangesNothing() {
    assertThatThrownBy(
            () ->
                INPUTS.set(
                    simulation, Map.of("feed.T", 400.0, "feed.LHSV", 1e-3, "feed.massFlow", 9.0)))
        .hasMessageContaining("both set the feed rate");
    assertThat(simulation.get("feed.T")).isEqualTo(INPUTS.start("feed.T"));
  }
}
