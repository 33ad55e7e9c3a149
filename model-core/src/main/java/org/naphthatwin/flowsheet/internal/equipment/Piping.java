package org.naphthatwin.flowsheet.internal.equipment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.holdup.Link;
import org.naphthatwin.flowsheet.internal.holdup.Parcel;
import org.naphthatwin.flowsheet.internal.holdup.Restriction;
import org.naphthatwin.flowsheet.internal.holdup.Volume;
import org.naphthatwin.reactor.internal.ProcessStream;

/** Joins the parts' volumes along the flowsheet's streams. */
final class Piping {
  private record Outlet(Volume volume, @Nullable Parcel port) {}

  /** A unit without hold-up, between an inlet and one of its outlets. */
  private record Fitting(String inlet, boolean throttles, Line.@Nullable Driver driver) {}

  private record Pipe(Volume from, Volume to, double flow, Consumer<Link> laid) {}

  /** The links that have neither a valve nor a machine. */
  final List<Link> open = new ArrayList<>();

  final List<Line> lines = new ArrayList<>();

  private final Assembly assembly;
  private final Map<String, Volume> inlets = new LinkedHashMap<>();
  private final Map<String, Outlet> outlets = new HashMap<>();
  private final Map<String, Fitting> fittings = new HashMap<>();
  private final Map<String, Line.Regulator> regulators = new HashMap<>();
  private final Map<String, List<Line>> carriers = new HashMap<>();
  private final List<Pipe> pipes = new ArrayList<>();
  private final List<Line> plain = new ArrayList<>();

  Piping(Assembly assembly) {
    this.assembly = assembly;
  }

  void enters(String stream, Volume volume) {
    inlets.put(stream, volume);
  }

  /** Without a port, the stream is the volume's whole content. */
  void leaves(String stream, Volume volume, @Nullable Parcel port) {
    outlets.put(stream, new Outlet(volume, port));
  }

  void passes(String inlet, String outlet, boolean throttles, Line.@Nullable Driver driver) {
    fittings.put(outlet, new Fitting(inlet, throttles, driver));
  }

  /** Puts a stream's flow under a loop. Of several along a line, the last one counts. */
  void regulate(String stream, Loop loop, Function<Line, Controller> controller) {
    regulators.put(stream, new Line.Regulator(loop, controller));
  }

  /** Joins two volumes of one unit, at this design flow. */
  void pipe(Volume from, Volume to, double flow, Consumer<Link> laid) {
    pipes.add(new Pipe(from, to, flow, laid));
  }

  /** Finds the lines, and makes the volumes' pressures and sizes final. */
  void trace(List<String> leaving) {
    inlets.forEach(this::trace);
    leaving.forEach(stream -> trace(stream, null));
    lines.stream().filter(Line::isPipe).forEach(plain::add);
    for (int pass = 0; pass < assembly.holdUp.volumes.size(); pass++) {
      pipes.forEach(pipe -> raise(pipe.from(), pipe.to()));
      plain.forEach(line -> raise(line.from, line.to));
    }
    for (Line line : lines) {
      Volume source = line.from;
      boolean sucks =
          line.driver != null
              || (source != null && line.to != null && line.to.pressure > source.pressure);
      if (source != null && line.port == null && sucks) {
        ProcessStream drawn = assembly.flowing(line.streams.get(0));
        source.size = Math.max(source.size, Assembly.SUCTION_STAY * Assembly.volumeFlow(drawn));
      }
    }
  }

  private static void raise(@Nullable Volume from, @Nullable Volume to) {
    if (from != null && to != null) {
      from.pressure = Math.max(from.pressure, to.pressure + Line.LEAST_DROP);
    }
  }

  private void trace(String end, @Nullable Volume to) {
    Line line = new Line();
    line.to = to;
    List<Fitting> passed = new ArrayList<>();
    String stream = end;
    while (true) {
      line.streams.add(0, stream);
      carriers.computeIfAbsent(stream, name -> new ArrayList<>()).add(line);
      line.regulator = line.regulator == null ? regulators.get(stream) : line.regulator;
      Fitting fitting = fittings.get(stream);
      if (fitting == null) {
        break;
      }
      passed.add(0, fitting);
      stream = fitting.inlet();
    }
    for (int k = passed.size(); k > 0; k--) {
      Fitting fitting = passed.get(k - 1);
      line.throttled = fitting.throttles() ? k : line.throttled;
      if (fitting.driver() != null) {
        if (line.driver != null) {
          throw Assembly.unsized("two machines before " + end + " have no volume between them");
        }
        line.driver = fitting.driver();
        line.driven = k;
      }
    }
    Outlet source = outlets.get(stream);
    if (source != null) {
      line.from = source.volume();
      line.port = source.port();
    } else if (to == null || carriers(stream).size() > 1) {
      throw Assembly.unsized(stream + " divides or leaves before it reaches any volume");
    }
    lines.add(line);
  }

  void lay() {
    for (Pipe pipe : pipes) {
      Link link = assembly.holdUp.addLink(pipe.from(), pipe.from().top(), pipe.to());
      link.flow = pipe.flow();
      link.law =
          Restriction.passing(
              link, pipe.from().pressure, pipe.to().pressure, 1, Line.LINEAR_SHARE, false);
      pipe.laid().accept(link);
      open.add(link);
    }
    lines.forEach(line -> line.lay(assembly, plain.contains(line)));
    plain.forEach(line -> open.add(line.link()));
  }

  private List<Line> carriers(String stream) {
    return Objects.requireNonNull(carriers.get(stream));
  }

  /** The sum over a stream's links. */
  double sum(String stream, ToDoubleFunction<Link> ofLink) {
    double sum = 0;
    for (Line line : carriers(stream)) {
      sum += line.link().flow > 0 ? ofLink.applyAsDouble(line.link()) : 0;
    }
    return sum;
  }

  ProcessStream stream(String name) {
    ProcessStream stream = assembly.newStream();
    double enthalpy = 0;
    for (Line line : carriers(name)) {
      Link link = line.link();
      double flow = Math.max(0, link.flow);
      for (int i = 0; i < stream.flows.length; i++) {
        stream.flows[i] += flow * link.ahead.fractions[i];
      }
      enthalpy +=
          flow
              * (link.ahead.enthalpy + (line.streams.indexOf(name) >= line.driven ? link.work : 0));
    }
    Line first = carriers(name).get(0);
    stream.phases.copyFrom(first.state());
    stream.flashAtEnthalpy(
        assembly.flash(),
        enthalpy,
        first.pressureOf(first.streams.indexOf(name), assembly.design(name).pressure()),
        first.state().temperature());
    return stream;
  }
}
