package org.naphthatwin.workbench.cases.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.internal.Source;

/**
 * What the files of a case say, with the changes made since loading. It is immutable. The modules
 * get it from {@code plant.unwrap(CaseTree.class)}.
 */
public final class CaseTree {
  private final CaseFiles files;
  private final List<Edit> edits;
  private final Node root;

  private CaseTree(CaseFiles files, List<Edit> edits, Node root) {
    this.files = files;
    this.edits = edits;
    this.root = root;
  }

  /** Reads a bundled case by its name, or else a file. */
  public static CaseTree read(String nameOrFile) {
    return read(CaseFiles.find(nameOrFile));
  }

  public static CaseTree read(Source source) {
    CaseFiles files = new CaseFiles(source);
    return new CaseTree(files, List.of(), files.root());
  }

  /** The whole tree, after merging. */
  public Node root() {
    return root;
  }

  /** The map under a top-level key, or an empty one. */
  public Node section(String key) {
    return root.section(key);
  }

  /** The file that was loaded. */
  public Source source() {
    return files.top();
  }

  /** Whether a file is one that the case is merged from, or plant data that it names. */
  public boolean uses(Source file) {
    return files.contains(file)
        || Stream.of(replay(), calibrationData())
            .flatMap(Optional::stream)
            .anyMatch(data -> data.identity().equals(file.identity()));
  }

  /** The file that a value of this case names, relative to the file in which that value stands. */
  public Source file(Node reference) {
    return files.resolve(reference);
  }

  /** The plant data that the case names under {@code replay}. */
  public Optional<Source> replay() {
    return root.find("replay").map(this::file);
  }

  /** The plant data that a calibration takes when it is given none. */
  public Optional<Source> calibrationData() {
    return section("calibration").find("data").map(this::file).or(this::replay);
  }

  /** With other start values, in SI. */
  public CaseTree withValues(Map<Variable, Double> values) {
    return with(StartValues.exact(root, values));
  }

  public CaseTree with(List<Edit> more) {
    Node changed = root;
    for (Edit edit : more) {
      Node alone = edit.applyTo(Node.map(root.location(), Map.of()));
      changed = edit.applyTo(Superseded.removeFrom(changed, alone));
    }
    List<Edit> all = new ArrayList<>(edits);
    all.addAll(more);
    return new CaseTree(files, all, changed);
  }

  /**
   * Writes, whole or not at all, a case file that extends this one's file. It repeats the changes
   * made since loading.
   *
   * @param values other start values, in SI
   * @param sections further top-level keys, such as {@code ranges} or {@code description}
   * @param comment lines for the head of the file
   */
  public void writeDerived(
      Path file, Map<Variable, Double> values, Map<String, Node> sections, List<String> comment) {
    new DerivedCase(files, file)
        .write(edits, StartValues.readable(root, values), sections, comment);
  }
}
