package org.naphthatwin.cli.internal.serve;

import java.nio.file.Files;
import java.nio.file.Path;
import org.naphthatwin.twin.internal.state.StateFolder;
import picocli.CommandLine.Option;

/** The option that names the state folder. */
final class StateOption {
  @Option(
      names = "--state",
      paramLabel = "DIR",
      description =
          "The folder for logins, certificates, history and snapshots (default: "
              + StateFolder.DEFAULT_TEXT
              + ").")
  private Path path = StateFolder.defaultPath();

  Path path() {
    return path;
  }

  /** Makes the folder if it is missing, and refuses one of a newer format. */
  StateFolder open() {
    return StateFolder.open(path);
  }

  /** For a command that adds nothing, so that a mistyped folder is not made. */
  Path existing() {
    return Files.exists(path) ? open().root() : path.toAbsolutePath().normalize();
  }
}
