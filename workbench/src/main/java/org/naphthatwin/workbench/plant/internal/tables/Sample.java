package org.naphthatwin.workbench.plant.internal.tables;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import org.naphthatwin.workbench.plant.internal.cells.Clock;

/**
 * One value of one column.
 *
 * @param repeated whether it lies in the second pass of an hour that repeats
 * @param value NaN if there is none, and then {@code fault} may say why
 */
record Sample(long millis, boolean repeated, int column, int line, double value, String fault) {
  static final Comparator<Sample> IN_TIME =
      Comparator.<Sample>comparingLong(sample -> Math.floorDiv(sample.millis, Clock.HOUR))
          .thenComparing(Sample::repeated)
          .thenComparingLong(Sample::millis)
          .thenComparingInt(Sample::line);

  void writeTo(DataOutput out) throws IOException {
    out.writeLong(millis);
    out.writeBoolean(repeated);
    out.writeInt(column);
    out.writeInt(line);
    out.writeDouble(value);
    out.writeUTF(fault);
  }

  static Sample readFrom(DataInput in) throws IOException {
    return new Sample(
        in.readLong(), in.readBoolean(), in.readInt(), in.readInt(), in.readDouble(), in.readUTF());
  }
}
