package org.naphthatwin.tests.twin;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.Source;

/** The bundled plant days, for tests that alter them. */
public final class PenexDays {
  private PenexDays() {}

  /** The header, and then a line for each day. */
  public static List<String> lines() throws IOException {
    Source days = Case.load("penex").unwrap(CaseTree.class).replay().orElseThrow();
    try (InputStream in = days.open()) {
      return new ArrayList<>(
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .toList());
    }
  }
}
