package org.naphthatwin.flowsheet.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.cases.Case;

/** Loads cases from the text of a file. */
final class WrittenCases {
  private WrittenCases() {}

  static Case load(Path folder, String yaml) {
    try {
      return Case.load(Files.writeString(folder.resolve("case.yaml"), yaml));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Simulation run(Path folder, String yaml) {
    return load(folder, yaml).model().newSimulation();
  }
}
