package org.naphthatwin.twin.internal.training;

import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.naphthatwin.twin.internal.Parts;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.point.Command;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Type;

/** Adds members to the object {@code Simulator} that only an instructor can see. */
record Station(Parts parts, Display display) {
  static final Role ROLE = Role.INSTRUCTOR;

  static String id(String name) {
    return "Simulator." + name;
  }

  static Command.Builder method(String name, String description) {
    return Command.named(id(name), ROLE, description);
  }

  void add(Command.Bound command) {
    parts.commands().add(command);
  }

  void show(String name, String description, Supplier<String> text) {
    display.text(Point.text(id(name), description).visibleTo(ROLE), text);
  }

  /** A method of one text, and a variable whose writing does the same. */
  void addBoth(
      String method,
      String variable,
      String description,
      String argument,
      BiConsumer<Actor, String> body) {
    add(
        method(method, description)
            .takes(argument, Type.TEXT, "The " + argument)
            .does(call -> body.accept(call.actor(), call.text(0))));
    display.text(
        Point.text(id(variable), "Write a " + argument + " here to call " + method)
            .visibleTo(ROLE)
            .writeText(ROLE, body),
        () -> "");
  }
}
