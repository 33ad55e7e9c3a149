package org.naphthatwin.flowsheet.internal.equipment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.holdup.Link;
import org.naphthatwin.flowsheet.internal.holdup.Machine;
import org.naphthatwin.flowsheet.internal.holdup.Parcel;
import org.naphthatwin.flowsheet.internal.holdup.Restriction;
import org.naphthatwin.flowsheet.internal.holdup.Volume;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.thermo.PhaseState;

/**
 * The way from one volume, or a feed, to the next, with at most one machine and one control valve.
 */
final class Line {
  /** The least drop across a pipe. A volume's pressure is raised to give it. */
  static final double LEAST_DROP = 50;

  static final double LINEAR_SHARE = 0.1;

  private static final double LIQUID_VALVE_DROP = 1e5;
  private static final double VALVE_SHARE = 0.15;
  private static final double USUAL_SHUT_OFF = 1.25;

  /** A feed's supply stalls at this share of its design pressure. */
  private static final double SUPPLY_SHARE = 1.4;

  /** A loop, and what makes its controller once the line has its link. */
  record Regulator(Loop loop, Function<Line, Controller> controller) {}

  /** A pump or a compressor: its variables, and its work on a kilogram at design. */
  record Driver(int speed, int shutOff, double work) {}

  /** The streams that it is made of, from its source on. */
  final List<String> streams = new ArrayList<>();

  @Nullable Volume from;
  @Nullable Volume to;
  @Nullable Parcel port;
  @Nullable Regulator regulator;
  @Nullable Driver driver;

  /** The first of the streams that lies behind the driver, and behind it or a valve. */
  int driven = Integer.MAX_VALUE;

  int throttled = Integer.MAX_VALUE;

  /** Whether a trip of the unit shuts it. */
  boolean trips;

  private @Nullable Link link;
  private @Nullable ProcessStream supply;
  private double arrival;

  Link link() {
    return Objects.requireNonNull(link);
  }

  /** Whether it is a plain pipe, so that its two ends share their pressure. */
  boolean isPipe() {
    return from != null
        && regulator == null
        && driver == null
        && (to == null || from.pressure > to.pressure - 1);
  }

  /** Makes its link at the design flow, once the volumes are filled. */
  void lay(Assembly assembly, boolean pipe) {
    ProcessStream last = assembly.design(streams.get(streams.size() - 1));
    Volume source = from;
    if (source == null) {
      link = assembly.holdUp.addLink(null, assembly.holdUp.outsidePort(), to);
      supplyFrom(assembly);
      return;
    }
    if (!last.isFlowing()) {
      throw Assembly.unsized("nothing flows in " + streams.get(streams.size() - 1));
    }
    boolean letsDown =
        driver == null && to != null && to.pressure < source.pressure - LIQUID_VALVE_DROP;
    Parcel drawn =
        port != null
            ? port
            : pipe || letsDown || (to == null && driver == null) ? source.top() : source.bottom();
    Link made = assembly.holdUp.addLink(source, drawn, to);
    link = made;
    made.flow = last.molarFlow();
    double valveDrop = drawn.vaporShare > 0.5 ? VALVE_SHARE * source.pressure : LIQUID_VALVE_DROP;
    made.outside =
        driver != null
            ? last.pressure()
            : Math.min(
                last.pressure(),
                source.pressure - Math.min(pipe ? valveDrop / 4 : valveDrop, source.pressure / 2));
    arrival = to == null ? made.outside : to.pressure;
    double[] values = assembly.values;
    double opening = regulator == null ? 1 : values[regulator.loop().designOpening()];
    double rise = arrival - source.pressure;
    if (pipe || letsDown || (driver == null && (to == null || -rise >= valveDrop))) {
      Restriction valve =
          Restriction.passing(
              made,
              source.pressure,
              arrival,
              opening,
              pipe ? LINEAR_SHARE : 0.02,
              !pipe || to == null);
      made.law = valve;
      control(assembly, set -> valve.opening = set);
      return;
    }
    // Where the steady form asks for no machine, a head of liquid or a pump without work is
    // implied.
    Driver own = driver;
    Machine machine =
        new Machine(
            made,
            rise,
            Math.max(Math.max(valveDrop, VALVE_SHARE * rise), -2 * rise),
            own == null ? USUAL_SHUT_OFF : values[own.shutOff()],
            opening);
    made.law = machine;
    control(assembly, set -> machine.opening = set);
    if (own != null) {
      made.work = own.work() * drawn.molarMass;
      assembly.beforeStep(
          () -> {
            machine.speed = values[own.speed()];
            made.work = own.work() * drawn.molarMass * machine.workShare(drawn);
          });
    }
  }

  private void control(Assembly assembly, DoubleConsumer valve) {
    Regulator own = regulator;
    if (own == null) {
      assembly.beforeStep(() -> valve.accept(trips && assembly.isTripped() ? 0 : 1));
    } else {
      assembly.onceLaid(
          () -> {
            Controller controller = assembly.add(own.controller().apply(this));
            assembly.beforeStep(() -> valve.accept(controller.scan(trips && assembly.isTripped())));
          });
    }
  }

  /** A feed gives its stated flow, as under a perfect controller, until its supply stalls. */
  private void supplyFrom(Assembly assembly) {
    ProcessStream feed = assembly.feed(streams.get(0));
    supply = feed;
    Link made = link();
    Driver own = driver;
    double[] values = assembly.values;
    arrival = Objects.requireNonNull(to).pressure;
    double base = own == null ? 0 : Math.min(feed.pressure(), arrival);
    double head =
        own == null
            ? SUPPLY_SHARE * arrival
            : values[own.shutOff()]
                * (1 + VALVE_SHARE)
                * Math.max(arrival - base, LIQUID_VALVE_DROP);
    double band = 0.3 * (base + head - arrival);
    DoubleSupplier drive = () -> own == null ? 1 : values[own.speed()] * values[own.speed()];
    made.flow = feed.molarFlow();
    made.law =
        (ignored, first, second) ->
            assembly.isTripped()
                ? 0
                : feed.molarFlow()
                    * Parcel.clamp((base + head * drive.getAsDouble() - second) / band, 0, 1);
    Runnable load =
        () -> {
          if (feed.isFlowing()) {
            made.ahead.take(feed.flows, feed.phases, assembly.mixture);
          } else {
            made.flow = 0;
          }
          made.work = own == null ? 0 : own.work() * made.ahead.molarMass * drive.getAsDouble();
        };
    made.outside = arrival;
    load.run();
    assembly.onNewValues(load);
  }

  /** The pressure of one of its streams, which was this at design. */
  double pressureOf(int stream, double design) {
    if (stream < throttled) {
      return from != null ? from.pressure : Objects.requireNonNull(supply).pressure();
    }
    return to == null ? design : design * to.pressure / arrival;
  }

  /** A state near that of its streams. */
  PhaseState state() {
    return from != null ? from.state : Objects.requireNonNull(to).state;
  }
}
