package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.eclipse.milo.opcua.stack.core.UaException;

/** Waits on conditions, for long enough that a loaded machine does not fail a test. */
public final class Waits {
  static final Duration PATIENCE = Duration.ofMinutes(2);

  private Waits() {}

  public static void until(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait for " + what).isPositive();
      Thread.sleep(20);
    }
  }

  /** The name of the status that a request fails with. */
  static String refusal(Callable<?> request) throws Exception {
    try {
      if (request.call() instanceof AutoCloseable opened) {
        opened.close();
      }
      return "no refusal";
    } catch (UaException e) {
      return UaClient.name(e.getStatusCode());
    }
  }
}
