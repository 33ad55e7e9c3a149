package org.naphthatwin.workbench.plant.internal.columns;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What the reader decided on the user's behalf. Each topic is told once, however often it recurs.
 */
public final class Notices {
  private static final int MOST = 200;

  private final Map<String, String> byTopic = new LinkedHashMap<>();
  private int listed;

  /** One of a list that is bounded otherwise, and is told in full. */
  public void list(String notice) {
    listed += byTopic.putIfAbsent(notice, notice) == null ? 1 : 0;
  }

  public void add(String notice) {
    once(notice, () -> notice);
  }

  public void once(String topic, Supplier<String> notice) {
    if (byTopic.size() - listed >= MOST) {
      byTopic.putIfAbsent("", "further notices are left out");
    } else if (!byTopic.containsKey(topic)) {
      byTopic.put(topic, notice.get());
    }
  }

  public List<String> all() {
    return List.copyOf(byTopic.values());
  }
}
