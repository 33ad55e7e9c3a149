package org.naphthatwin.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.fmu.support.Importer.DISCARD;
import static org.naphthatwin.fmu.support.Importer.ERROR;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Importer;
import org.naphthatwin.modeldescription.FmiVersion;

@ParameterizedClass
@EnumSource(FmiVersion.class)
class ModelExchangeTest {
  private static final String STATES = "GetContinuousStates";
  private static final String NOMINALS = "GetNominalsOfContinuousStates";

  @Parameter FmiVersion version;

  private Export export() {
    return Export.dynamic("penex", version);
  }

  /** By the textbook's BDF2, with a Newton matrix from the FMU's directional derivatives. */
  @Test
  void aStiffSolverReachesTheResultOfCosimulation() {
    double h = 2;
    try (Importer fmu = Importer.modelExchange(export()).initialize().integrate();
        Importer reference = Importer.cosimulation(export()).initialize()) {
      double before = fmu.get("product.T");
      double raised = fmu.get("feed.T") + 4;
      fmu.set("feed.T", raised);
      reference.set("feed.T", raised);
      RealVector nominals = new ArrayRealVector(fmu.vector(NOMINALS));
      RealVector x = new ArrayRealVector(fmu.vector(STATES));
      // The slope jumps at the start, so the point before it lies on the new one.
      RealVector last =
          x.subtract(new ArrayRealVector(fmu.derivativesAt(x.toArray())).mapMultiply(h));
      DecompositionSolver newton = newtonMatrix(fmu, 2 * h / 3);
      for (int step = 1; step <= 450; step++) {
        fmu.ok(fmu.call("SetTime", step * h));
        RealVector history = x.combine(4.0 / 3, -1.0 / 3, last);
        RealVector next = x.combine(2, -1, last);
        for (int iteration = 0; ; iteration++) {
          RealVector slope = new ArrayRealVector(fmu.derivativesAt(next.toArray()));
          RealVector change = newton.solve(history.combine(1, 2 * h / 3, slope).subtract(next));
          next = next.add(change);
          if (change.ebeDivide(nominals).getLInfNorm() < 1e-6) {
            break;
          }
          assertThat(iteration).as("Newton iterations").isLessThan(30);
        }
        last = x;
        x = next;
        fmu.ok(fmu.trySetStates(x.toArray()));
        fmu.ok(fmu.call("CompletedIntegratorStep", 1, new int[1], new int[1]));
        if (step % 50 == 0) {
          reference.step(50 * h);
          for (String name : new String[] {"bed1.T1", "bed1.T3", "product.T"}) {
            assertThat(fmu.get(name)).as(name).isCloseTo(reference.get(name), within(0.02));
          }
          assertThat(fmu.get("product.iC5Ratio"))
              .isCloseTo(reference.get("product.iC5Ratio"), within(2e-4));
        }
      }
      assertThat(fmu.get("product.T")).as("the step has arrived").isGreaterThan(before + 1);
    }
  }

  private DecompositionSolver newtonMatrix(Importer fmu, double weight) {
    int[] states = references("state.", "");
    int[] derivatives = references("der(state.", ")");
    RealMatrix jacobian = MatrixUtils.createRealMatrix(states.length, states.length);
    for (int j = 0; j < states.length; j++) {
      double[] column = new double[states.length];
      fmu.ok(
          fmu.tryDifferentiate(derivatives, new int[] {states[j]}, new double[] {-weight}, column));
      column[j] += 1;
      jacobian.setColumn(j, column);
    }
    return new LUDecomposition(jacobian).getSolver();
  }

  private int[] references(String before, String after) {
    return export().model().continuousStates().stream()
        .mapToInt(state -> export().reference(before + state.name() + after))
        .toArray();
  }

  @Test
  void theVectorsAreTheVariablesOfTheDescriptionAndStartAtRest() {
    try (Importer fmu = Importer.modelExchange(export()).initialize().integrate()) {
      double[] states = fmu.vector(STATES);
      double[] derivatives = fmu.derivativesAt(states);
      double[] nominals = fmu.vector(NOMINALS);
      assertThat(fmu.get(references("state.", ""))).isEqualTo(states);
      assertThat(Arrays.stream(nominals)).allMatch(nominal -> nominal > 0);
      assertThat(IntStream.range(0, states.length).mapToDouble(i -> derivatives[i] / nominals[i]))
          .allMatch(rate -> Math.abs(rate) < 1e-6);
      String first = "state." + export().model().continuousStates().get(0).name();
      double[] moved = fmu.set(first, 1.5 * states[0]).vector(STATES);
      assertThat(moved[0]).isEqualTo(1.5 * states[0]);
      assertThat(fmu.get(references("der(state.", ")")))
          .isEqualTo(fmu.derivativesAt(moved))
          .isNotEqualTo(derivatives);
    }
  }

  @Test
  void trialPointsMayBeUnphysicalAndLeaveNoTrace() {
    try (Importer fmu = Importer.modelExchange(export()).initialize().integrate()) {
      double[] states = fmu.vector(STATES);
      double[] nominals = fmu.vector(NOMINALS);
      double[] atRest = fmu.derivativesAt(states);
      double[] trial = states.clone();
      for (int i = 0; i < trial.length; i++) {
        if (export().model().continuousStates().get(i).name().endsWith(".BZ")) {
          trial[i] = -1e-4 * nominals[i];
        }
      }
      assertThat(Arrays.stream(fmu.derivativesAt(trial))).allMatch(Double::isFinite);
      trial[0] = Double.NaN;
      assertThat(fmu.trySetStates(trial)).isEqualTo(DISCARD);
      assertThat(fmu.trySetStates(trial)).isEqualTo(DISCARD);
      assertThat(fmu.log).filteredOn(line -> line.startsWith("logStatusDiscard")).hasSize(1);
      double[] again = fmu.derivativesAt(states);
      for (int i = 0; i < again.length; i++) {
        assertThat(again[i]).isCloseTo(atRest[i], within(1e-8 * nominals[i]));
      }
      assertThat(fmu.trySetStates(new double[3])).isEqualTo(ERROR);
      assertThat(fmu.lastMessage()).contains("continuous states, found 3");
    }
  }

  /** Without this, fmusim's CVODE goes on interpolating the rest before the jump. */
  @Test
  void aJumpOfAnInputAtAnEventAsksForARestartOfTheIntegrator() {
    try (Importer fmu = Importer.modelExchange(export()).initialize()) {
      assertThat(reportsChangedStates(fmu)).isFalse();
      fmu.integrate().ok(fmu.call("EnterEventMode")).set("feed.T", 440);
      assertThat(reportsChangedStates(fmu)).isTrue();
      assertThat(reportsChangedStates(fmu)).isFalse();
    }
  }

  private boolean reportsChangedStates(Importer fmu) {
    int[] eventInfo = new int[8];
    byte[] flag = new byte[1];
    fmu.ok(
        fmu.call(
            "NewDiscreteStates|UpdateDiscreteStates", eventInfo, null, null, flag, null, null));
    return (version == FmiVersion.FMI2 ? eventInfo[3] : flag[0]) != 0;
  }

  @Test
  void aSavedStateHoldsTheContinuousStates() {
    try (Importer fmu = Importer.modelExchange(export()).initialize().integrate()) {
      double[] moved = Arrays.stream(fmu.vector(STATES)).map(x -> 1.001 * x).toArray();
      fmu.derivativesAt(moved);
      byte[] saved = fmu.save();
      double[] next = fmu.vector("GetDerivatives|GetContinuousStateDerivatives");
      fmu.ok(fmu.call("Reset")).ok(fmu.tryRestore(saved, 0));
      assertThat(fmu.vector(STATES)).isEqualTo(moved);
      assertThat(fmu.vector("GetDerivatives|GetContinuousStateDerivatives")).isEqualTo(next);
    }
  }

  @Test
  void aSteadyModelIsAFunctionOfItsInputsInEveryMode() {
    Export steady = Export.steady("penex", version);
    try (Importer fmu = Importer.modelExchange(steady).initialize();
        Importer reference = Importer.cosimulation(steady).initialize()) {
      assertThat(fmu.integrate().set("feed.T", 430).outputs())
          .isEqualTo(reference.set("feed.T", 430).step(1).outputs());
      assertThat(fmu.ok(fmu.call("EnterEventMode")).set("bed1.T1Offset", 2).integrate().outputs())
          .isEqualTo(reference.set("bed1.T1Offset", 2).step(1).outputs());
      assertThat(fmu.tryStep(0, 1)).isEqualTo(ERROR);
    }
  }
}
