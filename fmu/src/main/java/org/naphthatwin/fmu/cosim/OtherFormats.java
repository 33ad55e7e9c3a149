package org.naphthatwin.fmu.cosim;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.ZipFile;
import org.naphthatwin.input.BadInputException;

/** Knows the files that users take for a system file, to refuse them for the true reason. */
final class OtherFormats {
  static final String SSP_STRUCTURE = "SystemStructure.ssd";
  static final String SSP =
      "it is a system in the SSP format, which ntwin cosim does not read. Name its FMUs and their"
          + " connections in a YAML system file, or run it in OMSimulator or FMPy";

  private OtherFormats() {}

  static void refuse(Path system) {
    if (!Files.isRegularFile(system)) {
      return;
    }
    String name = system.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".ssp") || name.endsWith(".ssd") || holds(system, SSP_STRUCTURE)) {
      throw new BadInputException(system + ": " + SSP);
    }
    if (holds(system, Description.FILE)) {
      throw new BadInputException(
          system + ": expected a YAML system file, found an FMU; name it there under 'units'");
    }
  }

  private static boolean holds(Path file, String entry) {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      return zip.getEntry(entry) != null;
    } catch (IOException noArchive) {
      return false;
    }
  }
}
