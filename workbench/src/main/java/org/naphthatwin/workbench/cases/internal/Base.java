package org.naphthatwin.workbench.cases.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.thermo.SpeciesLibrary;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.internal.YamlReader;
import org.naphthatwin.workbench.internal.YamlWriter;

/**
 * The bundled cases as one release has them. A fit is a set of multipliers on such a base, so the
 * bases of earlier releases are kept, unchanged, under {@code bases/}.
 */
record Base(String release) {
  /**
   * The bundled cases themselves, named for the release that will first ship them. Before they
   * change after that release, copy them to {@code bases/} and raise this number.
   */
  static final Base LATEST = new Base("0.2.0");

  /** The base of a fit that records none. */
  static final Base FIRST = new Base("0.1.0");

  private static final String FOLDER = Source.BUNDLED + "bases/";
  private static final String QUALITY = "quality";
  private static final List<String> FITTED_ON =
      List.of("extends", "include", "species", "thermo", "kinetics", "feed", "units", "values");

  /** Refuses a release whose cases this one does not have. */
  static Base read(Node written) {
    Base base = new Base(written.text());
    boolean kept = base.release.matches("[0-9.]+") && base.file("README.md").exists();
    if (!kept && !base.equals(LATEST)) {
      throw written.expected(
          ("the number of a release from " + FIRST.release + " to " + LATEST.release)
              + ", on whose bundled cases the fit was made");
    }
    return base;
  }

  /** The earlier base that a file is part of. */
  static Optional<Base> holding(Source source) {
    int end = source.name().indexOf('/', FOLDER.length());
    return source.path().isEmpty() && source.name().startsWith(FOLDER) && end > 0
        ? Optional.of(new Base(source.name().substring(FOLDER.length(), end)))
        : Optional.empty();
  }

  /** This base's form of a bundled file. Plant data, and cases that came later, have only one. */
  Source formOf(Source bundled) {
    Source own = file(bundled.name().substring(Source.BUNDLED.length()));
    return own.exists() ? own : bundled;
  }

  /** Whether what a fit rests on has changed in a file of this base, read at a path of keys. */
  boolean isOutdated(Source own, List<String> path) {
    Source latest = latestOf(own);
    return (path.isEmpty() || FITTED_ON.contains(path.get(0)))
        && (!latest.exists() || !fittedOn(own, path).equals(fittedOn(latest, path)));
  }

  /**
   * A case of this base with the rules for quality that it has now, which no fit of compositions
   * and temperatures depends on. The numbers of species that it lacks are left out.
   */
  Node withLatestQuality(Source own, Node merged) {
    Source latest = latestOf(own);
    if (!latest.exists() || !merged.has("species")) {
      return merged;
    }
    Set<String> species =
        merged.get("species").items().stream()
            .map(item -> (item.isMap() ? item.get("id") : item).text())
            .collect(Collectors.toSet());
    Node quality = CaseFiles.read(latest).asWritten().section(QUALITY);
    return quality.entries().isEmpty() && !merged.has(QUALITY)
        ? merged
        : merged.with(QUALITY, only(species, quality));
  }

  private static Node only(Set<String> species, Node node) {
    if (!node.isMap()) {
      return node;
    }
    Map<String, Node> kept = new LinkedHashMap<>();
    node.entries()
        .forEach(
            (key, value) -> {
              if (species.contains(key)
                  || SpeciesLibrary.find(key).filter(one -> one.id().equals(key)).isEmpty()) {
                kept.put(key, only(species, value));
              }
            });
    return Node.map(node.location(), kept);
  }

  private static String fittedOn(Source source, List<String> path) {
    Node root = YamlReader.readLayer(source).root();
    Map<String, Node> entries = new LinkedHashMap<>(root.entries());
    if (path.isEmpty()) {
      entries.keySet().retainAll(FITTED_ON);
    }
    return YamlWriter.text(Node.map(root.location(), entries));
  }

  private Source file(String name) {
    return Source.of(FOLDER + release + "/" + name);
  }

  private Source latestOf(Source own) {
    return Source.bundled(own.name().substring(FOLDER.length() + release.length() + 1));
  }
}
