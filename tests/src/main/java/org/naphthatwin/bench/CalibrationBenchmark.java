package org.naphthatwin.bench;

import java.util.concurrent.TimeUnit;
import org.naphthatwin.workbench.calibration.Calibration;
import org.naphthatwin.workbench.calibration.CalibrationResult;
import org.naphthatwin.workbench.cases.Case;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The calibration of penex on its 46 days, from reading the case to the intervals. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class CalibrationBenchmark {
  /** With 5, as the command has by default, both cross-validations add nine fits. */
  @Param({"0", "5"})
  public String folds = "5";

  @Benchmark
  public CalibrationResult calibratePenex() {
    return Calibration.of(Case.load("penex")).with("folds", folds).run();
  }
}
