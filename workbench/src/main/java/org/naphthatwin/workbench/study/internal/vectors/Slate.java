package org.naphthatwin.workbench.study.internal.vectors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.thermo.Family;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.study.internal.Balances;
import org.naphthatwin.workbench.study.internal.severity.Operation;
import org.naphthatwin.workbench.study.internal.severity.Operation.State;
import org.naphthatwin.workbench.study.internal.severity.Operation.Unreached;

/** The rows of a vector: yields by mass, which sum to the charge, and then qualities and needs. */
final class Slate {
  /**
   * One row.
   *
   * @param allowance how far it may leave its line, as a multiple of the tolerance of yields
   */
  record Item(Field field, boolean isYield, double allowance, ToDoubleFunction<State> value) {
    double at(State state) {
      return value.applyAsDouble(state);
    }
  }

  private static final double UNJUDGED = Double.POSITIVE_INFINITY;
  // A tenth of a percent of yield goes with a tenth of an octane number.
  private static final double OCTANE_ALLOWANCE = 100;
  private static final double WORST_IMBALANCE = 1e-4;
  private static final List<Owner> PRODUCT = List.of(Owner.PRODUCT);

  private final Balances balances;
  private final List<Item> items = new ArrayList<>();

  Slate(Operation unit, List<Variable> shown) {
    Model model = unit.model();
    Variables variables = model.variables();
    balances = new Balances(model);
    addLight("hydrogen", Balances::isHydrogen, model);
    addLight("methane", one -> one.isHydrocarbon() && one.carbon() == 1, model);
    addLight("ethane", one -> one.isHydrocarbon() && one.carbon() == 2, model);
    addLight("propane", one -> one.isHydrocarbon() && one.carbon() == 3, model);
    addLight("isobutane", one -> isButane(one) && one.family() == Family.ISO_PARAFFIN, model);
    addLight("n-butane", one -> isButane(one) && one.family() != Family.ISO_PARAFFIN, model);
    if (balances.leaving().size() > 1 || !balances.gasFeeds().isEmpty()) {
      addYield("C5+ in other streams", state -> net(state, Slate::isLiquid) - inProduct(state));
    }
    // It takes the solver's small imbalance, so that a planning model neither makes nor loses mass.
    addYield("C5+ in product", state -> inProduct(state) - imbalance(state));
    items.add(
        new Item(
            new Field("C5+ in product, by volume", Quantity.FRACTION),
            false,
            1,
            state ->
                balances.volume(PRODUCT, Slate::isLiquid, state::get)
                    / balances.volume(balances.liquidFeeds(), one -> true, state::get)));
    Stream.concat(
            Stream.of(Kind.RON, Kind.MON, Kind.RVP, Kind.BENZENE, Kind.AROMATICS)
                .flatMap(kind -> variables.find(Owner.PRODUCT, kind).stream()),
            shown.stream())
        .distinct()
        .forEach(
            variable ->
                items.add(
                    new Item(
                        Field.of(model, variable),
                        false,
                        variable.equals(unit.octane()) ? OCTANE_ALLOWANCE : UNJUDGED,
                        state -> state.get(variable))));
    items.add(
        new Item(
            new Field("averageInletT", Quantity.TEMPERATURE), false, UNJUDGED, unit::averageInlet));
    List<Variable> heating = balances.heating();
    if (!heating.isEmpty()) {
      items.add(
          new Item(
              new Field("heating", Quantity.POWER),
              false,
              UNJUDGED,
              state -> heating.stream().mapToDouble(state::get).sum()));
    }
  }

  List<Item> items() {
    return List.copyOf(items);
  }

  private static boolean isButane(Species one) {
    return one.isHydrocarbon() && one.carbon() == 4;
  }

  static boolean isLiquid(Species one) {
    return one.isHydrocarbon() && one.carbon() >= 5;
  }

  private void addLight(String name, Predicate<Species> counts, Model model) {
    if (model.species().stream().anyMatch(counts)) {
      addYield(name, state -> net(state, counts));
    }
  }

  private void addYield(String name, ToDoubleFunction<State> value) {
    items.add(new Item(new Field(name, Quantity.FRACTION), true, 1, value));
  }

  /** What leaves, less what enters other than as charge, over the charge. */
  private double net(State state, Predicate<Species> counts) {
    double charged =
        balances.mass(balances.liquidFeeds(), counts.and(Species::isHydrocarbon), state::get);
    return (balances.made(counts, state::get) + charged) / balances.chargeMass(state::get);
  }

  private double inProduct(State state) {
    return balances.mass(PRODUCT, Slate::isLiquid, state::get) / balances.chargeMass(state::get);
  }

  /** The model's own, as a share of the charge. */
  double imbalance(State state) {
    return net(state, one -> one.isHydrocarbon() || Balances.isHydrogen(one)) - 1;
  }

  /** Refuses a point whose imbalance is too large to be the solver's. */
  State balanced(State state) {
    if (!(Math.abs(imbalance(state)) < WORST_IMBALANCE)) {
      throw new Unreached(
          "the mass balance is open by " + Quantity.FRACTION.show(imbalance(state)));
    }
    return state;
  }
}
