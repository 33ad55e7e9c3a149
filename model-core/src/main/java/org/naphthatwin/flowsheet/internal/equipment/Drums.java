package org.naphthatwin.flowsheet.internal.equipment;

import java.util.function.BiConsumer;
import org.naphthatwin.flowsheet.internal.holdup.Volume;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.reactor.internal.ProcessStream;

/** The parts that only hold fluid: junctions, surge drums and separators. */
public final class Drums {
  /** In seconds: what a drum holds of its liquid at half level. */
  static final double LIQUID_STAY = 300;

  private static final double SURGE_STAY = 600;

  private Drums() {}

  public static Part junction(Site site) {
    int volume = site.volume("volume", "");
    return assembly -> {
      ProcessStream outlet = assembly.flowing(site.outlet(0));
      Volume cell =
          assembly.cell(site.name(), assembly.size(volume, Assembly.passage(outlet)), outlet);
      site.inlets().forEach(inlet -> assembly.piping.enters(inlet, cell));
      assembly.piping.leaves(site.outlet(0), cell, null);
    };
  }

  /** A blanketed drum of liquid, whose level sets what the pump behind it takes. */
  public static Part surge(Site site) {
    int volume = site.volume("volume", "");
    Loop level = Loop.declare(site, "levelControl", Loop.Type.LEVEL, Site.ABSENT);
    return assembly -> {
      ProcessStream outlet = assembly.flowing(site.outlet(0));
      if (outlet.vaporFraction() > 0) {
        throw Assembly.unsized(site.name() + " feeds a pump, but holds vapor");
      }
      double size =
          assembly.size(volume, SURGE_STAY * Assembly.volumeFlow(outlet) / Loop.HALF_FULL);
      Volume drum = assembly.holdUp.addVolume(site.name(), size, outlet.pressure());
      drum.separate();
      drum.blanket();
      drum.fill(assembly.flash(), outlet.flows, outlet.phases.enthalpy());
      site.inlets().forEach(inlet -> assembly.piping.enters(inlet, drum));
      drain(assembly, site.outlet(0), drum, level, 1);
    };
  }

  /**
   * A drum whose gas holds its pressure, and whose liquid its level.
   *
   * @param heldPressure the input that states its pressure, or {@link Site#ABSENT}
   * @param report takes its feed, at its own temperature and pressure
   */
  public static Part separator(
      Site site, int heldPressure, BiConsumer<ProcessStream, double[]> report) {
    int volume = site.volume("volume", "");
    Loop pressure = Loop.declare(site, "pressureControl", Loop.Type.PRESSURE, heldPressure);
    Loop level = Loop.declare(site, "levelControl", Loop.Type.LEVEL, Site.ABSENT);
    return assembly -> {
      ProcessStream vapor = assembly.flowing(site.outlet(0));
      ProcessStream liquid = assembly.flowing(site.outlet(1));
      Volume drum =
          assembly.drum(
              site.name(),
              assembly.size(volume, usualSize(liquid, vapor)),
              Loop.HALF_FULL,
              liquid,
              vapor);
      requireSuction(drum, liquid, vapor);
      assembly.piping.enters(site.inlet(0), drum);
      vent(assembly, site.outlet(0), drum, pressure);
      drain(assembly, site.outlet(1), drum, level, 1);
      assembly.onReport(
          () -> {
            ProcessStream fed = assembly.stream(site.inlet(0));
            fed.flashAtTemperature(assembly.flash(), drum.temperature(), drum.pressure);
            report.accept(fed, assembly.values);
          });
    };
  }

  static double usualSize(ProcessStream liquid, ProcessStream vapor) {
    return Math.max(
            LIQUID_STAY * Assembly.volumeFlow(liquid),
            Assembly.SUCTION_STAY * Assembly.volumeFlow(vapor))
        / Loop.HALF_FULL;
  }

  /**
   * A step may draw only a small share of a drum, so one that is too small would starve its lines.
   */
  static void requireSuction(Volume drum, ProcessStream... draws) {
    for (ProcessStream draw : draws) {
      double least = Assembly.SUCTION_STAY * Assembly.volumeFlow(draw) / Loop.HALF_FULL;
      if (drum.size < 0.999 * least) {
        throw Assembly.unsized(
            "a volume of "
                + drum.unit
                + " is too small for steps of 1 s; expected "
                + Quantity.VOLUME.show(least)
                + " at least");
      }
    }
  }

  static Controller pressure(Assembly assembly, Loop loop, Volume volume) {
    return new Controller(loop, assembly.values, () -> volume.pressure, volume.pressure);
  }

  static void vent(Assembly assembly, String stream, Volume drum, Loop loop) {
    assembly.piping.leaves(stream, drum, drum.top());
    assembly.piping.regulate(stream, loop, line -> pressure(assembly, loop, drum));
  }

  /** The level reads 100 % where this share of the volume is liquid. */
  static void drain(Assembly assembly, String stream, Volume drum, Loop loop, double span) {
    double seconds = span * drum.size / Assembly.volumeFlow(assembly.flowing(stream));
    assembly.piping.leaves(stream, drum, drum.bottom());
    assembly.piping.regulate(
        stream,
        loop,
        line ->
            Controller.ofLevel(
                loop,
                assembly.values,
                () -> Math.min(1, drum.liquidShare() / span),
                seconds,
                true));
  }
}
