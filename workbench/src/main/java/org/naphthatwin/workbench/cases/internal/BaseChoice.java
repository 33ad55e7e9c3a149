package org.naphthatwin.workbench.cases.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.internal.YamlReader.Document;

/**
 * Finds the {@link Base} of one case while its files are read, from the top down. The first that a
 * user's file records decides. Failing one, a fit is on the first base, and any other case on the
 * latest.
 */
final class BaseChoice {
  static final String KEY = "base";

  private static final String MARK_OF_A_FIT = "Written by ntwin calibrate";

  private record Use(Source file, List<String> path) {}

  private final List<Use> uses = new ArrayList<>();
  private Base base = Base.LATEST;
  private boolean decided;
  private boolean applied;
  private boolean late;
  private boolean imposed;
  private String refusal = "";

  /** Leaves the choice to the files. */
  BaseChoice() {}

  /** Leaves the choice to the files, of a case that the latest base refused for this reason. */
  BaseChoice(String refusal) {
    base = Base.FIRST;
    this.refusal = refusal;
  }

  /** This base, whatever the files say. */
  BaseChoice(Base base) {
    this.base = base;
    decided = true;
    imposed = true;
  }

  /**
   * Whether a file holds a fit: by the comment that calibrate begins it with or, since users edit
   * their files, by what only calibrate writes.
   */
  private static boolean isFit(String comments, Node file) {
    boolean hasMultipliers =
        Edit.keysAt(file, List.of("kinetics", "sets")).stream()
            .anyMatch(set -> !Edit.keysAt(file, Edit.valuesOf(set)).isEmpty());
    boolean hasRange = Edit.at(file, List.of("ranges", "calibrated")).isPresent();
    return comments.contains(MARK_OF_A_FIT) || hasMultipliers || (hasRange && file.has("values"));
  }

  /** Hears of each file before any that it refers to is read. */
  void note(Source source, Document document, List<String> path) {
    Optional<Base> holder = Base.holding(source);
    if (holder.isPresent()) {
      choose(holder.get(), true);
      uses.add(new Use(source, path));
    } else if (source.path().isPresent() && path.isEmpty()) {
      Optional<Base> recorded = document.root().find(KEY).map(Base::read);
      if (recorded.isPresent() || isFit(document.comments(), document.root())) {
        choose(recorded.orElse(Base.FIRST), recorded.isPresent());
      }
    }
  }

  private void choose(Base found, boolean decides) {
    if (!decided) {
      late |= applied && !found.equals(base);
      base = found;
      decided = decides;
    }
  }

  /** The file to read for one that {@code from} refers to. */
  Source locate(Source wanted, Source from) {
    if (!isLatest(wanted) || isLatest(from)) {
      return wanted;
    }
    applied = true;
    return base.formOf(wanted);
  }

  private static boolean isLatest(Source source) {
    return source.path().isEmpty() && Base.holding(source).isEmpty();
  }

  /** The choice for a second reading, if the base was found after another had been read. */
  Optional<BaseChoice> again() {
    return late ? Optional.of(new BaseChoice(base)) : Optional.empty();
  }

  /** The base that the case stands on. */
  Base used() {
    return uses.isEmpty() ? Base.LATEST : base;
  }

  /** Whether a file that extends this case must record the base, to be read back on it. */
  boolean isRecordedIn(String comment, Node derived) {
    return imposed || isFit(comment, derived);
  }

  /** One line, if the latest base differs in what this case takes from its own. */
  Optional<String> notice(Source top) {
    String stays = top + " stays on the bundled cases of " + base.release();
    if (!refusal.isEmpty()) {
      return Optional.of(stays + ". A newer base exists, but does not suit it: " + refusal);
    }
    if (uses.stream().noneMatch(use -> base.isOutdated(use.file, use.path))) {
      return Optional.empty();
    }
    String name = top.name().contains(" ") ? '"' + top.name() + '"' : top.name();
    return Optional.of(
        (stays + ", as it was fitted.")
            + (" A newer base exists; refit on it with: ntwin calibrate " + name)
            + " --rebase --data FILE -o NEW.yaml");
  }
}
