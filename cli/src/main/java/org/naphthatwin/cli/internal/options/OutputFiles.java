package org.naphthatwin.cli.internal.options;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.AtomicFile;
import org.naphthatwin.workbench.internal.Source;

/** Guards the files of a run against its own outputs. */
public final class OutputFiles {
  private OutputFiles() {}

  /**
   * Refuses, before long work, outputs that cannot be written or would replace a file of the case,
   * the data or each other.
   */
  public static void check(Case plant, @Nullable String data, @Nullable Path... outputs) {
    CaseTree tree = plant.unwrap(CaseTree.class);
    for (Path output : outputs) {
      if (output != null && tree.uses(Source.of(output))) {
        throw new BadInputException(
            output + " is a file of the case and cannot be replaced; choose another name");
      }
    }
    check(data == null ? null : Source.of(data), outputs);
  }

  /** Likewise for a run without a case. */
  public static void check(@Nullable Source input, @Nullable Path... outputs) {
    Set<String> taken = new HashSet<>();
    if (input != null) {
      taken.add(input.identity());
    }
    for (Path output : outputs) {
      if (output == null) {
        continue;
      }
      AtomicFile.checkWritable(output);
      if (!taken.add(Source.of(output).identity())) {
        throw new BadInputException(
            output + " is named twice; each file of a run needs its own name");
      }
    }
  }
}
