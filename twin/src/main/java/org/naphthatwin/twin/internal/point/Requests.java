package org.naphthatwin.twin.internal.point;

import java.util.function.Supplier;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.RefusedException;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.thread.ModelThread;

/** What every write and call goes through: the audit trail, and the model thread. */
public final class Requests {
  private final ModelThread thread;
  private final Events events;
  private final Runnable afterChange;

  /**
   * Makes the path of requests.
   *
   * @param afterChange publishes the model's values, before a request that changed it returns
   */
  public Requests(ModelThread thread, Events events, Runnable afterChange) {
    this.thread = thread;
    this.events = events;
    this.afterChange = afterChange;
  }

  <T> T audited(
      Actor actor, String action, String target, String detail, Refusal bad, Supplier<T> request) {
    try {
      T result = request.get();
      events.audit(actor, action, target, true, detail);
      return result;
    } catch (RuntimeException e) {
      RefusedException refused = RefusedException.of(e, bad);
      events.audit(actor, action, target, false, detail + " (" + refused.getMessage() + ")");
      throw refused;
    }
  }

  <T> T changeModel(Supplier<T> change) {
    return thread.call(
        () -> {
          T result = change.get();
          afterChange.run();
          return result;
        });
  }
}
