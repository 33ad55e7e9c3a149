package org.naphthatwin.workbench.plant.internal.tables;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.plant.internal.cells.Clock;
import org.naphthatwin.workbench.plant.internal.cells.Column;

/**
 * One value of one column.
 *
 * @param repeated whether it lies in the second pass of an hour that repeats
 * @param value NaN if there is none, and then {@code fault} may say why
 */
public record Sample(
    long millis, boolean repeated, int column, int file, int line, double value, String fault) {
  static final Comparator<Sample> IN_TIME =
      Comparator.<Sample>comparingLong(sample -> Math.floorDiv(sample.millis, Clock.HOUR))
          .thenComparing(Sample::repeated)
          .thenComparingLong(Sample::millis)
          .thenComparingInt(Sample::line);

  /** Whether its cell is empty, which says nothing of the signal. */
  public boolean isBlank() {
    return Double.isNaN(value) && fault.isEmpty();
  }

  /** For how many ms between two times this value stood, before it became stale. */
  public double heldWithin(long start, long end, Tag tag) {
    return Math.max(
        0,
        Math.min((double) (end - millis), 1000 * tag.staleness())
            - (double) Math.max(0, start - millis));
  }

  public boolean contradicts(Sample other) {
    return millis == other.millis
        && repeated == other.repeated
        && Math.abs(value - other.value) > 0;
  }

  public String contradiction(Sample before, Column of) {
    return of.heading()
        + ": lines "
        + before.line
        + " and "
        + line
        + (file == before.file ? "" : " of two files")
        + " give different values for one time";
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeLong(millis);
    out.writeBoolean(repeated);
    out.writeInt(column);
    out.writeInt(file);
    out.writeInt(line);
    out.writeDouble(value);
    out.writeUTF(fault);
  }

  static Sample readFrom(DataInput in) throws IOException {
    return new Sample(
        in.readLong(),
        in.readBoolean(),
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readDouble(),
        in.readUTF());
  }
}
