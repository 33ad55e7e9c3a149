package org.naphthatwin.flowsheet.internal.boundary;

import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.reactor.internal.Cut;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.internal.SpeciesIndex;

/**
 * The one definition of the charge, the naphtha in the stream {@link Owner#FEED} and in any other
 * liquid feed, and of the figures that are based on it. The methods take molar flows in the order
 * of the case's species. Immutable.
 */
public final class Charge {
  /** The greatest hydrogen ratio that a case may state or an output shows. */
  static final double MOST_HYDROGEN_RATIO = 1000;

  private final Mixture mixture;
  private final double catalystVolume;

  public Charge(Mixture mixture, double catalystVolume) {
    this.mixture = mixture;
    this.catalystVolume = catalystVolume;
  }

  public static Charge of(Model model) {
    return new Charge(
        new Mixture(new SpeciesIndex(model.species())), model.layout().catalystVolume());
  }

  Mixture mixture() {
    return mixture;
  }

  /** The position of hydrogen among the species, or -1. */
  public int hydrogenIndex() {
    return mixture.species().find("H2");
  }

  /** Whether there is a bed, without which there is no space velocity. */
  public boolean hasSpaceVelocity() {
    return catalystVolume > 0;
  }

  /** Of {@link Cut#HYDROCARBONS}: what the hydrogen ratio and the poison are based on. */
  public double moles(double[] flows) {
    return mixture.hydrocarbonMoles(flows);
  }

  /** Of {@link Cut#HYDROCARBONS}: what yields are based on. */
  public double mass(double[] flows) {
    return mixture.hydrocarbonMass(flows);
  }

  /** Of {@link Cut#C2_PLUS}, as liquid at 15.6 C: what the space velocity is based on. */
  public double volume(double[] flows) {
    return mixture.standardVolume(flows);
  }

  /** The LHSV, in 1/s. */
  public double spaceVelocity(double[] flows) {
    return spaceVelocityOf(volume(flows));
  }

  /** The space velocity of any standard volume flow, over all beds. */
  double spaceVelocityOf(double volumeFlow) {
    return volumeFlow / catalystVolume;
  }

  /** The {@link #volume} that gives a space velocity. */
  public double volumeAt(double spaceVelocity) {
    return catalystVolume * spaceVelocity;
  }

  /** Moles of hydrogen for each mole of charge; zero without a charge. */
  public double hydrogenRatio(double[] flows) {
    double moles = moles(flows);
    return moles > 0 ? mixture.hydrogen(flows) / moles : 0;
  }

  /** As an output shows it, which rises to its bound as the hydrocarbons run out. */
  double shownHydrogenRatio(double[] flows) {
    return shownHydrogenRatio(mixture.hydrogen(flows), flows);
  }

  /** Likewise, for hydrogen that comes in other streams too. */
  double shownHydrogenRatio(double hydrogen, double[] flows) {
    double moles = Math.max(moles(flows), hydrogen / MOST_HYDROGEN_RATIO);
    return Math.min(MOST_HYDROGEN_RATIO, Mixture.share(hydrogen, moles));
  }

  /** The flow of hydrogen that gives a hydrogen ratio. */
  public double hydrogenAt(double ratio, double[] flows) {
    return ratio * moles(flows);
  }
}
