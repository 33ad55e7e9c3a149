package org.naphthatwin.flowsheet.internal.unit;

import java.util.Optional;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.DesignPoint;
import org.naphthatwin.reactor.internal.DynamicUnit;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/** A unit as its case states it. Immutable: it makes the solvers that simulations use. */
public interface UnitOperation {
  Layout.Equipment equipment();

  Solver newSolver(Workspace workspace);

  /** Solves a unit at steady state, for one simulation. */
  interface Solver {
    /**
     * Fills in the outlets and writes the unit's outputs, from the inlets and the values alone.
     * Returns the heat added, in W.
     */
    double solve(ProcessStream[] inlets, ProcessStream[] outlets);

    default Optional<Details.Profile> profile(ProcessStream[] inlets) {
      return Optional.empty();
    }
  }

  /** A unit that also has a dynamic form. */
  interface WithDynamics extends UnitOperation {
    DynamicUnit newDynamicUnit(Workspace workspace, DesignPoint design);

    /**
     * Declares any variables that only the dynamic form has, and returns the unit that knows them.
     */
    default WithDynamics declareDynamic(Declarations table) {
      return this;
    }
  }
}
