package org.naphthatwin.workbench.cases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.naphthatwin.flowsheet.Models;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Model;
import org.naphthatwin.workbench.internal.Source;

/**
 * A loaded case: a model with its plant tags. It is immutable.
 *
 * <pre>{@code
 * Simulation reactor = Case.load("penex").model().newSimulation();
 * reactor.set("feed.T", 433.15);
 * double octane = reactor.get("product.RON");
 * }</pre>
 *
 * <p>Methods that take or give a {@code Node} or a {@code Source} serve the project's own modules,
 * and may change with those internal types.
 */
public final class Case {
  static final List<String> KEYS =
      Stream.concat(
              Models.KEYS.stream(),
              Stream.of(
                  "format",
                  "extends",
                  "include",
                  "tags",
                  "replay",
                  "calibration",
                  "validation",
                  "tracking",
                  "alarms",
                  "training"))
          .toList();

  private final CaseFiles files;
  private final List<Edit> edits;
  private final Node root;
  private final Model model;
  private final Inputs inputs;
  private final Tags tags;

  private Case(CaseFiles files, List<Edit> edits, Node root) {
    root.allowKeys(KEYS);
    this.files = files;
    this.edits = edits;
    this.root = root;
    model = Models.read(root);
    inputs = new Inputs(model);
    tags = Tags.read(root.section("tags"), inputs);
  }

  /** Loads a bundled case by its name, or a case file. */
  public static Case load(String nameOrFile) {
    return load(CaseFiles.find(nameOrFile));
  }

  public static Case load(Path file) {
    return load(Source.of(file));
  }

  private static Case load(Source source) {
    CaseFiles files = new CaseFiles(source);
    return new Case(files, List.of(), files.root());
  }

  /** The steady model. */
  public Model model() {
    return model;
  }

  /** What can be set, the feed's rate and analysis included. */
  public Inputs inputs() {
    return inputs;
  }

  public Tags tags() {
    return tags;
  }

  /**
   * This case with settings such as {@code feed.T=160degC}, {@code feed.LHSV=1.5 1/h} or {@code
   * thermo.eos=PR}: each names a variable or a key of the case. A variable's bare number is SI.
   */
  public Case withSettings(List<String> settings) {
    return settings.isEmpty() ? this : Settings.apply(this, settings);
  }

  /** This case with other start values, in SI, for anything that {@link #inputs} accepts. */
  public Case withValues(Map<String, Double> values) {
    return edited(StartValues.exact(this, values));
  }

  /** Writes a case file that extends this one with other start values, in SI. */
  public void writeDerived(Path file, Map<String, Double> values) {
    writeDerived(file, values, Map.of(), List.of());
  }

  /**
   * Writes, whole or not at all, a case file that extends this one's file. It repeats the settings
   * made since loading.
   *
   * @param sections further top-level keys, such as {@code ranges} or {@code description}
   * @param comment lines for the head of the file
   */
  public void writeDerived(
      Path file, Map<String, Double> values, Map<String, Node> sections, List<String> comment) {
    new DerivedCase(files, file)
        .write(edits, StartValues.readable(this, values), sections, comment);
  }

  /** Refuses, before long work, a file that {@link #writeDerived} would refuse. */
  public void checkDerivable(Path file) {
    new DerivedCase(files, file).check();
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

  /** The file that a value of this case names, relative to the file in which that value stands. */
  public Source file(Node reference) {
    return files.resolve(reference);
  }

  /** The plant data that the case names under {@code replay}. */
  public Optional<Source> replay() {
    return root.find("replay").map(this::file);
  }

  Case edited(List<Edit> more) {
    if (more.isEmpty()) {
      return this;
    }
    Node changed = root;
    for (Edit edit : more) {
      Node alone = edit.applyTo(Node.map(root.location(), Map.of()));
      changed = edit.applyTo(Superseded.removeFrom(changed, alone));
    }
    List<Edit> all = new ArrayList<>(edits);
    all.addAll(more);
    return new Case(files, all, changed);
  }
}
