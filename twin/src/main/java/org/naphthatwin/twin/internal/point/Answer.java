package org.naphthatwin.twin.internal.point;

import java.util.List;

/**
 * What a {@link Command} gives.
 *
 * @param quality good or uncertain, since OPC UA sends no results with a bad status
 */
public record Answer(List<Object> results, Quality quality) {
  public static Answer good(List<Object> results) {
    return new Answer(results, Quality.GOOD);
  }
}
