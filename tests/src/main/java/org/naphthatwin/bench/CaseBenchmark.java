package org.naphthatwin.bench;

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

/** One steady solve of each reactor case, within a kelvin of its own inlet temperature. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class CaseBenchmark {
  @Param({"penex", "zirconia", "zeolite", "alumina", "three-bed", "lead-lag", "baiji", "reformer"})
  public String name = "penex";

  private Simulation run = Case.load(name).model().newSimulation();
  private double inlet;
  private int solves;

  @Setup
  public void setUp() {
    run = Case.load(name).model().newSimulation();
    inlet = run.get("feed.T");
  }

  @Benchmark
  public double solve() {
    run.set("feed.T", inlet + Math.sin(++solves));
    return run.get("product.RON");
  }
}
