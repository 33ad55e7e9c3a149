package org.naphthatwin.twin.internal.tracking;

import java.util.List;
import org.naphthatwin.workbench.measurement.internal.Observation;

/**
 * Observations of one moment, from good data.
 *
 * @param age the seconds since that moment
 * @param doubt multiplies the variance of their errors; 1 for an independent, ordinary sample
 */
record Batch(Conditions conditions, List<Observation> observations, double age, double doubt) {
  Batch of(List<Observation> some) {
    return new Batch(conditions, some, age, doubt);
  }
}
