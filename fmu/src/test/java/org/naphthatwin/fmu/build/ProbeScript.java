package org.naphthatwin.fmu.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.fmu.engine.Probe;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.fmu.support.Host;

/** Probes for the C host to run, with what each must answer. */
final class ProbeScript {
  private final StringBuilder text = new StringBuilder();
  private final List<String> expected = new ArrayList<>();

  ProbeScript sameAsJava(Probe probe, int n, double x) {
    return answers(probe, n, x, probe.run(n, x));
  }

  /** The JVM throws, and the library ends the call with an error. */
  ProbeScript throwsInJava(Probe probe, int n, String reason) {
    assertThatRuntimeException().as(probe + " " + n).isThrownBy(() -> probe.run(n, 1));
    return fails(probe, n, "internal error: " + reason);
  }

  ProbeScript fails(Probe probe, int n, String reason) {
    answers(probe, n, 1, reason);
    expected.add("status 3 probe");
    return this;
  }

  ProbeScript answers(Probe probe, int n, double x, String answer) {
    int number = List.of(Probe.values()).indexOf(probe);
    text.append("probe " + number + " " + n + " " + Host.hex(x) + "\n");
    expected.add("answer " + answer);
    return this;
  }

  ProbeScript collectEvery(int allocations) {
    text.append("collect-every " + allocations + "\n");
    return this;
  }

  /** On linux64 valgrind watches, so that an error which comes after the write does not pass. */
  void play(Platform platform, Path library) {
    String script = "load " + library + "\n" + text + "unload\n";
    assertThat(
            platform == Platform.LINUX64
                ? Host.playUnderValgrind(script)
                : Host.play(platform, script))
        .isEqualTo(expected);
  }
}
