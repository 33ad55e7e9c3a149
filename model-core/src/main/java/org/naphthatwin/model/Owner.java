package org.naphthatwin.model;

import java.util.List;

/**
 * The part of a model that a variable belongs to.
 *
 * @param name what the names of its variables begin with; empty for the case
 */
public record Owner(Type type, String name) {
  /** The liquid charge, on which space velocity, yield and the hydrogen ratio are based. */
  public static final Owner FEED = stream("feed");

  /** The stream whose quality is reported. */
  public static final Owner PRODUCT = stream("product");

  public static final Owner KINETICS = new Owner(Type.KINETICS, "kinetics");
  public static final Owner FLUID = new Owner(Type.FLUID, "thermo");
  public static final Owner BLENDING = new Owner(Type.BLENDING, "quality");
  public static final Owner CASE = new Owner(Type.CASE, "");

  /** The sorts of owner. */
  public enum Type {
    STREAM,
    UNIT,
    KINETICS,
    FLUID,
    /** The rule by which octane numbers blend. */
    BLENDING,
    CASE
  }

  public static Owner stream(String name) {
    return new Owner(Type.STREAM, name);
  }

  public static Owner unit(String name) {
    return new Owner(Type.UNIT, name);
  }

  /** The keys that lead from the top of a case to the section that describes this owner. */
  List<String> section() {
    return switch (type) {
      case UNIT -> List.of("units", name);
      case CASE -> List.of();
      case STREAM -> equals(FEED) ? List.of(name) : List.of("feeds", name);
      default -> List.of(name);
    };
  }
}
