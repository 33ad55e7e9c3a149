package org.naphthatwin.cli.internal.options;

import org.naphthatwin.cli.internal.print.Format;
import picocli.CommandLine.Option;

/** The option --format. */
public final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      description = "Default: table. Results are in plant units, and in JSON in SI.")
  private Format format = Format.TABLE;

  public Format get() {
    return format;
  }
}
