package org.naphthatwin.twin.internal.access;

import java.util.Arrays;
import java.util.Locale;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;

/** What a user may do. Each role includes those before it. An anonymous client is a viewer. */
public enum Role {
  /** Reads values, history and alarms. */
  VIEWER,
  /** Also writes setpoints, calls the plant's methods and acknowledges alarms. */
  OPERATOR,
  /** Also sees and works the instructor's controls. */
  INSTRUCTOR;

  public boolean includes(Role needed) {
    return compareTo(needed) >= 0;
  }

  /** The word for this role on the command line and in files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Role parse(String label) {
    for (Role role : values()) {
      if (role.label().equals(label)) {
        return role;
      }
    }
    throw new BadInputException(
        Spelling.unknown("role", label, Arrays.stream(values()).map(Role::label).toList()));
  }
}
