package org.naphthatwin.flowsheet.internal.equipment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.ProcessStream;

/** The parts that hold nothing: machines, valves and splitters. Each lies in a {@link Line}. */
public final class Fittings {
  /** More of the wrong phase than this, by volume, is warned of. */
  private static final double WRONG_SHARE = 0.02;

  private Fittings() {}

  /** Takes the indices of its outputs. */
  public static Part machine(Site site, boolean forLiquid, int work, int outletTemperature) {
    String name = site.name();
    int speed =
        site.input(
            "speed",
            Quantity.FRACTION,
            1,
            1.2,
            "Speed of " + name + " over its design's; 0 stops it");
    int shutOff =
        site.parameter(
            "shutOffHead",
            Quantity.FRACTION,
            forLiquid ? 1.25 : 1.5,
            1.02,
            10,
            "Head of " + name + " at no flow, over that at the steady solution");
    Problem wrongPhase =
        new Problem(
            Problem.Kind.WRONG_PHASE,
            name,
            "",
            name
                + " takes in "
                + (forLiquid ? "vapor" : "liquid")
                + ", which a real one would not stand");
    return assembly -> {
      ProcessStream inlet = assembly.flowing(site.inlet(0));
      double done = assembly.design(site.outlet(0)).enthalpyFlow() - inlet.enthalpyFlow();
      Line.Driver driver =
          new Line.Driver(speed, shutOff, done / assembly.mixture.mass(inlet.flows));
      Piping piping = assembly.piping;
      piping.passes(site.inlet(0), site.outlet(0), true, driver);
      assembly.onReport(
          () -> {
            assembly.values[work] = piping.sum(site.outlet(0), link -> link.flow * link.work);
            assembly.values[outletTemperature] = piping.stream(site.outlet(0)).temperature();
            double wrong =
                piping.sum(
                    site.outlet(0),
                    link -> forLiquid ? link.ahead.vaporShare : 1 - link.ahead.vaporShare);
            if (wrong > WRONG_SHARE && assembly.values[speed] > 0) {
              assembly.workspace.warn(wrongPhase);
            }
          });
    };
  }

  /**
   * It is the valve of the loop upstream if there is one, and else holds the pressure before it.
   */
  public static Part valve(Site site, int outletTemperature) {
    Loop loop =
        site.isInletRegulated()
            ? null
            : Loop.declare(site, "pressureControl", Loop.Type.PRESSURE, Site.ABSENT);
    return assembly -> {
      assembly.piping.passes(site.inlet(0), site.outlet(0), true, null);
      if (loop != null) {
        assembly.piping.regulate(
            site.outlet(0),
            loop,
            line -> Drums.pressure(assembly, loop, Objects.requireNonNull(line.from)));
      }
      assembly.onReport(
          () -> assembly.values[outletTemperature] = assembly.stream(site.outlet(0)).temperature());
    };
  }

  /** Takes the inputs that state the flows of all outlets but the last. */
  public static Part splitter(Site site, int[] flows) {
    List<Loop> loops = new ArrayList<>();
    for (int k = 0; k < flows.length; k++) {
      loops.add(Loop.declare(site, site.outlet(k) + "Control", Loop.Type.MOLAR_FLOW, flows[k]));
    }
    return assembly -> {
      Piping piping = assembly.piping;
      site.outlets().forEach(outlet -> piping.passes(site.inlet(0), outlet, false, null));
      for (int k = 0; k < loops.size(); k++) {
        Loop loop = loops.get(k);
        String outlet = site.outlet(k);
        piping.regulate(
            outlet,
            loop,
            line ->
                Controller.ofFlow(
                        loop, assembly.values, () -> piping.sum(outlet, link -> link.flow))
                    .following(() -> 0));
      }
    };
  }
}
