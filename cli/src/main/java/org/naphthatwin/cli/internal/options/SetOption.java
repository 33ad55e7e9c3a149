package org.naphthatwin.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option --set. */
public final class SetOption {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = {
        "Sets a variable (feed.T=160degC; a bare number is SI), the feed rate (feed.LHSV='1.5 1/h',"
            + " feed.hydrogenRatio=0.2) or a key of the case (thermo.eos=PR). May be repeated."
      })
  private List<String> settings = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec = CommandSpec.create();

  public Case load(String nameOrFile) {
    return load(nameOrFile, List.of());
  }

  /** The user's settings come after {@code earlier}, and so win. */
  public Case load(String nameOrFile, List<String> earlier) {
    return applyTo(Case.load(nameOrFile), earlier);
  }

  Case applyTo(Case loaded, List<String> earlier) {
    List<String> all = new ArrayList<>(earlier);
    all.addAll(settings);
    Case plant = loaded.withSettings(all);
    for (String warning : plant.unwrap(CaseTree.class).warnings()) {
      spec.commandLine().getErr().println("warning: " + warning);
    }
    plant.assumptions().forEach(note -> spec.commandLine().getErr().println("note: " + note));
    return plant;
  }
}
