package org.naphthatwin.workbench.cases.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;

/**
 * The corrections for a bundled plant's own instruments and laboratory that a case inherits. They
 * say nothing of another plant.
 *
 * @param isBundled whether a value was written in a bundled file
 */
record Borrowed(Node root, Variables variables, Predicate<Node> isBundled) {
  /** The value at which each correction of the feed does nothing. */
  private static final Map<String, Double> NEUTRAL =
      Map.of("benzeneTrust", 1.0, "unsaturates", 0.0, "unsaturatesPerHydrogen", 0.0);

  /** A plant's typical value acts only through another correction. */
  private static final Map<String, String> ACTS_THROUGH =
      Map.of("benzeneTypical", "benzeneTrust", "hydrogenTypical", "unsaturatesPerHydrogen");

  /** What is carried over and how to be rid of it, if anything is. */
  Optional<String> description() {
    List<String> offsets = new ArrayList<>();
    List<String> corrections = new ArrayList<>();
    root.section("values")
        .entries()
        .forEach(
            (name, value) -> {
              Variable variable = variables.get(name);
              Meaning meaning = variables.meaning(variable);
              if (!isBundled.test(value)) {
                return;
              }
              if (meaning.kind() == Kind.THERMOCOUPLE_OFFSET && variable.start() != 0) {
                offsets.add(name);
              } else if (meaning.kind() == Kind.FEED_CORRECTION && acts(meaning.subject())) {
                corrections.add(name);
              }
            });
    List<String> parts = new ArrayList<>();
    if (!offsets.isEmpty()) {
      parts.add("thermocouple offsets (" + String.join(", ", offsets) + ")");
    }
    if (!corrections.isEmpty()) {
      parts.add("benzene corrections (" + String.join(", ", corrections) + ")");
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ("carries the " + String.join(" and the ", parts) + " of the bundled penex plant.")
                + " For another plant, start from penex-reactor, which has none;"
                + " to keep them, state them under values");
  }

  private boolean acts(String word) {
    String through = ACTS_THROUGH.getOrDefault(word, word);
    Double neutral = NEUTRAL.get(through);
    return neutral != null
        && variables.get(Meaning.of(Owner.FEED, Kind.FEED_CORRECTION, through)).start() != neutral;
  }

  /** Whether a user's file gives equipment, a naphtha, instruments or data of its own. */
  boolean describesAnotherPlant(Predicate<Node> isInUsersFile) {
    Stream<Node> stated =
        Stream.of(
                List.of("feed", "flows"),
                List.of("feed", "composition"),
                List.of("feed", "assay"),
                List.of("replay"),
                List.of("calibration", "data"))
            .flatMap(path -> Edit.at(root, path).stream());
    Stream<Node> sizes =
        inEach("units", "length", "diameter", "bulkDensity", "catalystMass", "thermocouples");
    return Stream.of(stated, sizes, inEach("tags", "variable"))
        .flatMap(nodes -> nodes)
        .anyMatch(isInUsersFile);
  }

  private Stream<Node> inEach(String section, String... keys) {
    return Edit.keysAt(root, List.of(section)).stream()
        .flatMap(
            name ->
                Stream.of(keys).flatMap(k -> Edit.at(root, List.of(section, name, k)).stream()));
  }
}
