package org.naphthatwin.twin.internal.point;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The values of a request as the audit trail has them: text that a person can read, and from which
 * a face can give them back. A write is {@code 160.0, was 150.0}, and a call {@code [["a"], 2.0]}.
 */
public final class AuditedValues {
  private static final String WAS = ", was ";
  private static final Pattern TOKEN =
      Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"?|[\\[\\](]|[^\\s,\\[\\]\"(]++");

  private AuditedValues() {}

  static String ofWrite(@Nullable Object value, @Nullable Object before) {
    return of(value) + (before == null ? "" : WAS + of(before));
  }

  static String of(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(AuditedValues::of).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof String text
        ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
        : String.valueOf(value);
  }

  /** The value of a write, if it had one. */
  public static Optional<Object> written(String detail) {
    return read(detail).stream().findFirst();
  }

  /** The value that a write found, if there was one. */
  public static Optional<Object> overwritten(String detail) {
    List<Object> words = read(detail);
    return words.size() == 3 && words.get(1).equals(WAS.substring(2).strip())
        ? Optional.of(words.get(2))
        : Optional.empty();
  }

  /** The arguments of a call: numbers, flags, texts and lists of them. */
  public static List<?> arguments(String detail) {
    return detail.startsWith("[") && read(detail).get(0) instanceof List<?> items
        ? items
        : List.of(detail);
  }

  private static List<Object> read(String detail) {
    return read(TOKEN.matcher(detail));
  }

  /** Until the end of a list, or the cause of a refusal, which is in brackets. */
  private static List<Object> read(Matcher tokens) {
    List<Object> values = new ArrayList<>();
    while (!tokens.hitEnd() && tokens.find() && !List.of("]", "(").contains(tokens.group())) {
      String word = tokens.group();
      if (tokens.group(1) != null) {
        values.add(tokens.group(1).replaceAll("\\\\(.)", "$1"));
      } else if (word.equals("[")) {
        values.add(read(tokens));
      } else if (word.matches("-?(\\d+(\\.\\d+)?(E-?\\d+)?|Infinity)|NaN")) {
        values.add(Double.valueOf(word));
      } else {
        values.add(word.matches("true|false") ? (Object) Boolean.valueOf(word) : word);
      }
    }
    return values;
  }
}
