package org.naphthatwin.fmu.modelica;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.naphthatwin.fmu.modelica.Diagram.Part;
import org.naphthatwin.fmu.modelica.Diagram.Pin;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.numerics.SolverException;

/** The examples of a package: for each block an open loop, and the closed loops that suit it. */
final class Examples {
  private static final Owner VAPOR = Owner.stream("vapor");
  private static final int HOUR = 3600;
  // Below this, the feed's temperature is no handle on the product's.
  private static final double LEAST_GAIN = 0.3;

  private final BiFunction<CaseBlock, Owner, String> feedClass;
  private final Syntax.Scope scope;
  private final Map<String, String> texts = new LinkedHashMap<>();

  Examples(List<CaseBlock> blocks, BiFunction<CaseBlock, Owner, String> feedClass) {
    this.feedClass = feedClass;
    // An example that had a block's name would hide that block.
    scope = new Syntax.Scope(String.join(" ", blocks.stream().map(CaseBlock::name).toList()));
    for (CaseBlock block : blocks) {
      ramp(block);
      if (!block.model().layout().beds().isEmpty() && block.outlets().contains(Owner.PRODUCT)) {
        gain(block).ifPresent(gain -> control(block, gain));
        blocks.stream()
            .filter(other -> separates(other, block))
            .findFirst()
            .ifPresent(separator -> recycle(block, separator));
      }
    }
  }

  List<String> names() {
    return new ArrayList<>(texts.keySet());
  }

  String text() {
    return String.join("\n", texts.values()).stripTrailing();
  }

  private void add(String wanted, String description, int hours, Diagram diagram) {
    String name = scope.declare(wanted);
    texts.put(name, diagram.text(name, description, hours * HOUR));
  }

  private void ramp(CaseBlock block) {
    Diagram diagram = new Diagram();
    Part feed = diagram.add(feedClass.apply(block, Owner.FEED), "feed", warming(block), -60, 0);
    Part unit = diagram.add(block.name(), "unit", "", 0, 0);
    diagram.connect(feed.outlet(), pin(block, unit, Owner.FEED));
    closeOthers(diagram, block, unit, List.of(Owner.FEED));
    add(block.name() + "Ramp", "The feed warms by 5 K in the first hour", 3, diagram);
  }

  private static String warming(CaseBlock block) {
    return "T = " + block.nominal(Owner.FEED, Kind.TEMPERATURE) + " + 5 * min(1, time / 3600)";
  }

  /** The rise of the product's temperature for each kelvin of the feed's. */
  private static Optional<Double> gain(CaseBlock block) {
    Variables table = block.model().variables();
    Variable feed = table.get(Owner.FEED, Kind.TEMPERATURE);
    String product = table.get(Owner.PRODUCT, Kind.TEMPERATURE).name();
    Simulation steady = block.model().steady().newSimulation();
    try {
      double before = steady.get(product);
      steady.set(feed.name(), feed.start() + 2);
      return Optional.of((steady.get(product) - before) / 2).filter(gain -> gain > LEAST_GAIN);
    } catch (BadInputException | SolverException atItsLimit) {
      return Optional.empty();
    }
  }

  private void control(CaseBlock block, double gain) {
    Diagram diagram = new Diagram();
    String tuning =
        "setpoint = %s, gain = %s, integralTime = 900, bias = %s"
            .formatted(
                Math.rint(block.nominal(Owner.PRODUCT, Kind.TEMPERATURE) + 3),
                Math.max(1, Math.rint(40 / gain)) / 100,
                block.nominal(Owner.FEED, Kind.TEMPERATURE));
    Part feed = diagram.add(feedClass.apply(block, Owner.FEED), "feed", "", -120, 0);
    Part heater = diagram.add("Heater", "heater", "", -80, 0);
    Part unit = diagram.add(block.name(), "unit", "", 0, 0);
    Part sensor = diagram.add("Thermometer", "sensor", "", 80, 0);
    Part sink = diagram.add("Sink", "product", "", 120, 0);
    Part controller = diagram.addMirrored("PI", "controller", tuning, 0, -60);
    diagram.connect(feed.outlet(), heater.inlet());
    diagram.connect(heater.outlet(), pin(block, unit, Owner.FEED));
    diagram.connect(pin(block, unit, Owner.PRODUCT), sensor.inlet());
    diagram.connect(sensor.outlet(), sink.inlet());
    diagram.connect(sensor.pin("T", 0, -70), controller.pin("u", -110, 0), sensor.x());
    diagram.connect(controller.pin("y", 110, 0), heater.pin("T", 0, -70), heater.x());
    closeOthers(diagram, block, unit, List.of(Owner.FEED, Owner.PRODUCT));
    add(
        block.name() + "Control",
        "A PI controller raises the product's temperature by about 3 K, through the feed's",
        8,
        diagram);
  }

  /** Whether a block is a drum that shares its species with the reactor. */
  private static boolean separates(CaseBlock drum, CaseBlock reactor) {
    Variables table = drum.model().variables();
    return drum.model().layout().beds().isEmpty()
        && drum.outlets().contains(VAPOR)
        && reactor.model().species().stream()
            .map(one -> Meaning.of(Owner.FEED, Kind.SPECIES_FLOW, one.id()))
            .allMatch(flow -> table.find(flow).isPresent());
  }

  private void recycle(CaseBlock block, CaseBlock drum) {
    Diagram diagram = new Diagram();
    String pressure = "P = " + block.nominal(Owner.FEED, Kind.PRESSURE);

    Part feed = diagram.add(feedClass.apply(block, Owner.FEED), "feed", "", -150, -6);
    Part mixer = diagram.add("Mixer", "mixer", "", -110, 0);
    Part heater = diagram.add("Conditioner", "heater", warming(block), -80, 0);
    Part unit = diagram.add(block.name(), "unit", "", -20, 0);
    Part cooler = diagram.add("Conditioner", "cooler", "T = 313.15", 50, 0);
    Part separator = diagram.add(drum.name(), "separator", "", 90, 0);
    Part splitter = diagram.addMirrored("Splitter", "splitter", "fraction = 0.5", 60, 60);
    Part compressor = diagram.addMirrored("Conditioner", "compressor", pressure, -80, 66);
    Part purge = diagram.addMirrored("Sink", "purge", "", 20, 40);
    diagram.connect(feed.outlet(), mixer.pin("inlet2", -100, -60));
    diagram.connect(mixer.outlet(), heater.inlet());
    diagram.connect(heater.outlet(), pin(block, unit, Owner.FEED));
    diagram.connect(pin(block, unit, Owner.PRODUCT), cooler.inlet());
    diagram.connect(cooler.outlet(), pin(drum, separator, Owner.FEED));
    diagram.connect(pin(drum, separator, VAPOR), splitter.inlet(), 110);
    diagram.connect(splitter.pin("outlet1", 100, 60), compressor.inlet());
    diagram.connect(splitter.pin("outlet2", 100, -60), purge.inlet());
    diagram.connect(compressor.outlet(), mixer.pin("inlet1", -100, 60), -130);
    closeOthers(diagram, block, unit, List.of(Owner.FEED, Owner.PRODUCT));
    closeOthers(diagram, drum, separator, List.of(Owner.FEED, VAPOR));
    add(
        block.name() + "Recycle",
        "Half of the separator's vapor returns to the feed, which warms by 5 K in the first hour",
        3,
        diagram);
  }

  private static Pin pin(CaseBlock block, Part part, Owner stream) {
    int side = block.feeds().contains(stream) ? -100 : 100;
    return part.pin(block.connector(stream), side, block.height(stream));
  }

  /** Gives each stream that is not yet connected its source or a sink, in a column downwards. */
  private void closeOthers(Diagram diagram, CaseBlock block, Part part, List<Owner> connected) {
    int y = part.y();
    for (Owner feed : block.feeds()) {
      if (!connected.contains(feed)) {
        y -= 30;
        Part source = diagram.add(feedClass.apply(block, feed), feed.name(), "", part.x() - 40, y);
        diagram.connect(source.outlet(), pin(block, part, feed));
      }
    }
    y = connected.size() > 1 ? part.y() - 30 : part.y();
    for (Owner outlet : block.outlets()) {
      if (!connected.contains(outlet)) {
        Part sink = diagram.add("Sink", outlet.name(), "", part.x() + 40, y);
        diagram.connect(pin(block, part, outlet), sink.inlet());
        y -= 30;
      }
    }
  }
}
