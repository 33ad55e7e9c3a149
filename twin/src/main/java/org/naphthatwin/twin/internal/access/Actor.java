package org.naphthatwin.twin.internal.access;

/**
 * Someone who makes a request.
 *
 * @param origin the face and address that it came by, such as "OPC UA 127.0.0.1"
 */
public record Actor(String name, Role role, String origin) {
  public static Actor of(User user, String origin) {
    return new Actor(user.name(), user.role(), origin);
  }

  public boolean is(Role least) {
    return role.includes(least);
  }

  /** Refuses, unless this actor has the role that {@code action} needs. */
  public void require(Role least, String action) {
    if (!is(least)) {
      throw Refusal.DENIED.because(action + " needs the role " + least.label());
    }
  }
}
