package org.naphthatwin.reactor.internal;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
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

  private static final Key LENGTH =
      Key.amount("length", Quantity.LENGTH, 1e-3, 100, "The length of the catalyst.");
  private static final Key DIAMETER =
      Key.amount("diameter", Quantity.LENGTH, 1e-3, 30, "The diameter of the catalyst.");
  private static final Key FLOW =
      Key.of("flow", Form.words("axial", "radial"), "Radial flow is inward, to a center pipe.")
          .or("axial");
  private static final Key INNER_DIAMETER =
      Key.amount(
          "innerDiameter",
          Quantity.LENGTH,
          1e-5,
          30,
          "The diameter of a radial bed's center pipe.");
  private static final Key MASS =
      Key.amount(
          "catalystMass", Quantity.MASS, 0, 1e9, "The mass of catalyst, in place of bulkDensity.");
  private static final Key DENSITY =
      Key.amount(
          "bulkDensity", Quantity.DENSITY, 10, 1e4, "The mass of catalyst in a volume of bed.");
  private static final Key VOIDS =
      Key.amount(
              "voidFraction",
              Quantity.FRACTION,
              0.1,
              0.95,
              "The share of the bed between the pellets.")
          .or(0.4);
  private static final Key PELLET =
      Key.amount("particleDiameter", Quantity.LENGTH, 1e-5, 0.2, "The diameter of a pellet.")
          .or(1.6e-3);
  private static final Key PELLET_LENGTH =
      Key.amount(
          "particleLength",
          Quantity.LENGTH,
          1e-5,
          0.2,
          "The length of a pellet. By default, its diameter.");
  private static final Key PORE_VOLUME =
      Key.amount(
          "volume",
          Quantity.SPECIFIC_VOLUME,
          1e-6,
          0.1,
          "The volume of the pores. By default, half of the pellet.");
  private static final Key PORE_AREA =
      Key.amount("area", Quantity.SPECIFIC_AREA, 1e2, 3e6, "The area of the pores.").or(2e5);
  private static final Key TORTUOSITY =
      Key.number("tortuosity", 1, 100, "By default, 1 - ln(porosity) / 2.");
  private static final Key PORES =
      Key.of(
          "pores",
          Keys.of(PORE_VOLUME, PORE_AREA, TORTUOSITY),
          "The pores of a pellet, which set its effectiveness.");

  static final Keys KEYS =
      Keys.of(
          LENGTH,
          DIAMETER,
          FLOW,
          INNER_DIAMETER,
          MASS.yieldingTo(DENSITY),
          DENSITY.yieldingTo(MASS),
          VOIDS,
          PELLET,
          PELLET_LENGTH,
          PORES);

  public static BedGeometry read(Node bed) {
    double length = LENGTH.value(bed);
    double diameter = DIAMETER.value(bed);
    boolean radial = FLOW.text(bed).equals("radial");
    if (!radial && INNER_DIAMETER.isIn(bed)) {
      throw INNER_DIAMETER.node(bed).error("expected only with 'flow: radial'");
    }
    double inner = radial ? INNER_DIAMETER.within(0.01 * diameter, 0.99 * diameter).value(bed) : 0;
    if (MASS.isIn(bed) == DENSITY.isIn(bed)) {
      throw bed.error("expected exactly one of catalystMass and bulkDensity");
    }
    double volume = volume(length, diameter, inner);
    double mass =
        MASS.isIn(bed)
            ? MASS.within(10 * volume, 1e4 * volume).value(bed)
            : volume * DENSITY.value(bed);
    double voids = VOIDS.value(bed);
    double pellet = PELLET.value(bed);
    // A cylinder as long as it is wide has a sphere's ratio of volume to surface.
    double pelletLength = PELLET_LENGTH.or(pellet).value(bed);
    double equivalent = 3 * pellet * pelletLength / (2 * pelletLength + pellet);
    return new BedGeometry(
        length,
        diameter,
        inner,
        mass,
        voids,
        equivalent,
        pores(PORES.section(bed), mass / volume / (1 - voids)));
  }

  private static Pores pores(Node pores, double pelletDensity) {
    double volume =
        PORE_VOLUME.within(1e-6, 0.95 / pelletDensity).or(0.5 / pelletDensity).value(pores);
    double area = PORE_AREA.value(pores);
    double porosity = volume * pelletDensity;
    // Weissberg's tortuosity, where none is stated.
    double tortuosity = TORTUOSITY.or(1 - 0.5 * Elementary.log(porosity)).value(pores);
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
