package org.naphthatwin.twin.tracking;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** Page's two-sided cumulative sum: it notices corrections that keep pushing one way. */
final class ShiftDetector {
  private static final double ALLOWANCE = 1;
  private static final double THRESHOLD = 3;
  // So that one wild sample is never enough.
  private static final double MOST_PUSH = 3;

  private double up;
  private double down;

  /** Takes a correction in standard deviations, and tells whether the truth has shifted. */
  boolean take(double push) {
    double counted = Math.max(-MOST_PUSH, Math.min(MOST_PUSH, push));
    up = Math.max(0, up + counted - ALLOWANCE);
    down = Math.max(0, down - counted - ALLOWANCE);
    boolean shifted = Math.max(up, down) > THRESHOLD;
    if (shifted) {
      up = 0;
      down = 0;
    }
    return shifted;
  }

  void write(DataOutputStream out) throws IOException {
    out.writeDouble(up);
    out.writeDouble(down);
  }

  void read(DataInputStream in) throws IOException {
    up = in.readDouble();
    down = in.readDouble();
  }
}
