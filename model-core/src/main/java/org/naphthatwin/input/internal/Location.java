package org.naphthatwin.input.internal;

/**
 * Where a value was written.
 *
 * @param line counted from 1, or 0 where the source has no lines
 * @param field the path of keys to the value, such as {@code units.bed1.length}
 */
public record Location(String source, int line, String field) {
  /** The same place, one key deeper. */
  public Location child(String key) {
    return new Location(source, line, field.isEmpty() ? key : field + "." + key);
  }

  @Override
  public String toString() {
    return source + (line > 0 ? ":" + line : "") + (field.isEmpty() ? "" : ": " + field);
  }
}
