package org.naphthatwin.workbench.calibration.internal.samples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.naphthatwin.workbench.internal.Numbers;

/** Finds the slips of a laboratory's sheet in one stream's analyses: lost peaks, copied cells. */
public final class AnalysisChecks {
  /** A line that is usually below this share may well be absent. */
  private static final double TRACE = 0.003;

  private static final double USUALLY_PRESENT = 0.8;
  private static final double UNUSUAL = 3;

  private final String stream;
  private final Suspect.Part part;
  private final Map<String, Spread> usual = new HashMap<>();
  private final Set<String> expected = new HashSet<>();
  private final Function<Sample, Map<String, Double>> amounts;

  /**
   * Learns what is usual.
   *
   * @param amounts a sample's C5 and heavier lines by name, in the scale in which they were written
   */
  public AnalysisChecks(
      String stream,
      Suspect.Part part,
      List<Sample> samples,
      Function<Sample, Map<String, Double>> amounts) {
    this.stream = stream;
    this.part = part;
    this.amounts = amounts;
    Map<String, List<Double>> seen = new HashMap<>();
    for (Sample sample : samples) {
      shares(sample)
          .forEach((name, share) -> seen.computeIfAbsent(name, n -> new ArrayList<>()).add(share));
    }
    seen.values().removeIf(shares -> shares.size() < Spread.FEWEST);
    seen.forEach(
        (name, shares) -> {
          Spread spread = Spread.of(shares.stream().mapToDouble(share -> share).toArray());
          usual.put(name, spread);
          long present = shares.stream().filter(share -> share > 0).count();
          if (spread.median() > TRACE && present >= USUALLY_PRESENT * shares.size()) {
            expected.add(name);
          }
        });
  }

  private Map<String, Double> shares(Sample sample) {
    Map<String, Double> shares = new LinkedHashMap<>(amounts.apply(sample));
    double total = shares.values().stream().mapToDouble(amount -> amount).sum();
    shares.replaceAll((name, amount) -> amount / total);
    return total > 0 ? shares : Map.of();
  }

  public List<Suspect> check(Sample sample) {
    List<Suspect> found = new ArrayList<>();
    Map<String, Double> shares = shares(sample);
    shares.forEach(
        (name, share) -> {
          Spread spread = usual.get(name);
          if (spread == null) {
            return;
          }
          String usually = " (usually " + Numbers.significant(100 * spread.median(), 2) + " %)";
          if (share == 0 && expected.contains(name) && spread.distance(0, 0) > 2) {
            found.add(new Suspect(sample, part, stream + " " + name + " is zero" + usually));
          } else if (share > TRACE && spread.distance(share, spread.median() / 20) > UNUSUAL) {
            twin(name, shares)
                .map(other -> stream + " " + name + " repeats the figure of " + other + usually)
                .ifPresent(reason -> found.add(new Suspect(sample, part, reason)));
          }
        });
    return found;
  }

  /** Another line with the very same figure, for which that figure is nothing unusual. */
  private Optional<String> twin(String name, Map<String, Double> shares) {
    double share = shares.getOrDefault(name, 0.0);
    return shares.entrySet().stream()
        .filter(other -> !other.getKey().equals(name))
        .filter(other -> Math.abs(other.getValue() - share) < 1e-9 * share)
        .map(Map.Entry::getKey)
        .filter(
            other -> {
              Spread spread = usual.get(other);
              return spread != null && spread.distance(share, spread.median() / 20) <= UNUSUAL;
            })
        .findFirst();
  }
}
