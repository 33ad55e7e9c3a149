package org.naphthatwin.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.naphthatwin.model.Model;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.study.Range;
import org.naphthatwin.workbench.study.Sweep;
import org.naphthatwin.workbench.study.internal.Selection;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** 10,000 points of penex over temperature and space velocity, in a cold JVM as a user has it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(3)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class SweepBenchmark {
  private final Model model = Case.load("penex").model();

  @Benchmark
  public Sweep tenThousandPoints() {
    Sweep sweep =
        Sweep.run(
            model,
            List.of(
                Sweep.Axis.over(new Range("feed.T", 413.15, 473.15), 100),
                Sweep.Axis.over(new Range("feed.LHSV", 1.0 / 3600, 5.0 / 3600), 100)),
            Selection.headline(model));
    if (IntStream.range(0, sweep.size()).anyMatch(point -> sweep.failure(point).isPresent())) {
      throw new IllegalStateException("a point of the sweep failed");
    }
    return sweep;
  }
}
