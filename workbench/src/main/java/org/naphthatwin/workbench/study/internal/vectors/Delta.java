package org.naphthatwin.workbench.study.internal.vectors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.reactor.internal.Cut;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.thermo.Family;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.study.internal.Selection;
import org.naphthatwin.workbench.study.internal.severity.Operation;
import org.naphthatwin.workbench.study.internal.severity.Operation.State;
import org.naphthatwin.workbench.study.internal.severity.Operation.Unreached;

/**
 * What one delta vector changes, and by how much. Values are SI.
 *
 * @param moved solves the unit at a change from the base
 */
record Delta(Field field, double base, double step, DoubleFunction<State> moved) {
  static final String OCTANE = "RON";
  static final String TEMPERATURE = "temperature";
  private static final List<String> GROUPS = List.of("naphthenes", "aromatics", "heavies");

  /**
   * Reads NAME=STEP. Every delta but that of the octane itself holds {@code octane}, if there is
   * one.
   */
  static Delta read(String text, Operation unit, State base, OptionalDouble octane) {
    Node place = Node.scalar(new Location("--delta", 0, ""), text);
    String[] parts = text.split("=", 2);
    if (parts.length < 2) {
      throw place.expected("NAME=STEP, such as RON=1, naphthenes=2% or feed.P=1bar");
    }
    String name = parts[0].strip();
    Function<Map<String, Double>, State> solve =
        settings ->
            octane.isPresent()
                ? unit.held(base, settings, octane.getAsDouble())
                : unit.shifted(base, settings, 0);
    Delta delta;
    if (name.equals(OCTANE)) {
      double from = base.get(unit.octane());
      delta =
          new Delta(new Field(name), from, 0, change -> unit.held(base, Map.of(), from + change));
    } else if (name.equals(TEMPERATURE)) {
      delta =
          new Delta(
              new Field(name, Quantity.TEMPERATURE),
              unit.averageInlet(base),
              0,
              change -> unit.shifted(base, Map.of(), change));
    } else if (GROUPS.contains(name)) {
      delta = ofGroup(name, unit.model(), base, solve);
    } else if (unit.movesInlet(name)) {
      throw place.error("the inlets move together; expected temperature=STEP or RON=STEP");
    } else if (unit.inputs().accepts(name)) {
      if (unit.cokesBySeverity()
          && Set.of(Kind.TIME_ON_STREAM, Kind.INLET_RISE)
              .contains(unit.inputs().meaning(name).kind())) {
        throw place.error("all vectors have one catalyst; give its age with --set");
      }
      double from = place.checked(() -> unit.inputs().start(name));
      delta =
          new Delta(
              Selection.varied(unit.inputs(), name),
              from,
              0,
              change -> solve.apply(Map.of(name, from + change)));
    } else {
      List<String> known = new ArrayList<>(List.of(OCTANE, TEMPERATURE));
      known.addAll(GROUPS);
      known.addAll(unit.inputs().names());
      throw place.error(Spelling.unknown("delta", name, known));
    }
    return delta.withStep(place, parts[1].strip());
  }

  private Delta withStep(Node place, String text) {
    double size =
        Measure.parse(text)
            .filter(measure -> measure.unit().equals("x"))
            .map(measure -> measure.number() * base)
            .orElseGet(() -> place.checked(() -> field.quantity().difference().parse(text)));
    if (!(size > 0)) {
      throw place.expected("a step above zero");
    }
    return new Delta(field, base, size, moved);
  }

  /**
   * The feed keeps its volume. Naphthenes and aromatics take the place of paraffins. The heavies,
   * which are the heavier half of the carbon numbers by volume, take that of the lighter half.
   */
  private static Delta ofGroup(
      String name, Model model, State base, Function<Map<String, Double>, State> solve) {
    List<Variable> flows = model.variables().all(Owner.FEED, Kind.SPECIES_FLOW);
    List<Species> species = model.species();
    ToDoubleFunction<Predicate<Species>> volume =
        counts ->
            IntStream.range(0, flows.size())
                .filter(i -> counts.test(species.get(i)))
                .mapToDouble(i -> Cut.C2_PLUS.volume(species.get(i)) * base.get(flows.get(i)))
                .sum();
    double total = volume.applyAsDouble(one -> true);
    int heavy =
        IntStream.rangeClosed(6, 30)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    c -> Math.abs(volume.applyAsDouble(one -> one.carbon() >= c) - total / 2)))
            .orElseThrow();
    boolean byWeight = name.equals("heavies");
    Family family = name.equals("aromatics") ? Family.AROMATIC : Family.NAPHTHENE;
    Predicate<Species> gains = one -> byWeight ? one.carbon() >= heavy : one.family() == family;
    Predicate<Species> gives =
        one ->
            Slate.isLiquid(one)
                && (byWeight
                    ? one.carbon() < heavy
                    : one.family() == Family.NORMAL_PARAFFIN
                        || one.family() == Family.ISO_PARAFFIN);
    double gaining = volume.applyAsDouble(gains);
    double giving = volume.applyAsDouble(gives);
    return new Delta(
        new Field(byWeight ? "C" + heavy + "+" : name, Quantity.FRACTION, 0),
        gaining / total,
        0,
        change -> {
          if (gaining == 0 || giving == 0 || change * total > giving || -change * total > gaining) {
            throw new Unreached("the feed has too little to shift");
          }
          Map<String, Double> settings = new LinkedHashMap<>();
          for (int i = 0; i < flows.size(); i++) {
            Species one = species.get(i);
            double part = gains.test(one) ? 1 / gaining : gives.test(one) ? -1 / giving : 0;
            settings.put(flows.get(i).name(), base.get(flows.get(i)) * (1 + part * change * total));
          }
          return solve.apply(settings);
        });
  }
}
