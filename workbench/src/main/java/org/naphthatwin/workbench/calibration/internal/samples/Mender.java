package org.naphthatwin.workbench.calibration.internal.samples;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.calibration.internal.samples.AnalysisChecks.Flag;
import org.naphthatwin.workbench.internal.Numbers;

/**
 * Mends a plant's feed analyses, which it takes in the order of time. A line in doubt gets its
 * usual share of C5+, and the other flows stay. A doubt that comes again in the next analysis is
 * believed, since the feed may have changed. It is for one thread.
 */
public final class Mender {
  // The lines of one analysis reach a control system one by one.
  private static final Duration ONE_SAMPLE = Duration.ofMinutes(1);
  // A share that moves less than this is a held analysis, rounded anew at another feed rate.
  private static final double SAME_SHARE = 5e-4;

  /**
   * The inputs to predict from.
   *
   * @param reports by the name of each mended line, a sentence with both of its values
   */
  public record Mended(Map<Variable, Double> inputs, Map<String, String> reports) {}

  private final Map<String, Variable> flows;
  private final AnalysisChecks checks;
  private final Set<String> mendable;

  private Map<String, Double> shares = Map.of();
  private Optional<Instant> since = Optional.empty();
  private Set<String> doubted = Set.of();
  private Set<String> doubtedBefore = Set.of();

  Mender(Map<String, Variable> flows, AnalysisChecks checks, Set<String> mendable) {
    this.flows = flows;
    this.checks = checks;
    this.mendable = mendable;
  }

  /** One that knows the same analyses, and goes on by itself. */
  public Mender copy() {
    Mender copy = new Mender(flows, checks, mendable);
    copy.shares = shares;
    copy.since = since;
    copy.doubted = doubted;
    copy.doubtedBefore = doubtedBefore;
    return copy;
  }

  /** Takes the next inputs, whose analysis may be the last one, still held. */
  public Mended take(Map<Variable, Double> inputs, Optional<Instant> time) {
    if (mendable.isEmpty() || flows.values().stream().noneMatch(inputs::containsKey)) {
      return new Mended(inputs, Map.of());
    }
    Map<String, Double> analysis = Mending.analysis(flows, inputs);
    Map<String, Double> now = AnalysisChecks.shares(analysis);
    if (now.isEmpty()) {
      return new Mended(inputs, Map.of());
    }
    if (differs(now)) {
      if (time.isEmpty() || since.filter(start -> isOneSample(start, time.get())).isEmpty()) {
        doubtedBefore = doubted;
        since = time;
      }
      shares = now;
    }
    List<Flag> flags = new ArrayList<>(checks.check(analysis));
    flags.removeIf(flag -> !mendable.contains(flag.line()) || !inputs.containsKey(flow(flag)));
    doubted = flags.stream().map(Flag::line).collect(Collectors.toSet());
    flags.removeIf(flag -> doubtedBefore.contains(flag.line()));
    return mend(inputs, analysis, flags);
  }

  private static boolean isOneSample(Instant start, Instant time) {
    return Duration.between(start, time).abs().compareTo(ONE_SAMPLE) < 0;
  }

  private boolean differs(Map<String, Double> now) {
    return now.entrySet().stream()
        .anyMatch(
            line ->
                Math.abs(line.getValue() - shares.getOrDefault(line.getKey(), -1.0)) > SAME_SHARE);
  }

  private Variable flow(Flag flag) {
    return Objects.requireNonNull(flows.get(flag.line()));
  }

  private Mended mend(
      Map<Variable, Double> inputs, Map<String, Double> analysis, List<Flag> flags) {
    double given = analysis.values().stream().mapToDouble(amount -> amount).sum();
    double sound =
        given - flags.stream().mapToDouble(f -> analysis.getOrDefault(f.line(), 0.0)).sum();
    double soundShare = 1 - flags.stream().mapToDouble(Flag::median).sum();
    // With half of it in doubt it is another feed, or none, and no slip of the pen.
    if (flags.isEmpty() || soundShare < 0.5) {
      return new Mended(inputs, Map.of());
    }
    Map<Variable, Double> mended = new LinkedHashMap<>(inputs);
    Map<String, String> reports = new LinkedHashMap<>();
    for (Flag flag : flags) {
      mended.put(flow(flag), Math.min(flow(flag).max(), flag.median() * sound / soundShare));
      reports.put(
          flag.line(),
          ("feed " + flag.line() + " " + flag.fault() + ": mended from ")
              + (percent(analysis.getOrDefault(flag.line(), 0.0) / given) + " to ")
              + (percent(flag.median()) + " mol% of C5+"));
    }
    return new Mended(mended, reports);
  }

  /** Keeps the last analysis and the doubts about it and the one before. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(shares.size());
    for (Map.Entry<String, Double> line : shares.entrySet()) {
      out.writeUTF(line.getKey());
      out.writeDouble(line.getValue());
      out.writeBoolean(doubted.contains(line.getKey()));
      out.writeBoolean(doubtedBefore.contains(line.getKey()));
    }
  }

  public void read(DataInput in) throws IOException {
    shares = new LinkedHashMap<>();
    since = Optional.empty();
    doubted = new HashSet<>();
    doubtedBefore = new HashSet<>();
    for (int left = in.readInt(); left > 0; left--) {
      String line = in.readUTF();
      shares.put(line, in.readDouble());
      if (in.readBoolean()) {
        doubted.add(line);
      }
      if (in.readBoolean()) {
        doubtedBefore.add(line);
      }
    }
  }

  private static String percent(double share) {
    return Numbers.fixed(100 * share, 2);
  }
}
