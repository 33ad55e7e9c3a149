package org.naphthatwin.flowsheet.internal.holdup;

import java.util.List;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Flash;
import org.naphthatwin.thermo.PhaseState;

/**
 * The top and the bottom of a drum. Each blends into the other phase as its own runs out, which
 * covers carry-over, gas blow-by and lost suction.
 */
final class Phases {
  private static final double BLENDING_SHARE = 0.03;

  final Parcel top;
  final Parcel bottom;

  private final Mixture mixture;
  private final double[] vapor;
  private final double[] liquid;
  private final double[] blend;
  private final PhaseState alone;
  private double vaporEnthalpy;
  private double liquidEnthalpy;
  private double vaporVolume;
  private double liquidVolume;

  Phases(Mixture mixture) {
    this.mixture = mixture;
    int species = mixture.size();
    top = new Parcel(species, Parcel.Timing.BEFORE);
    bottom = new Parcel(species, Parcel.Timing.BEFORE);
    vapor = new double[species];
    liquid = new double[species];
    blend = new double[species];
    alone = new PhaseState(species);
  }

  void part(Flash flash, double[] amounts, PhaseState state) {
    double split = state.vaporFraction();
    if (!(split > 0 && split < 1)) {
      for (Parcel port : List.of(top, bottom)) {
        port.take(amounts, state, mixture);
        port.available = Parcel.sum(amounts);
      }
      return;
    }
    for (int i = 0; i < amounts.length; i++) {
      // As shares of what is there, so that no port offers a species that the drum lacks.
      double inVapor = split * state.vaporMoleFraction(i);
      double inLiquid = (1 - split) * state.liquidMoleFraction(i);
      double both = inVapor + inLiquid;
      vapor[i] = both > 0 ? amounts[i] * (inVapor / both) : 0;
      liquid[i] = both > 0 ? amounts[i] * (inLiquid / both) : 0;
    }
    flash.asOnePhase(vapor, state.temperature(), state.pressure(), true, alone);
    vaporEnthalpy = Parcel.sum(vapor) * alone.enthalpy();
    flash.asOnePhase(liquid, state.temperature(), state.pressure(), false, alone);
    liquidEnthalpy = Parcel.sum(liquid) * alone.enthalpy();
    vaporVolume = Parcel.sum(vapor) * Parcel.molarVolume(state, true);
    liquidVolume = Parcel.sum(liquid) * Parcel.molarVolume(state, false);
    double layer = BLENDING_SHARE * (vaporVolume + liquidVolume);
    offer(top, Math.min(1, vaporVolume / layer));
    offer(bottom, 1 - Math.min(1, liquidVolume / layer));
  }

  /** Makes a port offer a cubic meter of which this share is vapor. */
  private void offer(Parcel port, double vaporShare) {
    double ofVapor = vaporShare / vaporVolume;
    double ofLiquid = (1 - vaporShare) / liquidVolume;
    for (int i = 0; i < blend.length; i++) {
      blend[i] = ofVapor * vapor[i] + ofLiquid * liquid[i];
    }
    double moles = Parcel.sum(blend);
    port.compose(blend, mixture);
    port.enthalpy = (ofVapor * vaporEnthalpy + ofLiquid * liquidEnthalpy) / moles;
    port.molarVolume = 1 / moles;
    port.vaporShare = vaporShare;
    port.available = moles / Math.max(ofVapor, ofLiquid);
  }
}
