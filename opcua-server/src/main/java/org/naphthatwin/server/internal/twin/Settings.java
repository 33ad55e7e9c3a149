package org.naphthatwin.server.internal.twin;

import java.nio.file.Path;
import java.time.Clock;
import org.naphthatwin.server.internal.twin.history.Retention;
import org.naphthatwin.server.internal.twin.state.StateFolder;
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
