package org.naphthatwin.twin.internal.tracking;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * What a score stands for: origin + sd * score is the unknown's value, or its logarithm. It is
 * saved with the scores, so that they keep their meaning when the case's values change.
 */
record Scale(boolean logarithmic, double origin, double sd) {
  /** One standard deviation of another scale, on this one. */
  double stretchFrom(Scale other) {
    return other.sd / sd;
  }

  /** The score here of a score there. Between equal scales it is the same to the last bit. */
  double from(Scale other, double score) {
    return score * stretchFrom(other) + (other.origin - origin) / sd;
  }

  void write(DataOutputStream out) throws IOException {
    out.writeBoolean(logarithmic);
    out.writeDouble(origin);
    out.writeDouble(sd);
  }

  static Scale read(DataInputStream in) throws IOException {
    return new Scale(in.readBoolean(), in.readDouble(), in.readDouble());
  }
}
