package org.naphthatwin.flowsheet.internal.equipment;

/** A unit's share of the whole unit's dynamic form, with its variables declared. Immutable. */
@FunctionalInterface
public interface Part {
  /** Adds its volumes, links and controllers, sized so that they rest at the steady solution. */
  void build(Assembly assembly);

  /** A unit that has such a share. */
  interface Source {
    Part declarePart(Site site);

    /** Why it has none as its case states it; empty if it has. */
    default String whyNoPart() {
      return "";
    }

    /** Whether a controller upstream, or its own, sets the flow of this outlet. */
    default boolean regulates(int outlet, Site site) {
      return false;
    }
  }
}
