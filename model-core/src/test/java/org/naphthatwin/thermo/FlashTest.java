package org.naphthatwin.thermo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.numerics.SolverException;

class FlashTest {
  private static final Fluid FLUID = Fluid.of("H2", "iC5", "nC6", "BZ").withHydrogenCorrelation(0);
  private static final double[] FEED = {2, 4, 5, 1};

  private final Flash flash = new Flash(FLUID);
  private final PhaseState state = new PhaseState(FLUID.size());

  @Test
  void heatCapacityIsTheSlopeOfEnthalpy() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      Fluid fluid = Mixtures.fluid(random);
      double[] moles = Mixtures.moles(random, fluid.size());
      double temperature = 120 + 1300 * Math.pow(random.nextDouble(), 2);
      double pressure = Mixtures.logUniform(random, 1e5, 6e6);
      double rise =
          fluid.flash(moles, temperature + 1e-3, pressure).enthalpy()
              - fluid.flash(moles, temperature - 1e-3, pressure).enthalpy();
      assertThat(fluid.flash(moles, temperature, pressure).heatCapacity())
          .isCloseTo(rise / 2e-3, withinPercentage(0.1));
    }
  }

  @Test
  void thePhasesOfASplitHoldItsEnthalpyBetweenThem() {
    Random random = new Random(2);
    int splits = 0;
    for (int i = 0; i < 500; i++) {
      Fluid fluid = Mixtures.fluid(random);
      double temperature = 250 + 300 * random.nextDouble();
      double pressure = Mixtures.logUniform(random, 1e5, 6e6);
      PhaseState both = fluid.flash(Mixtures.moles(random, fluid.size()), temperature, pressure);
      if (both.phases() == 2) {
        splits++;
        PhaseState vapor = new PhaseState(fluid.size());
        PhaseState liquid = new PhaseState(fluid.size());
        new Flash(fluid).asOnePhase(both.y, temperature, pressure, true, vapor);
        new Flash(fluid).asOnePhase(both.x, temperature, pressure, false, liquid);
        assertThat(vapor.vaporFraction() - liquid.vaporFraction()).isEqualTo(1);
        double share = both.vaporFraction();
        assertThat(share * vapor.enthalpy() + (1 - share) * liquid.enthalpy())
            .isCloseTo(both.enthalpy(), within(1e-4));
      }
    }
    assertThat(splits).isGreaterThan(50);
  }

  @Test
  void aLooseFlashStaysWithinItsToleranceAcrossTheDewLine() {
    Flash loose = flash.withTolerance(1e-5);
    for (double temperature = 400; temperature < 520; temperature += 0.37) {
      PhaseState exact = FLUID.flash(FEED, temperature, 3e6);
      loose.atEnthalpy(FEED, exact.enthalpy(), 3e6, state);
      assertThat(state.phases()).isEqualTo(exact.phases());
      assertThat(state.temperature()).isCloseTo(temperature, within(1e-3));
      assertThat(state.vaporFraction()).isCloseTo(exact.vaporFraction(), within(1e-4));
    }
  }

  @Test
  void residualHeatCapacityVanishesInAThinGas() {
    assertThat(flash.residualHeatCapacity(FLUID.flash(FEED, 500, 1))).isCloseTo(0, within(1e-4));
    assertThat(flash.residualHeatCapacity(FLUID.flash(FEED, 500, 2e6))).isGreaterThan(5);
  }

  @Test
  void pureAndNarrowBoilingFluidsBoilByTheLeverRule() {
    for (double impurity : new double[] {0, 1e-12, 1e-7, 1e-3}) {
      for (double pressure : new double[] {1e3, 1e5, 2e6, 3.3e6}) {
        double[] moles = {0, 1, impurity, 0};
        flash.atBubblePoint(moles, pressure, state);
        double liquid = state.enthalpy();
        double boiling = state.temperature();
        flash.atDewPoint(moles, pressure, state);
        double latent = state.enthalpy() - liquid;
        state.clear();
        for (double share : new double[] {0.3, -0.2, 1e-4, 1.3, 0.999, 0.5, -0.01, 1.01}) {
          flash.atEnthalpy(moles, liquid + share * latent, pressure, state);
          assertThat(state.enthalpy()).isCloseTo(liquid + share * latent, within(1e-5));
          if (share > 0 && share < 1) {
            assertThat(state.vaporFraction()).isCloseTo(share, within(1e-7 + 2 * impurity));
            assertThat(state.temperature()).isCloseTo(boiling, within(1e-7 + 1e3 * impurity));
          } else {
            assertThat(state.phases()).isEqualTo(1);
          }
        }
      }
    }
  }

  @Test
  void pureSpeciesBoilNearTheirMeasuredBoilingPoints() {
    for (Species species : SpeciesLibrary.all()) {
      // The source's Tc of iC10 lies above n-decane's, and makes it boil 9 K too high.
      if (species.boilingPoint() < Flash.LOWEST_TEMPERATURE || species.id().equals("iC10")) {
        continue;
      }
      double boiling =
          new Flash(Fluid.of(species.id()))
              .bubbleTemperature(new double[] {1}, Species.STANDARD_PRESSURE);
      assertThat(boiling).as(species.id()).isCloseTo(species.boilingPoint(), within(7.0));
    }
  }

  @Test
  void bubbleAndDewPointsLieWhereTheFlashChangesItsPhaseCount() {
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      Fluid fluid =
          Mixtures.PENEX.withEquationOfState(i % 2 == 0 ? EquationOfState.SRK : EquationOfState.PR);
      double[] moles = random.doubles(fluid.size()).toArray();
      moles[0] = 0;
      Flash any = new Flash(fluid);
      double pressure = i % 3 == 0 ? 3.5e6 : Mixtures.logUniform(random, 1e5, 3.5e6);
      double bubble = any.bubbleTemperature(moles, pressure);
      double dew = any.dewTemperature(moles, pressure);
      assertThat(fluid.flash(moles, bubble - 1e-5, pressure).phases()).isEqualTo(1);
      assertThat(fluid.flash(moles, bubble + 1e-5, pressure).phases()).isEqualTo(2);
      assertThat(fluid.flash(moles, dew - 1e-5, pressure).phases()).isEqualTo(2);
      assertThat(fluid.flash(moles, dew + 1e-5, pressure).phases()).isEqualTo(1);
      assertThat(any.bubblePressure(moles, bubble)).isCloseTo(pressure, withinPercentage(1e-6));
      assertThat(any.dewPressure(moles, dew)).isCloseTo(pressure, withinPercentage(1e-6));
    }
  }

  @Test
  void findsSaturationWithHydrogenAndJustBelowACriticalPoint() {
    double[] moles = {0.02, 0.4, 0.5, 0.1};
    double bubble = flash.bubblePressure(moles, 400);
    assertThat(FLUID.flash(moles, 400, bubble * 1.000001).phases()).isEqualTo(1);
    assertThat(FLUID.flash(moles, 400, bubble * 0.999999).phases()).isEqualTo(2);
    double[] isopentane = {0, 1, 0, 0};
    assertThat(flash.bubblePressure(isopentane, 460.3)).isCloseTo(33.81e5, withinPercentage(0.3));
    assertThatThrownBy(() -> flash.bubblePressure(isopentane, 461))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("no bubble point");
  }

  @Test
  void resultsDependOnTheArgumentsAndTheSavedStateAlone() throws IOException {
    Random random = new Random(3);
    for (int i = 0; i < 300; i++) {
      double[] moles = Mixtures.moles(random, 8);
      moles = new double[] {moles[0], moles[5], moles[6] + 1e-3, moles[7]};
      double temperature = 350 + 200 * random.nextDouble();
      PhaseState restored = read(bytes(state));
      if (i % 2 == 0) {
        flash.atTemperature(moles, temperature, 3e6, state);
        new Flash(FLUID).atTemperature(moles, temperature, 3e6, restored);
      } else {
        double enthalpy = FLUID.flash(moles, temperature, 3e6).enthalpy();
        flash.atEnthalpy(moles, enthalpy, 3e6, state);
        new Flash(FLUID).atEnthalpy(moles, enthalpy, 3e6, restored);
      }
      assertThat(bytes(restored)).isEqualTo(bytes(state));
    }
  }

  @Test
  void refusesADamagedState() throws IOException {
    byte[] saved = bytes(FLUID.flash(FEED, 430, 3e6));
    for (int at : new int[] {3, 4, 5, 21, 77}) {
      byte[] damaged = saved.clone();
      damaged[at] = 0x7f;
      assertThatThrownBy(() -> read(damaged)).isInstanceOf(BadInputException.class);
    }
    assertThatThrownBy(() -> read(Arrays.copyOf(saved, 50))).isInstanceOf(IOException.class);
  }

  @Test
  void aFailureLeavesTheStateAsItWas() throws IOException {
    flash.atTemperature(FEED, 430, 3e6, state);
    byte[] before = bytes(state);
    for (Runnable call :
        new Runnable[] {
          () -> flash.atTemperature(new double[] {1, -1, 1, 1}, 430, 3e6, state),
          () -> flash.atTemperature(new double[] {1, Double.NaN, 1, 1}, 430, 3e6, state),
          () -> flash.atTemperature(new double[4], 430, 3e6, state),
          () -> flash.atTemperature(FEED, Double.NaN, 3e6, state),
          () -> flash.atTemperature(FEED, 430, 0, state),
          () -> flash.atEnthalpy(FEED, 1e9, 3e6, state),
          () -> flash.atEnthalpy(FEED, -1e9, 3e6, state)
        }) {
      assertThatThrownBy(call::run)
          .isInstanceOf(SolverException.class)
          .hasMessageStartingWith("flash: ");
    }
    assertThat(bytes(state)).isEqualTo(before);
  }

  @Test
  void allocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = 0;
    for (int round = 0; round < 2; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 2000; i++) {
        flash.atTemperature(FEED, 400 + 0.07 * i, 3e6, state);
        flash.atEnthalpy(FEED, state.enthalpy() + 500, 3e6, state);
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    // A single object a call would be 64,000 bytes; the JVM's own housekeeping is far less.
    assertThat(allocated).isLessThan(16_000);
  }

  private static byte[] bytes(PhaseState state) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    state.write(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  private static PhaseState read(byte[] bytes) throws IOException {
    PhaseState state = new PhaseState(FLUID.size());
    state.read(new DataInputStream(new ByteArrayInputStream(bytes)));
    return state;
  }
}
