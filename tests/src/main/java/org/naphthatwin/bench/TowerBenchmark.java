package org.naphthatwin.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.cases.Case;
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

/** A deisohexanizer with 13 species and a side draw, from a cold start. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class TowerBenchmark {
  private static final String CASE =
      """
      format: 1
      name: deisohexanizer
      species: [nC4, iC5, nC5, CP, DMB22, DMB23, MP2, MP3, nC6, MCP, BZ, CH, nC7]
      thermo: {eos: PR, kij: none}
      feed:
        T: 90 degC
        P: 5 bar
        flows: {nC4: 0.05 mol/s, iC5: 30 mol/s, nC5: 16 mol/s, CP: 3.2 mol/s, DMB22: 31 mol/s,
          DMB23: 9.5 mol/s, MP2: 33 mol/s, MP3: 20 mol/s, nC6: 10 mol/s, MCP: 9 mol/s,
          BZ: 0.02 mol/s, CH: 12 mol/s, nC7: 0.8 mol/s}
      units:
        tower: {type: tower, to: [product, side, bottoms], stages: %d, feedStage: %d, P: 2 bar,
          bottomP: 2.7 bar, refluxRatio: 5.5, distillate: 6.6 kg/s, side: {stage: %d, flow: 7 kg/s}}
      leaving: [side, bottoms]
      """;

  @Param({"40", "80", "160"})
  public int stages;

  private Simulation simulation;

  @Setup
  public void load() throws IOException {
    Path file = Files.createTempFile("tower", ".yaml");
    try {
      Files.writeString(file, CASE.formatted(stages, stages * 28 / 80, stages * 68 / 80));
      simulation = Case.load(file).model().newSimulation();
    } finally {
      Files.delete(file);
    }
  }

  @Benchmark
  public double solve() {
    simulation.reset();
    return simulation.get("tower.reboilerDuty");
  }
}
