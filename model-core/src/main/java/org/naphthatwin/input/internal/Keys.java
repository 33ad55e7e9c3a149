package org.naphthatwin.input.internal;

import java.util.ArrayList;
import java.util.List;

/** A map with fixed keys: a section of a case, or a part of one. */
public record Keys(List<Key> all) implements Form {
  public static Keys of(Key... keys) {
    return new Keys(List.of(keys));
  }

  public Keys and(Key... more) {
    return and(of(more));
  }

  public Keys and(Keys more) {
    List<Key> joined = new ArrayList<>(all);
    joined.addAll(more.all);
    return new Keys(List.copyOf(joined));
  }

  public List<String> names() {
    return all.stream().map(Key::name).toList();
  }

  /** Refuses any other key in the map, answering it with the nearest of these. */
  public Node check(Node map) {
    map.allowKeys(names());
    return map;
  }
}
