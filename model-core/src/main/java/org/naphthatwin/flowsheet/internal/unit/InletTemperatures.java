package org.naphthatwin.flowsheet.internal.unit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variables;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.thermo.IdealGas;

/**
 * The input WAIT, which sets what stands before each bed: a heater, a cooler or the feed.
 *
 * <pre>
 * inlet_i = WAIT + offset_i - sum of w_j offset_j,   w_j = bed j's share of the catalyst's mass
 * </pre>
 *
 * The offsets are taken about their weighted mean, so WAIT is the average whatever they are.
 */
public final class InletTemperatures {
  public static final Key WAIT =
      Key.amount(
          "WAIT",
          Quantity.TEMPERATURE,
          Limits.LEAST_TEMPERATURE,
          Limits.MOST_TEMPERATURE,
          "The weighted average inlet temperature. It sets the heater, cooler or feed before each bed.");
  static final Key OFFSET =
      Key.amount(
              "inletOffset",
              Quantity.TEMPERATURE_DIFFERENCE,
              -100,
              100,
              "The inlet's distance from WAIT, taken about the weighted mean of all offsets.")
          .or(0);

  private record Inlet(double weight, int offset, int asked, int reached) {}

  private final List<Inlet> inlets = new ArrayList<>();
  private final int average;
  private final int reachedAverage;

  /** Call it before the feeds and units are read. Returns what sets each bed's inlet, by bed. */
  public static Map<String, Owner> claim(
      Node root, Node units, List<Layout.Equipment> equipment, Declarations table) {
    Map<String, Owner> setters = new LinkedHashMap<>();
    for (Layout.Equipment bed : equipment) {
      Node stated = units.get(bed.name());
      if (!WAIT.isIn(root) && OFFSET.isIn(stated)) {
        throw OFFSET.node(stated).error("this has no effect without the key WAIT in the case");
      }
      if (WAIT.isIn(root) && bed.type().equals(BedUnit.TYPE.word())) {
        Owner setter = setterOf(bed, equipment, units);
        String name = Meaning.of(setter, Kind.TEMPERATURE).name();
        table.drive(
            name,
            WAIT.name(),
            known -> known.kind() == Kind.WAIT || known.kind() == Kind.INLET_OFFSET);
        setters.put(bed.name(), setter);
      }
    }
    if (WAIT.isIn(root) && setters.isEmpty()) {
      throw WAIT.node(root).error("this has no effect without a bed");
    }
    return setters;
  }

  /** Takes what {@link #claim} gave, once the units are read. */
  public InletTemperatures(
      Node root, Node units, Map<String, Owner> setters, Layout layout, Declarations table) {
    Variables declared = table.table();
    average =
        table.input(
            Meaning.of(Owner.CASE, Kind.WAIT).statedAt(WAIT.name()),
            WAIT,
            root,
            "Inlet temperature asked of the beds, averaged by their mass of catalyst");
    double mass = 0;
    for (Layout.Bed bed : layout.beds()) {
      mass += bed.catalystMass();
    }
    for (Layout.Bed bed : layout.beds()) {
      Owner owner = Owner.unit(bed.name());
      int offset =
          table.input(
              Meaning.of(owner, Kind.INLET_OFFSET).statedAt(OFFSET.name()),
              OFFSET,
              units.get(bed.name()),
              "Inlet of " + bed.name() + " above WAIT, about the mean of all offsets");
      inlets.add(
          new Inlet(
              bed.catalystMass() / mass,
              offset,
              declared
                  .get(Objects.requireNonNull(setters.get(bed.name())), Kind.TEMPERATURE)
                  .index(),
              declared.get(owner, Kind.INLET_TEMPERATURE).index()));
    }
    reachedAverage =
        Limits.temperatureOutput(
            table,
            Meaning.of(Owner.CASE, Kind.REACHED_WAIT),
            "Average inlet temperature that the beds have; it is WAIT unless a heater is idle, late or at its limit");
  }

  /** The key of a temperature, which the case may leave out where the model sets it. */
  public static Key optionalIfSet(Key key, Meaning temperature, Declarations table) {
    return table.isDriven(temperature) ? key.or(IdealGas.REFERENCE_TEMPERATURE) : key;
  }

  /** Sets the temperature that is asked before each bed. */
  public void apply(double[] values) {
    double mean = 0;
    for (Inlet inlet : inlets) {
      mean += inlet.weight() * values[inlet.offset()];
    }
    for (Inlet inlet : inlets) {
      values[inlet.asked()] = values[average] + values[inlet.offset()] - mean;
    }
  }

  /** Writes the output, once the beds have written theirs. */
  public void report(double[] values) {
    values[reachedAverage] = 0;
    for (Inlet inlet : inlets) {
      values[reachedAverage] += inlet.weight() * values[inlet.reached()];
    }
  }

  private static Owner setterOf(
      Layout.Equipment bed, List<Layout.Equipment> equipment, Node units) {
    String inlet = bed.inlets().get(0);
    for (Layout.Equipment before : equipment) {
      if (before.outlets().contains(inlet)) {
        if (!HeaterCooler.holdsTemperature(before, units.get(before.name()))) {
          throw units
              .get(bed.name())
              .error(
                  "WAIT cannot set this bed's inlet, which comes from "
                      + before.name()
                      + "; expected the feed, or a heater or cooler with no fixed duty, right before each bed");
        }
        return Owner.unit(before.name());
      }
    }
    return Owner.stream(inlet);
  }
}
