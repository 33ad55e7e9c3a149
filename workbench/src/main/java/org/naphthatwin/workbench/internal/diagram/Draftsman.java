package org.naphthatwin.workbench.internal.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.workbench.internal.diagram.Drawing.Label;
import org.naphthatwin.workbench.internal.diagram.Drawing.Pipe;
import org.naphthatwin.workbench.internal.diagram.Router.Route;
import org.naphthatwin.workbench.internal.diagram.Scheme.Port;

/**
 * Lays out a flow diagram: it places the parts, routes the pipes between them, and letters those.
 * Where a pipe or a text finds no place, it starts again with more room about every part.
 */
public final class Draftsman {
  private static final int[] ROOMS = {0, 5, 10, 20, 30, 50};

  private final Scheme scheme;
  private final Captions captions;
  private final Placement placement;
  private final List<Box> solids = new ArrayList<>();
  private final Map<String, List<Spot>> corners = new LinkedHashMap<>();
  private final Router router;
  private boolean isClean = true;

  private Draftsman(Parts parts, int room) {
    scheme = parts.scheme();
    captions = parts.captions();
    placement = Placement.best(parts, room);
    placement.all().forEach(part -> solids.addAll(part.solids()));
    List<Nozzle> nozzles = new ArrayList<>();
    for (String stream : scheme.streams) {
      nozzles.addAll(placement.starts(stream));
      nozzles.addAll(placement.ends(stream));
    }
    router = new Router(solids, nozzles, 70 + 2 * room);
  }

  public static Drawing draw(Scheme scheme, Readings readings) {
    Parts parts = new Parts(scheme, new Captions(scheme, readings));
    for (int attempt = 0; ; attempt++) {
      Draftsman draftsman = new Draftsman(parts, ROOMS[attempt]);
      draftsman.route();
      Drawing drawing = draftsman.letter();
      if (draftsman.isClean || attempt == ROOMS.length - 1) {
        return drawing;
      }
    }
  }

  /** Short pipes go first, so that the main line stays straight and the recycles go round it. */
  private void route() {
    List<String> streams = new ArrayList<>(scheme.streams);
    streams.sort(Comparator.comparingInt(this::span));
    Map<String, List<Nozzle>> starts = new HashMap<>();
    Map<String, List<Nozzle>> ends = new HashMap<>();
    for (String stream : streams) {
      for (Port port : new Port[] {scheme.sources.get(stream), scheme.takers.get(stream)}) {
        if (port != null && scheme.crosses(port)) {
          chooseDirection(port, starts, ends);
        }
      }
      List<Nozzle> from = starts.getOrDefault(stream, placement.starts(stream));
      List<Nozzle> to = ends.getOrDefault(stream, placement.ends(stream));
      Optional<Route> found = router.find(from, to);
      found.ifPresent(router::lay);
      isClean &= found.isPresent();
      corners.put(stream, found.orElseGet(() -> direct(from.get(0), to.get(0))).corners());
    }
  }

  private int span(String stream) {
    Nozzle start = placement.starts(stream).get(0);
    Nozzle end = placement.ends(stream).get(0);
    int distance = start.gate().distance(end.gate());
    return start.y() == end.y() && start.dx() * (end.x() - start.x()) > 0
        ? distance / 10
        : distance;
  }

  /** An exchanger's second side runs up or down, whichever suits both its pipes. */
  private void chooseDirection(
      Port side, Map<String, List<Nozzle>> starts, Map<String, List<Nozzle>> ends) {
    String in = scheme.units.get(side.unit()).inlets().get(side.index());
    String out = scheme.units.get(side.unit()).outlets().get(side.index());
    if (ends.containsKey(in)) {
      return;
    }
    int least = Integer.MAX_VALUE;
    for (int way = 0; way < 2; way++) {
      List<Nozzle> inlet = List.of(placement.ends(in).get(way));
      List<Nozzle> outlet = List.of(placement.starts(out).get(way));
      int cost = cost(placement.starts(in), inlet) + cost(outlet, placement.ends(out));
      if (cost < least) {
        least = cost;
        ends.put(in, inlet);
        starts.put(out, outlet);
      }
    }
  }

  private int cost(List<Nozzle> from, List<Nozzle> to) {
    return router.find(from, to).map(Route::cost).orElse(Integer.MAX_VALUE / 4);
  }

  /** The last resort, since a stream must be drawn even where it has no free way. */
  private static Route direct(Nozzle from, Nozzle to) {
    Spot corner = new Spot(from.gate().x(), to.gate().y());
    return new Route(from, to, List.of(from.gate(), corner, to.gate()), 0);
  }

  private Drawing letter() {
    Lettering lettering = new Lettering(solids, corners);
    List<Box> covered = new ArrayList<>(solids);
    Map<String, Spot> numbers = new HashMap<>();
    corners.forEach(
        (stream, way) -> {
          Optional<Spot> number = lettering.number(stream, way);
          isClean &= number.isPresent();
          numbers.put(stream, number.orElse(way.get(0)));
          way.forEach(corner -> covered.add(Box.about(corner.x(), corner.y(), 6, 6)));
        });
    Map<String, List<Label>> labels = new HashMap<>();
    List<String> named =
        new ArrayList<>(scheme.streams.stream().filter(scheme::isRecycle).toList());
    scheme.streams.stream().filter(this::isInnerDraw).forEach(named::add);
    for (String stream : named) {
      Optional<Block> text = lettering.beside(way(stream), captions.beside(stream));
      isClean &= text.isPresent() || !scheme.isRecycle(stream);
      text.ifPresent(block -> covered.add(block.box()));
      labels.put(stream, text.map(Block::labels).orElse(List.of()));
    }
    List<Pipe> pipes = new ArrayList<>();
    for (String stream : scheme.streams) {
      pipes.add(
          new Pipe(
              stream,
              scheme.isRecycle(stream),
              way(stream),
              lettering.path(way(stream)),
              lettering.arrows(stream, way(stream)),
              requireNonNull(numbers.get(stream)),
              labels.getOrDefault(stream, List.of())));
    }
    return new Drawing(
        Placement.extent(covered).grown(8),
        placement.all().stream().map(Part::figure).toList(),
        pipes);
  }

  private List<Spot> way(String stream) {
    return requireNonNull(corners.get(stream));
  }

  /** A column's product that stays in the unit, and has its flow beside it if there is room. */
  private boolean isInnerDraw(String stream) {
    Port source = scheme.sources.get(stream);
    return source != null
        && scheme.takers.containsKey(stream)
        && !scheme.isRecycle(stream)
        && scheme.units.get(source.unit()).isColumn();
  }
}
