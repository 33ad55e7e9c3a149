package org.naphthatwin.flowsheet.internal.holdup;

/** The law of a pump or a compressor with a parabolic curve, its valve and its check valve. */
public final class Machine implements Link.Law {
  /** The driver's limit: a denser fluid raises the head and the power no further than this. */
  private static final double MOST_LOAD = 1.2;

  public double opening;

  /** As a share of the design's. */
  public double speed = 1;

  private final double shutOffHead;
  private final double designDensity;
  private final double ownLoss;
  private final double valveLoss;
  private final double smoothing;

  /**
   * One that passes a link's present flow against a rise, at this opening of its valve.
   *
   * @param shutOff the head at no flow over that at design; above 1
   */
  public Machine(Link link, double rise, double valveDrop, double shutOff, double opening) {
    this.opening = opening;
    double head = rise + valveDrop;
    shutOffHead = shutOff * head;
    designDensity = link.ahead.density();
    double spare = shutOffHead - rise;
    smoothing = 0.02 * spare;
    double flux = Math.sqrt(designDensity) * Restriction.root(spare, smoothing) / link.massFlow();
    valveLoss = flux * flux * valveDrop / spare * opening * opening;
    ownLoss = flux * flux * (1 - valveDrop / spare);
  }

  /** The work on a kilogram of this fluid, over that at design. */
  public double workShare(Parcel parcel) {
    return speed * speed * Math.min(1, MOST_LOAD * designDensity / parcel.density());
  }

  @Override
  public double flow(Link link, double from, double to) {
    Parcel parcel = link.ahead;
    double spare = from - to + shutOffHead * workShare(parcel) * parcel.density() / designDensity;
    if (opening == 0 || spare <= 0) {
      return 0;
    }
    double loss = ownLoss + valveLoss / (opening * opening);
    return Math.sqrt(parcel.density() / loss)
        * Restriction.root(spare, smoothing)
        / parcel.molarMass;
  }
}
