package org.naphthatwin.workbench.cases.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.unit.UnitType;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.internal.YamlReader;
import org.naphthatwin.workbench.internal.YamlReader.Document;

/** Reads a case file with all that it extends and includes, and merges them into one tree. */
final class CaseFiles {
  static final int FORMAT = 1;

  private static final int LONGEST_CHAIN = 64;
  private static final int MOST_FILES = 200;
  private static final int MOST_VALUES = 500_000;

  private final Map<String, Source> byName = new HashMap<>();
  private final List<Source> chain = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();
  private final List<String> misplaced = new ArrayList<>();
  private final Source top;
  private final Node root;
  private final BaseChoice bases;
  private int filesRead;
  private int valuesRead;

  private CaseFiles(Source top, BaseChoice bases) {
    this.top = top;
    this.bases = bases;
    root = read(top, null, List.of());
  }

  /** On the base that the files ask for. */
  static CaseFiles read(Source top) {
    CaseFiles files = new CaseFiles(top, new BaseChoice());
    return files.bases.again().map(choice -> new CaseFiles(top, choice)).orElse(files);
  }

  static CaseFiles readOnLatestBase(Source top) {
    return new CaseFiles(top, new BaseChoice(Base.LATEST));
  }

  static CaseFiles readOnFirstBase(Source top, String refusal) {
    return new CaseFiles(top, new BaseChoice(refusal));
  }

  BaseChoice bases() {
    return bases;
  }

  Node asWritten() {
    return root;
  }

  /** A bundled case by its name, or else a file. */
  static Source find(String nameOrFile) {
    return find(nameOrFile, Source.of(nameOrFile));
  }

  /** The same, given the file that the name stands for if it is no bundled case's. */
  static Source find(String written, Source asFile) {
    Source bundled = BundledCases.file(written);
    Source source = bundled.exists() ? bundled : asFile;
    if (source.exists()) {
      return source;
    }
    boolean isFileName = written.contains(".") || written.contains("/") || written.contains("\\");
    throw new BadInputException(
        isFileName
            ? source + ": no such file; expected a case file or the name of a bundled case"
            : Spelling.unknown("case", written, BundledCases.names()));
  }

  Source top() {
    return top;
  }

  /** The merged tree, without the start values that a later file overrules. */
  Reading merged() {
    return Restated.remove(root, changes);
  }

  /** Of new units that a user's file writes before inherited ones, and that come after them. */
  List<String> misplacedUnits() {
    return misplaced;
  }

  /** Whether a value comes from a user's file or setting. */
  boolean isUsers(Node value) {
    Source source = byName.get(value.location().source());
    return source == null || source.path().isPresent();
  }

  boolean isInUsersFile(Node value) {
    return byName.containsKey(value.location().source()) && isUsers(value);
  }

  boolean contains(Source source) {
    return byName.values().stream().anyMatch(read -> read.identity().equals(source.identity()));
  }

  /** The file that a value names, relative to the file in which it was written. */
  Source resolve(Node reference) {
    String name = reference.text();
    Source from = byName.get(reference.location().source());
    return reference.checked(() -> from == null ? Source.of(name) : from.resolve(name));
  }

  private Node read(Source source, @Nullable Node inherited, List<String> path) {
    byName.put(source.name(), source);
    chain.add(source);
    Document document = YamlReader.readLayer(source);
    Node written = document.root();
    written.find("format").ifPresent(CaseFiles::checkFormat);
    Map<String, Node> own = new LinkedHashMap<>(written.entries());
    own.remove("format");
    bases.note(source, document, path);
    if (path.isEmpty()) {
      own.remove(BaseChoice.KEY);
    }
    Node parent = own.remove("extends");
    Node base = parent == null ? inherited : follow(parent, parentFile(parent), inherited, path);
    Node merged = merge(base, Node.map(written.location(), own), document, path);
    chain.remove(chain.size() - 1);
    return merged;
  }

  private static void checkFormat(Node format) {
    int number = format.integer(1, Integer.MAX_VALUE);
    if (number > FORMAT) {
      throw format.error(
          "this file is in format " + number + ", from a newer release; expected format " + FORMAT);
    }
  }

  private Source parentFile(Node reference) {
    String name = reference.text();
    Source asFile = resolve(reference);
    return reference.checked(() -> find(name, asFile));
  }

  private Node follow(Node reference, Source wanted, @Nullable Node inherited, List<String> path) {
    Source from = chain.get(chain.size() - 1);
    Source source = bases.locate(wanted, from);
    if (!source.exists()) {
      throw reference.error(source + ": no such file");
    }
    if (chain.stream().anyMatch(open -> open.identity().equals(source.identity()))) {
      List<String> names = chain.stream().map(Source::name).toList();
      throw reference.error(
          "a file builds on itself: " + String.join(" > ", names) + " > " + source);
    }
    if (chain.size() >= LONGEST_CHAIN || ++filesRead > MOST_FILES) {
      throw reference.error(
          "expected at most " + MOST_FILES + " files in a case, " + LONGEST_CHAIN + " in a chain");
    }
    Node merged = read(source, inherited, path);
    boolean isWholeCase = from.path().isPresent() && path.isEmpty() && inherited == null;
    return Base.holding(source)
        .filter(base -> isWholeCase)
        .map(base -> base.withLatestQuality(source, merged))
        .orElse(merged);
  }

  /** Maps merge key by key: what is inherited, then what is included, then what is written. */
  private Node merge(@Nullable Node inherited, Node written, Document document, List<String> path) {
    if (++valuesRead > MOST_VALUES || path.size() > YamlReader.MOST_NESTING) {
      throw written.error(
          "expected at most "
              + MOST_VALUES
              + " values in a case, nested at most "
              + YamlReader.MOST_NESTING
              + " deep");
    }
    if (document.removing().contains(written)) {
      throw written.error("!remove belongs after a key, to drop what the key inherits");
    }
    if (written.isScalar()) {
      return written;
    }
    if (written.isList()) {
      return Node.list(
          written.location(),
          written.items().stream()
              .map(item -> merge(null, item, document, Edit.below(path, "[]")))
              .toList());
    }
    boolean merges =
        inherited != null && inherited.isMap() && !document.replacing().contains(written);
    Node base = merges ? inherited : null;
    for (Node reference : includes(written)) {
      base = follow(reference, resolve(reference), base, path);
    }
    Map<String, Node> entries = new LinkedHashMap<>(base == null ? Map.of() : base.entries());
    written
        .entries()
        .forEach(
            (key, value) -> {
              if (document.removing().contains(value)) {
                if (entries.remove(key) == null && !isOptionalSection(path, key)) {
                  throw value.error(Spelling.unknown("inherited key", key, entries.keySet()));
                }
              } else if (!key.equals("include")) {
                entries.put(key, merge(entries.get(key), value, document, Edit.below(path, key)));
              }
            });
    Node merged = Node.map(written.location(), entries);
    if (base == null) {
      return merged;
    }
    if (path.equals(List.of("units")) && isUsers(written)) {
      noteMisplaced(written, base, merged);
    }
    // At every level, since any map may lie over one that it includes.
    Change change = new Change(path, base, merged);
    changes.add(change);
    return Superseded.remove(change);
  }

  /** Such a key is no misspelling, and whether it is inherited changes with the base. */
  private static boolean isOptionalSection(List<String> path, String key) {
    return path.isEmpty()
        ? CaseKeys.top().names().contains(key)
        : path.equals(List.of("ranges")) && List.of("calibrated", "catalyst").contains(key);
  }

  private void noteMisplaced(Node written, Node inherited, Node merged) {
    List<String> names = written.entries().keySet().stream().filter(merged::has).toList();
    for (int k = 0; k < names.size(); k++) {
      Node unit = merged.get(names.get(k));
      boolean floats =
          !inherited.has(names.get(k))
              && unit.isMap()
              && Stream.of(UnitType.FROM, UnitType.BEFORE, UnitType.AFTER).noneMatch(unit::has);
      names.stream()
          .skip(k)
          .filter(inherited::has)
          .findFirst()
          .filter(next -> floats)
          .ifPresent(
              next ->
                  misplaced.add(
                      unit.location()
                          + ": this new unit is written before "
                          + next
                          + ", but comes after all that are inherited; state 'before: "
                          + next
                          + "' in it to insert it there"));
    }
  }

  private static List<Node> includes(Node map) {
    return map.find("include")
        .map(include -> include.isList() ? include.items() : List.of(include))
        .orElse(List.of());
  }
}
