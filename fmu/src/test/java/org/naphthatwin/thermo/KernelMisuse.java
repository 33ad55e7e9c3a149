package org.naphthatwin.thermo;

/** Calls the flash's kernels as a careless new caller might. Each call throws on the JVM. */
public final class KernelMisuse {
  public static final int WAYS = 14;

  private KernelMisuse() {}

  /** With any other number it does all of it rightly, and returns a result. */
  public static double run(int way) {
    Fluid fluid = Fluid.of("H2", "nC5", "nC6").withInteraction(0, 1, 0.1);
    Split split = new Split(fluid);
    split.start(new double[] {1, 2, 3});
    split.basis.moveTo(400, 2e6);
    split.estimateK();
    RachfordRice.solve(way == 0 ? null : split);
    split.distribute();
    split.evaluate();
    split.setLnK(new double[way == 1 ? 2 : 3]);
    split.moveLnK(new double[way == 2 ? 2 : 3], 1);
    split.basis.project(split.x, new double[way == 3 ? 4 : 5]);
    split.basis.gram(split.x, way == 4 ? null : new double[way == 5 ? 24 : 25]);
    split.basis.combine(split.x, new double[5], new double[way == 6 ? 4 : 3]);
    split.liquid.differentiate();
    split.liquid.addCompositionDerivative(1, new double[way == 7 ? 24 : 25]);
    split.liquid.addPressureDerivative(1, new double[way == 8 ? 4 : 5]);
    new Response(3).apply(new double[3], new double[way == 9 ? 2 : 3]);
    new OneHubResponse().apply(new double[5], new double[way == 10 ? 4 : 5]);
    new OneHubResponse().set(new double[way == 11 ? 24 : 25], new double[25]);
    NewtonStep step = new NewtonStep(split);
    step.linearize(NewtonStep.Free.SHARE, 1);
    if (way == 12) {
      split.basis.hubs[0] = 3;
    }
    step.solve(0);
    split.basis.overSpokes(way == 13 ? -1 : 0, split.x, split.y);
    return step.lnK[0];
  }
}
