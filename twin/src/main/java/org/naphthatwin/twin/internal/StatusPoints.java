package org.naphthatwin.twin.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;

/** The points {@code Twin.*}, which say what the twin is and what it is doing. */
final class StatusPoints {
  private final Points points;
  private final String caseName;
  private final String modeName;
  private final Mode source;
  private final Point name;
  private final Point mode;
  private final Point status;
  private final Point warnings;

  StatusPoints(Points points, String caseName, String modeName, Mode source) {
    this.points = points;
    this.caseName = caseName;
    this.modeName = modeName;
    this.source = source;
    name = points.add(Point.text("Twin.Case", "The name of the case"));
    mode = points.add(Point.text("Twin.Mode", "replay, plant, model or training"));
    status = points.add(Point.text("Twin.Status", "What the twin is doing"));
    warnings =
        points.add(Point.text("Twin.Warnings", "Why the model deserves caution, one cause a line"));
  }

  void publish() {
    Instant now = points.now();
    points.publishChanged(
        List.of(
            name.sample(caseName, now),
            mode.sample(modeName, now),
            status.sample(source.status(), now),
            warnings.sample(warnings(), now)));
  }

  private String warnings() {
    List<String> lines = new ArrayList<>(source.warnings());
    try {
      lines.addAll(source.simulation().warnings());
    } catch (SolverException e) {
      lines.add(String.valueOf(e.getMessage()));
    }
    return String.join("\n", lines);
  }
}
