package org.naphthatwin.twin.internal.point;

/** An argument or a result of a {@link Command}. The description names its unit, if it has one. */
public record Argument(String name, Type type, String description) {}
