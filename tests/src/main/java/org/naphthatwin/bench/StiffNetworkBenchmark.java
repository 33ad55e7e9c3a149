package org.naphthatwin.bench;

import java.util.concurrent.TimeUnit;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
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

/** A steady solve and a dynamic second of a {@link StiffNetwork}, each at a new temperature. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class StiffNetworkBenchmark {
  private static final double INLET = 533.15;

  @Param({"15", "150"})
  public int isomers = 15;

  private Simulation steady = StiffNetwork.of(isomers).model().newSimulation();
  private Simulation dynamic = steady;
  private int solves;

  @Setup
  public void setUp() {
    Model model = StiffNetwork.of(isomers).model();
    steady = model.newSimulation();
    dynamic = model.dynamic().newSimulation();
  }

  @Benchmark
  public double steady() {
    steady.set("feed.T", INLET + 2 * Math.sin(++solves / 3.0));
    return steady.get("product.T");
  }

  @Benchmark
  public double second() {
    dynamic.set("feed.T", INLET + 2 * Math.sin(dynamic.time() / 100));
    dynamic.step(1);
    return dynamic.get("product.T");
  }
}
