package org.naphthatwin.modeldescription.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;

/**
 * What moves the derivative of a state, in a series of beds, heaters and coolers. Nothing acts
 * upstream there, and a cell sees only the one before it. Of any other model it claims nothing.
 */
final class StateCoupling {
  private static final Set<String> TYPES = Set.of("bed", "heater", "cooler");
  private static final Set<Kind> CELL =
      Set.of(Kind.CELL_HOLD_UP, Kind.CELL_HEAT, Kind.CELL_PRESSURE_DROP);
  private static final Set<Kind> OTHER_STATES = Set.of(Kind.SENSOR, Kind.STATE);

  private final List<Layout.Equipment> units;
  private final Map<Owner, Integer> places = new HashMap<>();
  private final Set<Meaning> states = new HashSet<>();
  private final boolean isSeries;

  StateCoupling(Model model) {
    units = model.layout().units();
    boolean series = true;
    List<String> arriving = List.of(Owner.FEED.name());
    for (Layout.Equipment unit : units) {
      series &= TYPES.contains(unit.type()) && unit.inlets().equals(arriving);
      arriving = unit.outlets();
      places.put(Owner.unit(unit.name()), places.size());
    }
    model.continuousStates().forEach(state -> states.add(model.variables().meaning(state)));
    isSeries =
        series
            && states.stream()
                .allMatch(
                    state ->
                        places.containsKey(state.owner())
                            && (CELL.contains(state.kind())
                                || OTHER_STATES.contains(state.kind())));
  }

  /** It may admit too many but never too few. Empty where any known may move the derivative. */
  Optional<Predicate<Meaning>> movers(Meaning state) {
    return isSeries ? Optional.of(known -> moves(known, state)) : Optional.empty();
  }

  private boolean moves(Meaning known, Meaning state) {
    int place = places.getOrDefault(state.owner(), 0);
    if (!units.get(place).type().equals("bed")) {
      // A lag toward a target, which the case or the bed behind the unit may set.
      Owner.Type owner = known.owner().type();
      return states.contains(known)
          ? known.equals(state)
          : owner == Owner.Type.UNIT || owner == Owner.Type.CASE;
    }
    if (known.kind() == Kind.THERMOCOUPLE_OFFSET || known.owner().equals(Owner.BLENDING)) {
      return false;
    }
    if (known.kind() == Kind.SENSOR || known.kind() == Kind.THERMOCOUPLE_POSITION) {
      return state.is(known.owner(), Kind.SENSOR) && known.number() == state.number();
    }
    int from = places.getOrDefault(known.owner(), -1);
    if (from != place) {
      // What enters a bed sets the condition of all its catalyst, and so reaches every cell.
      return from < place && !(known.isInterior() && CELL.contains(known.kind()));
    }
    return !CELL.contains(known.kind()) || movesWithinBed(known, state);
  }

  private static boolean movesWithinBed(Meaning known, Meaning state) {
    if (!CELL.contains(state.kind())) {
      // A thermocouple's position is tunable, so it may come to lie in any cell.
      return state.kind() == Kind.SENSOR;
    }
    int cellsBefore = state.number() - known.number();
    if (cellsBefore != 0) {
      return cellsBefore == 1 || (cellsBefore > 1 && known.kind() == Kind.CELL_PRESSURE_DROP);
    }
    return state.kind() == Kind.CELL_HEAT || known.kind() == state.kind();
  }
}
