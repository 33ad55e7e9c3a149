package org.naphthatwin.flowsheet.internal.saved;

import java.io.DataInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.naphthatwin.input.internal.Envelope;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;

/**
 * Reads format 1, of release 0.1.0. It has no names: only a hash of the model's structure, and each
 * input and parameter by value reference.
 *
 * <p>The layout is recovered from those, for any case. The references of the feed's flows give the
 * species and their order, and the other references show most of the units. The few layouts that
 * remain possible are tried until one has the hash. The names and their order below are those of
 * that release, so they must not follow changes to the model.
 */
final class FirstFormat {
  /** Of the units that no reference shows, this many may be new. */
  private static final int MOST_IN_DOUBT = 10;

  private static final List<List<String>> AGING =
      List.of(
          List.of(),
          List.of("processed"),
          List.of("acidCoke", "metalCoke"),
          List.of("processed", "acidCoke", "metalCoke"));

  private final Model model;
  private final Identity identity;
  private final StateLayout present;
  private final Set<String> presentStates;

  private final List<String> species = new ArrayList<>();
  private final List<String> inputs = new ArrayList<>();
  private final Set<Owner> owners = new HashSet<>();
  private boolean poisonable;

  FirstFormat(Model model, Identity identity, StateLayout present) {
    this.model = model;
    this.identity = identity;
    this.present = present;
    presentStates = new HashSet<>(present.states());
  }

  /** Reads the values over those of the case. */
  SavedValues read(DataInput in, double[] values) throws IOException {
    long hash = in.readLong();
    Map<Integer, Variable> unseen = new HashMap<>();
    model.variables().forEach(variable -> unseen.put(variable.reference(), variable));
    List<String> carried = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      Variable variable = unseen.remove(in.readInt());
      if (variable == null) {
        throw identity.refusal("it sets a variable that this case lacks");
      }
      SavedState.readInto(values, variable, in);
      note(model.variables().meaning(variable));
      if (variable.role() == Variable.Role.INPUT) {
        inputs.add(variable.name());
      } else if (values[variable.index()] != variable.start()) {
        carried.add(variable.name());
      }
    }
    return new SavedValues(layoutWith(hash), values, carried, false);
  }

  private void note(Meaning meaning) {
    owners.add(meaning.owner());
    poisonable |= meaning.kind() == Kind.POISON;
    if (meaning.is(Owner.FEED, Kind.SPECIES_FLOW)) {
      species.add(meaning.subject());
    }
  }

  private StateLayout layoutWith(long hash) {
    List<String> inDoubt = unitsInDoubt();
    for (int isNew = 0; isNew < 1 << Math.min(inDoubt.size(), MOST_IN_DOUBT); isNew++) {
      List<String> units = new ArrayList<>(present.units());
      for (int k = 0; isNew >> k > 0; k++) {
        if ((isNew >> k & 1) == 1) {
          units.remove(inDoubt.get(k));
        }
      }
      for (List<String> aging : AGING) {
        List<String> states = states(units, aging);
        if (hasHash(units, states.size(), hash) && presentStates.containsAll(states)) {
          return new StateLayout(species, units, inputs, states);
        }
      }
    }
    throw identity.refusal(
        "it differs in its name, form, cells, equation of state or set of kinetics, or has a unit"
            + " that this case lacks");
  }

  /** Those with a variable to set come first, since they are almost surely new. */
  private List<String> unitsInDoubt() {
    Set<Owner> settable = new HashSet<>();
    for (Variable variable : model.variables()) {
      if (variable.isSettable()) {
        settable.add(model.variables().meaning(variable).owner());
      }
    }
    List<String> inDoubt = new ArrayList<>();
    for (String unit : present.units()) {
      if (!owners.contains(Owner.unit(unit))) {
        inDoubt.add(settable.contains(Owner.unit(unit)) ? 0 : inDoubt.size(), unit);
      }
    }
    return inDoubt;
  }

  private List<String> states(List<String> units, List<String> aging) {
    List<String> states = new ArrayList<>();
    for (String unit : identity.dynamic() ? units : List.<String>of()) {
      if (presentStates.contains(unit + ".cell1.heat")) {
        addBed(unit, aging, states);
      } else {
        states.add(unit + ".reached");
      }
    }
    return states;
  }

  private void addBed(String bed, List<String> aging, List<String> states) {
    for (int c = 1; presentStates.contains(bed + ".cell" + c + ".heat"); c++) {
      String cell = bed + ".cell" + c;
      species.forEach(id -> states.add(cell + ".holdUp." + id));
      states.add(cell + ".heat");
      states.add(cell + ".deltaP");
    }
    for (int k = 1; presentStates.contains(bed + ".sensor" + k); k++) {
      states.add(bed + ".sensor" + k);
    }
    aging.forEach(part -> states.add(bed + "." + part));
    if (poisonable) {
      states.add(bed + ".poisoned");
    }
  }

  /** The hash took the thermodynamics as they were written, so each spelling is tried. */
  private boolean hasHash(List<String> units, int states, long hash) {
    String eos = identity.equationOfState();
    String correlation = identity.correlation();
    String end = String.join("|", species) + "|" + String.join("|", units) + "|" + states;
    for (String eosWritten : eos.equals("SRK") ? List.of("", eos) : List.of(eos)) {
      for (String kijWritten :
          correlation.isEmpty() ? List.of("", "none", "constants") : List.of(correlation)) {
        byte[] bytes =
            (identity.name()
                    + "|"
                    + identity.kinetics()
                    + "|"
                    + eosWritten
                    + "|"
                    + kijWritten
                    + "|"
                    + end)
                .getBytes(StandardCharsets.UTF_8);
        if (Envelope.checksum(bytes, bytes.length) == hash) {
          return true;
        }
      }
    }
    return false;
  }
}
