package org.naphthatwin.thermo.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.SpeciesLibrary;

/** The species of a case, and their positions by id or any usual spelling. */
public final class SpeciesIndex {
  private final List<Species> species;
  private final Map<String, Integer> positions = new LinkedHashMap<>();

  public SpeciesIndex(List<Species> species) {
    this.species = List.copyOf(species);
    for (Species one : species) {
      positions.put(one.id(), positions.size());
    }
  }

  public List<Species> all() {
    return species;
  }

  public int size() {
    return species.size();
  }

  public Species get(int position) {
    return species.get(position);
  }

  /** The position of exactly this id, or -1 if the case lacks it. */
  public int find(String id) {
    return positions.getOrDefault(id, -1);
  }

  public int require(String spelling) {
    int position = find(spelling);
    if (position >= 0) {
      return position;
    }
    Species known =
        SpeciesLibrary.find(spelling)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Spelling.unknown("species", spelling, positions.keySet())));
    if (find(known.id()) < 0) {
      throw new BadInputException(
          "the case does not have the species " + known.id() + "; add it to the list 'species'");
    }
    return find(known.id());
  }

  /** Reads a map from species to value into an array, with zero for those not named. */
  public double[] amounts(Node map, ToDoubleFunction<Node> value) {
    double[] amounts = new double[size()];
    boolean[] named = new boolean[size()];
    for (Map.Entry<String, Node> entry : map.entries().entrySet()) {
      int position = entry.getValue().checked(() -> require(entry.getKey()));
      if (named[position]) {
        throw entry.getValue().error(get(position).id() + " is named twice");
      }
      named[position] = true;
      amounts[position] = value.applyAsDouble(entry.getValue());
    }
    return amounts;
  }

  /** The key under which a map names a species, in whichever spelling. */
  public Optional<String> keyIn(Node map, int position) {
    return map.entries().keySet().stream().filter(key -> require(key) == position).findFirst();
  }
}
