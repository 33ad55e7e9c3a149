package org.naphthatwin.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.naphthatwin.fmu.Fmus;
import org.naphthatwin.fmu.internal.Libraries;
import org.naphthatwin.model.Model;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.BundledCases;
import org.naphthatwin.workbench.internal.AtomicFile;

/** A step of the build: writes the steady FMI 2 FMU of every bundled case into a folder. */
final class ReadyMadeFmus {
  private ReadyMadeFmus() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Libraries.missing().forEach(System.err::println);
    for (String name : BundledCases.names()) {
      Model model = Case.load(name).model();
      Path file = folder.resolve(name + ".fmu");
      Files.deleteIfExists(file);
      if (!Libraries.built().isEmpty()) {
        AtomicFile.write(file, out -> Fmus.write(model, FmiVersion.FMI2, out));
      }
    }
  }
}
