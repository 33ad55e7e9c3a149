package org.naphthatwin.twin.internal.training;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Model;

/** A case with its {@code training} section, checked: the maker of its plants. */
final class Site {
  private final Design design;
  private final Node settings;
  private final long seed;
  private final Specification specification;
  private final double backtrackInterval;
  private final int backtrackCount;

  Site(Model model, Node settings) {
    settings.allowKeys("seed", "noise", "trip", "controllers", "specification", "backtrack");
    this.design = new Design(model);
    this.settings = settings;
    seed = readSeed(settings, 1);
    specification = Specification.read(settings.section("specification"), newPlant());
    Node backtrack = settings.section("backtrack");
    backtrack.allowKeys("every", "keep");
    backtrackInterval = backtrack.value("every", Quantity.TIME, 10, 86_400, 60);
    backtrackCount = backtrack.find("keep").map(count -> count.integer(1, 2000)).orElse(240);
  }

  static long readSeed(Node parent, long otherwise) {
    return parent.find("seed").map(node -> (long) node.integer(0, 1 << 30)).orElse(otherwise);
  }

  /** A plant at its design state, at time zero. */
  TrainingPlant newPlant() {
    return new TrainingPlant(design, settings, seed);
  }

  long seed() {
    return seed;
  }

  Specification specification() {
    return specification;
  }

  double backtrackInterval() {
    return backtrackInterval;
  }

  int backtrackCount() {
    return backtrackCount;
  }
}
