package org.naphthatwin.twin.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;

/** The points {@code Model.<variable>}, one for each variable of the model. */
public final class ModelPoints {
  /** Lets a mode make a variable's point writable, or hide it. */
  public interface Customizer {
    void customize(Variable variable, Point.Builder point);
  }

  private final Twin twin;
  private final List<Variable> variables;
  private final List<Point> rows = new ArrayList<>();

  public ModelPoints(Twin twin, Customizer customizer) {
    this.twin = twin;
    variables = twin.model().variables().all();
    for (Variable variable : variables) {
      Point.Builder row = describe(twin, "Model.", variable, variable.description());
      if (variable.role() != Variable.Role.PARAMETER) {
        row.historized();
      }
      if (variable.isSettable()) {
        row.given();
      }
      customizer.customize(variable, row);
      rows.add(twin.points().add(row));
    }
  }

  /** A point with the quantity and range of a variable. */
  public static Point.Builder describe(
      Twin twin, String prefix, Variable variable, String description) {
    Ranges.Range range = twin.ranges().of(variable);
    return Point.number(prefix + variable.name(), variable.quantity(), description)
        .range(range.low(), range.high())
        .variable(variable.name());
  }

  public Point point(Variable variable) {
    return rows.get(variable.index());
  }

  /** Publishes a simulation's values as good and of this moment. */
  public void publish(Simulation simulation) {
    twin.points().publishChanged(changes(simulation, Quality.GOOD, twin.now()));
  }

  /**
   * A simulation's values, in the order of its variables. Parameters are always good, and the
   * outputs of a failed solve are absent.
   */
  public List<Change> changes(Simulation simulation, Quality quality, Instant time) {
    Points points = twin.points();
    List<Change> changes = new ArrayList<>(rows.size());
    boolean solved = true;
    for (Variable variable : variables) {
      Point point = point(variable);
      if (variable.role() == Variable.Role.PARAMETER) {
        Change fresh = point.sample(simulation.get(variable), Quality.GOOD, time);
        boolean same = points.read(point).reads(fresh.sample());
        changes.add(same ? new Change(point, points.read(point)) : fresh);
        continue;
      }
      Change change = point.absent(Quality.NOT_SOLVED, time);
      if (solved || variable.isSettable()) {
        try {
          change = point.sample(simulation.get(variable), quality, time);
        } catch (SolverException e) {
          solved = false;
        }
      }
      changes.add(change);
    }
    return changes;
  }
}
