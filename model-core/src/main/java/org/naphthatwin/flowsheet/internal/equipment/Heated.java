package org.naphthatwin.flowsheet.internal.equipment;

import org.naphthatwin.flowsheet.internal.holdup.Volume;
import org.naphthatwin.reactor.internal.ProcessStream;

/** A heater or a cooler: one volume with its metal, under a temperature controller. */
public final class Heated {
  /** In K: even one that is idle at design can move its outlet this far. */
  private static final double LEAST_REACH = 20;

  /** Writes the outputs from the duty and the outlet temperature. */
  @FunctionalInterface
  public interface Report {
    void write(double duty, double temperature, double[] values);
  }

  private Heated() {}

  /**
   * Takes the input that states its outlet temperature.
   *
   * @param lag the seconds in which the flow would carry off its metal's heat
   * @param mostDuty a variable, or {@link Site#ABSENT}
   */
  public static Part declare(
      Site site, boolean heats, double lag, int target, int mostDuty, Report report) {
    int volume = site.volume("volume", "the process side of ");
    Loop loop = Loop.declare(site, "temperatureControl", Loop.Type.TEMPERATURE, target);
    site.follow(mostDuty);
    return assembly -> {
      double[] values = assembly.values;
      ProcessStream outlet = assembly.flowing(site.outlet(0));
      double duty = outlet.enthalpyFlow() - assembly.design(site.inlet(0)).enthalpyFlow();
      double carried = outlet.molarFlow() * outlet.phases.heatCapacity();
      Volume cell =
          assembly.cell(site.name(), assembly.size(volume, Assembly.passage(outlet)), outlet);
      cell.metal = lag * carried;
      assembly.piping.enters(site.inlet(0), cell);
      assembly.piping.leaves(site.outlet(0), cell, null);
      assembly.onceLaid(
          () -> {
            double capacity =
                Math.max(Math.abs(duty) / values[loop.designOpening()], LEAST_REACH * carried);
            double opening = Math.abs(duty) / capacity;
            Utility utility = new Utility(assembly, cell, heats, duty, capacity);
            Controller controller =
                assembly.add(
                    new Controller(loop, values, cell::temperature, utility.span(carried, opening))
                        .startingAt(opening)
                        .forgiving(0.1));
            assembly.beforeStep(
                () ->
                    utility.open(
                        controller.scan(
                            heats
                                && assembly.isTripped()
                                && assembly.reactorCircuit.contains(cell)),
                        mostDuty == Site.ABSENT ? Double.MAX_VALUE : values[mostDuty]));
          });
      assembly.onReport(() -> report.write(cell.duty, cell.temperature(), values));
    };
  }
}
