package org.naphthatwin.twin.internal.training;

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
    TrainingKeys.SECTION.check(settings);
    this.design = new Design(model);
    this.settings = settings;
    seed = TrainingKeys.SEED.integer(settings);
    specification = Specification.read(settings.section("specification"), newPlant());
    Node backtrack = TrainingKeys.BACKTRACK.section(settings);
    backtrackInterval = TrainingKeys.EVERY.value(backtrack);
    backtrackCount = TrainingKeys.KEEP.integer(backtrack);
  }

  static long readSeed(Node parent, long otherwise) {
    return TrainingKeys.SEED.isIn(parent) ? TrainingKeys.SEED.integer(parent) : otherwise;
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
