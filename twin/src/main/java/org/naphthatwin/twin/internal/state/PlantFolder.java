package org.naphthatwin.twin.internal.state;

import java.nio.file.Path;

/** The part of a state folder that one plant may use. */
public final class PlantFolder {
  private final StateFolder state;
  private final String prefix;

  PlantFolder(StateFolder state, String prefix) {
    this.state = state;
    this.prefix = prefix;
  }

  /** Where it lies in the state folder, as {@code trainees/ada/}; empty for the main plant. */
  public String prefix() {
    return prefix;
  }

  /** The folder of one case in one mode, so that no exercise mixes with a plant's history. */
  public Path run(String caseName, String mode) {
    String plain = caseName.replaceAll("[^A-Za-z0-9_-]", "_");
    return state
        .root()
        .resolve(prefix + "runs")
        .resolve(plain.substring(0, Math.min(80, plain.length())) + "." + mode);
  }

  /** A folder of this plant's alone, made if it is missing. */
  public Path own(String name) {
    return state.directory(prefix + name);
  }

  /** A folder that all plants of the host share, made if it is missing. */
  public Path shared(String name) {
    return state.directory(name);
  }
}
