package org.naphthatwin.tests.stored;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.YamlWriter;

/** A case as a later release or its user might change it, under the same name. */
public final class LaterCase {
  /** No bundled case has this species. */
  public static final String GAINED = "neoC5";

  private LaterCase() {}

  public static Case with(String yaml, String parent, Path folder) {
    String name = CaseTree.read(parent).root().get("name").text();
    try {
      Path file = Files.createTempFile(folder, "later", ".yaml");
      return Case.load(
          Files.writeString(file, "extends: '" + parent + "'\nname: " + name + "\n" + yaml));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** With a species that stands among the others and is in the feed. */
  public static Case withAnotherSpecies(String yaml, String parent, Path folder) {
    Node root = CaseTree.read(parent).root();
    List<Node> species = new ArrayList<>(root.get("species").items());
    species.add(1, Node.scalar(root.location(), GAINED));
    Node changed =
        Node.map(root.location(), Map.of("species", Node.list(root.location(), species)));
    return with(YamlWriter.text(changed) + yaml, parent, folder)
        .withValues(Map.of("feed.flow." + GAINED, 1e-4));
  }
}
