package org.naphthatwin.fmu.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.fmu.support.Host;

/** Each patch of TeaVM, checked in the engine that this build compiled. */
class RuntimeProbesTest {
  private final StringBuilder script = new StringBuilder();
  private final List<String> expected = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(Platform.class)
  void theEngineComputesAsJavaDoesAndSurvivesWhatWouldEndItsHost(Platform platform) {
    script.append("load ").append(Host.libraryWithHooks(platform)).append('\n');
    for (double x : new double[] {Double.NaN, 1e30, -1e30, 3e9, -2.7, 0.0, -0.0}) {
      sameAsJava(3, 0, x);
      sameAsJava(4, 0, x);
    }
    sameAsJava(0, -1, 0);
    fails(0, 0, "internal error: integer division by zero");
    fails(1, -1, "internal error: an array of negative length");
    fails(1, Integer.MAX_VALUE, "out of memory");
    fails(1, (512 << 20) / Double.BYTES, "out of memory");
    fails(5, 2, "internal error: an index out of bounds");
    fails(5, -1, "internal error: an index out of bounds");
    sameAsJava(6, 1_000_000, 0);
    probe(7, 7, 0, "maximal count ({0}) exceeded");
    sameAsJava(2, 10_000, 0);
    script.append("collect-every 7\n");
    sameAsJava(2, 20, 0);
    assertThat(Host.play(platform, script.toString())).isEqualTo(expected);
  }

  private void sameAsJava(int probe, int n, double x) {
    probe(probe, n, x, RuntimeProbes.run(probe, n, x));
  }

  private void fails(int probe, int n, String reason) {
    probe(probe, n, 0, reason);
    expected.add("status 3 probe");
  }

  private void probe(int probe, int n, double x, String answer) {
    script.append("probe " + probe + " " + n + " " + Host.hex(x) + "\n");
    expected.add("answer " + answer);
  }
}
