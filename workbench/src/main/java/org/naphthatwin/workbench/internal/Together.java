package org.naphthatwin.workbench.internal;

import java.util.Arrays;
import java.util.List;

/** Inputs that take one value, named as in {@code feed.T+heater1.T}. */
public final class Together {
  private Together() {}

  public static List<String> names(String joined) {
    return Arrays.stream(joined.split("\\+", -1)).map(String::strip).toList();
  }

  /** The input that stands for them all. */
  public static String first(String joined) {
    return names(joined).get(0);
  }
}
