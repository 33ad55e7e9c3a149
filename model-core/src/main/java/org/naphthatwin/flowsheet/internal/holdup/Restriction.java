package org.naphthatwin.flowsheet.internal.holdup;

/**
 * The law of a pipe, a valve or a nozzle: that of IEC 60534, with its root smoothed near zero.
 *
 * <pre>
 * mass flow = K Y sqrt(density) root(x P),   x = min(drop / P, 0.7),   Y = 1 - vapor share x / 2.1
 * </pre>
 */
public final class Restriction implements Link.Law {
  private static final double CHOKED = 0.7;

  /** K over CdA, at which the law matches a choked nozzle for a ratio of heat capacities of 1.4. */
  private static final double NOZZLE = 1.228;

  /** A relief is fully open this far above its setting. */
  private static final double ACCUMULATION = 0.07;

  /** From 0 to 1. A shut valve passes exactly nothing. */
  public double opening = 1;

  /** The pressure above which it lifts; zero for all but a relief. */
  public double setting;

  private final boolean oneWay;
  private final double smoothing;
  private double coefficient;

  private Restriction(double coefficient, double smoothing, boolean oneWay) {
    this.coefficient = coefficient;
    this.smoothing = smoothing;
    this.oneWay = oneWay;
  }

  /** An opening of this effective area, CdA, that lets nothing back. */
  public static Restriction nozzle(double area) {
    return new Restriction(NOZZLE * area, 1e3, true);
  }

  /**
   * One that passes a link's present flow between these pressures at this opening.
   *
   * @param linearShare the share of that drop below which the flow is about linear in it
   */
  public static Restriction passing(
      Link link, double from, double to, double opening, double linearShare, boolean oneWay) {
    Restriction sized = new Restriction(1, linearShare * (from - to), oneWay);
    sized.opening = opening;
    sized.coefficient = link.flow / sized.flow(link, from, to);
    return sized;
  }

  @Override
  public double flow(Link link, double from, double to) {
    double lift = setting == 0 ? 1 : Parcel.clamp((from / setting - 1) / ACCUMULATION, 0, 1);
    if (opening * lift == 0 || (oneWay && from <= to)) {
      return 0;
    }
    Parcel parcel = from >= to ? link.ahead : link.back();
    double high = Math.max(from, to);
    double share = Math.min(Math.abs(from - to) / high, CHOKED);
    double expansion = 1 - parcel.vaporShare * share / (3 * CHOKED);
    double flux = expansion * Math.sqrt(parcel.density()) * root(share * high, smoothing);
    return (from >= to ? 1 : -1) * coefficient * opening * lift * flux / parcel.molarMass;
  }

  static double root(double drop, double smoothing) {
    return drop / Math.sqrt(Math.sqrt(drop * drop + smoothing * smoothing));
  }
}
