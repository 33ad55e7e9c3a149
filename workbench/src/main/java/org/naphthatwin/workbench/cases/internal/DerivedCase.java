package org.naphthatwin.workbench.cases.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.workbench.internal.AtomicFile;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.internal.YamlWriter;

/** A case file, still to be written, that extends another. */
record DerivedCase(CaseFiles parent, Path file) {
  /** Writes what the edits left in the whole case, so that the file reads back as that case. */
  void write(Node whole, List<Edit> edits, List<String> comment) {
    if (parent.contains(Source.of(file))) {
      throw new BadInputException(
          file + ": the new case builds on this file and cannot replace it; choose another name");
    }
    Location place = new Location(file.toString(), 0, "");
    Node root =
        Node.map(place, Map.of())
            .with("format", Node.scalar(place, Integer.toString(CaseFiles.FORMAT)))
            .with("extends", Node.scalar(place, reference()))
            .with("name", Node.scalar(place, name()));
    Set<List<String>> replacing = new HashSet<>();
    for (Edit edit : edits) {
      Optional<Node> left = Edit.at(whole, edit.path());
      if (left.isPresent()) {
        root = new Edit(edit.path(), left.get()).applyTo(root);
        if (left.get().isMap()) {
          replacing.add(edit.path());
        }
      }
    }
    if (parent.bases().isRecordedIn(String.join(" ", comment), root)) {
      root = withBase(root);
    }
    AtomicFile.write(file, YamlWriter.comment(comment) + YamlWriter.text(root, replacing));
  }

  /** With the record of the base after {@code extends}, where a reader looks for it. */
  private Node withBase(Node root) {
    Map<String, Node> entries = new LinkedHashMap<>();
    root.entries()
        .forEach(
            (key, value) -> {
              entries.put(key, value);
              if (key.equals("extends")) {
                String release = parent.bases().used().release();
                entries.put(BaseChoice.KEY, Node.scalar(root.location(), release));
              }
            });
    return Node.map(root.location(), entries);
  }

  /** A bundled name, or a path that holds when both files move together. */
  private String reference() {
    Source top = parent.top();
    if (top.path().isEmpty()) {
      return top.name().substring(Source.BUNDLED.length(), top.name().lastIndexOf('.'));
    }
    Path target = Path.of(top.identity());
    Path folder =
        Path.of(Source.of(Objects.requireNonNull(file.toAbsolutePath().getParent())).identity());
    boolean sameDrive = Objects.equals(folder.getRoot(), target.getRoot());
    String path = (sameDrive ? folder.relativize(target) : target).toString().replace('\\', '/');
    return BundledCases.file(path).exists() ? "./" + path : path;
  }

  /** The file's name, in letters that FMI and OPC UA tools accept. */
  private String name() {
    String stem =
        String.valueOf(file.getFileName())
            .replaceFirst("\\.[^.]*$", "")
            .replaceAll("[^A-Za-z0-9_-]+", "-");
    return stem.matches("[A-Za-z].*") ? stem : "case-" + stem;
  }
}
