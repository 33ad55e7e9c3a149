package org.naphthatwin.twin.internal.history;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A part of an answer.
 *
 * @param next reads the part after this one; it holds no resources, and may be dropped
 */
public record Page<T>(List<T> items, Optional<Supplier<Page<T>>> next) {
  static <T> Page<T> last(List<T> items) {
    return new Page<>(items, Optional.empty());
  }

  static <T> Page<T> before(List<T> items, Supplier<Page<T>> next) {
    return new Page<>(items, Optional.of(next));
  }
}
