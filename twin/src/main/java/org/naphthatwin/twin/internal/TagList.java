package org.naphthatwin.twin.internal;

import java.util.List;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Type;
import org.naphthatwin.workbench.internal.table.CsvWriter;

/** A twin's points as CSV, for import into a SCADA system's tag database. */
public final class TagList {
  private TagList() {}

  /** Those that this role may see. */
  public static String csv(Points points, Role role) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    csv.row(
        List.of(
            "name",
            "nodeId",
            "type",
            "unit",
            "low",
            "high",
            "read",
            "write",
            "history",
            "description"));
    for (Point point : points.all()) {
      if (role.includes(point.readRole())) {
        boolean number = point.type() == Type.NUMBER;
        csv.row(
            List.of(
                point.id(),
                "ns=2;s=" + point.id(),
                number ? "Double" : point.type() == Type.BOOLEAN ? "Boolean" : "String",
                point.quantity().isDimensionless() ? "" : point.unit().symbol(),
                end(point.low()),
                end(point.high()),
                point.readRole().label(),
                point.writeRole().map(Role::label).orElse(""),
                point.isHistorized() && point.type() != Type.TEXT ? "yes" : "no",
                point.description()));
      }
    }
    return text.toString();
  }

  private static double end(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
