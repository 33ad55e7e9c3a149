package org.naphthatwin.twin.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;

/** The points {@code Model.<variable>}, one for each variable of the model. */
public final class ModelPoints {
  /** What comes before a variable's name in the id of its point. */
  public static final String PREFIX = "Model.";

  /** Lets a mode make a variable's point writable, or hide it. */
  public interface Customizer {
    void customize(Variable variable, Point.Builder point);
  }

  private final Points points;
  private final List<Variable> variables;
  private final List<Point> rows = new ArrayList<>();

  public ModelPoints(Points points, Model model, Ranges ranges, Customizer customizer) {
    this.points = points;
    variables = model.variables().all();
    for (Variable variable : variables) {
      Point.Builder row = describe(ranges, PREFIX, variable, variable.description());
      if (variable.role() != Variable.Role.PARAMETER) {
        row.historized();
      }
      if (variable.isSettable()) {
        row.given();
      }
      customizer.customize(variable, row);
      rows.add(points.add(row));
    }
  }

  /** A point with the quantity and range of a variable. */
  public static Point.Builder describe(
      Ranges ranges, String prefix, Variable variable, String description) {
    Ranges.Range range = ranges.of(variable);
    return Point.number(prefix + variable.name(), variable.quantity(), description)
        .range(range.low(), range.high())
        .variable(variable.name());
  }

  public List<Variable> variables() {
    return variables;
  }

  public Point point(Variable variable) {
    return rows.get(variable.index());
  }

  /** Publishes a simulation's values as good and of this moment. */
  public void publish(Simulation simulation) {
    points.publishChanged(changes(simulation, Quality.GOOD, points.now()));
  }

  /**
   * A simulation's values, in the order of its variables. Parameters are always good, and the
   * outputs of a failed solve are absent.
   */
  public List<Change> changes(Simulation simulation, Quality quality, Instant time) {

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
