package org.naphthatwin.tests.schemes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.cases.Case;

/** Writes small cases into a folder and loads them. */
record SmallCases(Path folder) {
  /** Units, given as lines, on 100 kmol/h of each of four hydrocarbons at 40 C and 10 bar. */
  Simulation run(String leaving, String... units) {
    return load(
        "format: 1\nname: small\nspecies: [H2, iC5, nC5, nC6, CH]\n"
            + "feed: {T: 40 degC, P: 10 bar, flows: {iC5: 100 kmol/h, nC5: 100 kmol/h, nC6: 100 kmol/h, CH: 100 kmol/h}}\n"
            + ("leaving: [" + leaving + "]\nunits:\n  " + String.join("\n  ", units)));
  }

  Simulation load(String yaml) {
    try {
      return Case.load(Files.writeString(folder.resolve("small.yaml"), yaml))
          .model()
          .newSimulation();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
