package org.naphthatwin.flowsheet.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.data.Offset.offset;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.workbench.cases.Case;

class TimeStepperTest {
  /**
   * The whole method at once: slices, mixed cells and lags, after a step in temperature and flow.
   */
  @Test
  void theStepsAreOfSecondOrder() {
    Flowsheet penex = ((FlowsheetModel) Case.load("penex").model()).flowsheet;
    double[] coarse = statesAfter(penex, 128);
    double[] middle = statesAfter(penex, 256);
    double[] fine = statesAfter(penex, 512);
    double[] tolerances = new DynamicTrain(penex, penex.newWorkspace()).tolerances();
    double first = 0;
    double second = 0;
    for (int i = 0; i < tolerances.length; i++) {
      first = Math.max(first, Math.abs(coarse[i] - middle[i]) / tolerances[i]);
      second = Math.max(second, Math.abs(middle[i] - fine[i]) / tolerances[i]);
    }
    assertThat(Math.log(first / second) / Math.log(2)).isCloseTo(2, offset(0.1));
  }

  private static double[] statesAfter(Flowsheet flowsheet, int steps) {
    Workspace workspace = flowsheet.newWorkspace();
    DynamicTrain train = new DynamicTrain(flowsheet, workspace);
    double[] y = new double[train.size()];
    double[] slopes = new double[y.length];
    train.settle(y);
    workspace.values[flowsheet.variables.get("feed.T").index()] += 10;
    workspace.values[flowsheet.variables.get("feed.flow.nC5").index()] *= 1.3;
    train.valuesChanged();
    double h = 60.0 / steps;
    for (int step = 0; step < steps; step++) {
      train.slopes(h, false, y, slopes);
      for (int i = 0; i < y.length; i++) {
        y[i] += h * slopes[i];
      }
    }
    return y;
  }

  /**
   * With a dead catalyst the bed is twelve equal tanks in series, whose answer to a step of tracer
   * is known: O. Levenspiel, Chemical Reaction Engineering, 3rd edition, Wiley (1999), chapter 14.
   *
   * <p>Each of the model's own steps may miss a mole fraction by 1e-4, and over the front that adds
   * up to 4e-4. An input that changes cuts the steps short, and the error then all but goes.
   */
  @ParameterizedTest
  @CsvSource({"0, 5e-4", "1e-9, 1e-6"})
  void aTracerPassesAsThroughTanksInSeries(double nudge, double bound) {
    Simulation run =
        Case.load("penex")
            .withSettings(List.of("bed1.activity=0"))
            .model()
            .dynamic()
            .newSimulation();
    double[] states = new double[run.model().continuousStates().size()];
    run.getContinuousStates(states);
    double holdUp = 0;
    for (int i = 0; i < states.length; i++) {
      holdUp += run.model().continuousStates().get(i).name().contains(".holdUp.") ? states[i] : 0;
    }
    double flow = run.get("product.molarFlow");
    double before = run.get("product.flow.nC7");
    double tracer = 0.05 * flow;
    run.set("feed.flow.nC5", run.get("feed.flow.nC5") - tracer);
    run.set("feed.flow.nC7", run.get("feed.flow.nC7") + tracer);
    double worst = 0;
    for (int look = 1; look <= 30; look++) {
      for (int part = 0; part < 40; part++) {
        run.set("feed.T", run.get("feed.T") + nudge);
        run.step(holdUp / flow / 12 / 40);
      }
      double term = Math.exp(-look);
      double held = 0;
      for (int tank = 1; tank <= 12; tank++) {
        held += term;
        term *= (double) look / tank;
      }
      double error = run.get("product.flow.nC7") - before - tracer * (1 - held);
      worst = Math.max(worst, Math.abs(error) / flow);
    }
    assertThat(worst).isLessThan(bound);
  }
}
