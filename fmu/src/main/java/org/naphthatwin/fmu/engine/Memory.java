package org.naphthatwin.fmu.engine;

import java.nio.charset.StandardCharsets;
import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;

/** Copies between the caller's memory and Java's. No address is kept beyond the call. */
final class Memory {
  private Memory() {}

  static int[] ints(Address from, int count) {
    int[] values = new int[count];
    copy(Address.ofData(values), from, count * Integer.BYTES);
    return values;
  }

  static double[] doubles(Address from, int count) {
    double[] values = new double[count];
    copy(Address.ofData(values), from, count * Double.BYTES);
    return values;
  }

  static byte[] bytes(Address from, int count) {
    byte[] values = new byte[count];
    copy(Address.ofData(values), from, count);
    return values;
  }

  /** Fills the caller's array, which has room for so many numbers. */
  static void put(Address to, int room, double[] values) {
    if (values.length != room) {
      throw new IllegalStateException(values.length + " numbers for an array of " + room);
    }
    copy(to, Address.ofData(values), values.length * Double.BYTES);
  }

  /** Hands over bytes whose length the caller could not know. */
  static void reply(byte[] bytes) {
    reply(Address.ofData(bytes), bytes.length);
  }

  static void reply(String text) {
    // Each step asks for warnings, and TeaVM makes an encoder with its buffers for any text.
    reply(text.isEmpty() ? new byte[0] : text.getBytes(StandardCharsets.UTF_8));
  }

  @Unmanaged
  @Import(name = "bridge_reply")
  private static native void reply(Address bytes, int size);

  @Unmanaged
  @Import(name = "bridge_copy")
  private static native void copy(Address to, Address from, int size);
}
