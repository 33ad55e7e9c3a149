package org.naphthatwin.input.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import org.naphthatwin.input.BadInputException;

/**
 * The frame of our binary formats: a mark, a format version, the content and a checksum.
 *
 * @param version the format that is written; every earlier one is read too
 * @param what the format's name in messages
 */
public record Envelope(int mark, int version, String what) {
  private static final int HEAD = 8;
  private static final int TAIL = 8;
  private static final int MOST_BYTES = 16 << 20;

  /** Writes the content. */
  public interface Writer {
    void write(DataOutput out) throws IOException;
  }

  /** Reads the content. */
  public interface Reader<T> {
    T read(DataInput in) throws IOException;
  }

  public byte[] seal(Writer content) {
    byte[] bytes =
        bytes(
            out -> {
              out.writeInt(mark);
              out.writeInt(version);
              content.write(out);
              out.writeLong(0);
            });
    long sum = checksum(bytes, bytes.length - TAIL);
    for (int i = 1; i <= TAIL; i++, sum >>>= 8) {
      bytes[bytes.length - i] = (byte) sum;
    }
    return bytes;
  }

  /** What a writer writes, without a frame. */
  public static byte[] bytes(Writer content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      content.write(new DataOutputStream(bytes));
    } catch (IOException e) {
      throw new IllegalStateException("memory cannot fail to be written", e);
    }
    return bytes.toByteArray();
  }

  /** The format of bytes that {@link #open} has accepted, for the reader of their content. */
  public static int format(byte[] bytes) {
    return (int) number(bytes, 4, 4);
  }

  /** Reads the content, or refuses bytes that are foreign, newer or damaged. */
  public <T> T open(byte[] bytes, Reader<T> content) {
    if (bytes.length < HEAD + TAIL || bytes.length > MOST_BYTES || number(bytes, 0, 4) != mark) {
      throw new BadInputException("these bytes are not a Naphtha Twin " + what);
    }
    int end = bytes.length - TAIL;
    if (number(bytes, end, TAIL) != checksum(bytes, end)) {
      throw damaged("its checksum is wrong");
    }
    long found = number(bytes, 4, 4);
    if (found < 1 || found > version) {
      throw new BadInputException(
          "the " + what + " has format " + found + ", and this release reads format " + version);
    }
    ByteArrayInputStream stream = new ByteArrayInputStream(bytes, HEAD, end - HEAD);
    try {
      T result = content.read(new DataInputStream(stream));
      if (stream.available() > 0) {
        throw damaged("it is too long");
      }
      return result;
    } catch (IOException e) {
      throw new BadInputException("the " + what + " is damaged: it cannot be read to its end", e);
    }
  }

  public BadInputException damaged(String how) {
    return new BadInputException("the " + what + " is damaged: " + how);
  }

  /** 64-bit FNV-1a of the first {@code length} bytes. */
  public static long checksum(byte[] bytes, int length) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < length; i++) {
      hash = (hash ^ (bytes[i] & 0xff)) * 0x100000001b3L;
    }
    return hash;
  }

  private static long number(byte[] bytes, int from, int count) {
    long number = 0;
    for (int i = from; i < from + count; i++) {
      number = number << 8 | (bytes[i] & 0xff);
    }
    return number;
  }
}
