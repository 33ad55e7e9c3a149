package org.naphthatwin.flowsheet.internal.unit;

import static org.naphthatwin.flowsheet.internal.tower.Specification.Role.DRAW;
import static org.naphthatwin.flowsheet.internal.tower.Specification.Role.QUALITY;
import static org.naphthatwin.flowsheet.internal.tower.Specification.Role.TRAFFIC;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.flowsheet.internal.tower.Flow;
import org.naphthatwin.flowsheet.internal.tower.Gauge;
import org.naphthatwin.flowsheet.internal.tower.Shape;
import org.naphthatwin.flowsheet.internal.tower.Specification;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.internal.Reid;

/** The two specifications that a case gives a tower. Each is an input, named after its key. */
final class TowerSpecifications {
  static final double MOST_MASS_FLOW = 1e4;
  private static final double TRACE = 1e-6;

  static final Key REFLUX_RATIO =
      Key.number("refluxRatio", 1e-3, 1e4, "Moles of reflux for each mole of distillate.");
  static final Key REFLUX = massFlow("reflux", "The mass flow of reflux.");
  static final Key REFLUX_TO_FEED =
      Key.number("refluxToFeed", 1e-3, 100, "The mass of reflux over that of the tower's feed.");
  static final Key REBOILER_DUTY =
      Key.amount("reboilerDuty", Quantity.POWER, 1e-3, 1e10, "The heat added by the reboiler.");
  static final Key DISTILLATE = massFlow("distillate", "The mass flow of the top product.");
  static final Key DISTILLATE_SHARE =
      share("distillateShare", "The top product's share of the mass of the tower's feed.");
  static final Key BOTTOMS = massFlow("bottoms", "The mass flow of the bottoms.");
  static final Key TOP_T = temperature("topT", "The temperature of a partial condenser.");
  static final Key BOTTOM_T = temperature("bottomT", "The temperature of the reboiler.");
  private static final Key BOTTOMS_RVP =
      Key.amount(
          "bottomsRVP", Quantity.PRESSURE, 100, 2e6, "The bottoms' vapor pressure at 37.8 degC.");
  private static final Key BOTTOMS_C4 =
      share("bottomsC4", "The mole fraction of C4 and lighter species in the bottoms.");
  private static final Key RECOVERY =
      Key.amounts(
          "recovery",
          Quantity.FRACTION,
          TRACE,
          1 - TRACE,
          "One species with the share of it that leaves at the top, as {iC5: 95 %}.");
  private static final Key TRAY_T = temperature("T", "The temperature that is held there.");
  private static final Key TRAY =
      Key.of("tray", Keys.of(Tower.STAGE, TRAY_T), "A tray whose temperature is held.");

  private static final List<Key> OF_REFLUX = List.of(REFLUX, REFLUX_TO_FEED);
  private static final List<Key> OF_DRAW = List.of(DISTILLATE, DISTILLATE_SHARE, BOTTOMS);
  private static final List<Key> PLAIN =
      List.of(
          REFLUX_RATIO,
          REFLUX,
          REFLUX_TO_FEED,
          REBOILER_DUTY,
          DISTILLATE,
          DISTILLATE_SHARE,
          BOTTOMS,
          TOP_T,
          BOTTOM_T,
          TRAY,
          BOTTOMS_RVP,
          BOTTOMS_C4,
          RECOVERY);

  /** Ways to hold one thing, of which a stated one drops an inherited other. */
  private static final List<List<Key>> ALIKE =
      List.of(
          List.of(REFLUX_RATIO, REFLUX, REFLUX_TO_FEED),
          OF_DRAW,
          List.of(BOTTOM_T, BOTTOMS_RVP, BOTTOMS_C4));

  static final List<Key> ALL = PLAIN.stream().map(TowerSpecifications::yielding).toList();

  private final String tower;
  private final Shape shape;
  private final List<Key> keys = new ArrayList<>();
  private final int[] inputs = new int[2];
  private final Mixture mixture;
  private int recovered;
  private int tray;

  TowerSpecifications(StatedUnit unit, Shape shape) {
    this.shape = shape;
    tower = unit.equipment().name();
    mixture = unit.context().mixture();
    Node node = unit.node();
    PLAIN.stream().filter(key -> key.isIn(node)).forEach(keys::add);
    if (keys.size() != 2) {
      throw node.error(
          "expected two specifications out of "
              + names(ALL, ", ")
              + "; found "
              + (keys.isEmpty() ? "none" : names(keys, " and "))
              + (keys.size() > 2
                  ? ". To drop an inherited one, write !remove after it, as in "
                      + keys.get(1).name()
                      + ": !remove"
                  : ""));
    }
    if (OF_REFLUX.containsAll(keys) || OF_DRAW.containsAll(keys)) {
      throw node.error(names(keys, " and ") + " fix the same flow; expected only one of them");
    }
    if (keys.contains(TOP_T) && !shape.partialCondenser()) {
      throw TOP_T
          .node(node)
          .error(
              "a total condenser's temperature hardly answers to the split; expected 'condenser:"
                  + " partial', or the temperature of a tray");
    }
    for (int k = 0; k < 2; k++) {
      inputs[k] = declare(unit, keys.get(k));
    }
  }

  private static Key yielding(Key key) {
    for (List<Key> alike : ALIKE) {
      if (alike.contains(key)) {
        return key.yieldingTo(alike.toArray(new Key[0]));
      }
    }
    return key;
  }

  /** The inputs of the two, by their keys, in a new map. */
  Map<String, Integer> inputsByName() {
    Map<String, Integer> named = new HashMap<>();
    for (int k = 0; k < 2; k++) {
      named.put(keys.get(k).name(), inputs[k]);
    }
    return named;
  }

  boolean states(Key key) {
    return keys.contains(key);
  }

  /** The stated draw at the top or the bottom in kg/s, for this feed; zero if neither is stated. */
  double draw(double[] values, double feedMass) {
    for (int k = 0; k < 2; k++) {
      if (OF_DRAW.contains(keys.get(k))) {
        return values[inputs[k]] * (keys.get(k).equals(DISTILLATE_SHARE) ? feedMass : 1);
      }
    }
    return 0;
  }

  /** The key of that draw; empty if there is none. */
  String drawKey() {
    return names(keys.stream().filter(OF_DRAW::contains).toList(), "");
  }

  /**
   * One of the two, for a feed.
   *
   * @param drawShare the share of the feed's mass that {@link #draw} takes
   */
  Specification get(int k, double[] values, double[] feed, double drawShare, double sideShare) {
    Key key = keys.get(k);
    double value = values[inputs[k]];
    double mass = mixture.mass(feed);
    double moles = 0;
    for (double flow : feed) {
      moles += flow;
    }
    if (key.equals(REFLUX_RATIO)) {
      return plain(key, Specification.Role.REFLUX_RATIO, Gauge.refluxRatio(), value, 1);
    }
    if (OF_REFLUX.contains(key)) {
      Gauge gauge = Gauge.shareOfFeed(Flow.liquid(0, Flow.MASS));
      return plain(key, TRAFFIC, gauge, value, key.equals(REFLUX) ? mass : 1);
    }
    if (key.equals(REBOILER_DUTY)) {
      return plain(key, TRAFFIC, Gauge.reboilerDuty(value / moles), value, moles);
    }
    if (OF_DRAW.contains(key)) {
      boolean below = key.equals(BOTTOMS);
      double rest = 1 - sideShare - drawShare;
      double unit = (1 - sideShare) * (key.equals(DISTILLATE_SHARE) ? 1 : mass);
      return of(
          key,
          DRAW,
          Gauge.topOverBottoms(shape),
          below ? rest / drawShare : drawShare / rest,
          ratio -> unit * (below ? 1 : ratio) / (1 + ratio));
    }
    return quality(key, value, feed);
  }

  private Specification quality(Key key, double value, double[] feed) {
    if (key.equals(BOTTOMS_RVP)) {
      return plain(key, QUALITY, inBottoms(Reid::vaporPressure), value, 1);
    }
    if (key.equals(BOTTOMS_C4)) {
      return plain(key, QUALITY, inBottoms(one -> one.carbon() <= 4 ? 1 : 0), value, 1);
    }
    if (key.equals(RECOVERY)) {
      String id = mixture.species().get(recovered).id();
      if (!(feed[recovered] > 0)) {
        throw new SolverException(
            new Problem(
                Problem.Kind.IMPOSSIBLE_SPLIT,
                tower,
                tower + "." + key.name(),
                "impossible split: the feed has no " + id + " to recover"));
      }
      ToDoubleFunction<Species> alone = one -> one.id().equals(id) ? 1 : 0;
      Gauge odds = Gauge.ratio(Flow.vapor(0, alone), Flow.of(Flow.Place.BELOW_TOP, alone));
      return of(key, QUALITY, odds, value / (1 - value), ratio -> ratio / (1 + ratio));
    }
    int stage = key.equals(TOP_T) ? 0 : key.equals(BOTTOM_T) ? shape.reboiler() : tray;
    return plain(key, QUALITY, Gauge.temperature(stage), value, 1);
  }

  private Gauge inBottoms(ToDoubleFunction<Species> weight) {
    int last = shape.reboiler();
    return Gauge.ratio(Flow.liquid(last, weight), Flow.liquid(last, Flow.MOLES));
  }

  private static Specification plain(
      Key key, Specification.Role role, Gauge gauge, double value, double unit) {
    return of(key, role, gauge, value / unit, read -> read * unit);
  }

  private static Specification of(
      Key key, Specification.Role role, Gauge gauge, double value, DoubleUnaryOperator asStated) {
    Quantity quantity = (key.equals(TRAY) ? TRAY_T : key).amount().quantity();
    return new Specification(
        word(key),
        role,
        gauge,
        value,
        read ->
            quantity == Quantity.DIMENSIONLESS
                ? Measure.show(asStated.applyAsDouble(read))
                : quantity.show(asStated.applyAsDouble(read)));
  }

  private static String word(Key key) {
    return key.equals(TRAY) ? "trayT" : key.name();
  }

  private int declare(StatedUnit unit, Key key) {
    if (key.equals(TRAY)) {
      tray = Tower.tray(TRAY.node(unit.node()), shape.stages());
      return unit.nestedSetting(
          word(key),
          TRAY_T.amount(),
          List.of(TRAY.name(), TRAY_T.name()),
          "Temperature held on stage " + (tray + 1) + " of");
    }
    if (key.equals(RECOVERY)) {
      Node stated = key.node(unit.node());
      if (!stated.isMap() || stated.entries().size() != 1) {
        throw stated.expected("one species with its recovery, as {iC5: 95 %}");
      }
      Map.Entry<String, Node> entry = stated.entries().entrySet().iterator().next();
      recovered = entry.getValue().checked(() -> mixture.species().require(entry.getKey()));
      return unit.nestedSetting(
          key.name(),
          key.amount(),
          List.of(key.name(), entry.getKey()),
          "Share of " + entry.getKey() + " that leaves at the top of");
    }
    Meaning meaning =
        key.equals(REFLUX_RATIO)
            ? unit.meaning(Kind.REFLUX_RATIO)
            : unit.meaning(key.equals(REBOILER_DUTY) ? Kind.DUTY : Kind.SETTING, key.name());
    return unit.input(meaning, key, described(key));
  }

  /** A key's help as the start of a variable's description. */
  static String described(Key key) {
    return key.help().substring(0, key.help().length() - 1) + ", in";
  }

  private static String names(List<Key> keys, String between) {
    return String.join(between, keys.stream().map(Key::name).toList());
  }

  private static Key massFlow(String name, String help) {
    return Key.amount(name, Quantity.MASS_FLOW, 1e-9, MOST_MASS_FLOW, help);
  }

  private static Key share(String name, String help) {
    return Key.of(name, new Form.Amount(Quantity.FRACTION, TRACE, 1 - TRACE), help);
  }

  private static Key temperature(String name, String help) {
    return Key.amount(
        name, Quantity.TEMPERATURE, Limits.LEAST_TEMPERATURE, Limits.MOST_TEMPERATURE, help);
  }
}
