package org.naphthatwin.twin.internal.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;

/**
 * Saves or restores state through one list of calls, {@code x = archive.number(x)}, so that the two
 * directions cannot drift apart. Saving returns what it was given; restoring, what was saved.
 */
final class Archive {
  private final ByteArrayOutputStream saved = new ByteArrayOutputStream();
  private final @Nullable ByteBuffer source;

  private Archive(@Nullable ByteBuffer source) {
    this.source = source;
  }

  static byte[] save(Consumer<Archive> transfer) {
    Archive archive = new Archive(null);
    transfer.accept(archive);
    return archive.saved.toByteArray();
  }

  static void restore(byte[] bytes, Consumer<Archive> transfer) {
    ByteBuffer source = ByteBuffer.wrap(bytes);
    transfer.accept(new Archive(source));
    if (source.hasRemaining()) {
      throw new BadInputException("the saved state is longer than this plant's");
    }
  }

  boolean isRestoring() {
    return source != null;
  }

  long whole(long value) {
    if (source != null) {
      return holding(source, Long.BYTES).getLong();
    }
    saved.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
    return value;
  }

  double number(double value) {
    return Double.longBitsToDouble(whole(Double.doubleToRawLongBits(value)));
  }

  boolean flag(boolean value) {
    return whole(value ? 1 : 0) != 0;
  }

  /** Transfers an array in place. */
  void numbers(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = number(values[i]);
    }
  }

  /**
   * Transfers in place an array with a number for each name. When restoring, the numbers stand in
   * the order of {@code saved}, and those of other names are left as they are.
   */
  void numbers(double[] values, List<String> names, List<String> saved) {
    for (String name : saved) {
      int index = names.indexOf(name);
      if (index >= 0) {
        values[index] = number(values[index]);
      }
    }
  }

  byte[] bytes(byte[] value) {
    long length = whole(value.length);
    if (source == null) {
      saved.writeBytes(value);
      return value;
    }
    ByteBuffer checked = holding(source, length);
    byte[] restored = new byte[(int) length];
    checked.get(restored);
    return restored;
  }

  String text(String value) {
    return new String(bytes(value.getBytes(UTF_8)), UTF_8);
  }

  /** Transfers a list in place. */
  void texts(List<String> values) {
    list(values, "", (value, same) -> same.text(value));
  }

  /**
   * Transfers a list in place. When restoring, {@code item} is given {@code blank} to read over.
   */
  <T> void list(List<T> items, T blank, BiFunction<T, Archive, T> item) {
    long size = whole(items.size());
    if (source == null) {
      items.replaceAll(each -> item.apply(each, this));
      return;
    }
    items.clear();
    for (long i = 0; i < size; i++) {
      items.add(item.apply(blank, this));
    }
  }

  private static ByteBuffer holding(ByteBuffer source, long length) {
    if (length < 0 || length > source.remaining()) {
      throw new BadInputException("the saved state is cut short");
    }
    return source;
  }
}
