package org.naphthatwin.twin.internal.training;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;

/** Points of the twin, each with the source of its value, published together. */
final class Display {
  private final Points points;
  private final List<Function<Instant, Change>> sources = new ArrayList<>();

  Display(Points points) {
    this.points = points;
  }

  void number(Point.Builder row, DoubleSupplier si) {
    Point point = points.add(row);
    sources.add(
        now -> {
          try {
            return point.sample(si.getAsDouble(), Quality.GOOD, now);
          } catch (SolverException e) {
            return point.absent(Quality.NOT_SOLVED, now);
          }
        });
  }

  void flag(Point.Builder row, BooleanSupplier value) {
    Point point = points.add(row);
    sources.add(now -> point.sample(value.getAsBoolean(), now));
  }

  void text(Point.Builder row, Supplier<String> value) {
    Point point = points.add(row);
    sources.add(now -> point.sample(value.get(), now));
  }

  void publish() {
    Instant now = points.now();
    points.publishChanged(sources.stream().map(source -> source.apply(now)).toList());
  }
}
