package org.naphthatwin.flowsheet.internal.unit;

import java.util.List;
import java.util.Optional;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.TowerProfile;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.DesignPoint;
import org.naphthatwin.reactor.internal.DynamicUnit;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/** A unit as its case states it. Immutable: it makes the solvers that simulations use. */
public interface UnitOperation {
  Layout.Equipment equipment();

  /** One for each of the type's sides, or one for a unit without sides. */
  List<Solver> newSolvers(Workspace workspace);

  default Optional<Layout.Bed> catalyst() {
    return Optional.empty();
  }

  /** Solves a unit, or one side of it, at steady state, for one simulation. */
  interface Solver {
    /**
     * Fills in its outlets, writes its outputs and reports its heat and work, from the inlets, the
     * values and its guesses alone. A side gets all the unit's streams.
     */
    void solve(ProcessStream[] inlets, ProcessStream[] outlets, Energy energy);

    /** What it assumes. Its {@link Side} must say so too. */
    default List<Guess> guesses() {
      return List.of();
    }

    /**
     * Gives the first guess of an outlet at which a loop is torn. The guess arrives empty, at the
     * first feed's temperature and pressure, and may stay so.
     */
    default void guessOutlet(int outlet, ProcessStream guess) {}

    /** Drops all that it kept from earlier passes, before the flowsheet is solved afresh. */
    default void forget() {}

    /** Why its last result may serve a recycle that is still filling, but not as the answer. */
    default Optional<Problem> shortfall() {
      return Optional.empty();
    }

    default Optional<TowerProfile> stages() {
      return Optional.empty();
    }

    default Optional<Details.Profile> profile(ProcessStream[] inlets) {
      return Optional.empty();
    }
  }

  /** The solver of a splitter, at whose outlets loops are torn and filled before the first pass. */
  interface Divider extends Solver {
    /** The flow of an outlet that returns, if the rest of its loop adds this much in a pass. */
    double flowInLoop(int outlet, double added);

    /**
     * While this is on, fixed flows are given in full even from too small an inlet. A loop then has
     * no corner between filling and purging, at which extrapolation would stall.
     */
    void makeUpShortfall(boolean on);

    /** Whether the last inlet was less than the fixed flows. */
    boolean wasShort();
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
