package org.naphthatwin.workbench.calibration.internal.samples;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.workbench.internal.Numbers;

/**
 * Finds the slips of a laboratory's sheet in one stream's analyses: lost peaks, copied cells. An
 * analysis is its C5 and heavier lines by name, in the scale in which they were written.
 */
public record AnalysisChecks(Map<String, Usual> usual) {
  /** A line that is usually below this share may well be absent. */
  private static final double TRACE = 0.003;

  private static final double USUALLY_PRESENT = 0.8;
  private static final double UNUSUAL = 3;

  /**
   * What a line's share of the analysis is as a rule.
   *
   * @param present the share of the analyses in which it is above zero
   */
  public record Usual(Spread spread, double present) {
    private boolean isExpected() {
      return spread.median() > TRACE && present >= USUALLY_PRESENT && spread.distance(0, 0) > 2;
    }

    private boolean allows(double share) {
      return spread.distance(share, spread.median() / 20) <= UNUSUAL;
    }
  }

  /** A line in doubt. Its fault reads on from its name, as "is zero". */
  public record Flag(String line, String fault, double median) {
    public String reason(String stream) {
      return (stream + " " + line + " " + fault)
          + (" (usually " + Numbers.significant(100 * median, 2) + " %)");
    }
  }

  /** Learns what is usual. */
  public static AnalysisChecks of(List<Map<String, Double>> analyses) {
    Map<String, List<Double>> seen = new LinkedHashMap<>();
    for (Map<String, Double> analysis : analyses) {
      shares(analysis)
          .forEach((name, share) -> seen.computeIfAbsent(name, n -> new ArrayList<>()).add(share));
    }
    seen.values().removeIf(shares -> shares.size() < Spread.FEWEST);
    Map<String, Usual> usual = new LinkedHashMap<>();
    seen.forEach(
        (name, shares) -> {
          Spread spread = Spread.of(shares.stream().mapToDouble(share -> share).toArray());
          double present = (double) shares.stream().filter(share -> share > 0).count();
          usual.put(name, new Usual(spread, present / shares.size()));
        });
    return new AnalysisChecks(usual);
  }

  static Map<String, Double> shares(Map<String, Double> analysis) {
    Map<String, Double> shares = new LinkedHashMap<>(analysis);
    double total = shares.values().stream().mapToDouble(amount -> amount).sum();
    shares.replaceAll((name, amount) -> amount / total);
    return total > 0 ? shares : Map.of();
  }

  public List<Flag> check(Map<String, Double> analysis) {
    List<Flag> found = new ArrayList<>();
    Map<String, Double> shares = shares(analysis);
    shares.forEach(
        (name, share) -> {
          Usual line = usual.get(name);
          if (line == null) {
            return;
          }
          double median = line.spread().median();
          if (share == 0 && line.isExpected()) {
            found.add(new Flag(name, "is zero", median));
          } else if (share > TRACE && !line.allows(share)) {
            twin(name, shares)
                .ifPresent(
                    other -> found.add(new Flag(name, "repeats the figure of " + other, median)));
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
              Usual line = usual.get(other);
              return line != null && line.allows(share);
            })
        .findFirst();
  }
}
