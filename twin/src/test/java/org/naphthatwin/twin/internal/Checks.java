package org.naphthatwin.twin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.RefusedException;
import org.naphthatwin.twin.internal.access.Role;

/** Actors and assertions for the twin's tests. */
public final class Checks {
  public static final Actor VIEWER = new Actor("view", Role.VIEWER, "test");
  public static final Actor OPERATOR = new Actor("op", Role.OPERATOR, "test");
  public static final Actor INSTRUCTOR = new Actor("boss", Role.INSTRUCTOR, "test");

  private Checks() {}

  /** Gives the message, for further checks. */
  public static AbstractStringAssert<?> assertRefused(Refusal reason, ThrowingCallable request) {
    RefusedException refused = catchThrowableOfType(RefusedException.class, request);
    assertThat(refused).as("a refusal").isNotNull();
    assertThat(refused.reason()).as(refused.getMessage()).isEqualTo(reason);
    return assertThat(refused.getMessage());
  }

  public static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + Duration.ofSeconds(90).toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait for " + what).isPositive();
      LockSupport.parkNanos(5_000_000);
    }
  }
}
