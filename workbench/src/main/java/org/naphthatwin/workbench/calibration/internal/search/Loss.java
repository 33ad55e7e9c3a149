package org.naphthatwin.workbench.calibration.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;
import org.naphthatwin.workbench.calibration.internal.samples.Suspect;
import org.naphthatwin.workbench.measurement.internal.Observation;

/** An objective over the trusted observations of some samples. */
public final class Loss {
  private static final double LEAST_SUM = 1e-24;

  /**
   * One scaled error.
   *
   * @param reference the observation whose error is taken off this one's, or -1
   * @param sum which of the objective's two sums it belongs to
   */
  public record Term(Sample sample, int position, int reference, double factor, int sum) {
    public Observation observation() {
      return sample.observations().get(position);
    }

    public double error(double[] predicted) {
      List<Observation> all = sample.observations();
      double measured =
          all.get(position).measured() - (reference < 0 ? 0 : all.get(reference).measured());
      return change(predicted) - factor * measured;
    }

    /** The change of this error for a change of its sample's predictions. */
    public double change(double[] predicted) {
      return factor * (predicted[position] - (reference < 0 ? 0 : predicted[reference]));
    }
  }

  private final Objective objective;
  private final List<Term> terms = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();
  private final double[] multipliers;

  public Loss(Objective objective, double alpha, List<Sample> all, List<Suspect> suspects) {
    this(objective, alpha, all, suspects, observation -> true);
  }

  public Loss(
      Objective objective,
      double alpha,
      List<Sample> all,
      List<Suspect> suspects,
      Predicate<Observation> counts) {
    this.objective = objective;
    Map<Integer, List<Suspect>> bySample = Suspect.bySample(suspects);
    for (Sample sample : all) {
      List<Suspect> faults = bySample.getOrDefault(sample.index(), List.of());
      int before = terms.size();
      addTerms(
          sample,
          seen -> counts.test(seen) && faults.stream().noneMatch(fault -> fault.excludes(seen)));
      if (terms.size() > before) {
        samples.add(sample);
      }
    }
    multipliers = new double[] {1, alpha};
    for (int i = 0; objective.isAveraged() && i < multipliers.length; i++) {
      int sum = i;
      multipliers[i] /= Math.max(1, terms.stream().filter(term -> term.sum() == sum).count());
    }
  }

  private void addTerms(Sample sample, Predicate<Observation> trusted) {
    List<Observation> all = sample.observations();
    for (int i = 0; i < all.size(); i++) {
      Observation observation = all.get(i);
      int reference =
          objective.isStatistical() ? observation.against().map(sample::reading).orElse(-1) : -1;
      if (reference >= 0 && !trusted.test(all.get(reference))) {
        reference = -1;
      }
      double sd = reference < 0 ? observation.sdAlone() : observation.sd();
      double factor = objective.factor(observation, sd);
      if (factor > 0 && trusted.test(observation)) {
        terms.add(
            new Term(sample, i, reference, factor, objective.isInSecondSum(observation) ? 1 : 0));
      }
    }
  }

  public Objective objective() {
    return objective;
  }

  public List<Term> terms() {
    return terms;
  }

  /** The positions of the terms, in one list for each thing that is measured. */
  public Collection<List<Integer>> alikeTerms() {
    Map<List<String>, List<Integer>> alike = new LinkedHashMap<>();
    for (int i = 0; i < terms.size(); i++) {
      Observation observation = terms.get(i).observation();
      List<String> key = List.of(observation.group(), observation.name());
      alike.computeIfAbsent(key, k -> new ArrayList<>()).add(i);
    }
    return alike.values();
  }

  /** The samples that have a term. */
  public List<Sample> samples() {
    return samples;
  }

  /** The scaled error of each term; NaN where a sample has no prediction. */
  public double[] errors(Map<Integer, double[]> predictions) {
    double[] errors = new double[terms.size()];
    for (int i = 0; i < errors.length; i++) {
      double[] predicted = predictions.get(terms.get(i).sample().index());
      errors[i] = predicted == null ? Double.NaN : terms.get(i).error(predicted);
    }
    return errors;
  }

  /** The derivatives of the errors, as [term][parameter]. */
  public double[][] jacobian(Map<Integer, double[][]> slopes) {
    double[][] jacobian = new double[terms.size()][];
    for (int i = 0; i < jacobian.length; i++) {
      Term term = terms.get(i);
      double[][] own = Objects.requireNonNull(slopes.get(term.sample().index()));
      jacobian[i] = Arrays.stream(own).mapToDouble(term::change).toArray();
    }
    return jacobian;
  }

  /** The weight of a prior: its square enters with half of this. */
  double priorWeight() {
    return objective.isStatistical() ? 1 : 0;
  }

  /** Infinite if an error is unknown. */
  public double value(double[] errors, double[] point) {
    double total = priorWeight() * Algebra.dot(point, point) / 2;
    double[] sums = sums(errors);
    for (int i = 0; i < sums.length; i++) {
      total += multipliers[i] * (objective.isRooted() ? Math.sqrt(sums[i]) : sums[i]);
    }
    return Double.isNaN(total) ? Double.POSITIVE_INFINITY : total;
  }

  /** Weights w for which the sum of w e^2 / 2 has the slope of this loss, and lies above it. */
  double[] weights(double[] errors) {
    double[] outer = sums(errors);
    Arrays.setAll(
        outer,
        i -> multipliers[i] * (objective.isRooted() ? 0.5 / Math.sqrt(outer[i] + LEAST_SUM) : 1));
    double[] weights = new double[errors.length];
    Arrays.setAll(weights, i -> outer[terms.get(i).sum()] * objective.weight(errors[i]));
    return weights;
  }

  private double[] sums(double[] errors) {
    double[] sums = new double[multipliers.length];
    for (int i = 0; i < errors.length; i++) {
      sums[terms.get(i).sum()] += objective.penalty(errors[i]);
    }
    return sums;
  }
}
