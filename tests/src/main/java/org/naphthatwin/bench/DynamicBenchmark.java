package org.naphthatwin.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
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

/** One second of the dynamic penex, with an inlet temperature that changes at every step. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class DynamicBenchmark {
  @Param({"12", "120"})
  public int cells = 12;

  private Simulation run = simulation(cells);
  private final Variable inlet = run.model().variables().get("feed.T");
  private final Variable outlet = run.model().variables().get("product.T");

  @Setup
  public void setUp() {
    run = simulation(cells);
  }

  @Benchmark
  public double second() {
    run.set(inlet, inlet.start() + 2 * Math.sin(run.time() / 100));
    run.step(1);
    return run.get(outlet);
  }

  private static Simulation simulation(int cells) {
    return Case.load("penex")
        .withSettings(List.of("dynamics.cells=" + cells))
        .model()
        .dynamic()
        .newSimulation();
  }
}
