package org.naphthatwin.workbench.plant.internal.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.cases.Basis;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;

/** What each meter at the unit's boundary adds to its balances of mass and of hydrogen. */
final class Balances {
  private static final double HYDROGEN_KG_PER_MOL = 1.00794e-3;
  private static final double STEP = 1e-3;
  private static final Map<Kind, Basis> SHARES =
      Map.of(
          Kind.MOLE_FRACTION,
          Basis.MOLE,
          Kind.MASS_FRACTION,
          Basis.MASS,
          Kind.VOLUME_FRACTION,
          Basis.VOLUME);
  private static final Map<Quantity, Basis> FLOWS =
      Map.of(
          Quantity.MOLAR_FLOW,
          Basis.MOLE,
          Quantity.MASS_FLOW,
          Basis.MASS,
          Quantity.VOLUME_FLOW,
          Basis.VOLUME);

  /**
   * In kg/s, and negative for what leaves.
   *
   * @param hydrogen the element; NaN without an analysis
   */
  record Term(Tag meter, double mass, double hydrogen) {}

  private final Case plant;
  private final Tags tags;
  private final Variables variables;
  private final List<Species> species;
  private final List<Tag> meters = new ArrayList<>();

  /** Refuses a file that does not meter every stream that enters or leaves. */
  Balances(Case plant, Tags tags) {
    this.plant = plant;
    this.tags = tags;
    variables = plant.model().variables();
    species = plant.model().species();
    boolean hasRatio =
        tags.all().stream().anyMatch(tag -> meaning(tag).kind() == Kind.HYDROGEN_RATIO);
    for (Owner stream : variables.streams()) {
      boolean enters = variables.feeds().contains(stream);
      List<Tag> own =
          tags.all().stream()
              .filter(
                  tag -> meaning(tag).owner().equals(stream) && FLOWS.containsKey(tag.quantity()))
              .filter(tag -> enters ? tag.role() == Tag.Role.INPUT : tag.species().isEmpty())
              .toList();
      if (own.isEmpty() && !(enters && hasRatio && !stream.equals(Owner.FEED))) {
        throw new BadInputException(
            "--reconcile: expected a meter on every stream that enters or leaves, found none on "
                + stream.name()
                + "; add a column such as '"
                + Meaning.of(stream, Kind.MASS_FLOW).name()
                + " [t/h]'");
      }
      if (!enters && own.size() > 1) {
        throw new BadInputException(
            "--reconcile: "
                + own.get(0).name()
                + " and "
                + own.get(1).name()
                + " both meter "
                + stream.name()
                + "; drop one with --ignore");
      }
      meters.addAll(own);
    }
  }

  List<Tag> meters() {
    return meters;
  }

  private Meaning meaning(Tag tag) {
    return plant.inputs().meaning(tag.variable());
  }

  /** One for each meter. The feeds' flows are in proportion to their meters, taken together. */
  List<Term> terms(Map<String, Double> values) {
    double[] fed = fed(values);
    List<Term> terms = new ArrayList<>();
    for (Tag meter : meters) {
      Double value = values.get(meter.name());
      if (value == null) {
        throw new BadInputException(
            meter.name() + " has no value, so the meters cannot be reconciled");
      }
      if (meter.role() == Tag.Role.INPUT) {
        Map<String, Double> raised = new HashMap<>(values);
        raised.put(meter.name(), value * (1 + STEP));
        double[] more = fed(raised);
        terms.add(
            new Term(
                meter, (mass(more) - mass(fed)) / STEP, (hydrogen(more) - hydrogen(fed)) / STEP));
      } else {
        terms.add(leaving(meter, value, values));
      }
    }
    return terms;
  }

  /** The moles of each species in all feeds. */
  double[] fed(Map<String, Double> values) {
    Map<Variable, Double> inputs = tags.inputs(values);
    double[] moles = new double[species.size()];
    for (Owner feed : variables.feeds()) {
      List<Variable> flows = variables.all(feed, Kind.SPECIES_FLOW);
      for (int i = 0; i < moles.length; i++) {
        moles[i] += inputs.getOrDefault(flows.get(i), flows.get(i).start());
      }
    }
    return moles;
  }

  private Term leaving(Tag meter, double value, Map<String, Double> values) {
    Owner stream = meaning(meter).owner();
    Basis basis = FLOWS.getOrDefault(meter.quantity(), Basis.MASS);
    double[] moles = analysis(stream, values).orElse(null);
    if (moles == null && basis != Basis.MASS) {
      throw new BadInputException(
          meter.name()
              + " gives no mass without a whole analysis of "
              + stream.name()
              + ", so the meters cannot be reconciled");
    }
    if (moles == null) {
      return new Term(meter, -value, Double.NaN);
    }
    double scale = -value / total(moles, basis);
    return new Term(meter, scale * mass(moles), scale * hydrogen(moles));
  }

  /** In moles of any one scale, if the stream's shares sum to 97-103 %. */
  private Optional<double[]> analysis(Owner stream, Map<String, Double> values) {
    double[] moles = new double[species.size()];
    double sum = 0;
    for (Tag tag : tags) {
      Meaning meaning = meaning(tag);
      Basis basis = tag.share().orElse(SHARES.get(meaning.kind()));
      Double share = values.get(tag.name());
      if (basis == null || share == null || !meaning.owner().equals(stream)) {
        continue;
      }
      List<String> ids = tag.species().isEmpty() ? List.of(meaning.subject()) : tag.species();
      sum += share;
      for (int i = 0; i < moles.length; i++) {
        if (share > 0 && ids.contains(species.get(i).id())) {
          moles[i] += share / ids.size() / basis.perMole(species.get(i));
        }
      }
    }
    return Math.abs(sum - 1) <= 0.03 && Arrays.stream(moles).allMatch(Double::isFinite)
        ? Optional.of(moles)
        : Optional.empty();
  }

  private double total(double[] moles, Basis basis) {
    double total = 0;
    for (int i = 0; i < moles.length; i++) {
      total += moles[i] * basis.perMole(species.get(i));
    }
    return total;
  }

  double mass(double[] moles) {
    return total(moles, Basis.MASS);
  }

  double hydrogen(double[] moles) {
    double total = 0;
    for (int i = 0; i < moles.length; i++) {
      total += moles[i] * species.get(i).hydrogen() * HYDROGEN_KG_PER_MOL;
    }
    return total;
  }
}
