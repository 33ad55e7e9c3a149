package org.naphthatwin.twin.internal.state;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import org.naphthatwin.input.BadInputException;

/** Writes and reads saved state, so that a damaged one is bad input rather than a crash. */
public final class Bytes {
  private Bytes() {}

  /** Writes some state. */
  public interface Writer {
    void write(DataOutputStream out) throws IOException;
  }

  /** Reads what a {@link Writer} wrote. */
  public interface Reader {
    void read(DataInputStream in) throws IOException;
  }

  public static byte[] write(Writer writer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      writer.write(new DataOutputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static void read(byte[] bytes, Reader reader) {
    try {
      reader.read(new DataInputStream(new ByteArrayInputStream(bytes)));
    } catch (IOException e) {
      throw new BadInputException("the saved state is damaged or cut short", e);
    }
  }

  /** Reads the number that a state begins with, and refuses any but this one. */
  public static void requireFormat(DataInputStream in, int format) throws IOException {
    int found = in.readInt();
    if (found != format) {
      throw new BadInputException(
          "the saved state has format " + found + "; this release reads format " + format);
    }
  }

  /** Writes bytes with their length. */
  public static void writeBlock(DataOutputStream out, byte[] block) throws IOException {
    out.writeInt(block.length);
    out.write(block);
  }

  public static byte[] readBlock(DataInputStream in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > in.available()) {
      throw new IOException("a block of " + length + " bytes does not fit");
    }
    return in.readNBytes(length);
  }

  /** By name, so that they can be read after others have been added or taken away. */
  public static void writeNumbers(DataOutputStream out, Map<String, Double> numbers)
      throws IOException {
    out.writeInt(numbers.size());
    for (Map.Entry<String, Double> number : new TreeMap<>(numbers).entrySet()) {
      out.writeUTF(number.getKey());
      out.writeDouble(number.getValue());
    }
  }

  public static Map<String, Double> readNumbers(DataInputStream in) throws IOException {
    Map<String, Double> numbers = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      numbers.put(in.readUTF(), in.readDouble());
    }
    return numbers;
  }
}
