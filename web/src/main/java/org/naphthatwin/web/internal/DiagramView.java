package org.naphthatwin.web.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.diagram.Box;
import org.naphthatwin.workbench.internal.diagram.Cell;
import org.naphthatwin.workbench.internal.diagram.Draftsman;
import org.naphthatwin.workbench.internal.diagram.Drawing;
import org.naphthatwin.workbench.internal.diagram.LocalNames;
import org.naphthatwin.workbench.internal.diagram.Readings;
import org.naphthatwin.workbench.internal.diagram.Scheme;

/** The flow diagram as the page paints it, with a point behind each number. */
final class DiagramView implements Readings {
  /** Room for a number with its sign and the mark of its quality. */
  private static final int NUMBER = 56;

  /** What "mol/mol" needs beyond the other units of pure numbers. */
  private static final int MOLE_RATIO = 14;

  /** With this many units, only beds whose thermocouples the plant reads are drawn large. */
  private static final int CROWDED = 18;

  private static final String FEED_LOOP = "feedRate";
  private static final String INLET_LOOP = "inlet";

  private final Model model;
  private final LocalNames names;
  private final boolean isSimulated;
  private final Map<String, Point> byId = new HashMap<>();
  private final Map<String, Point> tags = new HashMap<>();

  /** The points are those that the visitor may see. */
  DiagramView(Model model, List<Point> points, boolean isSimulated) {
    this.model = model;
    this.isSimulated = isSimulated;
    names = new LocalNames(model.variables());
    for (Point point : points) {
      byId.put(point.id(), point);
      if (point.id().startsWith("Plant.")) {
        point
            .variable()
            .flatMap(model.variables()::find)
            .filter(variable -> variable.quantity() == point.quantity())
            .ifPresent(variable -> tags.putIfAbsent(variable.name(), point));
      }
    }
  }

  ObjectNode json(List<Scheme.Unit> units) {
    Drawing drawing = Draftsman.draw(new Scheme(withTrainersUnits(units)), this);
    Box bounds = drawing.bounds();
    ObjectNode view = Json.object();
    view.putArray("box")
        .add(bounds.left())
        .add(bounds.top())
        .add(bounds.width())
        .add(bounds.height());
    ArrayNode figures = view.putArray("figures");
    for (Drawing.Figure figure : drawing.figures()) {
      ObjectNode row = figures.addObject().put("name", figure.name()).put("type", figure.type());
      ArrayNode shapes = row.put("transform", figure.transform()).putArray("shapes");
      for (Drawing.Shape shape : figure.shapes()) {
        shapes.addObject().put("ink", word(shape.ink())).put("path", shape.path());
      }
      show(figure.labels(), row.putArray("labels"));
    }
    ArrayNode pipes = view.putArray("pipes");
    for (Drawing.Pipe pipe : drawing.pipes()) {
      ObjectNode row = pipes.addObject().put("stream", pipe.stream()).put("path", pipe.path());
      show(pipe.labels(), row.put("arrows", pipe.arrows()).putArray("labels"));
    }
    return view;
  }

  private static void show(List<Drawing.Label> labels, ArrayNode rows) {
    for (Drawing.Label label : labels) {
      rows.addObject()
          .put("style", word(label.cell().style()))
          .put("text", label.cell().text())
          .put("x", label.x())
          .put("y", label.baseline())
          .put("anchor", label.anchor().word());
    }
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** In training the feed has a valve and a heater of its own, which the case does not list. */
  private List<Scheme.Unit> withTrainersUnits(List<Scheme.Unit> units) {
    if (process(INLET_LOOP).isEmpty()) {
      return units;
    }
    String feed = Owner.FEED.name();
    List<Scheme.Unit> all = new ArrayList<>();
    all.add(inLine("valve", FEED_LOOP, "valve", feed, "cold feed"));
    all.add(inLine("heater", INLET_LOOP, "heater", "cold feed", "hot feed"));
    units.forEach(unit -> all.add(unit.taking("hot feed", feed)));
    return all;
  }

  private static Scheme.Unit inLine(String title, String name, String type, String in, String out) {
    return Scheme.Unit.of(new Layout.Equipment(name, type, List.of(in), List.of(out)))
        .titled(title);
  }

  @Override
  public Optional<Cell> of(Owner owner, String localName) {
    Optional<Cell> cell = reading(owner, localName);
    return localName.equals("hydrogenRatio") || localName.equals("chargeHydrogenRatio")
        ? cell.map(ratio -> new Cell(ratio.style(), ratio.text(), ratio.width() + MOLE_RATIO))
        : cell;
  }

  private Optional<Cell> reading(Owner owner, String localName) {
    Optional<Cell> usual = names.find(owner, localName).flatMap(this::best);
    if (!owner.equals(Owner.FEED)) {
      return usual;
    }
    return switch (localName) {
      case "massFlow" -> process(FEED_LOOP).or(() -> usual);
      case "hydrogenRatio" -> process("hydrogenRatio").or(() -> usual);
      case "T" -> process(INLET_LOOP).isPresent() ? Optional.empty() : usual;
      default -> usual;
    };
  }

  /** The page has narrower margins than a report. */
  @Override
  public int widest() {
    return 1400;
  }

  @Override
  public List<Cell> loop(String unit) {
    List<Cell> cells = new ArrayList<>();
    if (byId.containsKey("Control." + unit + ".OP")) {
      process(unit).filter(cell -> !unit.equals(FEED_LOOP)).ifPresent(cells::add);
      cells.add(
          new Cell(
              Cell.Style.LOOP, "Control." + unit, Cell.of(Cell.Style.NAME, "MAN 100 %").width()));
    }
    return cells;
  }

  /** A trainee is shown the instruments alone, as in a control room. Others also see the model. */
  @Override
  public List<Probe> probes(String bed) {
    List<Variable> thermocouples = model.variables().all(Owner.unit(bed), Kind.THERMOCOUPLE);
    List<Double> depths =
        model.layout().beds().stream()
            .filter(each -> each.name().equals(bed))
            .flatMap(each -> each.thermocouples().stream())
            .toList();
    boolean isMeasured = thermocouples.stream().anyMatch(each -> tags.containsKey(each.name()));
    if (!isMeasured && model.layout().units().size() >= CROWDED) {
      return List.of();
    }
    boolean compared = isMeasured && !isSimulated;
    List<Probe> probes = new ArrayList<>();
    for (int i = 0; i < thermocouples.size(); i++) {
      Variable variable = thermocouples.get(i);
      int width = (int) Cell.widthOf("T" + thermocouples.size());
      List<Cell> row = new ArrayList<>(List.of(new Cell(Cell.Style.CAPTION, "T" + (i + 1), width)));
      if (compared) {
        Cell blank =
            new Cell(Cell.Style.CAPTION, "", modelled(variable).map(Cell::width).orElse(0));
        row.add(measured(variable).orElse(blank));
        modelled(variable).ifPresent(row::add);
      } else {
        best(variable).ifPresent(row::add);
      }
      probes.add(new Probe(depths.get(i), row));
    }
    return probes;
  }

  /** The plant's own value where it has one, else the model's. */
  private Optional<Cell> best(Variable variable) {
    return measured(variable).or(() -> modelled(variable));
  }

  private Optional<Cell> measured(Variable variable) {
    return Optional.ofNullable(tags.get(variable.name()))
        .map(tag -> cell(Cell.Style.MEASURED, tag));
  }

  private Optional<Cell> modelled(Variable variable) {
    return point("Model." + variable.name()).map(point -> cell(Cell.Style.MODELLED, point));
  }

  private Optional<Cell> process(String loop) {
    return point("Control." + loop + ".PV").map(point -> cell(Cell.Style.MEASURED, point));
  }

  private Optional<Point> point(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The page writes units smaller than numbers, and some in its own way. */
  private static Cell cell(Cell.Style style, Point point) {
    String unit =
        switch (point.quantity()) {
          case TEMPERATURE -> "°C";
          case PRESSURE -> "bar(a)";
          case DIMENSIONLESS -> "RON";
          default -> Numbers.unit(point.quantity());
        };
    return new Cell(style, point.id(), NUMBER + (int) Math.ceil(0.92 * Cell.widthOf(unit)));
  }
}
