package org.naphthatwin.twin.internal.access;

/**
 * Someone who has logged in, or {@link #ANONYMOUS}.
 *
 * @param stamp changes with the password, so that a new password ends the old one's sessions
 */
public record User(String name, Role role, String stamp) {
  /** A client without a login, which only reads. No account can have this name. */
  public static final User ANONYMOUS = new User("(anonymous)", Role.VIEWER);

  /** A user without an account. */
  public User(String name, Role role) {
    this(name, role, "");
  }

  public boolean may(Role needed) {
    return role.includes(needed);
  }
}
