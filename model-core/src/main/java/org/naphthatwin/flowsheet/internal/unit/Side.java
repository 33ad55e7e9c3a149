package org.naphthatwin.flowsheet.internal.unit;

import java.util.List;

/**
 * A passage through a unit, from one inlet to one outlet, which is solved apart from the others. So
 * an exchanger's cold side can come before a reactor and its hot side after, with no stream torn.
 *
 * @param alsoNeeds the other sides whose inlets must be known first
 * @param guessed what this side assumes and another corrects, such as "duty"; or empty
 */
public record Side(String name, List<Integer> alsoNeeds, String guessed) {
  public static Side guessing(String name, String what) {
    return new Side(name, List.of(), what);
  }

  public static Side needing(String name, Integer... others) {
    return new Side(name, List.of(others), "");
  }
}
