package org.naphthatwin.thermo;

import java.util.Random;

/** Seeded fluids and feeds of every family that a flash finds hard. */
final class Mixtures {
  static final Fluid PENEX =
      Fluid.of(
          "H2", "C1", "C2", "C3", "iC4", "nC4", "iC5", "nC5", "CP", "DMB22", "DMB23", "MP2", "MP3",
          "nC6", "MCP", "BZ", "CH", "nC7");
  private static final Fluid REFORMER =
      Fluid.of(
          "H2", "C1", "C2", "C3", "nC4", "nC5", "nC6", "BZ", "MCH", "TOL", "nC8", "mX", "N9", "A10",
          "nC11", "A11");

  private Mixtures() {}

  static Fluid fluid(Random random) {
    Fluid fluid =
        (random.nextInt(4) == 0 ? REFORMER : PENEX)
            .withEquationOfState(random.nextBoolean() ? EquationOfState.SRK : EquationOfState.PR);
    return switch (random.nextInt(4)) {
      case 0 -> fluid.withHydrogenCorrelation(0);
      case 1 ->
          fluid
              .withInteraction("H2", "nC5", 0.2)
              .withInteraction("H2", "C1", -0.02)
              .withInteraction("C1", "BZ", 0.04)
              .withInteraction("C1", "nC5", 0.02)
              .withInteraction("BZ", "nC6", 0.01);
      default -> fluid;
    };
  }

  /** Ordinary, rich or poor in hydrogen, with traces, with zeros, of a few species, or pure. */
  static double[] moles(Random random, int size) {
    double[] moles = new double[size];
    int family = random.nextInt(8);
    if (family < 2) {
      for (int count = family == 0 ? 1 : 2 + random.nextInt(2); count > 0; count--) {
        moles[random.nextInt(size)] = logUniform(random, random.nextBoolean() ? 1e-8 : 0.1, 1);
      }
      return moles;
    }
    for (int i = 0; i < size; i++) {
      moles[i] = logUniform(random, 0.01, 1) * (i < 4 ? 0.3 : 1);
      if (family < 4 && i != 6 && random.nextInt(3) == 0) {
        moles[i] *= family == 2 ? 0 : logUniform(random, 1e-14, 1e-6);
      }
    }
    moles[0] *= logUniform(random, 0.1, 300);
    return moles;
  }

  static double logUniform(Random random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
