package org.naphthatwin.workbench.cases.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.naphthatwin.flowsheet.internal.boundary.FeedFlows;
import org.naphthatwin.flowsheet.internal.boundary.Feeds;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.internal.Source;

/**
 * What the files of a case say, with the changes made since loading. It is immutable. The modules
 * get it from {@code plant.unwrap(CaseTree.class)}.
 */
public final class CaseTree {
  private final CaseFiles files;
  private final List<Edit> edits;
  private final Reading reading;
  private final Node root;

  private CaseTree(CaseFiles files, List<Edit> edits, Reading reading) {
    this.files = files;
    this.edits = edits;
    this.reading = reading;
    root = reading.root();
  }

  /** Reads a bundled case by its name, or else a file. */
  public static CaseTree read(String nameOrFile) {
    return read(CaseFiles.find(nameOrFile));
  }

  /** The bundled case of this name, or else that file. Refuses a name that is neither. */
  public static Source find(String name, Source asFile) {
    return CaseFiles.find(name, asFile);
  }

  public static CaseTree read(Source source) {
    return of(CaseFiles.read(source));
  }

  /** As {@link #read(String)}, but on the latest bundled cases even if it was fitted on others. */
  public static CaseTree readOnLatestBase(String nameOrFile) {
    return of(CaseFiles.readOnLatestBase(CaseFiles.find(nameOrFile)));
  }

  /**
   * Reads a case and builds on it. A user's case that is sound only on the first base, as one may
   * be that lists its own species for bundled kinetics, stays there and so keeps opening.
   */
  public static <T> T load(Source source, Function<CaseTree, T> builder) {
    try {
      return builder.apply(read(source));
    } catch (BadInputException refusal) {
      // A pipe cannot be read twice.
      if (source.path().filter(Files::isRegularFile).isEmpty()) {
        throw refusal;
      }
      try {
        return builder.apply(of(CaseFiles.readOnFirstBase(source, refusal.problem().text())));
      } catch (BadInputException alsoThere) {
        throw refusal;
      }
    }
  }

  private static CaseTree of(CaseFiles files) {
    return new CaseTree(files, List.of(), files.merged());
  }

  /** The whole tree, after merging. */
  public Node root() {
    return root;
  }

  /** The steady model. It refuses a tree that is no sound case. */
  public Model model() {
    return reading.model();
  }

  /** The whole tree for a file to be edited: start values stand in their keys, where they fit. */
  public Node editable() {
    return Shadowed.fold(root, model().variables());
  }

  /**
   * Of a newer base, of another plant's corrections, of units that are not where they are written,
   * and of keys with no effect.
   */
  public List<String> warnings() {
    return Stream.of(
            files.bases().notice(files.top()).stream().toList(),
            borrowedCorrections()
                .filter(text -> describesAnotherPlant())
                .map(text -> files.top() + " " + text)
                .stream()
                .toList(),
            files.misplacedUnits(),
            Shadowed.warnings(root, model().variables()),
            Ineffective.warnings(root, model(), files::isUsers))
        .flatMap(List::stream)
        .toList();
  }

  /** Which corrections of a bundled plant's instruments it has, as a clause after its name. */
  public Optional<String> borrowedCorrections() {
    return borrowed().description();
  }

  /** Whether the user's files give equipment, a naphtha, instruments or data of their own. */
  public boolean describesAnotherPlant() {
    return borrowed().describesAnotherPlant(files::isInUsersFile);
  }

  private Borrowed borrowed() {
    return new Borrowed(root, model().variables(), value -> !files.isUsers(value));
  }

  /** What was assumed for a feed that the case states by an assay. */
  public List<String> assumptions() {
    return Feeds.sections(root).values().stream()
        .flatMap(feed -> FeedFlows.assumptions(feed, model().species()).stream())
        .toList();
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
    return with(StartValues.exact(reading, values));
  }

  public CaseTree with(List<Edit> more) {
    Node changed = root;
    List<Change> changes = new ArrayList<>();
    for (Edit edit : more) {
      Change change = new Change(List.of(), changed, edit.applyTo(changed));
      changes.add(change);
      changed = Superseded.remove(change);
    }
    List<Edit> all = new ArrayList<>(edits);
    all.addAll(more);
    return new CaseTree(files, all, Restated.remove(changed, changes));
  }

  /**
   * Writes, whole or not at all, a case file that extends this one's file. It repeats the changes
   * made since loading.
   *
   * @param values other start values, in SI
   * @param sections further top-level keys, such as {@code ranges}, merged over those changes
   * @param comment lines for the head of the file
   */
  public void writeDerived(
      Path file, Map<Variable, Double> values, Map<String, Node> sections, List<String> comment) {
    List<Edit> added = new ArrayList<>();
    // Sorted, so that the same call writes the same bytes.
    new TreeMap<>(sections).forEach((key, section) -> addLeaves(List.of(key), section, added));
    List<Edit> starts = StartValues.readable(reading, values);
    new DerivedCase(files, file)
        .write(
            with(added).with(starts).root,
            Stream.of(added, edits, starts).flatMap(List::stream).toList(),
            comment);
  }

  private static void addLeaves(List<String> path, Node node, List<Edit> leaves) {
    if (node.isMap()) {
      node.entries().forEach((key, child) -> addLeaves(Edit.below(path, key), child, leaves));
    } else {
      leaves.add(new Edit(path, node));
    }
  }
}
