package org.naphthatwin.workbench.calibration.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.workbench.calibration.internal.samples.AnalysisChecks;
import org.naphthatwin.workbench.calibration.internal.samples.Mending;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;
import org.naphthatwin.workbench.calibration.internal.samples.Spread;
import org.naphthatwin.workbench.calibration.internal.samples.Suspect;
import org.naphthatwin.workbench.calibration.internal.search.Loss;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.measurement.internal.Line;
import org.naphthatwin.workbench.measurement.internal.Observation;

/** Finds suspect samples from the given samples alone, so that a held-out one has no say. */
public final class Screening {
  /** In robust standard deviations. Normal errors pass it once in a million times. */
  private static final double GROSS = 5;

  private static final Meaning OUTLET_PRESSURE = Meaning.of(Owner.PRODUCT, Kind.PRESSURE);

  private Screening() {}

  /** Faults that show without a model. */
  public static List<Suspect> beforeFit(List<Sample> samples, Model model) {
    AnalysisChecks feed = AnalysisChecks.of(samples.stream().map(s -> feed(s, model)).toList());
    AnalysisChecks product = AnalysisChecks.of(samples.stream().map(Screening::product).toList());
    List<Suspect> found = new ArrayList<>();
    for (Sample sample : samples) {
      for (AnalysisChecks.Flag flag : feed.check(feed(sample, model))) {
        found.add(new Suspect(sample, Suspect.Part.ROW, flag.reason("feed")));
      }
      for (AnalysisChecks.Flag flag : product.check(product(sample))) {
        found.add(new Suspect(sample, Suspect.Part.ANALYSIS, flag.reason("product")));
      }
      risingPressure(sample, model).ifPresent(found::add);
    }
    found.addAll(repeatedAnalyses(samples));
    return found;
  }

  private static Map<String, Double> feed(Sample sample, Model model) {
    return Mending.analysis(model, sample.inputs());
  }

  private static Map<String, Double> product(Sample sample) {
    Map<String, Double> amounts = new LinkedHashMap<>();
    sample.lines().stream().filter(Line::isLiquid).forEach(l -> amounts.put(l.name(), l.amount()));
    return amounts;
  }

  private static Optional<Suspect> risingPressure(Sample sample, Model model) {
    Double inlet = sample.inputs().get(model.variables().get(Owner.FEED, Kind.PRESSURE));
    return sample.observations().stream()
        .filter(
            outlet -> outlet.reads(OUTLET_PRESSURE) && inlet != null && outlet.measured() > inlet)
        .map(
            outlet ->
                new Suspect(
                    sample,
                    Suspect.Part.READING,
                    outlet.name(),
                    "the outlet pressure is above the inlet's"))
        .findFirst();
  }

  /** A result that was carried forward belongs to the first row that has it. */
  private static List<Suspect> repeatedAnalyses(List<Sample> samples) {
    List<Suspect> found = new ArrayList<>();
    Map<Map<String, Double>, Sample> first = new HashMap<>();
    Set<Integer> named = new HashSet<>();
    for (Sample sample : samples) {
      Map<String, Double> amounts = product(sample);
      Sample original = amounts.size() > 3 ? first.putIfAbsent(amounts, sample) : null;
      if (original != null && !original.inputs().equals(sample.inputs())) {
        if (named.add(original.index())) {
          String reason = "the same product analysis comes again in row " + sample.label();
          found.add(new Suspect(original, Suspect.Part.NOTHING, reason));
        }
        String reason = "the product analysis repeats that of row " + original.label();
        found.add(new Suspect(sample, Suspect.Part.ANALYSIS, reason));
      }
    }
    return found;
  }

  /**
   * Errors of a fit that are gross beside both the stated accuracy and the other samples' errors.
   */
  static List<Suspect> afterFit(Loss standardized, Map<Integer, double[]> predictions) {
    double[] errors = standardized.errors(predictions);
    List<Loss.Term> terms = standardized.terms();
    double[] distances = new double[errors.length];
    for (List<Integer> alike : standardized.alikeTerms()) {
      if (alike.size() >= Spread.FEWEST) {
        Spread spread = Spread.of(alike.stream().mapToDouble(i -> errors[i]).toArray());
        alike.forEach(i -> distances[i] = spread.distance(errors[i], 1));
      }
    }
    List<Suspect> found = new ArrayList<>();
    Set<Integer> badAnalyses = new HashSet<>();
    for (int i : worstFirst(distances)) {
      Loss.Term term = terms.get(i);
      Observation observation = term.observation();
      double excess = -errors[i] / term.factor();
      String reason = describe(observation, excess, distances[i]);
      if (observation.kind() == Observation.Kind.READING) {
        found.add(new Suspect(term.sample(), Suspect.Part.READING, observation.name(), reason));
      } else if (badAnalyses.add(term.sample().index())) {
        found.add(new Suspect(term.sample(), Suspect.Part.ANALYSIS, "product " + reason));
      }
    }
    return found;
  }

  private static List<Integer> worstFirst(double[] distances) {
    return IntStream.range(0, distances.length)
        .filter(i -> distances[i] > GROSS)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -distances[i]))
        .toList();
  }

  private static String describe(Observation observation, double excess, double distance) {
    Quantity difference = observation.quantity().difference();
    String amount = Numbers.significant(difference.display().fromSi(Math.abs(excess)), 2);
    return (observation.name() + " is " + (amount + " " + Numbers.unit(difference)).strip())
        + (excess > 0 ? " above" : " below")
        + (" the model, " + Numbers.fixed(distance, 0) + " times the usual scatter");
  }
}
