package org.naphthatwin.fmu.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import org.naphthatwin.input.internal.Envelope;

/**
 * A simulation's saved state, with the values that a host has set and that it does not hold.
 * Without any, the bytes are the simulation's own.
 *
 * @param values by value reference
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SavedSession(byte[] simulation, Map<Integer, Double> values) {
  private static final int MARK = 0x4E544856; // NTHV
  private static final Envelope ENVELOPE = new Envelope(MARK, 1, "saved state");

  byte[] encode() {
    if (values.isEmpty()) {
      return simulation;
    }
    return ENVELOPE.seal(
        out -> {
          out.writeInt(values.size());
          for (Map.Entry<Integer, Double> value : values.entrySet()) {
            out.writeInt(value.getKey());
            out.writeDouble(value.getValue());
          }
          out.writeInt(simulation.length);
          out.write(simulation);
        });
  }

  static SavedSession decode(byte[] bytes) {
    int mark = 0;
    for (int i = 0; i < Math.min(Integer.BYTES, bytes.length); i++) {
      mark = mark << 8 | (bytes[i] & 0xFF);
    }
    if (mark != MARK) {
      return new SavedSession(bytes, Map.of());
    }
    return ENVELOPE.open(
        bytes,
        in -> {
          Map<Integer, Double> values = new LinkedHashMap<>();
          for (int left = in.readInt(); left > 0; left--) {
            int reference = in.readInt();
            values.put(reference, in.readDouble());
          }
          int length = in.readInt();
          if (length < 0 || length > bytes.length) {
            throw ENVELOPE.damaged("a length is wrong");
          }
          byte[] simulation = new byte[length];
          in.readFully(simulation);
          return new SavedSession(simulation, values);
        });
  }
}
