package org.naphthatwin.reactor.internal;

import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.numerics.internal.Elementary;

/**
 * A packed bed and its pellets, in SI. Flow is along the axis, or inward through an annulus.
 *
 * @param innerDiameter of the center pipe of a radial bed; zero for an axial one
 * @param particleDiameter of the sphere with the pellet's ratio of volume to surface
 * @param pores their size, and the share of the free diffusivity that they leave
 */
public record BedGeometry(
    double length,
    double diameter,
    double innerDiameter,
    double catalystMass,
    double voidFraction,
    double particleDiameter,
    Pores pores) {

  /** See {@link BedGeometry}. */
  public record Pores(double radius, double openness) {}

  static final List<String> KEYS =
      List.of(
          "length",
          "diameter",
          "flow",
          "innerDiameter",
          "catalystMass",
          "bulkDensity",
          "voidFraction",
          "particleDiameter",
          "particleLength",
          "pores");

  public static BedGeometry read(Node bed) {
    double length = bed.get("length").value(Quantity.LENGTH, 1e-3, 100);
    double diameter = bed.get("diameter").value(Quantity.LENGTH, 1e-3, 30);
    boolean radial = bed.find("flow").map(flow -> flow.choice("axial", "radial")).orElse(0) == 1;
    if (!radial && bed.has("innerDiameter")) {
      throw bed.get("innerDiameter").error("expected only with 'flow: radial'");
    }
    double inner =
        radial
            ? bed.get("innerDiameter").value(Quantity.LENGTH, 0.01 * diameter, 0.99 * diameter)
            : 0;
    if (bed.has("catalystMass") == bed.has("bulkDensity")) {
      throw bed.error("expected exactly one of catalystMass and bulkDensity");
    }
    double volume = volume(length, diameter, inner);
    double mass =
        bed.has("catalystMass")
            ? bed.get("catalystMass").value(Quantity.MASS, 10 * volume, 1e4 * volume)
            : volume * bed.get("bulkDensity").value(Quantity.DENSITY, 10, 1e4);
    double voids = bed.value("voidFraction", Quantity.FRACTION, 0.1, 0.95, 0.4);
    double pellet = bed.value("particleDiameter", Quantity.LENGTH, 1e-5, 0.2, 1.6e-3);
    // A cylinder as long as it is wide has a sphere's ratio of volume to surface.
    double pelletLength = bed.value("particleLength", Quantity.LENGTH, 1e-5, 0.2, pellet);
    double equivalent = 3 * pellet * pelletLength / (2 * pelletLength + pellet);
    return new BedGeometry(
        length,
        diameter,
        inner,
        mass,
        voids,
        equivalent,
        pores(bed.section("pores"), mass / volume / (1 - voids)));
  }

  private static Pores pores(Node pores, double pelletDensity) {
    pores.allowKeys("volume", "area", "tortuosity");
    double volume =
        pores.value(
            "volume", Quantity.SPECIFIC_VOLUME, 1e-6, 0.95 / pelletDensity, 0.5 / pelletDensity);
    double area = pores.value("area", Quantity.SPECIFIC_AREA, 1e2, 3e6, 2e5);
    double porosity = volume * pelletDensity;
    // Weissberg's tortuosity, where none is stated.
    double tortuosity =
        pores.value(
            "tortuosity", Quantity.DIMENSIONLESS, 1, 100, 1 - 0.5 * Elementary.log(porosity));
    return new Pores(2 * volume / area, porosity / tortuosity);
  }

  private static double volume(double length, double diameter, double innerDiameter) {
    return Math.PI / 4 * (diameter * diameter - innerDiameter * innerDiameter) * length;
  }

  public double volume() {
    return volume(length, diameter, innerDiameter);
  }

  /** The area that the flow crosses after this share of the catalyst. */
  double area(double position) {
    if (innerDiameter == 0) {
      return volume() / length;
    }
    double outer = diameter * diameter;
    double passed = Math.max(0, Math.min(1, position));
    return Math.PI * length * Math.sqrt(outer - passed * (outer - innerDiameter * innerDiameter));
  }

  /** How far the fluid travels through the catalyst. */
  double path() {
    return innerDiameter == 0 ? length : (diameter - innerDiameter) / 2;
  }

  /** Ergun's loss of pressure for the whole bed, were it everywhere as it is at this position. */
  double ergun(double position, double massFlow, double density, double viscosity) {
    double area = area(position);
    double flux = massFlow / area;
    double solid = 1 - voidFraction;
    double friction = 150 * solid * viscosity / particleDiameter + 1.75 * flux;
    double perMeter =
        friction
            * flux
            * solid
            / (density * particleDiameter * voidFraction * voidFraction * voidFraction);
    return perMeter * volume() / area;
  }
}
