package org.naphthatwin.twin.internal.tracking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.workbench.measurement.internal.Observation;

/**
 * Notices heat that the model was not told of, while it is still on its way through a bed. A front
 * that is hot before an outlet that is not would pass for a more active catalyst, but a catalyst
 * does not change within minutes. It compares a quick and a slow average of each temperature's
 * residual, so readings that are hours apart never show an upset.
 */
final class UpsetDetector {
  private static final double QUICK = 60;
  // About the time that heat takes to cross a bed.
  private static final double SLOW = 900;
  // In standard deviations of the quick average.
  private static final double LIMIT = 2.5;

  private record Averages(double time, double quick, double slow, boolean apart) {}

  private final Map<String, Averages> residuals = new HashMap<>();

  /** Takes the temperatures of one moment, in seconds, and says whether the plant is upset. */
  boolean take(double time, List<Observation> temperatures, Conditions model) {
    boolean upset = false;
    for (Observation reading : temperatures) {
      double residual = (reading.measured() - reading.predicted(model::get)) / reading.sd();
      Averages last = residuals.get(reading.name());
      Averages next =
          last == null || time < last.time() - SLOW
              ? new Averages(time, residual, residual, false)
              : after(last, time, residual);
      residuals.put(reading.name(), next);
      upset |= next.apart();
    }
    return upset;
  }

  private static Averages after(Averages last, double time, double residual) {
    if (time <= last.time()) {
      return last;
    }
    double share = -Math.expm1((last.time() - time) / QUICK);
    double quick = last.quick() + share * (residual - last.quick());
    double slow = last.slow() - Math.expm1((last.time() - time) / SLOW) * (residual - last.slow());
    return new Averages(
        time, quick, slow, Math.abs(quick - slow) > LIMIT * Math.sqrt(share / (2 - share)));
  }

  void forget() {
    residuals.clear();
  }
}
