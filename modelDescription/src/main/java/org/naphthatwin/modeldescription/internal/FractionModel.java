package org.naphthatwin.modeldescription.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.naphthatwin.flowsheet.Models;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.ContinuousState;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variable.Role;
import org.naphthatwin.model.Variables;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.modeldescription.StreamForm;
import org.naphthatwin.thermo.Species;

/**
 * A model whose streams cross as a total flow and fractions. A feed's total becomes an input, and
 * its species' flows become outputs. All variables keep their indices, and the fractions follow,
 * but for those that the case reports already.
 */
public final class FractionModel implements Model {
  /** Fractions are scaled to a sum of one, so a solver's trial may exceed it, as percents do. */
  private static final double MOST_FRACTION = 100;

  // One of these before the plain model's bytes, whose own mark begins with neither.
  private static final byte BY_MASS = 1;
  private static final byte BY_MOLE = 2;

  private static final List<Kind> RATES =
      List.of(
          Kind.SPACE_VELOCITY,
          Kind.VOLUME_FLOW,
          Kind.MASS_FLOW,
          Kind.MOLAR_FLOW,
          Kind.HYDROGEN_RATIO);

  private final Model plain;
  private final StreamForm form;
  private final Kind totalKind;
  private final Kind fractionKind;
  private final List<FractionStream> streams = new ArrayList<>();
  private final Variables variables;

  public static Model of(Model plain, StreamForm form) {
    return form == StreamForm.FLOWS ? plain : new FractionModel(plain, form);
  }

  /** Reads the bytes of such a model, or of a plain one. */
  public static Model decode(byte[] bytes) {
    if (bytes.length == 0 || (bytes[0] != BY_MASS && bytes[0] != BY_MOLE)) {
      return Models.decode(bytes);
    }
    Model plain = Models.decode(Arrays.copyOfRange(bytes, 1, bytes.length));
    return of(plain, bytes[0] == BY_MASS ? StreamForm.MASS : StreamForm.MOLE);
  }

  public static Model plain(Model model) {
    return model instanceof FractionModel restated ? restated.plain : model;
  }

  public static StreamForm form(Model model) {
    return model instanceof FractionModel restated ? restated.form : StreamForm.FLOWS;
  }

  /** The inputs that stand in for the feeds' flows, and that a saved state does not hold. */
  public static List<Variable> standIns(Model model) {
    return model instanceof FractionModel restated
        ? restated.variables.all().stream().filter(restated::isStandIn).toList()
        : List.of();
  }

  private FractionModel(Model plain, StreamForm form) {
    this.plain = plain;
    this.form = form;
    totalKind = form == StreamForm.MASS ? Kind.MASS_FLOW : Kind.MOLAR_FLOW;
    fractionKind = form == StreamForm.MASS ? Kind.MASS_FRACTION : Kind.MOLE_FRACTION;
    Variables table = plain.variables();
    Flowsheets.targeted(plain).forEach(targeted -> refuseFeedRate(table, targeted));
    List<Variable> all = new ArrayList<>(table.all());
    List<Meaning> meanings = new ArrayList<>();
    all.forEach(variable -> meanings.add(withStandIns(table.meaning(variable))));
    table.streams().forEach(stream -> restate(stream, all, meanings));
    Map<Integer, String> names = new HashMap<>();
    for (Variable variable : all) {
      String other = names.put(variable.reference(), variable.name());
      if (other != null) {
        throw new BadInputException(
            variable.name() + " and " + other + " would share a value reference; rename one");
      }
    }
    Map<ContinuousState, Meaning> states = new HashMap<>();
    plain.continuousStates().forEach(state -> states.put(state, table.meaning(state)));
    variables = new Variables(all, meanings).withStates(states);
  }

  /** The total that a host gave would read back as the feed's, while another one flows. */
  private static void refuseFeedRate(Variables table, Variable targeted) {
    Meaning meaning = table.meaning(targeted);
    if (RATES.contains(meaning.kind()) && table.feeds().contains(meaning.owner())) {
      throw new BadInputException(
          ("a target decides " + targeted.name())
              + ", so a host cannot give the feed's total flow; export its streams as flows");
    }
  }

  private void restate(Owner owner, List<Variable> all, List<Meaning> meanings) {
    Variables table = plain.variables();
    List<Variable> flows = table.all(owner, Kind.SPECIES_FLOW);
    if (flows.stream().map(Variable::isSettable).distinct().count() > 1) {
      throw new BadInputException(
          "the case works out some of the flows of "
              + owner.name()
              + " itself, so a host cannot give it as a total and fractions");
    }
    double[] weights = new double[flows.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = form == StreamForm.MASS ? species().get(i).molarMass() : 1;
    }
    Variable total = table.get(owner, totalKind);
    List<Variable> reported = table.all(owner, fractionKind);
    int[] indices = new int[weights.length];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = reported.isEmpty() ? all.size() + i : reported.get(i).index();
    }
    FractionStream stream =
        new FractionStream(owner.name(), flows, weights, total.index(), indices);
    streams.add(stream);
    if (!reported.isEmpty()) {
      return;
    }
    double[] starts = new double[all.size() + weights.length];
    stream.restate(Variable::start, starts);

    Declarations fractions = new Declarations();
    for (int i = 0; i < weights.length; i++) {
      Species one = species().get(i);
      Meaning meaning = Meaning.of(owner, fractionKind, one.id());
      String description =
          (form == StreamForm.MASS ? "Mass" : "Mole") + " fraction of " + one.name();
      description += " in the " + owner.name();
      if (stream.enters()) {
        description += "; all are scaled to a sum of 1";
        double start = starts[indices[i]];
        fractions.input(meaning, Quantity.FRACTION, start, 0, MOST_FRACTION, description);
      } else {
        meaning = movedAs(meaning, table.meaning(total));
        fractions.output(meaning, Quantity.FRACTION, 0, 1, description);
      }
      meanings.add(meaning);
    }
    for (Variable one : fractions.table()) {
      all.add(copy(one, all.size(), one.role(), one.start()));
    }
    if (stream.enters()) {
      all.set(total.index(), copy(total, total.index(), Role.INPUT, starts[total.index()]));
      meanings.set(total.index(), Meaning.of(owner, totalKind));
      for (Variable flow : flows) {
        all.set(flow.index(), copy(flow, flow.index(), Role.OUTPUT, 0));
        meanings.set(
            flow.index(),
            table
                .meaning(flow)
                .movedBy(known -> known.owner().equals(owner) && isTotalOrFraction(known)));
      }
    }
  }

  private static Variable copy(Variable of, int index, Role role, double start) {
    return new Variable(
        index,
        of.reference(),
        of.name(),
        role,
        of.quantity(),
        start,
        of.min(),
        of.max(),
        of.description());
  }

  private Meaning withStandIns(Meaning meaning) {
    return movedAs(meaning, meaning);
  }

  /** What a species' flow moved, its stream's total and all of its fractions now move. */
  private Meaning movedAs(Meaning meaning, Meaning model) {
    Meaning moved = model.movers(false).map(this::widened).map(meaning::movedBy).orElse(meaning);
    return model.movers(true).map(this::widened).map(moved::movedAtOnceBy).orElse(moved);
  }

  private Predicate<Meaning> widened(Predicate<Meaning> movers) {
    return known ->
        isTotalOrFraction(known)
            ? species().stream()
                .anyMatch(
                    one -> movers.test(Meaning.of(known.owner(), Kind.SPECIES_FLOW, one.id())))
            : movers.test(known);
  }

  private boolean isTotalOrFraction(Meaning meaning) {
    return meaning.owner().type() == Owner.Type.STREAM
        && (meaning.kind() == totalKind || meaning.kind() == fractionKind);
  }

  boolean isStandIn(Variable variable) {
    List<Variable> own = plain.variables().all();
    return variable.isSettable()
        && (variable.index() >= own.size() || !own.get(variable.index()).isSettable());
  }

  List<FractionStream> streams() {
    return streams;
  }

  @Override
  public byte[] encode() {
    byte[] own = plain.encode();
    byte[] bytes = new byte[own.length + 1];
    bytes[0] = form == StreamForm.MASS ? BY_MASS : BY_MOLE;
    System.arraycopy(own, 0, bytes, 1, own.length);
    return bytes;
  }

  @Override
  public Simulation newSimulation() {
    return new FractionSimulation(this, plain.newSimulation());
  }

  @Override
  public Variables variables() {
    return variables;
  }

  @Override
  public Model dynamic() {
    return of(plain.dynamic(), form);
  }

  @Override
  public Model steady() {
    return of(plain.steady(), form);
  }

  @Override
  public String name() {
    return plain.name();
  }

  @Override
  public String description() {
    return plain.description();
  }

  @Override
  public List<Species> species() {
    return plain.species();
  }

  @Override
  public Layout layout() {
    return plain.layout();
  }

  @Override
  public boolean isDynamic() {
    return plain.isDynamic();
  }

  @Override
  public boolean hasDynamicForm() {
    return plain.hasDynamicForm();
  }

  @Override
  public List<ContinuousState> continuousStates() {
    return plain.continuousStates();
  }
}
