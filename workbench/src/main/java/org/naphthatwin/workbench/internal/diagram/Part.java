package org.naphthatwin.workbench.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.workbench.internal.diagram.Drawing.Figure;
import org.naphthatwin.workbench.internal.diagram.Drawing.Ink;
import org.naphthatwin.workbench.internal.diagram.Drawing.Shape;

/** A figure about its own origin, with its nozzles and texts, and the place that it is given. */
final class Part {
  private static final int LEAD = 23;

  final String name;
  final String type;
  final String fill;
  final List<Shape> shapes = new ArrayList<>();
  final List<Block> blocks = new ArrayList<>();

  /** For each port, the nozzles among which its pipe may choose. */
  final List<List<Nozzle>> inlets = new ArrayList<>();

  final List<List<Nozzle>> outlets = new ArrayList<>();

  /** Room for pipes that other parts must leave free. */
  final List<Box> lanes = new ArrayList<>();

  Box body;

  /** The height of the line that feeds it, and of the line that each outlet starts. */
  int inletLevel;

  final List<Integer> outletLevels = new ArrayList<>();

  int x;
  int y;
  int row;

  /** How far its row has been moved along the flow. */
  int shift;

  boolean mirrored;

  Part(String name, String type, String fill, Box body) {
    this.name = name;
    this.type = type;
    this.fill = fill;
    this.body = body;
  }

  void draw(Ink ink, String path) {
    if (!path.isEmpty()) {
      shapes.add(new Shape(ink, path));
    }
  }

  void write(Block block) {
    if (!block.rows().isEmpty()) {
      blocks.add(block);
    }
  }

  void outlet(int level, Nozzle... choices) {
    outlets.add(List.of(choices));
    outletLevels.add(level);
  }

  /** All that it keeps for itself, about its origin. */
  List<Box> claims() {
    List<Box> claims = new ArrayList<>(lanes);
    claims.add(body.grown(6));
    blocks.forEach(block -> claims.add(block.box().grown(5)));
    for (List<List<Nozzle>> ports : List.of(inlets, outlets)) {
      ports.forEach(choices -> choices.forEach(nozzle -> claims.add(lead(nozzle))));
    }
    return claims;
  }

  private static Box lead(Nozzle nozzle) {
    int length = LEAD - 10;
    Spot end = new Spot(nozzle.x() + length * nozzle.dx(), nozzle.y() + length * nozzle.dy());
    return Box.between(nozzle.spot(), end).grown(10);
  }

  Nozzle placed(Nozzle nozzle) {
    int sign = mirrored ? -1 : 1;
    return new Nozzle(x + sign * nozzle.x(), y + nozzle.y(), sign * nozzle.dx(), nozzle.dy());
  }

  List<Nozzle> placed(List<Nozzle> nozzles) {
    return nozzles.stream().map(this::placed).toList();
  }

  private List<Block> placedBlocks() {
    return blocks.stream().map(block -> (mirrored ? block.mirrored() : block).moved(x, y)).toList();
  }

  private Box placedBody() {
    return (mirrored ? body.mirrored() : body).moved(x, y);
  }

  /** What no pipe may pass through, in its place. */
  List<Box> solids() {
    List<Box> solids = new ArrayList<>(List.of(placedBody()));
    placedBlocks().forEach(block -> solids.add(block.box()));
    return solids;
  }

  Figure figure() {
    return new Figure(
        name,
        type,
        fill,
        new Spot(x, y),
        mirrored,
        placedBody(),
        List.copyOf(shapes),
        placedBlocks().stream().flatMap(block -> block.labels().stream()).toList());
  }
}
