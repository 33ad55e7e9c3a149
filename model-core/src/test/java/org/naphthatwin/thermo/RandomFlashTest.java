package org.naphthatwin.thermo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Seeded flashes, judged by {@link TextbookFluid} and by each other. The property {@code
 * flash.cases} asks for more of them.
 */
class RandomFlashTest {
  private static final int CASES = Integer.getInteger("flash.cases", 1500);

  @Test
  void anywhere() {
    forSeeds(
        CASES,
        seed -> {
          Trial trial = new Trial(seed);
          trial.check(
              200 + 500 * trial.random.nextDouble(), Mixtures.logUniform(trial.random, 1e4, 1.2e7));
        });
  }

  @Test
  void onBothSidesOfThePhaseBoundary() {
    forSeeds(
        CASES / 5,
        seed -> {
          Trial trial = new Trial(seed);
          double pressure = Mixtures.logUniform(trial.random, 1e5, 8e6);
          double boundary = trial.lastTemperatureOfDenseFluid(pressure);
          for (int side = -1; side <= 1; side += 2) {
            trial.check(boundary + side * Mixtures.logUniform(trial.random, 1e-5, 1), pressure);
          }
        });
  }

  @Test
  void nearTheCriticalPoint() {
    forSeeds(
        CASES / 25,
        seed -> {
          Trial trial = new Trial(seed);
          // Bubble points give way to dew points there, and the two phases become alike.
          double low = 1e6;
          double high = 1.2e7;
          double temperature = 0;
          for (int i = 0; i < 14; i++) {
            double pressure = (low + high) / 2;
            temperature = trial.lastTemperatureOfDenseFluid(pressure);
            PhaseState inside = trial.cold(temperature - 1e-4, pressure);
            if (inside.phases() == 2 && inside.vaporFraction() > 0.5) {
              low = pressure;
            } else {
              high = pressure;
            }
          }
          for (int i = 0; i < 12; i++) {
            double distance = Mixtures.logUniform(trial.random, 0.01, 3);
            trial.check(
                temperature + distance * trial.random.nextGaussian(),
                low + 3e4 * distance * trial.random.nextGaussian());
          }
        });
  }

  private static void forSeeds(int count, IntConsumer check) {
    for (int seed = 0; seed < count; seed++) {
      try {
        check.accept(seed);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
  }

  private static final class Trial {
    final Random random;
    final Fluid fluid;
    final Flash flash;
    final double[] moles;

    Trial(int seed) {
      random = new Random(new SplittableRandom(seed).nextLong());
      fluid = Mixtures.fluid(random);
      flash = new Flash(fluid);
      moles = Mixtures.moles(random, fluid.size());
    }

    PhaseState cold(double temperature, double pressure) {
      PhaseState state = new PhaseState(fluid.size());
      flash.atTemperature(moles, temperature, pressure, state);
      return state;
    }

    double lastTemperatureOfDenseFluid(double pressure) {
      double low = 200;
      double high = 750;
      while (high - low > 1e-7) {
        double middle = (low + high) / 2;
        PhaseState state = cold(middle, pressure);
        if (state.phases() == 2 || state.vaporFraction() == 0) {
          low = middle;
        } else {
          high = middle;
        }
      }
      return low;
    }

    void check(double temperature, double pressure) {
      PhaseState cold = cold(temperature, pressure);
      checkEquilibrium(cold);
      for (double distance : new double[] {0.3, 10, 100}) {
        PhaseState warm =
            cold(Math.max(200, temperature + distance * random.nextGaussian()), pressure);
        PhaseState byEnthalpy = new PhaseState(fluid.size());
        if (distance < 100 || random.nextBoolean()) {
          byEnthalpy.copyFrom(warm);
        }
        flash.atTemperature(moles, temperature, pressure, warm);
        checkSame(warm, cold);
        double solid = random.nextBoolean() ? 0 : Mixtures.logUniform(random, 1, 1e6);
        flash.atEnthalpy(moles, cold.enthalpy() + solid * temperature, pressure, solid, byEnthalpy);
        checkSame(byEnthalpy, cold);
      }
    }

    private void checkEquilibrium(PhaseState state) {
      TextbookFluid judge = new TextbookFluid(fluid, state.temperature(), state.pressure());
      double[] x = vector(state::liquidMoleFraction);
      double[] y = vector(state::vaporMoleFraction);
      double[] inLiquid = judge.lnPhi(x);
      double[] inVapor = judge.lnPhi(y);
      double total = Arrays.stream(moles).sum();
      double beta = state.vaporFraction();
      assertThat(vector(i -> (1 - beta) * x[i] + beta * y[i]))
          .containsExactly(vector(i -> moles[i] / total), within(1e-13));
      assertThat(vector(state::lnLiquidFugacityCoefficient))
          .containsExactly(inLiquid, within(1e-8));
      assertThat(vector(state::lnVaporFugacityCoefficient)).containsExactly(inVapor, within(1e-8));
      assertThat(vector(i -> moles[i] > 0 ? Math.log(y[i] / x[i]) + inVapor[i] - inLiquid[i] : 0))
          .containsOnly(new double[] {0}, within(1e-8));
      assertThat(judge.leastDistance(x)).as("tangent plane distance").isGreaterThan(-1e-8);
    }

    private static void checkSame(PhaseState found, PhaseState expected) {
      double gap = Math.min(gap(found), gap(expected));
      if (gap < 0.01) {
        // Right at a critical point, the gain of splitting is lost in rounding.
        assertThat(found.temperature()).isCloseTo(expected.temperature(), within(1e-3));
        assertThat(found.enthalpy()).isCloseTo(expected.enthalpy(), within(1.0));
        return;
      }
      assertThat(found.phases()).as("phases").isEqualTo(expected.phases());
      assertThat(found.temperature()).isCloseTo(expected.temperature(), within(1e-6));
      assertThat(found.enthalpy()).isCloseTo(expected.enthalpy(), within(0.01));
      // Rounding reaches the vapor fraction through the fourth power of the gap.
      assertThat(found.vaporFraction())
          .isCloseTo(expected.vaporFraction(), within(1e-7 + 1e-12 / Math.pow(gap, 4)));
    }

    private static double gap(PhaseState state) {
      return state.phases() == 2 ? Math.abs(1 - state.liquidZ() / state.vaporZ()) : 1;
    }

    private double[] vector(IntToDoubleFunction entry) {
      return IntStream.range(0, fluid.size()).mapToDouble(entry).toArray();
    }
  }
}
