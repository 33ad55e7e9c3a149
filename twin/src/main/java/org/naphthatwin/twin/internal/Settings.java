package org.naphthatwin.twin.internal;

import java.nio.file.Path;
import java.time.Clock;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.workbench.cases.Case;

/**
 * What a twin is made from, beside its mode.
 *
 * @param modeName replay, plant, model or training
 */
public record Settings(
    Case plant,
    String modeName,
    StateFolder state,
    double speed,
    Retention retention,
    Clock clock) {

  /** In real time, with the default retention. */
  public static Settings of(Case plant, String modeName, Path state) {
    return new Settings(
        plant, modeName, StateFolder.open(state), 1, Retention.DEFAULT, Clock.systemUTC());
  }
}
