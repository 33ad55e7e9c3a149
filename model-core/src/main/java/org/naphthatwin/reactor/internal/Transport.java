package org.naphthatwin.reactor.internal;

import org.hipparchus.util.FastMath;
import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.thermo.Element;
import org.naphthatwin.thermo.Family;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.thermo.Species;

/**
 * Viscosity and diffusivity of a fluid at any density, by correlations that need only critical
 * constants and formulas (Poling, Prausnitz and O'Connell, chapters 9 and 11). Immutable.
 */
final class Transport {
  private static final double R = IdealGas.GAS_CONSTANT;
  private static final double MICROPOISE = 1e-7;

  private final Mixture mixture;
  private final double[] masses;
  private final double[] criticalTemperatures;
  private final double[] criticalVolumes;
  private final double[] criticalFactors;
  private final double[] binaryResistances;

  Transport(Mixture mixture) {
    this.mixture = mixture;
    masses = mixture.table(Species::molarMass);
    criticalTemperatures = mixture.table(Species::criticalTemperature);
    criticalVolumes = mixture.table(Species::criticalVolume);
    criticalFactors =
        mixture.table(
            s -> s.criticalPressure() * s.criticalVolume() / (R * s.criticalTemperature()));
    double[] sizes = mixture.table(one -> FastMath.cbrt(diffusionVolume(one)));
    int n = masses.length;
    binaryResistances = new double[n * n];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        double grams = 2e3 / (1 / masses[i] + 1 / masses[k]);
        double size = sizes[i] + sizes[k];
        binaryResistances[i * n + k] = Math.sqrt(grams) * size * size / 0.0143;
      }
    }
  }

  /** In Pa s: Lucas's dilute gas, and the dense-fluid term of Jossi, Stiel and Thodos. */
  double viscosity(double[] fractions, double temperature, double molarDensity) {
    double criticalT = Mixture.sum(criticalTemperatures, fractions);
    double criticalV = Mixture.sum(criticalVolumes, fractions);
    double bars = R * criticalT * Mixture.sum(criticalFactors, fractions) / criticalV / 1e5;
    double grams = 1e3 * mixture.mass(fractions);
    double inverse = FastMath.cbrt(Math.sqrt(criticalT / (grams * grams * grams)) / (bars * bars));
    double reduced = temperature / criticalT;
    double dilute =
        0.807 * Elementary.exp(0.618 * Elementary.log(reduced))
            - 0.357 * Elementary.exp(-0.449 * reduced)
            + 0.340 * Elementary.exp(-4.058 * reduced)
            + 0.018;
    double d = Math.min(3, molarDensity * criticalV);
    double root = 1.0230 + d * (0.23364 + d * (0.58533 + d * (-0.40758 + d * 0.093324)));
    return MICROPOISE * (dilute / 0.176 + root * root * root * root - 1) / inverse;
  }

  /** In m2/s: Fuller's binary values with Blanc's rule, inversely proportional to density. */
  double diffusivity(int species, double[] fractions, double temperature, double molarDensity) {
    double resistance = 0;
    int n = masses.length;
    for (int k = 0; k < n; k++) {
      resistance += fractions[k] * binaryResistances[species * n + k];
    }
    double root = Math.sqrt(temperature);
    return root * Math.sqrt(root) / (molarDensity * R * resistance);
  }

  /** Molecular and Knudsen diffusion in series, through the pores (Ahmed, equation 18). */
  double poreDiffusivity(
      int species, double molecular, double temperature, BedGeometry.Pores pores) {
    double knudsen =
        2 * pores.radius() / 3 * Math.sqrt(8 * R * temperature / (Math.PI * masses[species]));
    return pores.openness() / (1 / molecular + 1 / knudsen);
  }

  private static double diffusionVolume(Species one) {
    if (one.family() == Family.HYDROGEN) {
      return 6.12;
    }
    double atoms =
        15.9 * one.carbon()
            + 2.31 * one.hydrogen()
            + 4.54 * one.atoms(Element.N)
            + 6.11 * one.atoms(Element.O)
            + 22.9 * one.atoms(Element.S);
    return Math.max(2, one.family() == Family.AROMATIC ? atoms - 18.3 : atoms);
  }
}
