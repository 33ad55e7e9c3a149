package org.naphthatwin.twin.internal.host;

import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Role;

/** A plant that a host carries under someone's name, beside or in place of a main plant. */
public record Trainee(String name, Twin plant) {
  /** The least role that may reach a plant by its trainee's name. */
  public static final Role LEAST_ROLE = Role.INSTRUCTOR;
}
