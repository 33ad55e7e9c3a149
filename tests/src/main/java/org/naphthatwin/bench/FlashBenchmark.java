package org.naphthatwin.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.naphthatwin.thermo.EquationOfState;
import org.naphthatwin.thermo.Flash;
import org.naphthatwin.thermo.Fluid;
import org.naphthatwin.thermo.PhaseState;
import org.naphthatwin.thermo.Species;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Flashes of a Penex feed at 436 K and 33.8 bar, with SRK. A warm flash never repeats its start: it
 * moves by half a kelvin, or by the reaction of one step in a bed.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class FlashBenchmark {
  private static final Fluid PENEX =
      Fluid.of(
          "H2", "C1", "C2", "C3", "iC4", "nC4", "iC5", "nC5", "CP", "DMB22", "DMB23", "MP2", "MP3",
          "nC6", "MCP", "BZ", "CH", "nC7");
  private static final double[] FEED = {
    43.7, 1.2, 1.5, 0.9, 1.5, 20.8, 40.1, 43.8, 3.6, 0.7, 10.2, 48.2, 36.3, 45.4, 35.2, 4.9, 17.4,
    11.6
  };
  private static final double TEMPERATURE = 436;
  private static final double VAPOR_TEMPERATURE = 530;
  private static final double PRESSURE = 33.8e5;

  @Param({"none", "acar-hydrogen"})
  public String kij = "none";

  /**
   * The 180 are made by dividing each hydrocarbon among copies of it, to show how the cost grows.
   */
  @Param({"18", "180"})
  public int species = FEED.length;

  private final double[][] feeds = new double[2][];
  private Flash flash = new Flash(PENEX);
  private PhaseState state = new PhaseState(0);
  private PhaseState vapor = new PhaseState(0);
  private double enthalpy;
  private double vaporEnthalpy;
  private int side;

  @Setup
  public void setUp() {
    List<Species> all = new ArrayList<>();
    double[] copies = new double[FEED.length];
    for (int i = 0; i < species; i++) {
      all.add(renamed(PENEX.species().get(original(i)), "S" + i));
      copies[original(i)]++;
    }
    feeds[0] = new double[species];
    for (int i = 0; i < species; i++) {
      feeds[0][i] = FEED[original(i)] / copies[original(i)];
    }
    feeds[1] = feeds[0].clone();
    react("nC5", "iC5", 0.7);
    react("BZ", "CH", 0.1);
    feeds[1][0] -= 0.3;
    Fluid fluid = new Fluid(all, EquationOfState.SRK);
    fluid = kij.equals("none") ? fluid : fluid.withHydrogenCorrelation(0);
    flash = new Flash(fluid);
    state = fluid.flash(feeds[0], TEMPERATURE, PRESSURE);
    vapor = fluid.flash(feeds[0], VAPOR_TEMPERATURE, PRESSURE);
    enthalpy = state.enthalpy();
    vaporEnthalpy = vapor.enthalpy();
  }

  @Benchmark
  public double cold() {
    state.clear();
    flash.atTemperature(feeds[0], TEMPERATURE, PRESSURE, state);
    return state.vaporFraction();
  }

  @Benchmark
  public double warm() {
    side ^= 1;
    flash.atTemperature(feeds[0], TEMPERATURE + 0.5 * side, PRESSURE, state);
    return state.vaporFraction();
  }

  @Benchmark
  public double warmAtEnthalpy() {
    side ^= 1;
    flash.atEnthalpy(feeds[side], enthalpy, PRESSURE, state);
    return state.temperature();
  }

  /** One phase, so each call has a stability test. */
  @Benchmark
  public double warmVaporAtEnthalpy() {
    side ^= 1;
    flash.atEnthalpy(feeds[side], vaporEnthalpy, PRESSURE, vapor);
    return vapor.temperature();
  }

  private void react(String from, String to, double moles) {
    feeds[1][PENEX.indexOf(from)] -= moles;
    feeds[1][PENEX.indexOf(to)] += moles;
  }

  private static int original(int copy) {
    return copy == 0 ? 0 : 1 + (copy - 1) % (FEED.length - 1);
  }

  private static Species renamed(Species one, String id) {
    return new Species(
        id,
        one.name(),
        one.family(),
        one.formula(),
        one.criticalTemperature(),
        one.criticalPressure(),
        one.acentricFactor(),
        one.boilingPoint(),
        one.idealGas(),
        one.liquidDensity(),
        one.ron(),
        one.mon(),
        one.source());
  }
}
