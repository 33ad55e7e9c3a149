package org.naphthatwin.flowsheet.internal.holdup;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.thermo.PhaseState;

/** A way for fluid between two volumes, or across the boundary. It gives exactly what it takes. */
public final class Link {
  /** Of what a port holds at a step's start. Five links together cannot empty it. */
  private static final double MOST_DRAWN = 0.18;

  /** The flow in mol/s, from the first pressure to the second. */
  @FunctionalInterface
  public interface Law {
    double flow(Link link, double from, double to);
  }

  /** What a catalyst does to the fluid that passes. */
  @FunctionalInterface
  public interface Reaction {
    /** Renews the moles of each species that form for each mole that enters. */
    void convert(Parcel entering, PhaseState state, double flow, double[] conversion);
  }

  /** Null outside the network. */
  public final @Nullable Volume from;

  public final @Nullable Volume to;

  /** What a forward flow carries. */
  public final Parcel ahead;

  public Law law = (link, first, second) -> 0;

  /** In mol/s, as it leaves its source. It is negative backward. */
  public double flow;

  /** The pressure at an end that lies outside. */
  public double outside;

  /** In J for each mole that goes forward. */
  public double work;

  // The space that a mole adds to each end as it arrives, and frees as it leaves.
  final double[] arriving = new double[2];
  final double[] leaving = new double[2];

  private @Nullable Reaction reaction;
  private double[] conversion = new double[0];

  Link(@Nullable Volume from, Parcel ahead, @Nullable Volume to) {
    this.from = from;
    this.to = to;
    this.ahead = ahead;
  }

  public void react(Reaction catalyst, double[] first) {
    reaction = catalyst;
    conversion = first.clone();
  }

  /** What a backward flow carries. */
  Parcel back() {
    return to == null ? ahead : to.top();
  }

  public Parcel parcel() {
    return flow < 0 ? back() : ahead;
  }

  public double massFlow() {
    return flow * parcel().molarMass;
  }

  @Nullable Volume source() {
    return flow < 0 ? to : from;
  }

  double flowInto(Volume end) {
    return end.equals(to) ? flow : -flow;
  }

  double flowAt(double first, double second, double seconds) {
    double wanted = law.flow(this, first, second);
    double most = MOST_DRAWN * (wanted < 0 ? back() : ahead).available;
    return Math.abs(wanted) * seconds <= most ? wanted : (wanted < 0 ? -most : most) / seconds;
  }

  /** Adds moles that arrive, or takes those that leave, and returns the energy that they bring. */
  double addTo(double[] amounts, double moles) {
    if (moles == 0) {
      return 0;
    }
    Parcel parcel = parcel();
    boolean converted = moles > 0 && reaction != null;
    for (int i = 0; i < amounts.length; i++) {
      amounts[i] += moles * (parcel.fractions[i] + (converted ? conversion[i] : 0));
    }
    return moles * (parcel.enthalpy + (moles > 0 && flow > 0 ? work : 0));
  }

  void renewConversion(PhaseState source) {
    if (reaction != null) {
      reaction.convert(parcel(), source, Math.abs(flow), conversion);
    }
  }

  void keep(Tape tape) throws IOException {
    flow = tape.keep(flow);
    work = tape.keep(work);
    tape.keep(conversion);
    tape.keep(arriving);
    tape.keep(leaving);
  }
}
