package org.naphthatwin.cli;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.workbench.cases.Case;
import picocli.CommandLine.Option;

/** The option --set. */
final class SetOption {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = {
        "Sets a variable (feed.T=160degC; a bare number is SI), the feed rate (feed.LHSV='1.5 1/h',"
            + " feed.hydrogenRatio=0.2) or a key of the case (thermo.eos=PR). May be repeated."
      })
  private List<String> settings = new ArrayList<>();

  Case load(String nameOrFile) {
    return load(nameOrFile, List.of());
  }

  /** The user's settings come after {@code earlier}, and so win. */
  Case load(String nameOrFile, List<String> earlier) {
    List<String> all = new ArrayList<>(earlier);
    all.addAll(settings);
    return Case.load(nameOrFile).withSettings(all);
  }
}
