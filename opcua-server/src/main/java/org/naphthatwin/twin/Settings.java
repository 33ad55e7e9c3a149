package org.naphthatwin.twin;

import java.nio.file.Path;
import java.time.Clock;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Model;
import org.naphthatwin.twin.history.Retention;
import org.naphthatwin.twin.state.StateFolder;

/**
 * What a twin is made from, beside its mode.
 *
 * @param root the whole case
 * @param model the case's steady model
 * @param modeName replay, plant, model or training
 */
public record Settings(
    Node root,
    Model model,
    String modeName,
    StateFolder state,
    double speed,
    Retention retention,
    Clock clock) {

  /** In real time, with the default retention. */
  public static Settings of(Node root, Model model, String modeName, Path state) {
    return new Settings(
        root, model, modeName, StateFolder.open(state), 1, Retention.DEFAULT, Clock.systemUTC());
  }

  public Settings withClock(Clock other) {
    return new Settings(root, model, modeName, state, speed, retention, other);
  }
}
