package org.naphthatwin.reactor.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.thermo.Flash;
import org.naphthatwin.thermo.internal.FluidSpec;

/** What the units of one simulation share: its values, its flash and its warnings. */
public final class Workspace {
  /** By the index of each variable. */
  public final double[] values;

  private final FluidSpec fluid;
  private final int firstFluidParameter;
  private final double[] fluidParameters;
  private final List<Problem> warnings = new ArrayList<>();
  private Flash flash;
  private @Nullable Flash roughFlash;

  /** The fluid's parameters stand together among the values, from the index given. */
  public Workspace(double[] values, FluidSpec fluid, int firstFluidParameter) {
    this.values = values;
    this.fluid = fluid;
    this.firstFluidParameter = firstFluidParameter;
    fluidParameters =
        Arrays.copyOfRange(
            values, firstFluidParameter, firstFluidParameter + fluid.adjustables().size());
    flash = new Flash(fluid.fluid(fluidParameters.clone()));
  }

  /** Follows any change in the fluid's parameters. */
  public void refreshFluid() {
    boolean changed = false;
    for (int k = 0; k < fluidParameters.length; k++) {
      changed |= fluidParameters[k] != values[firstFluidParameter + k];
      fluidParameters[k] = values[firstFluidParameter + k];
    }
    if (changed) {
      roughFlash = null;
      flash = new Flash(fluid.fluid(fluidParameters.clone()));
    }
  }

  public Flash flash() {
    return flash;
  }

  /** A flash that is right to five digits, in about half the time. */
  Flash roughFlash() {
    if (roughFlash == null) {
      roughFlash = flash.withTolerance(1e-5);
    }
    return roughFlash;
  }

  public void warn(Problem warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** The units' warnings about the present result, which the next solve clears. */
  public List<Problem> warnings() {
    return warnings;
  }
}
