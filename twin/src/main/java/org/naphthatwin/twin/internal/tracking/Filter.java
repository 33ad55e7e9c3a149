package org.naphthatwin.twin.internal.tracking;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.state.Bytes;
import org.naphthatwin.workbench.measurement.internal.Observation;

/**
 * An iterated extended Kalman filter over slow unknowns of the model, with a gate against bad data.
 * It is for one thread, and has at least one unknown. A failed solve leaves it as it was.
 */
final class Filter {
  private static final double Z95 = 1.96;
  private static final int MOST_ITERATIONS = 4;
  // A step of fewer prior standard deviations than this needs no new tangent.
  private static final double NEARLY_LINEAR = 0.4;
  private static final int PERSISTENT = 3;
  private static final double MISFIT_SMOOTHING = 0.25;
  private static final double TRANSIENT_DOUBT = 0.5;
  // In prior variances: how far the process may have jumped.
  private static final double JUMP = 4;
  private static final double NEARLY_ALL = 5.0 / 6;

  private final Model model;
  private final TrackingSettings settings;
  private final List<Unknown> unknowns;
  private final Simulation steady;
  private final List<Trend> trends = new ArrayList<>();
  private final List<ShiftDetector> detectors = new ArrayList<>();
  // How many times in a row each observation was set aside.
  private final Map<String, Integer> strikes = new TreeMap<>();
  private final DesignPoint design;
  private final UpsetDetector presentUpsets = new UpsetDetector();
  // Late data, as of a gap that is filled, come between the present ones.
  private final UpsetDetector pastUpsets = new UpsetDetector();
  private final Map<UpsetDetector, Belief> beforeUpsets = new HashMap<>();
  private Belief belief;
  private double clock;
  private double misfit = 1;

  Filter(Model model, TrackingSettings settings, Set<String> driven) {
    this.model = model;
    this.settings = settings;
    unknowns = settings.unknowns(driven);
    steady = model.steady().newSimulation();
    design = DesignPoint.of(model);
    belief = Belief.prior(unknowns.size());
    for (int i = 0; i < unknowns.size(); i++) {
      trends.add(new Trend());
      detectors.add(new ShiftDetector());
    }
  }

  List<Unknown> unknowns() {
    return unknowns;
  }

  void elapse(double seconds) {
    for (int i = 0; i < unknowns.size(); i++) {
      double weight = seconds / (belief.sd(i) * belief.sd(i) + 1e-12);
      trends.get(i).add(unknowns.get(i).value(belief.mean().getEntry(i)), weight);
      trends.get(i).elapse(seconds);
    }
    belief = belief.after(seconds, unknowns);
    clock += seconds;
  }

  Lesson learn(Batch batch) {
    Map<Boolean, List<Observation>> isHeat =
        batch.observations().stream().collect(Collectors.partitioningBy(Filter::isTemperature));
    List<Observation> temperatures = isHeat.getOrDefault(true, List.of());
    UpsetDetector upsets = batch.age() > 0 ? pastUpsets : presentUpsets;
    boolean upset =
        unknowns.stream().anyMatch(Unknown::isPassing)
            && upsets.take(clock - batch.age(), temperatures, batch.conditions());
    if (!upset) {
      Belief before = temperatures.isEmpty() ? null : beforeUpsets.remove(upsets);
      if (before != null) {
        belief = afterUpset(before, belief, belief);
      }
      return learn(batch, false);
    }
    beforeUpsets.putIfAbsent(upsets, belief);
    Lesson heat = learn(batch.of(temperatures), true);
    Lesson rest = learn(batch.of(isHeat.getOrDefault(false, List.of())), false);
    return new Lesson(
        heat.used() + rest.used(),
        Stream.concat(heat.rejected().stream(), rest.rejected().stream()).toList());
  }

  /** In an upset, what comes and goes may have jumped, and nothing else is moved. */
  private Lesson learn(Batch batch, boolean upset) {
    List<Observation> observations = batch.observations();
    if (observations.isEmpty()) {
      return Lesson.NONE;
    }
    Response response = new Response(steady, unknowns, batch.conditions());
    Response.Tangent tangent = response.tangent(belief.mean().toArray());
    Evidence evidence = weigh(batch, response, tangent);
    Belief prior = upset ? opened(Unknown::isPassing) : belief;
    Evidence.Verdict verdict = evidence.screen(tangent, prior, settings.gate());
    if (!upset
        && rejected(observations, verdict).stream()
            .anyMatch(name -> strikes(name) >= PERSISTENT - 1)) {
      // What keeps coming is no outlier, if a jump would explain it: of the feed, or else of more.
      for (Belief open : List.of(opened(Unknown::isPassing), opened(u -> u.sensor().isEmpty()))) {
        Evidence.Verdict second = evidence.screen(tangent, open, settings.gate());
        if (second.kept().size() > verdict.kept().size()
            && second.kept().size() >= NEARLY_ALL * observations.size()) {
          prior = open;
          verdict = second;
        }
      }
    }
    if (!verdict.kept().isEmpty()) {
      Evidence kept = evidence.only(verdict.kept());
      IntPredicate spared = i -> upset && !unknowns.get(i).isPassing();
      if (!upset && showsFeedJump(prior, kept, tangent)) {
        Belief open = prior.widened(i -> unknowns.get(i).isPassing() ? JUMP : 0);
        Belief fed = iterate(open, kept, 1, i -> !unknowns.get(i).isPassing(), response, tangent);
        prior = afterUpset(prior, open, fed);
      }
      Belief posterior = iterate(prior, kept, batch.doubt(), spared, response, tangent);
      // All but temperatures come from the laboratory, whose samples share no error.
      boolean independent = !kept.observations().stream().allMatch(Filter::isTemperature);
      belief = independent ? afterShifts(prior, posterior) : posterior;
    }
    List<String> rejected = rejected(observations, verdict);
    for (Observation observation : observations) {
      String name = observation.name();
      strikes.put(name, rejected.contains(name) ? Math.min(PERSISTENT, strikes(name) + 1) : 0);
    }
    misfit += MISFIT_SMOOTHING * (verdict.misfit() - misfit);
    return new Lesson(verdict.kept().size(), rejected);
  }

  /** Whether the evidence pulls an unknown that comes and goes further than the gate allows. */
  private boolean showsFeedJump(Belief prior, Evidence evidence, Response.Tangent tangent) {
    Belief next =
        prior.corrected(
            evidence.jacobian(tangent), evidence.innovation(tangent, prior), evidence.noise());
    return IntStream.range(0, unknowns.size())
        .filter(i -> unknowns.get(i).isPassing())
        .anyMatch(
            i -> {
              double moved = next.mean().getEntry(i) - prior.mean().getEntry(i);
              double gained = guess(prior, i).variance() - guess(next, i).variance();
              return gained > 0 && Math.abs(moved) > settings.gate() * Math.sqrt(gained);
            });
  }

  /**
   * A new feed also bends the bed's profile in ways that its heat does not tell, as by the hydrogen
   * that benzene takes. So the offsets become as doubtful as the feed has moved.
   */
  private Belief afterUpset(Belief before, Belief now, Belief fed) {
    double squares =
        IntStream.range(0, unknowns.size())
            .filter(i -> unknowns.get(i).isPassing())
            .mapToDouble(i -> Math.pow(fed.mean().getEntry(i) - before.mean().getEntry(i), 2))
            .sum();
    return now.widened(i -> unknowns.get(i).sensor().isPresent() ? squares : 0);
  }

  private Belief opened(Predicate<Unknown> jumped) {
    return belief.widened(i -> jumped.test(unknowns.get(i)) ? JUMP : 0);
  }

  private static boolean isTemperature(Observation observation) {
    return observation.quantity() == Quantity.TEMPERATURE;
  }

  private int strikes(String name) {
    return strikes.getOrDefault(name, 0);
  }

  private static List<String> rejected(List<Observation> all, Evidence.Verdict verdict) {
    return IntStream.range(0, all.size())
        .filter(i -> !verdict.kept().contains(i))
        .mapToObj(i -> all.get(i).name())
        .toList();
  }

  /** The errors of a batch: their own, those shared, the transient's, and the drift since. */
  private Evidence weigh(Batch batch, Response response, Response.Tangent tangent) {
    List<Observation> all = batch.observations();
    RealMatrix noise = MatrixUtils.createRealMatrix(all.size(), all.size());
    for (int i = 0; i < all.size(); i++) {
      Observation one = all.get(i);
      double unsettled =
          model.variables().find(one.name()).map(response::transientOf).orElse(0.0) / one.sd();

      noise.addToEntry(i, i, 1 + Math.pow(TRANSIENT_DOUBT * unsettled, 2));
      for (int j = 0; j < all.size(); j++) {
        noise.addToEntry(i, j, shared(one, all.get(j), all) / (one.sd() * all.get(j).sd()));
      }
    }
    RealMatrix jacobian = new Evidence(all, noise).jacobian(tangent);
    RealMatrix drift = belief.diagonal(i -> unknowns.get(i).wander(batch.age()));
    return new Evidence(all, noise.add(jacobian.multiply(drift).multiplyTransposed(jacobian)));
  }

  /** The covariance that two observations have from one that either is stated against. */
  private double shared(Observation one, Observation other, List<Observation> all) {
    String reference = one.against().orElse(one.name());
    boolean linked = one.against().isPresent() || other.against().isPresent();
    if (!linked || !reference.equals(other.against().orElse(other.name()))) {
      return 0;
    }
    double sd =
        all.stream()
            .filter(each -> each.name().equals(reference))
            .mapToDouble(Observation::sd)
            .findFirst()
            .orElseGet(() -> settings.modelError(model.variables().get(reference), one.measured()));
    return sd * sd;
  }

  private Belief iterate(
      Belief prior,
      Evidence evidence,
      double doubt,
      IntPredicate spared,
      Response response,
      Response.Tangent first) {
    RealMatrix noise = evidence.noiseCountedOnce().scalarMultiply(doubt);
    Response.Tangent tangent = first;
    for (int pass = 1; ; pass++) {
      Belief next =
          prior
              .corrected(evidence.jacobian(tangent), evidence.innovation(tangent, prior), noise)
              .sparing(spared, prior)
              .bounded(unknowns);
      double[] from = tangent.scores;
      boolean near =
          IntStream.range(0, from.length)
              .filter(i -> unknowns.get(i).sensor().isEmpty())
              .allMatch(i -> Math.abs(next.mean().getEntry(i) - from[i]) < NEARLY_LINEAR);
      if (near || pass == MOST_ITERATIONS) {
        return next;
      }
      tangent = response.tangent(next.mean().toArray());
    }
  }

  /** Starts an activity anew from the samples that have kept pulling it one way. */
  private Belief afterShifts(Belief prior, Belief posterior) {
    Belief result = posterior;
    for (int i = 0; i < unknowns.size(); i++) {
      if (unknowns.get(i).isActivity()) {
        Optional<ShiftDetector.Guess> shift =
            detectors.get(i).take(guess(prior, i), guess(posterior, i));
        if (shift.isPresent()) {
          result = result.moved(i, shift.get().value(), shift.get().variance()).bounded(unknowns);
        }
      }
    }
    return result;
  }

  private static ShiftDetector.Guess guess(Belief belief, int unknown) {
    double sd = belief.sd(unknown);
    return new ShiftDetector.Guess(belief.mean().getEntry(unknown), sd * sd);
  }

  Prediction predict(Conditions conditions) {
    Response.Tangent tangent =
        new Response(steady, unknowns, conditions).tangent(belief.mean().toArray());
    List<Variable> variables = model.variables().all();
    double[] values = new double[variables.size()];
    double[] halfWidths = new double[values.length];
    for (Variable variable : variables) {
      int at = variable.index();
      values[at] = tangent.value(all -> all[at]);
      double own = variable.isSettable() ? 0 : settings.modelError(variable, values[at]);
      halfWidths[at] = Z95 * Math.hypot(belief.sd(tangent.gradient(all -> all[at])), own);
    }
    return new Prediction(conditions, values, halfWidths);
  }

  /** The estimates in SI, by variable name. */
  Map<String, Double> learned() {
    Map<String, Double> learned = new LinkedHashMap<>();
    for (int i = 0; i < unknowns.size(); i++) {
      Unknown unknown = unknowns.get(i);
      learned.put(unknown.variable().name(), unknown.value(belief.mean().getEntry(i)));
    }
    return learned;
  }

  double trendPerDay(Unknown unknown) {
    return trends.get(unknowns.indexOf(unknown)).perDay();
  }

  /** The recent root mean square of the innovations, in standard deviations. */
  double misfit() {
    return Math.sqrt(misfit);
  }

  /** The observations that were set aside the last few times that they came. */
  List<String> disbelieved() {
    return strikes.keySet().stream().filter(name -> strikes(name) >= PERSISTENT).toList();
  }

  void write(DataOutputStream out) throws IOException {
    Bytes.writeNumbers(out, design.product());
    out.writeInt(unknowns.size());
    for (int i = 0; i < unknowns.size(); i++) {
      out.writeUTF(unknowns.get(i).variable().name());
      unknowns.get(i).scale().write(out);
      Bytes.writeBlock(out, Bytes.write(trends.get(i)::write));
      Bytes.writeBlock(out, Bytes.write(detectors.get(i)::write));
    }
    belief.write(out);
    out.writeDouble(misfit);
    out.writeInt(strikes.size());
    for (Map.Entry<String, Integer> strike : strikes.entrySet()) {
      out.writeUTF(strike.getKey());
      out.writeInt(strike.getValue());
    }
  }

  /**
   * Takes saved estimates by name, whatever has become of the case since. Those of another
   * calibration keep their values, but are as open to correction as new ones.
   *
   * @return whether they were made with this calibration
   */
  boolean read(DataInputStream in) throws IOException {
    boolean same = design.agreesWith(new DesignPoint(Bytes.readNumbers(in)));
    List<String> names = unknowns.stream().map(unknown -> unknown.variable().name()).toList();
    List<Scale> scales = unknowns.stream().map(Unknown::scale).toList();
    List<Scale> saved = new ArrayList<>();
    int[] places = new int[unknowns.size()];
    Arrays.fill(places, -1);
    trends.replaceAll(old -> new Trend());
    detectors.replaceAll(old -> new ShiftDetector());
    for (int left = in.readInt(); left > 0; left--) {
      int i = names.indexOf(in.readUTF());
      Scale scale = Scale.read(in);
      byte[] trend = Bytes.readBlock(in);
      byte[] detector = Bytes.readBlock(in);
      if (i >= 0 && scale.logarithmic() == scales.get(i).logarithmic()) {
        places[i] = saved.size();
        // Otherwise the move to the new calibration would be taken for the catalyst's doing.
        if (same && scale.equals(scales.get(i))) {
          Bytes.read(trend, trends.get(i)::read);
          Bytes.read(detector, detectors.get(i)::read);
        }
      }
      saved.add(scale);
    }
    belief = Belief.read(in, saved.size()).carriedOver(places, saved, scales);
    if (!same) {
      belief = belief.widened(i -> places[i] < 0 ? 0 : 1).bounded(unknowns);
    }
    misfit = in.readDouble();
    presentUpsets.forget();
    pastUpsets.forget();
    beforeUpsets.clear();
    strikes.clear();
    for (int left = in.readInt(); left > 0; left--) {
      strikes.put(in.readUTF(), in.readInt());
    }
    return same;
  }
}
