package org.naphthatwin.twin.internal.plant;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.naphthatwin.twin.internal.plant.LinkedResults.Result;
import org.naphthatwin.workbench.cases.Tag;

/** The laboratory lines taken so far, so that none counts twice, however samples are split. */
final class CountedLines {
  private static final int MOST_REMEMBERED = 4000;
  // The correction of a plant's wrong clock may differ by a second from one start to the next.
  private static final int SAME_TIME_SECONDS = 1;

  // From a line's second and tag to a hash of its value, oldest first. Release 0.1.0 stored an
  // entry for each whole result, and those still count.
  private final Map<String, Integer> hashes = new LinkedHashMap<>();

  enum Standing {
    NEW,
    CORRECTED,
    COUNTED
  }

  Map<Tag, Standing> judge(Result result) {
    Map<String, Double> byName = new TreeMap<>();
    result.values().forEach((tag, value) -> byName.put(tag.name(), value));
    Integer whole = hashes.get(result.sampled() + " " + byName.keySet().hashCode());
    Standing unseen =
        whole == null
            ? Standing.NEW
            : whole == byName.hashCode() ? Standing.COUNTED : Standing.CORRECTED;
    Map<Tag, Standing> standings = new HashMap<>();
    result.values().forEach((tag, value) -> standings.put(tag, judge(result, tag, value, unseen)));
    return standings;
  }

  private Standing judge(Result result, Tag tag, double value, Standing unseen) {
    Integer exact = hashes.get(key(tag, result.stamp(tag)));
    if (exact != null) {
      return exact == Double.hashCode(value) ? Standing.COUNTED : Standing.CORRECTED;
    }
    for (int shift = -SAME_TIME_SECONDS; shift <= SAME_TIME_SECONDS; shift++) {
      Integer near = hashes.get(key(tag, result.stamp(tag).plusSeconds(shift)));
      if (near != null && near == Double.hashCode(value)) {
        return Standing.COUNTED;
      }
    }
    return unseen;
  }

  void add(Result result) {
    result
        .values()
        .forEach((tag, value) -> hashes.put(key(tag, result.stamp(tag)), Double.hashCode(value)));
    while (hashes.size() > MOST_REMEMBERED) {
      hashes.remove(hashes.keySet().iterator().next());
    }
  }

  private static String key(Tag tag, Instant time) {
    return time.toEpochMilli() + "@" + tag.name();
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(hashes.size());
    for (Map.Entry<String, Integer> each : hashes.entrySet()) {
      out.writeUTF(each.getKey());
      out.writeInt(each.getValue());
    }
  }

  void read(DataInputStream in) throws IOException {
    hashes.clear();
    for (int left = in.readInt(); left > 0; left--) {
      hashes.put(in.readUTF(), in.readInt());
    }
  }
}
