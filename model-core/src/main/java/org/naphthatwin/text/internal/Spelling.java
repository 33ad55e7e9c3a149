package org.naphthatwin.text.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Answers a misspelt name with the nearest known one. */
public final class Spelling {
  private static final int MOST_LISTED = 24;
  private static final int LONGEST_COMPARED = 200;

  private Spelling() {}

  /** "unknown key 'tempreature'; did you mean 'temperature'?", or the list of known names. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String start = "unknown " + kind + " '" + shorten(name) + "'";
    Optional<String> nearest = nearest(name, known);
    if (nearest.isPresent()) {
      return start + "; did you mean '" + nearest.get() + "'?";
    }
    if (known.isEmpty()) {
      return start + "; expected none here";
    }
    String listed = String.join(", ", known.stream().limit(MOST_LISTED).toList());
    return start + "; expected one of " + listed + (known.size() > MOST_LISTED ? ", ..." : "");
  }

  /** The known name within a few edits of {@code name}, if there is one. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    if (name.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    Optional<String> best = Optional.empty();
    int bestDistance = Math.max(1, name.length() / 3) + 1;
    for (String candidate : known) {
      int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (distance < bestDistance) {
        best = Optional.of(candidate);
        bestDistance = distance;
      }
    }
    return best;
  }

  /** Users' text cut to a length that fits a message, with control characters blanked. */
  public static String shorten(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), 80); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return text.length() > shown.length() ? shown + "..." : shown.toString();
  }

  /** Edit distance, in which a swap of neighbors is one edit. */
  private static int distance(String a, String b) {
    int[] beforeLast = new int[b.length() + 1];
    int[] last = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      last[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(last[j - 1] + change, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
        }
      }
      int[] spare = beforeLast;
      beforeLast = last;
      last = row;
      row = spare;
    }
    return last[b.length()];
  }
}
