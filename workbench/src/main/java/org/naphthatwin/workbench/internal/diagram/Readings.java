package org.naphthatwin.workbench.internal.diagram;

import java.util.List;
import java.util.Optional;
import org.naphthatwin.model.Owner;

/** The numbers of a diagram: a report's are fixed, and the page's are live. */
public interface Readings {
  /** The value of an owner's variable, by its name without the owner's. */
  Optional<Cell> of(Owner owner, String localName);

  /** The longest row whose text stays readable on a screen of 1280 pixels. */
  default int widest() {
    return 1310;
  }

  /** What a unit's controller shows, in place of the unit's usual numbers. */
  default List<Cell> loop(String unit) {
    return List.of();
  }

  /** The thermocouples to draw in a bed, from the top. */
  default List<Probe> probes(String bed) {
    return List.of();
  }

  /** A row of cells at a share of a bed's depth. */
  record Probe(double depth, List<Cell> row) {}
}
