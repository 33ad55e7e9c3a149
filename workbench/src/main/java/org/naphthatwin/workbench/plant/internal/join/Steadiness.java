package org.naphthatwin.workbench.plant.internal.join;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.plant.internal.cells.Column;

/** Says why a window is no steady operation: the unit was down, or on its way somewhere. */
final class Steadiness {
  private static final double MOST_KELVIN = 1.5;
  private static final double MOST_SHARE = 0.03;
  private static final double LEAST_OF_USUAL_RATE = 0.3;
  private static final double LEAST_OF_CASES_RATE = 0.02;
  private static final double MOST_BELOW_USUAL_KELVIN = 60;

  private final Case plant;
  private final Windows windows;
  private final List<Column> instruments;
  private final double tolerance;

  /** For each instrument, the upper quartile over all windows, which long stops do not move. */
  private final double[] usual;

  Steadiness(Case plant, Windows windows, int count, List<Column> instruments, double tolerance) {
    this.plant = plant;
    this.windows = windows;
    this.instruments = instruments;
    this.tolerance = tolerance;
    usual = instruments.stream().mapToDouble(column -> upperQuartile(column, count)).toArray();
  }

  private double upperQuartile(Column column, int count) {
    double[] means =
        IntStream.range(0, count)
            .mapToDouble(window -> windows.course(column.index(), window).whole.value())
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return means.length == 0 ? Double.NaN : means[3 * means.length / 4];
  }

  Optional<String> shutdown(int window) {
    double flows = 0;
    double usualFlows = 0;
    int species = 0;
    for (int i = 0; i < instruments.size(); i++) {
      Column column = instruments.get(i);
      Tag tag = column.tag();
      double mean = windows.course(column.index(), window).whole.value();
      if (tag.role() != Tag.Role.INPUT || column.isAnalysis()) {
        continue;
      }
      Meaning meaning = plant.inputs().meaning(tag.variable());
      boolean ofCharge =
          meaning.owner().equals(Owner.FEED)
              && (column.isFlow() || meaning.kind() == Kind.SPACE_VELOCITY);
      boolean isDown =
          tag.quantity() == Quantity.TEMPERATURE && mean < usual[i] - MOST_BELOW_USUAL_KELVIN;
      if (ofCharge && meaning.kind() == Kind.SPECIES_FLOW) {
        flows += mean;
        usualFlows += usual[i];
        species++;
      } else if (ofCharge) {
        isDown =
            mean < LEAST_OF_USUAL_RATE * usual[i]
                || mean <= LEAST_OF_CASES_RATE * plant.inputs().start(tag.variable());
      }
      if (isDown) {
        return Optional.of("shutdown: " + column.heading() + " was " + column.show(mean));
      }
    }
    return species > 1 && flows <= LEAST_OF_USUAL_RATE * usualFlows
        ? Optional.of("shutdown: the feed's flows were under 30 % of the usual ones")
        : Optional.empty();
  }

  /** Inputs must neither swing nor drift. Measured temperatures, which lag, must not drift. */
  Optional<String> unsteadiness(int window) {
    for (Column column : instruments) {
      Tag tag = column.tag();
      boolean isInput = tag.role() == Tag.Role.INPUT;
      boolean isTemperature = tag.quantity() == Quantity.TEMPERATURE;
      if (column.isAnalysis() || !(isInput || isTemperature)) {
        continue;
      }
      Windows.Course course = windows.course(column.index(), window);
      double scale = Math.abs(course.whole.value());
      if (!tag.species().isEmpty() && !tag.species().equals(List.of("H2"))) {
        // A trace species may double without moving the unit.
        scale =
            Math.max(
                scale, 0.1 * plant.inputs().start(Meaning.of(Owner.FEED, Kind.MOLAR_FLOW).name()));
      }
      double most = tolerance * (isTemperature ? MOST_KELVIN : MOST_SHARE * scale);
      double drift = Math.abs(course.secondHalf.value() - course.firstHalf.value());
      double swing = isInput ? course.whole.deviation() : 0;
      if (drift > most || swing > most) {
        double found = drift > most ? drift : swing;
        return Optional.of(
            String.format(
                Locale.ROOT,
                "unsteady: %s %s by %.1f %s",
                column.heading(),
                drift > most ? "drifted" : "swung",
                isTemperature ? found : 100 * found / scale,
                isTemperature ? "K" : "%"));
      }
    }
    return Optional.empty();
  }
}
