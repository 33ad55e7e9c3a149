package org.naphthatwin.flowsheet.internal.unit;

import java.util.List;

/**
 * How many streams a type of unit takes, or gives.
 *
 * @param form what a message says is expected
 * @param whenAlone the names of the outlets of a unit that is the whole case, if they are implied
 */
public record Ports(int least, int most, String form, List<String> whenAlone) {
  public static final Ports ONE = between(1, 1, "one stream");
  public static final Ports SEVERAL = between(2, 16, "2 to 16 streams");

  public static Ports between(int least, int most, String form) {
    return new Ports(least, most, form, List.of());
  }

  /** One stream for each of these roles. */
  public static Ports named(String... roles) {
    return between(roles.length, roles.length, "[" + String.join(", ", roles) + "]");
  }

  /** As {@link #named}, and a unit that is the whole case names its outlets after the roles. */
  public static Ports implied(String... roles) {
    return new Ports(roles.length, roles.length, named(roles).form(), List.of(roles));
  }

  public boolean admit(int count) {
    return count >= least && count <= most;
  }
}
