package org.naphthatwin.workbench.study;

import org.naphthatwin.input.BadInputException;

/**
 * The values that a variable may take, in SI: the bounds of an input, or a limit on an output, of
 * which one end may be infinite.
 */
public record Range(String name, double least, double most) {
  public Range {
    if (!(least < most)) {
      throw new BadInputException(
          name + ": expected the least value first, and a greater one after it");
    }
  }

  public static Range atMost(String name, double most) {
    return new Range(name, Double.NEGATIVE_INFINITY, most);
  }

  public static Range atLeast(String name, double least) {
    return new Range(name, least, Double.POSITIVE_INFINITY);
  }

  /** The value at a share of the way from least to most, exact at both ends. */
  public double at(double share) {
    return share >= 1 ? most : least + Math.max(0, share) * (most - least);
  }
}
