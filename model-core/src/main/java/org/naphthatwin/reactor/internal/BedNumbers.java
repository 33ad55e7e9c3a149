package org.naphthatwin.reactor.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.naphthatwin.model.Details;

/** What a report shows of a bed: points of its profile, and its dimensionless numbers. */
final class BedNumbers {
  private BedNumbers() {}

  static Details.Point point(double position, ProcessStream stream) {
    return new Details.Point(
        position,
        stream.temperature(),
        stream.pressure(),
        stream.vaporFraction(),
        stream.flowList());
  }

  /**
   * The pellet's Reynolds number, the bed's axial Peclet number, and each family's Thiele modulus.
   */
  static Map<String, Double> atInlet(Bed bed, LocalRates local, ProcessStream inlet) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    if (inlet.isFlowing()) {
      BedGeometry geometry = bed.geometry;
      double massFlow = bed.mixture.mass(inlet.flows);
      double pellet = geometry.particleDiameter();
      double viscosity = local.viscosity(inlet.phases, massFlow / inlet.molarFlow());
      numbers.put("Reynolds", massFlow / geometry.area(0) * pellet / viscosity);

      // Axial dispersion after Edwards and Richardson.
      double speed =
          inlet.molarFlow()
              / (Mixture.molarDensity(inlet.phases) * geometry.area(0) * geometry.voidFraction());
      double diffusivity = local.meanDiffusivity(inlet.phases);
      double dispersion =
          0.73 * diffusivity + 0.5 * speed * pellet / (1 + 9.7 * diffusivity / (speed * pellet));
      numbers.put("Peclet", speed * geometry.path() / dispersion);

      double[] moduli = local.thieleModuli(inlet.phases);
      for (int family = 0; family < moduli.length; family++) {
        numbers.put("Thiele, " + bed.kinetics.families().get(family).name(), moduli[family]);
      }
    }
    return Collections.unmodifiableMap(numbers);
  }
}
