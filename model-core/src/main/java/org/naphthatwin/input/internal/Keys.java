package org.naphthatwin.input.internal;

import java.util.ArrayList;
import java.util.List;

/** A map with fixed keys: a section of a case, or a part of one. */
public record Keys(List<Key> all) implements Form {
  public static Keys of(Key... keys) {
    return new Keys(List.of(keys));
  }

  /** Keys that say one thing in different ways, so that a stated one drops an inherited other. */
  public static Keys alternatives(Key... keys) {
    List<Key> all = new ArrayList<>();
    for (Key key : keys) {
      all.add(key.yieldingTo(keys));
    }
    return new Keys(List.copyOf(all));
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
