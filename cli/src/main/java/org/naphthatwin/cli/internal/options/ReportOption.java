package org.naphthatwin.cli.internal.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option --report. */
public final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also writes a page with plots.")
  private @Nullable Path file;

  public @Nullable Path file() {
    return file;
  }
}
