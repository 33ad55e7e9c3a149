package org.naphthatwin.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.workbench.cases.Case;
import picocli.CommandLine.Option;

/** The options --target and --adjust. */
public final class TargetOptions {
  @Option(
      names = "--target",
      paramLabel = "NAME=VALUE",
      description =
          "Holds an output at a value (product.RON=98), which is then the input target.NAME. May be repeated, each with its --adjust.")
  private List<String> targets = new ArrayList<>();

  @Option(
      names = "--adjust",
      paramLabel = "NAME[=FROM:TO]",
      description =
          "The input, parameter or feed rate that is moved to reach a target (WAIT), and if need be its range (WAIT=480:530degC).")
  private List<String> adjusted = new ArrayList<>();

  public Case applyTo(Case plant) {
    return plant.withTargets(targets, adjusted);
  }
}
