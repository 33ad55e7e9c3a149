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

/** A whole scheme, solved from empty recycles. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class SchemeBenchmark {
  @Param({
    "zirconia-dip",
    "zirconia-c5-recycle",
    "lead-lag-dih",
    "lead-lag-dip-dih",
    "baiji-ajam",
    "isom-unit",
    "reformer-unit"
  })
  public String scheme;

  private Simulation simulation;

  @Setup
  public void load() {
    simulation = Case.load(scheme).model().newSimulation();
  }

  @Benchmark
  public double solve() {
    simulation.reset();
    return simulation.get("product.RON");
  }
}
