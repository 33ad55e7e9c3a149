package org.naphthatwin.cli.internal.options;

import java.util.List;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.BundledCases;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** CASE and --set, for the commands that work on one case. */
public final class CaseOptions {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "CASE",
      description = "A bundled case (see 'ntwin cases') or a case file. Default: penex.")
  private String name = BundledCases.DEFAULT;

  @Mixin private SetOption settings = new SetOption();

  public Case load() {
    return settings.load(name);
  }

  public Case loadOnLatestBase() {
    return settings.applyTo(Case.loadOnLatestBase(name), List.of());
  }
}
