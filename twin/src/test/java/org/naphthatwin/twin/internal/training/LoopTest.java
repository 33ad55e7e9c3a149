package org.naphthatwin.twin.internal.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.naphthatwin.input.Quantity;

/** A loop around a process whose measurement is 100 times its valve's position. */
class LoopTest {
  private static Loop loop(String settings) {
    Loop.Duty duty = new Loop.Duty("x", "X", "x", Quantity.DIMENSIONLESS, 100, 0, 500);
    return new Loop(duty, Loop.Dynamics.of(0.8, 20, 20, 50), Yaml.node(settings), 50, 0.5);
  }

  private static double run(Loop loop, int scans) {
    for (int i = 0; i < scans; i++) {
      loop.scan(100 * loop.actuator().position(), 1);
    }
    return 100 * loop.actuator().position();
  }

  @Property(seed = "7", tries = 30)
  void reachesAnySetpointWithinReach(@ForAll @DoubleRange(min = 0, max = 100) double setpoint) {
    Loop loop = loop("{x: {derivativeTime: 3 s}}");
    loop.setSetpoint(setpoint);
    assertThat(run(loop, 600)).isCloseTo(setpoint, within(0.01));
  }

  @Test
  void anHourAtTheLimitWindsNothingUp() {
    Loop loop = loop("{}");
    loop.setSetpoint(300);
    assertThat(run(loop, 3600)).isCloseTo(100, within(1e-9));
    loop.setSetpoint(90);
    run(loop, 1);
    assertThat(loop.output()).isCloseTo(1 - 0.8 * 0.1, within(1e-9));
  }

  @Test
  void theValveIsHeldToItsStrokeTimeAndThenLags() {
    Loop loop = loop("{}");
    loop.setAuto(false, 50);
    loop.setOutput(1);
    assertThat(run(loop, 3)).isCloseTo(56, within(1e-9));
    double gap = 100 - run(loop, 10);
    assertThat(100 - run(loop, 20)).isCloseTo(gap / Math.E, within(1e-9));
  }

  @Test
  void returningToAutoIsBumpless() {
    Loop loop = loop("{}");
    loop.setAuto(false, 50);
    loop.setOutput(0.2);
    loop.setAuto(true, run(loop, 600));
    run(loop, 1);
    assertThat(loop.output()).isCloseTo(0.2, within(1e-9));
    assertThat(run(loop, 600)).isCloseTo(50, within(0.01));
  }

  @Test
  void theDerivativeOpposesTheMeasurementAndIgnoresTheSetpoint() {
    Pid pid = new Pid(new Pid.Tuning(1, 1e12, 10));
    pid.track(0.5, 0.5, 0.5);
    assertThat(pid.update(0.6, 0.5, 1)).isCloseTo(0.6, within(1e-9));
    assertThat(pid.update(0.6, 0.52, 1)).isCloseTo(0.58 - 10 * 0.02 / 2, within(1e-9));
  }

  @Test
  void theOutputCannotBeSetInAuto() {
    assertThatThrownBy(() -> loop("{}").setOutput(0)).hasMessageContaining("put it in manual");
  }
}
