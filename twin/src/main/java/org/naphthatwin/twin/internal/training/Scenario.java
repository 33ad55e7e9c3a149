package org.naphthatwin.twin.internal.training;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.workbench.internal.YamlReader;

/**
 * An exercise as its file states it, checked against one case.
 *
 * @param source the file's text, which a snapshot carries so that it never needs the file
 * @param title for the instructor; it may give the fault away, which the briefing must not
 * @param lesson what the debrief teaches
 * @param solution the model answer, in the order of time
 */
record Scenario(
    String name,
    String source,
    String title,
    String briefing,
    String lesson,
    double duration,
    boolean cold,
    long seed,
    List<Fault> faults,
    List<Goal> goals,
    List<Move> solution) {
  static final int LONGEST_SOURCE = 65_536;
  private static final int FORMAT = 1;
  private static final int MOST_ITEMS = 100;

  static Scenario read(String name, String source, Site site) {
    Node root = YamlReader.parse(source, new Location(name, 1, ""));
    if (root.has("format") && root.get("format").number() != FORMAT) {
      throw root.get("format").expected("format " + FORMAT + ", which this release reads");
    }
    root.allowKeys(
        "format",
        "title",
        "briefing",
        "lesson",
        "duration",
        "start",
        "seed",
        "faults",
        "goals",
        "solution");
    double duration = Math.rint(root.get("duration").value(Quantity.TIME, 10, Fault.LONGEST));
    TrainingPlant atDesign = site.newPlant();
    Map<String, Control> controls = Control.of(atDesign);
    if (items(root, "goals").isEmpty()) {
      throw root.error("expected at least one goal under 'goals'");
    }
    return new Scenario(
        name,
        source,
        root.get("title").text(),
        root.get("briefing").text().strip(),
        root.find("lesson").map(Node::text).orElse("").strip(),
        duration,
        root.find("start").map(start -> start.choice("steady", "cold") == 1).orElse(false),
        Site.readSeed(root, site.seed()),
        items(root, "faults").stream().map(node -> fault(node, duration, atDesign)).toList(),
        items(root, "goals").stream()
            .map(node -> Goal.read(node, duration, site, atDesign))
            .toList(),
        items(root, "solution").stream()
            .flatMap(node -> Move.read(node, duration, controls).stream())
            .sorted(Comparator.comparingDouble(Move::at))
            .toList());
  }

  /** Sets up a plant that is at its design state. */
  void prepare(TrainingPlant plant) {
    plant.reseed(seed);
    if (cold) {
      plant.makeCold();
    }
    faults.forEach(plant::addFault);
  }

  /** When the trainee is first expected to act. */
  double cue() {
    return faults.stream().mapToDouble(Fault::start).min().orElse(0);
  }

  private static Fault fault(Node node, double duration, TrainingPlant atDesign) {
    Fault fault = Fault.read(node, atDesign);
    if (fault.start() >= duration) {
      throw node.get("at").expected("a time before the end, " + Shown.duration(duration));
    }
    return fault;
  }

  private static List<Node> items(Node root, String key) {
    List<Node> items = root.find(key).map(Node::items).orElse(List.of());
    if (items.size() > MOST_ITEMS) {
      throw root.get(key).error("expected at most " + MOST_ITEMS + " items");
    }
    return items;
  }
}
