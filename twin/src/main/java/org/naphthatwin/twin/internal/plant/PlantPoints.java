package org.naphthatwin.twin.internal.plant;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.twin.internal.Ranges;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.workbench.cases.Basis;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;

/** The points {@code Plant.<tag>} and {@code Residual.<tag>}. */
final class PlantPoints {

  private static final int LIGHTEST_LIQUID = 5;

  private final Model model;
  private final Tags tags;
  private final Map<String, Species> species = new HashMap<>();
  private final Map<Tag, Point> readings = new HashMap<>();
  private final Map<Tag, Point> residuals = new HashMap<>();

  PlantPoints(Points points, Model model, Ranges ranges, Tags tags) {
    this.model = model;
    this.tags = tags;
    model.species().forEach(each -> species.put(each.id(), each));
    for (Tag tag : tags) {
      Point.Builder row = Point.number("Plant." + tag.name(), tag.quantity(), tag.description());
      Ranges.Range range = ranges.of(tag);
      readings.put(
          tag, add(points, tag, row.folder("Plant").given().range(range.low(), range.high())));
    }
    for (Tag tag : tags) {
      if (tag.isProductAnalysis() || variable(tag).isPresent()) {
        double span = ranges.of(tag).errorScale(tag.quantity().difference());
        String description = tag.description() + ": plant minus model";
        Point.Builder row =
            Point.number("Residual." + tag.name(), tag.quantity().difference(), description);
        residuals.put(tag, add(points, tag, row.folder("Residual").range(-span, span)));
      }
    }
  }

  private Point add(Points points, Tag tag, Point.Builder row) {
    variable(tag).ifPresent(variable -> row.variable(variable.name()));
    return points.add(row.historized());
  }

  /** The variable that is the very thing that a tag measures; a share or a lump has none. */
  Optional<Variable> variable(Tag tag) {
    return tag.share().isPresent() || tag.species().size() > 1
        ? Optional.empty()
        : model.variables().find(tag.variable());
  }

  Point point(Tag tag) {
    return Objects.requireNonNull(readings.get(tag));
  }

  Change reading(Tag tag, Reading reading) {
    return point(tag).sample(reading.value(), reading.quality(), reading.time());
  }

  /**
   * Each reading minus the model's value, exactly as a client would subtract the two points.
   *
   * @param values the model's values, NaN where it has none
   * @param quality that of the model's outputs
   */
  List<Change> residuals(
      Map<Tag, Reading> given, ToDoubleFunction<Variable> values, Quality quality, Instant time) {
    return given.keySet().stream()
        .flatMap(tag -> residual(tag, given, values, quality, time).stream())
        .toList();
  }

  /** One of {@link #residuals}; empty for a tag that the model has no value for. */
  Optional<Change> residual(
      Tag tag,
      Map<Tag, Reading> given,
      ToDoubleFunction<Variable> values,
      Quality quality,
      Instant time) {
    Point point = residuals.get(tag);
    Reading reading = given.get(tag);
    if (point == null || reading == null) {
      return Optional.empty();
    }
    double predicted = predicted(tag, given, values);
    double difference =
        point(tag).shown(reading.value())
            - (tag.role() == Tag.Role.INPUT
                ? point(tag).shown(predicted)
                : point(tag).unit().fromSi(predicted));
    Quality worst =
        tag.role() == Tag.Role.INPUT ? reading.quality() : reading.quality().worst(quality);
    return Optional.of(
        Double.isFinite(difference)
            ? new Change(point, new Sample(difference, worst, time))
            : point.absent(worst.worst(Quality.NO_DATA), time));
  }

  /** A share is scaled so that the liquid lines of the sample sum alike in plant and model. */
  private double predicted(Tag tag, Map<Tag, Reading> given, ToDoubleFunction<Variable> values) {
    if (!tag.isProductAnalysis()) {
      return values.applyAsDouble(model.variables().get(tag.variable()));
    }
    if (tag.share().isEmpty()) {
      return amount(tag, values);
    }
    double measured = 0;
    double modelled = 0;
    for (Tag line : tags) {
      Reading reading = given.get(line);
      if (line.isProductAnalysis() && isLiquid(line) && reading != null && reading.isUsable()) {
        measured += reading.value();
        modelled += amount(line, values);
      }
    }
    return amount(tag, values) * measured / modelled;
  }

  private boolean isLiquid(Tag line) {
    return line.species().stream().allMatch(id -> species(id).carbon() >= LIGHTEST_LIQUID);
  }

  private double amount(Tag line, ToDoubleFunction<Variable> values) {
    double amount = 0;
    for (String id : line.species()) {
      Meaning ofProduct = Meaning.of(Owner.PRODUCT, Kind.SPECIES_FLOW, id);
      double flow = values.applyAsDouble(model.variables().get(ofProduct));
      amount += flow * line.share().orElse(Basis.MOLE).perMole(species(id));
    }
    return amount;
  }

  private Species species(String id) {
    return Objects.requireNonNull(species.get(id));
  }
}
