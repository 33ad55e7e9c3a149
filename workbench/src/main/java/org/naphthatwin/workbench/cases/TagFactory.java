package org.naphthatwin.workbench.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.cases.internal.CaseKeys;
import org.naphthatwin.workbench.internal.UnitSpelling;

/** Makes tags, from a case's table or from a column's name and unit. */
final class TagFactory {

  private static final int LONGEST_NAME = 128;
  // Hydrogen is metered as ideal gas at one atmosphere: by normal m3 at 0 degC, or by standard
  // cubic feet at 60 degF.
  private static final double NORMAL_M3 = 101325 / (IdealGas.GAS_CONSTANT * 273.15);
  private static final double STANDARD_FT3 =
      Math.pow(0.3048, 3) * 101325 / (IdealGas.GAS_CONSTANT * (60 + 459.67) / 1.8);
  private static final List<Unit> GAS_FLOWS =
      List.of(
          new Unit("Nm3/h", NORMAL_M3 / 3600, 0),
          new Unit("Nm3/d", NORMAL_M3 / 86400, 0),
          new Unit("scf/h", STANDARD_FT3 / 3600, 0),
          new Unit("MMscf/d", 1e6 * STANDARD_FT3 / 86400, 0));
  // What these fractions are fractions of, so that a laboratory's own unit suits them.
  private static final Map<Kind, Basis> BASES =
      Map.of(
          Kind.HYDROGEN_PURITY,
          Basis.MOLE,
          Kind.BENZENE,
          Basis.VOLUME,
          Kind.AROMATICS,
          Basis.VOLUME,
          Kind.YIELD,
          Basis.MASS);

  private final Inputs inputs;

  TagFactory(Inputs inputs) {
    this.inputs = inputs;
  }

  Tag of(String name, String variable, String unit) {
    FlowNames.Typed typed = inputs.flowNames().parse(variable).orElse(null);
    if (typed == null) {
      return plain(name, variable, unit);
    }
    List<Species> lump = new ArrayList<>();
    for (String id : typed.species().split("\\+", -1)) {
      lump.add(inputs.species(id.strip()));
    }
    return ofSpecies(name, typed.stream(), lump, unit);
  }

  private Tag plain(String name, String variable, String symbol) {
    Optional<Variable> known = inputs.model().variables().find(variable);
    boolean isInput = inputs.accepts(variable);
    if (!isInput) {
      inputs.model().variables().get(variable); // Refuses an unknown name with the nearest.
    }
    Quantity quantity = known.map(Variable::quantity).orElseGet(() -> inputs.quantity(variable));
    Kind kind = inputs.meaning(variable).kind();
    Basis own = Basis.ofShare(kind).orElse(BASES.get(kind));
    // The volume of a gas is as its moles.
    boolean isOwnBasis =
        Basis.ofUnit(symbol)
            .filter(
                basis -> basis == own || (kind == Kind.HYDROGEN_PURITY && basis == Basis.VOLUME))
            .isPresent();
    boolean isReidPsi =
        kind == Kind.RVP && symbol.equalsIgnoreCase("psi") && quantity == Quantity.PRESSURE;
    return new Tag(
        name,
        variable,
        isInput ? Tag.Role.INPUT : Tag.Role.MEASUREMENT,
        quantity,
        UnitSpelling.require(
            quantity, isOwnBasis ? (isOfOne(symbol) ? "1" : "%") : isReidPsi ? "psia" : symbol),
        Optional.empty(),
        List.of(),
        known.map(Variable::description).orElse(variable),
        Optional.empty(),
        known.map(Variable::min).orElse(0.0),
        known.map(Variable::max).orElse(Double.MAX_VALUE),
        Double.POSITIVE_INFINITY);
  }

  private Tag ofSpecies(String name, Owner stream, List<Species> lump, String symbol) {
    Variable flow =
        inputs.model().variables().get(Meaning.of(stream, Kind.SPECIES_FLOW, lump.get(0).id()));
    Optional<Basis> share = Basis.ofUnit(symbol);
    boolean analysed = stream.equals(Owner.PRODUCT);
    if (lump.size() > 1 && !analysed) {
      throw new BadInputException("only the product's analysis can lump species");
    }
    if (share.isPresent() && !analysed && !flow.isSettable()) {
      Meaning fraction = Meaning.of(stream, share.get().share(), lump.get(0).id());
      return plain(name, fraction.name(), symbol);
    }
    return new Tag(
        name,
        flow.name(),
        flow.isSettable() ? Tag.Role.INPUT : analysed ? Tag.Role.LABORATORY : Tag.Role.MEASUREMENT,
        share.isPresent() ? Quantity.FRACTION : Quantity.MOLAR_FLOW,
        share
            .map(
                basis ->
                    isOfOne(symbol)
                        ? new Unit(UnitSpelling.standard(symbol), 1, 0)
                        : new Unit(basis.symbol(), 0.01, 0))
            .orElseGet(() -> flowUnit(lump, symbol)),
        share,
        lump.stream().map(Species::id).toList(),
        flow.description(),
        Optional.empty(),
        0,
        share.isPresent() ? 1 : flow.max(),
        Double.POSITIVE_INFINITY);
  }

  /** Whether the shares of an analysis sum to one, as a simulator's do. */
  private static boolean isOfOne(String symbol) {
    return UnitSpelling.standard(symbol).endsWith("frac");
  }

  private static Unit flowUnit(List<Species> lump, String symbol) {
    for (Unit gas : GAS_FLOWS) {
      if (UnitSpelling.standard(symbol).equals(gas.symbol())) {
        return gas;
      }
    }
    List<Quantity> flows = List.of(Quantity.MOLAR_FLOW, Quantity.MASS_FLOW, Quantity.VOLUME_FLOW);
    for (int i = 0; i < flows.size(); i++) {
      Optional<Unit> unit = UnitSpelling.find(flows.get(i), symbol);
      if (unit.isPresent()) {
        Basis basis = List.of(Basis.MOLE, Basis.MASS, Basis.VOLUME).get(i);
        double perMole = basis.perMole(lump.get(0));
        if (perMole == 0 || lump.stream().anyMatch(each -> basis.perMole(each) != perMole)) {
          throw new BadInputException(
              symbol + " does not fix the moles of " + lump.get(0).id() + "; use a molar flow");
        }
        return new Unit(unit.get().symbol(), unit.get().factor() / perMole, 0);
      }
    }
    throw new BadInputException(
        (symbol.isEmpty() ? "no unit is given" : "unknown unit '" + Spelling.shorten(symbol) + "'")
            + "; expected mol%, wt%, vol%, or a flow such as kmol/h, kg/h, m3/h or Nm3/h");
  }

  Tag read(String name, Node node) {
    CaseKeys.TAG.check(node);
    if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
      throw node.error("expected a tag name of at most " + LONGEST_NAME + " printable characters");
    }
    String variable = CaseKeys.VARIABLE.text(node);
    String unit = CaseKeys.UNIT.text(node);
    Tag usual = node.checked(() -> of(name, variable, unit));
    double[] range =
        CaseKeys.RANGE
            .find(node)
            .map(written -> range(written, usual, variable))
            .orElse(new double[] {usual.min(), usual.max()});
    return new Tag(
        name,
        usual.variable(),
        CaseKeys.ROLE.find(node).map(written -> role(written, usual)).orElse(usual.role()),
        usual.quantity(),
        usual.unit(),
        usual.share(),
        usual.species(),
        CaseKeys.DESCRIPTION.find(node).map(Node::text).orElse(usual.description()),
        CaseKeys.NODE_ID.find(node).map(Node::text),
        range[0],
        range[1],
        CaseKeys.STALENESS.or(Double.POSITIVE_INFINITY).value(node));
  }

  private Tag.Role role(Node written, Tag usual) {
    Tag.Role role =
        List.of(Tag.Role.INPUT, Tag.Role.MEASUREMENT, Tag.Role.LABORATORY)
            .get(written.choice("input", "measurement", "laboratory"));
    if (Flowsheets.isDriven(inputs.model(), usual.variable())) {
      // WAIT or a target has taken the input over, so its instrument now only measures it.
      return role == Tag.Role.INPUT ? Tag.Role.MEASUREMENT : role;
    }
    if (role == Tag.Role.INPUT && usual.role() != Tag.Role.INPUT) {
      throw written.error(
          usual.variable() + " is an output, so expected measurement or laboratory");
    }
    boolean isOutput =
        inputs.model().variables().find(usual.variable()).filter(v -> !v.isSettable()).isPresent();
    if (role != Tag.Role.INPUT && !isOutput) {
      throw written.error(usual.variable() + " drives the model, so expected input");
    }
    if (role == Tag.Role.MEASUREMENT && (usual.share().isPresent() || usual.species().size() > 1)) {
      throw written.error("a share or a lump is a line of an analysis, so expected laboratory");
    }
    return role;
  }

  /** Each end carries its unit, which may be any that the tag itself could have. */
  private double[] range(Node written, Tag usual, String variable) {
    if (written.items().size() != 2) {
      throw written.error("expected [least, greatest]");
    }
    double[] ends = new double[2];
    for (int i = 0; i < ends.length; i++) {
      Node end = written.items().get(i);
      var measure = end.measure().orElseThrow(() -> end.expected("a number with its unit"));
      Tag same = end.checked(() -> of(usual.name(), variable, measure.unit()));
      if (!same.share().equals(usual.share())) {
        throw end.expected("a value in " + usual.unit().symbol());
      }
      ends[i] = same.unit().toSi(measure.number());
    }
    if (ends[0] >= ends[1]) {
      throw written.error("expected the least value first, and a greater one after it");
    }
    return ends;
  }
}
