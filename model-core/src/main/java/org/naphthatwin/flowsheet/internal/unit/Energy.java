package org.naphthatwin.flowsheet.internal.unit;

/** What crosses the boundary of a unit, or of several, other than with its streams. In W. */
public final class Energy {
  private double heat;
  private double heating;
  private double cooling;
  private double work;

  /** Reports heat that is added, or removed if it is negative. */
  public void addHeat(double added) {
    heat += added;
    count(added);
  }

  /** Reports the net heat of a unit that both heats and cools, and how much it removes. */
  public void addHeat(double net, double removed) {
    heat += net;
    count(net + removed);
    count(-removed);
  }

  /** Reports work that is done on the fluid, or by it if it is negative. */
  public void addWork(double done) {
    work += done;
  }

  public void add(Energy other) {
    heat += other.heat;
    heating += other.heating;
    cooling += other.cooling;
    work += other.work;
  }

  public void clear() {
    heat = 0;
    heating = 0;
    cooling = 0;
    work = 0;
  }

  /** Heat and work together: the enthalpy that the streams gain. */
  public double total() {
    return heat + work;
  }

  public double work() {
    return work;
  }

  public double heating() {
    return heating;
  }

  /** The heat removed, as a positive number. */
  public double cooling() {
    return cooling;
  }

  private void count(double added) {
    if (added > 0) {
      heating += added;
    } else {
      cooling -= added;
    }
  }
}
