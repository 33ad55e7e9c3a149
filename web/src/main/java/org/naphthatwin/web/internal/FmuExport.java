package org.naphthatwin.web.internal;

import java.util.List;
import org.naphthatwin.model.Model;

/** Packs a model as an FMU. It is handed in, since the twin does not depend on the packager. */
@FunctionalInterface
public interface FmuExport {
  /** The bytes of the file, for FMI version 2 or 3. */
  byte[] pack(Model model, int fmiVersion);

  /** For each platform that such an FMU will not run on, a sentence on what this build lacks. */
  default List<String> missing(int fmiVersion) {
    return List.of();
  }
}
