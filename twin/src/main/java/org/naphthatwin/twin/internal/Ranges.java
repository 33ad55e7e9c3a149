package org.naphthatwin.twin.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;

/**
 * The ranges that clients scale their displays by, and that writes must keep to. A model's own
 * limits are far too wide for that, so these come from the case's tags and design values.
 */
public final class Ranges {
  // Room for the greatest flow that the model is meant for.
  private static final double OVER_DESIGN = 5;
  // What is nearly absent by design may appear in an upset.
  private static final double TRACE = 0.05;
  private static final double WIDEST_PURE_NUMBER = 200;
  private static final double FREEZING = 273.15;
  private static final double COLD = FREEZING + 15;
  private static final double BAR = 1e5;

  private final Model model;
  private final Tags tags;
  private final double[] design;
  private final Map<Quantity, Double> greatest = new EnumMap<>(Quantity.class);

  /** A range of SI values. */
  public record Range(double low, double high) {
    /** The scale, in this quantity, for the error of a value that has this range. */
    public double errorScale(Quantity difference) {
      return roundUp((high - low) / 10, difference);
    }
  }

  Ranges(Model model, Tags tags, Simulation atDesign) {
    this.model = model;
    this.tags = tags;
    design = model.variables().all().stream().mapToDouble(Variable::start).toArray();
    try {
      model.variables().forEach(variable -> design[variable.index()] = atDesign.get(variable));
    } catch (SolverException e) {
      // The inputs alone then set the scales, and the mode reports the failure.
    }
    for (Variable variable : model.variables()) {
      if (variable.role() != Variable.Role.PARAMETER) {
        greatest.merge(variable.quantity(), Math.abs(design[variable.index()]), Math::max);
      }
    }
  }

  /** That of its instrument, or else one around its design value, which it always includes. */
  public Range of(Variable variable) {
    Range wanted =
        tags.all().stream()
            .filter(tag -> tag.variable().equals(variable.name()) && tag.species().size() <= 1)
            .filter(tag -> tag.share().isEmpty() && statesRange(tag, variable))
            .map(tag -> new Range(tag.min(), tag.max()))
            .max(Comparator.comparingDouble(range -> range.high - range.low))
            .orElseGet(() -> aroundDesign(variable));
    double usual = design[variable.index()];
    return new Range(
        Math.max(variable.min(), Math.min(wanted.low, usual)),
        Math.min(variable.max(), Math.max(wanted.high, usual)));
  }

  /** The one that the case states, or else that of its variable. */
  public Range of(Tag tag) {
    Optional<Variable> variable = model.variables().find(tag.variable());
    if (tag.share().isEmpty() && variable.isPresent() && !statesRange(tag, variable.get())) {
      return of(variable.get());
    }
    // Only shares of the feed are not variables.
    return new Range(tag.min(), variable.isPresent() ? tag.max() : Math.min(1, tag.max()));
  }

  private static boolean statesRange(Tag tag, Variable variable) {
    return tag.max() != variable.max() || tag.min() > Math.max(0, variable.min());
  }

  private Range aroundDesign(Variable variable) {
    Range limits = new Range(variable.min(), variable.max());
    // A flash is a calculator, with no design to stay near.
    if (model.layout().beds().isEmpty() || variable.role() == Variable.Role.PARAMETER) {
      return limits;
    }
    double most = greatest.getOrDefault(variable.quantity(), 0.0);
    return switch (variable.quantity()) {
      case TEMPERATURE -> {
        double high = FREEZING + Math.max(400, 1.5 * (most - FREEZING));
        double low = design[variable.index()] < COLD ? FREEZING - 100 : FREEZING;
        yield new Range(low, roundUp(high, Quantity.TEMPERATURE));
      }
      case PRESSURE -> new Range(0, roundUp(Math.max(60 * BAR, 2 * most), Quantity.PRESSURE));
      case TEMPERATURE_DIFFERENCE -> aroundZero(variable, 50);
      case PRESSURE_DIFFERENCE -> aroundZero(variable, BAR);
      case DIMENSIONLESS, FRACTION ->
          limits.high - limits.low <= WIDEST_PURE_NUMBER ? limits : aroundZero(variable, 1);
      case TIME -> limits;
      default ->
          most == 0 ? limits : aroundZero(variable, variable.isSettable() ? most : TRACE * most);
    };
  }

  private Range aroundZero(Variable variable, double least) {
    double usual = Math.abs(design[variable.index()]);
    double high = roundUp(Math.max(least, OVER_DESIGN * usual), variable.quantity());
    return new Range(-high, high);
  }

  /** Up to a number with one digit, in the unit that clients see. */
  private static double roundUp(double si, Quantity quantity) {
    Unit unit = Point.unitOf(quantity);
    BigDecimal shown = BigDecimal.valueOf(unit.fromSi(si)).round(MathContext.DECIMAL32);
    return unit.toSi(shown.round(new MathContext(1, RoundingMode.UP)).doubleValue());
  }
}
