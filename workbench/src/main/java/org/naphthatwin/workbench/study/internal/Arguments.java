package org.naphthatwin.workbench.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Variable;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.cases.Inputs;
import org.naphthatwin.workbench.internal.Together;
import org.naphthatwin.workbench.study.Objective;
import org.naphthatwin.workbench.study.Range;
import org.naphthatwin.workbench.study.Sweep;

/**
 * Reads the ranges and limits of studies as users type them. A bare number takes the unit of the
 * last value, or else is SI, and {@code 1.2x} is a multiple of the case's own value.
 */
public final class Arguments {
  private static final int USUAL_POINTS = 11;

  private final Inputs inputs;

  public Arguments(Inputs inputs) {
    this.inputs = inputs;
  }

  /** NAME=FROM:TO[:POINTS], or NAME=A,B,C. Names joined by + move together. */
  public Sweep.Axis axis(String text) {
    Node place = place("--vary", text);
    String joined = name(place, "NAME=FROM:TO:POINTS or NAME=A,B,C, such as feed.T=140:200degC:13");
    List<String> names = Together.names(joined);
    String name = names.get(0);
    String rest = text.substring(text.indexOf('=') + 1);
    List<String> parts = List.of(rest.split(":", -1));
    if (parts.size() == 1) {
      return new Sweep.Axis(names, place.checked(() -> values(name, List.of(rest.split(",", -1)))));
    }
    if (parts.size() > 3) {
      throw place.expected("NAME=FROM:TO:POINTS");
    }
    int points =
        parts.size() == 2
            ? USUAL_POINTS
            : Node.scalar(new Location("--vary", 0, "points"), parts.get(2))
                .integer(2, Sweep.MOST_POINTS);
    return new Sweep.Axis(
        names, Sweep.Axis.over(range(place, name, parts.subList(0, 2)), points).values());
  }

  /** NAME=FROM:TO. Names joined by + move together. */
  public Range bound(String text) {
    Node place = place("--vary", text);
    String form = "NAME=FROM:TO, such as feed.T=140:200degC";
    String name = name(place, form);
    List<String> parts = List.of(text.substring(text.indexOf('=') + 1).split(":", -1));
    if (parts.size() != 2) {
      throw place.expected(form);
    }
    return range(place, name, parts);
  }

  /**
   * {@code NAME<=VALUE} or {@code NAME>=VALUE}, for each variable that the name or pattern finds.
   */
  public List<Range> limits(String text) {
    Node place = place("--limit", text);
    int sign = Math.max(text.indexOf('<'), text.indexOf('>'));
    if (sign < 1) {
      throw place.expected("NAME<=VALUE or NAME>=VALUE in quotes, such as 'product.benzene<=0.5%'");
    }
    String value = text.substring(text.startsWith("=", sign + 1) ? sign + 2 : sign + 1);
    List<Range> limits = new ArrayList<>();
    for (Variable variable :
        place.checked(
            () -> Selection.named(inputs.model(), List.of(text.substring(0, sign).strip())))) {
      double si = place.checked(() -> variable.quantity().parse(value));
      limits.add(
          text.charAt(sign) == '<'
              ? Range.atMost(variable.name(), si)
              : Range.atLeast(variable.name(), si));
    }
    return limits;
  }

  /** RON, RON+yield, octane-barrels, or a variable. */
  public Objective maximized(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "ron" -> Objective.RON;
      case "ron+yield" -> Objective.RON_PLUS_YIELD;
      case "octane-barrels" -> Objective.OCTANE_BARRELS;
      default -> {
        if (inputs.model().variables().find(name).isEmpty()) {
          List<String> known = new ArrayList<>(List.of("RON", "RON+yield", "octane-barrels"));
          inputs
              .model()
              .variables()
              .withRole(Variable.Role.OUTPUT)
              .forEach(v -> known.add(v.name()));
          throw new BadInputException("--maximize: " + Spelling.unknown("objective", name, known));
        }
        yield Objective.maximize(name);
      }
    };
  }

  /** A span of time, such as 10min. A bare number is seconds. */
  public static double seconds(String option, String text) {
    Node place = place(option, text);
    double seconds = place.checked(() -> Quantity.TIME.parse(text));
    if (seconds < 1e-3 || seconds > 1e9) {
      throw place.expected("a time from 1 ms to 30 years");
    }
    return seconds;
  }

  /** The value of --octane. */
  public static double octane(String text) {
    return place("--octane", text).value(Quantity.DIMENSIONLESS, 20, 130);
  }

  /** With its unit, since a bare 525 would be kelvin. */
  public static double temperature(String option, String text) {
    return place(option, text).value(Quantity.TEMPERATURE, 273.15, 1073.15);
  }

  private static Node place(String option, String text) {
    return Node.scalar(new Location(option, 0, ""), text);
  }

  private static String name(Node place, String form) {
    int split = place.text().indexOf('=');
    if (split < 1) {
      throw place.expected(form);
    }
    return place.text().substring(0, split).strip();
  }

  private Range range(Node place, String name, List<String> ends) {
    List<Double> values = place.checked(() -> values(Together.first(name), ends));
    return place.checked(() -> new Range(name, values.get(0), values.get(1)));
  }

  private List<Double> values(String name, List<String> texts) {
    String lastUnit = Measure.parse(texts.get(texts.size() - 1)).map(Measure::unit).orElse("");
    List<Double> values = new ArrayList<>();
    for (String written : texts) {
      boolean bare = Measure.parse(written).filter(measure -> measure.unit().isEmpty()).isPresent();
      String text = bare ? written + " " + lastUnit : written;
      Optional<Measure> multiple =
          Measure.parse(text).filter(measure -> measure.unit().equals("x"));
      values.add(
          multiple.isPresent()
              ? multiple.get().number() * inputs.start(name)
              : inputs.quantity(name).parse(text));
    }
    return values;
  }
}
