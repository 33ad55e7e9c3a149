package org.naphthatwin.server.internal.opcua.space;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.naphthatwin.twin.internal.history.Page;

/**
 * A place in a history query. It holds no results, and reads its page again if it stopped inside.
 *
 * @param skip the items of that page that were already sent
 * @param left how many more the query allows
 * @param pack puts items into the structure that HistoryRead answers with
 */
record HistoryCursor<T>(
    Supplier<Page<T>> page, int skip, long left, Function<List<T>, UaStructuredType> pack) {

  /** What one response gets for one node. */
  record Part(UaStructuredType data, boolean isEmpty, Optional<HistoryCursor<?>> rest) {}

  Part read(int most) {
    Page<T> whole = page.get();
    int size = whole.items().size();
    int from = Math.min(skip, size);
    int count = (int) Math.min(Math.min(most, left), size - from);
    Optional<HistoryCursor<?>> rest = Optional.empty();
    if (count < left) {
      rest =
          from + count < size
              ? Optional.of(new HistoryCursor<>(page, from + count, left - count, pack))
              : whole.next().map(next -> new HistoryCursor<>(next, 0, left - count, pack));
    }
    return new Part(pack.apply(whole.items().subList(from, from + count)), count == 0, rest);
  }
}
