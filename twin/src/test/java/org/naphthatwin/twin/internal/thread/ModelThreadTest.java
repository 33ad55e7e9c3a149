package org.naphthatwin.twin.internal.thread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.naphthatwin.twin.internal.Checks.await;

import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class ModelThreadTest {
  @Test
  void aRequestThatComesBeforeTheStartWaitsForIt() throws Exception {
    try (ModelThread thread = new ModelThread()) {
      FutureTask<String> ranOn =
          new FutureTask<>(() -> thread.call(() -> Thread.currentThread().getName()));
      Thread early = new Thread(ranOn);
      early.start();
      await("the request", () -> ranOn.isDone() || early.getState() == Thread.State.WAITING);

      thread.start(() -> Long.MAX_VALUE);
      assertThat(ranOn.get()).isEqualTo("ntwin-model");
    }
  }
}
