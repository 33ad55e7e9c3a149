package org.naphthatwin.fmu.cosim;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.naphthatwin.input.Quantity;

/**
 * The time of a run and the call that it is in. Kept in a mapped file, it outlives a process that a
 * partner ends, and costs a call next to nothing.
 */
final class Progress {
  static final int BYTES = 512;

  private static final int TIME = 0;
  private static final int LENGTH = 8;
  private static final int TEXT = 12;

  private final ByteBuffer memory;

  Progress(ByteBuffer memory) {
    this.memory = memory;
  }

  void setTime(double seconds) {
    memory.putDouble(TIME, seconds);
  }

  /** Notes a call into a member, which is about to be made. */
  void enter(String member, String action) {
    byte[] text = (member + " " + action).getBytes(UTF_8);
    int length = Math.min(text.length, BYTES - TEXT);
    memory.put(TEXT, text, 0, length).putInt(LENGTH, length);
  }

  void leave() {
    memory.putInt(LENGTH, 0);
  }

  /** How messages begin, as in {@code at 6 s, }. */
  String when() {
    return "at " + Quantity.TIME.show(memory.getDouble(TIME)) + ", ";
  }

  /** Says who did it and in which call, as far as that is known. */
  String blame(String deed) {
    byte[] text = new byte[Math.max(0, Math.min(memory.getInt(LENGTH), BYTES - TEXT))];
    memory.get(TEXT, text);
    String[] call = new String(text, UTF_8).split(" ", 2);
    return when()
        + (call.length < 2
            ? "the FMUs' process " + deed + " between calls"
            : call[0] + " " + deed + " in " + call[1]);
  }
}
