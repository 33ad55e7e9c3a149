package org.naphthatwin.workbench.study.internal.optimize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.Rounding;
import org.naphthatwin.workbench.internal.table.Table;
import org.naphthatwin.workbench.internal.table.UnitSystem;
import org.naphthatwin.workbench.study.Objective;
import org.naphthatwin.workbench.study.internal.Balances;

/**
 * The money that a unit makes in a day, at prices such as {@code feed=620/t}, in any one currency.
 */
public final class Margin {
  private static final double DAY = 86_400;
  private static final double BARREL = 0.158987294928;
  private static final String FORM = "NAME=PRICE/UNIT, such as feed=620/t or octane=1.2/bbl@95";
  private static final Pattern PRICE = Pattern.compile("([^=]+)=([^/]+)/([^@]+)(?:@(.+))?");
  private static final Map<String, Double> MASS = Map.of("t", 1e3, "kg", 1.0, "lb", 0.45359237);
  private static final Map<String, Double> VOLUME =
      Map.of("m3", 1.0, "bbl", BARREL, "gal", BARREL / 42);
  // The kilograms of hydrogen in a volume of gas, at 0 degC or at 60 degF.
  private static final Map<String, Double> HYDROGEN =
      Map.of("Nm3", 0.0899386, "kNm3", 89.9386, "Mscf", 2.409555);
  private static final Map<String, Double> ENERGY =
      Map.of("GJ", 1e9, "MWh", 3.6e9, "kWh", 3.6e6, "MMBtu", 1e6 * UnitSystem.BTU);

  /** An SI rate at an operating point. */
  private interface Rate {
    double at(ToDoubleFunction<Variable> value);
  }

  /** A rate in the price's own unit, which is negative for what is bought. */
  private record Line(String name, double price, String unit, Rate rate) {
    double perDay(ToDoubleFunction<Variable> value) {
      return price * DAY * rate.at(value);
    }
  }

  private final Variables variables;
  private final Balances streams;
  private final Map<String, Node> stated = new LinkedHashMap<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<Variable> read = new ArrayList<>();

  public Margin(Model model, List<String> prices) {
    variables = model.variables();
    streams = new Balances(model);
    read.addAll(streams.variables());
    Stream.of(Kind.YIELD, Kind.STABILIZED_FLOW, Kind.RON)
        .forEach(kind -> read.add(ofProduct(kind)));
    for (String text : prices) {
      Node place = Node.scalar(new Location("--price", 0, ""), text);
      if (stated.put(parts(place).group(1).strip(), place) != null) {
        throw place.error(parts(place).group(1) + " is priced twice");
      }
    }
    stated.forEach((name, place) -> lines.add(line(name, place)));
  }

  private static Matcher parts(Node place) {
    Matcher parts = PRICE.matcher(place.text());
    if (!parts.matches()) {
      throw place.expected(FORM);
    }
    return parts;
  }

  private static double number(Node place, String text) {
    return Measure.parse(text.strip())
        .filter(measure -> measure.unit().isEmpty() && Math.abs(measure.number()) < 1e15)
        .orElseThrow(() -> place.expected(FORM))
        .number();
  }

  private Variable ofProduct(Kind kind) {
    return variables.get(Owner.PRODUCT, kind);
  }

  private Line line(String name, Node place) {
    Matcher parts = parts(place);
    if (name.equals("octane") == (parts.group(4) == null)) {
      throw place.expected(
          "octane, and nothing else, with the RON that the product's price is for, as octane=1.2/bbl@95");
    }
    Map<String, Rate> rates = new TreeMap<>();
    Variable volume = ofProduct(Kind.STABILIZED_FLOW);
    switch (name) {
      case "product" -> {
        offer(rates, MASS, this::productMass);
        offer(rates, VOLUME, value -> value.applyAsDouble(volume));
      }
      case "octane" -> {
        double reference = number(place, parts.group(4));
        Rate points = value -> value.applyAsDouble(ofProduct(Kind.RON)) - reference;
        offer(rates, MASS, value -> points.at(value) * productMass(value));
        offer(rates, VOLUME, value -> points.at(value) * value.applyAsDouble(volume));
      }
      case "hydrogen" -> {
        offer(rates, MASS, value -> streams.made(Balances::isHydrogen, value));
        offer(rates, HYDROGEN, value -> streams.made(Balances::isHydrogen, value));
      }
      case "gas" -> offer(rates, MASS, this::gasMass);
      case "fuel" -> offer(rates, ENERGY, bought(streams.heating(), place, "heater or reboiler"));
      case "power" -> offer(rates, ENERGY, bought(drives(), place, "pump or compressor"));
      default -> offerStream(rates, name, place);
    }
    String unit = parts.group(3).strip();
    Rate rate = rates.get(unit);
    if (rate == null) {
      throw place.expected("a price of " + name + " for each " + String.join(", ", rates.keySet()));
    }
    return new Line(name, number(place, parts.group(2)), unit, rate);
  }

  private List<Variable> drives() {
    return variables.where(m -> m.kind() == Kind.WORK && m.owner().type() == Owner.Type.UNIT);
  }

  private static void offer(Map<String, Rate> rates, Map<String, Double> units, Rate si) {
    units.forEach((unit, size) -> rates.put(unit, value -> si.at(value) / size));
  }

  /** Where hydrogen has a price of its own, a stream's is for the rest of it. */
  private void offerStream(Map<String, Rate> rates, String name, Node place) {
    List<Owner> stream = List.of(Owner.stream(name));
    if (!variables.streams().containsAll(stream)) {
      List<String> known = new ArrayList<>(List.of("hydrogen", "gas", "fuel", "power", "octane"));
      variables.streams().forEach(each -> known.add(each.name()));
      throw place.error(Spelling.unknown("price", name, known));
    }
    double sign = streams.leaving().containsAll(stream) ? 1 : -1;
    boolean apart = stated.containsKey("hydrogen") || streams.liquidFeeds().containsAll(stream);
    offer(
        rates,
        MASS,
        value -> sign * streams.mass(stream, one -> !apart || !Balances.isHydrogen(one), value));
    offer(rates, VOLUME, value -> sign * streams.volume(stream, one -> true, value));
  }

  private Rate bought(List<Variable> duties, Node place, String equipment) {
    if (duties.isEmpty()) {
      throw place.error("this price has no effect, since the case has no " + equipment);
    }
    read.addAll(duties);
    return value ->
        -duties.stream().mapToDouble(duty -> Math.max(0, value.applyAsDouble(duty))).sum();
  }

  private double productMass(ToDoubleFunction<Variable> value) {
    return value.applyAsDouble(ofProduct(Kind.YIELD)) * streams.chargeMass(value);
  }

  /** The hydrocarbons that have no price of their own, less those that gas feeds bring. */
  private double gasMass(ToDoubleFunction<Variable> value) {
    return streams.mass(unpriced(streams.leaving()), Species::isHydrocarbon, value)
        - productMass(value)
        - streams.mass(unpriced(streams.gasFeeds()), Species::isHydrocarbon, value);
  }

  private List<Owner> unpriced(List<Owner> some) {
    return some.stream()
        .filter(each -> each.equals(Owner.PRODUCT) || !stated.containsKey(each.name()))
        .toList();
  }

  public Objective objective() {
    List<String> names = read.stream().map(Variable::name).distinct().toList();
    return Objective.maximize(
        "margin a day", names, values -> total(variable -> values[names.indexOf(variable.name())]));
  }

  private double total(ToDoubleFunction<Variable> value) {
    return lines.stream().mapToDouble(line -> line.perDay(value)).sum();
  }

  /** What each price adds in a day, at the case's point and at another. */
  Table table(ToDoubleFunction<Variable> before, String heading, ToDoubleFunction<Variable> after) {
    Table table = new Table("Item", "Price", "Per", "Amount a day", "Case", heading, "Gain");
    for (Line line : lines) {
      double was = line.perDay(before);
      double is = line.perDay(after);
      table.row(
          line.name(),
          line.price(),
          line.unit(),
          DAY * line.rate().at(after),
          money(was),
          money(is),
          money(is - was));
    }
    return table.row(
        "Margin",
        "",
        "",
        "",
        money(total(before)),
        money(total(after)),
        money(total(after) - total(before)));
  }

  private static Amount money(double sum) {
    return Amount.pure(sum, Rounding.decimals(0));
  }

  /** What the margin leaves out, though the search may trade it away. */
  List<String> omissions(List<String> varied) {
    List<String> free = new ArrayList<>();
    streams.liquidFeeds().forEach(feed -> free.add(feed.name()));
    free.addAll(List.of("product", "hydrogen", "gas"));
    if (!streams.heating().isEmpty()) {
      free.add("fuel");
    }
    free.removeAll(stated.keySet());
    if (varied.contains(variables.get(Owner.FEED, Kind.TEMPERATURE).name())) {
      free.add("the heat that the feed brings in");
    }
    return free.isEmpty()
        ? List.of()
        : List.of("Without a price, and so counted as free: " + String.join(", ", free) + ".");
  }
}
