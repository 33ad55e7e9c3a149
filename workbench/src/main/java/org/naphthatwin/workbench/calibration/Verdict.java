package org.naphthatwin.workbench.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.calibration.internal.fit.PlantData;
import org.naphthatwin.workbench.internal.Numbers;

/** The few lines that say whether a fit can be trusted, for which outputs, and if not, why. */
record Verdict(Grade grade, List<String> lines) {
  private static final int MOST_NAMED = 6;
  private static final int MOST_CAUSES = 3;

  /** The fit as a whole. Outputs without weight in it do not count. */
  enum Grade {
    /** It predicts every output better than the naive guess, or as well as it is measured. */
    GOOD,
    MIXED,
    /** It predicts no output better, or misses rows that it was fitted to and none was tested. */
    POOR,
    /** It meets its own rows, and no row was held out. */
    UNTESTED
  }

  static Verdict of(PlantData data, Outcome outcome) {
    List<Standing> all = Standing.of(outcome);
    boolean isOneRun = SingleRun.is(outcome.samples());
    List<Standing> tested = isOneRun ? List.of() : those(all, Standing::isTested);
    List<Standing> judged = those(tested, Standing::isFitted);
    List<Standing> missed = those(all, Standing::isMissed);
    Grade grade = grade(judged, missed.stream().anyMatch(Standing::isFitted));
    List<Standing> worse = those(tested, each -> !each.beatsNaive());

    List<String> lines = new ArrayList<>();
    lines.add("Verdict: " + sentence(grade, judged, isOneRun));
    add(
        lines,
        "Better than the naive guess",
        those(tested, Standing::beatsNaive),
        Standing::besideNaive);
    add(lines, "Not clearly better", worse, Standing::besideNaive);
    add(lines, "Missed even in the fitted rows", missed, Standing::miss);
    add(
        lines,
        "Worse than the naive guess when predicting later rows from earlier ones",
        those(judged, Standing::failsForward),
        Standing::name);
    Causes causes = new Causes(data, outcome);
    addCauses(lines, those(all, each -> missed.contains(each) || worse.contains(each)), causes);
    causes
        .strained()
        .filter(doubt -> lines.stream().noneMatch(line -> line.contains(doubt)))
        .ifPresent(doubt -> lines.add("Take care: " + doubt + "."));
    add(
        lines,
        "Outputs that were not measured may be far off, since these rows do not tell",
        outcome.estimates().stream().filter(each -> !each.identified()).toList(),
        each -> each.variable().name());
    if (isOneRun) {
      addLimitsOfOneRun(lines, outcome, grade);
    }
    return new Verdict(grade, List.copyOf(lines));
  }

  private static List<Standing> those(List<Standing> outputs, Predicate<Standing> wanted) {
    return outputs.stream().filter(wanted).toList();
  }

  private static Grade grade(List<Standing> judged, boolean misses) {
    if (judged.isEmpty()) {
      return misses ? Grade.POOR : Grade.UNTESTED;
    }
    if (judged.stream().noneMatch(each -> each.beatsNaive() && !each.isMissed())) {
      return Grade.POOR;
    }
    boolean allHold =
        judged.stream()
            .allMatch(each -> (each.beatsNaive() && !each.failsForward()) || each.isFlat());
    return allHold && !misses ? Grade.GOOD : Grade.MIXED;
  }

  private static String sentence(Grade grade, List<Standing> judged, boolean isOneRun) {
    long better = judged.stream().filter(Standing::beatsNaive).count();
    String count =
        "It predicts better than the naive guess for "
            + (better + " of " + Numbers.count(judged.size(), "fitted output"));
    return switch (grade) {
      case GOOD -> "good. " + count + ".";
      case MIXED -> "mixed. " + count + "; trust it only for those that no line below doubts.";
      case POOR ->
          "poor; do not rely on this fit. "
              + (judged.isEmpty()
                  ? "It misses the rows that it was fitted to."
                  : count + (better > 0 ? ", and misses those too." : "."));
      case UNTESTED ->
          "untested. The fit meets its own rows, but "
              + (isOneRun ? "one run cannot show" : "no row was held out to show")
              + " whether it predicts better than the naive guess.";
    };
  }

  private static <T> void add(
      List<String> lines, String label, List<T> items, Function<T, String> text) {
    if (!items.isEmpty()) {
      lines.add(label + ": " + some(items.stream().map(text).toList()) + ".");
    }
  }

  private static String some(List<String> names) {
    int more = names.size() - MOST_NAMED;
    return more < 2
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + more + " more";
  }

  /** Those of the fitted outputs first, the worst first. */
  private static void addCauses(List<String> lines, List<Standing> failed, Causes causes) {
    Map<String, List<String>> outputs =
        failed.stream()
            .sorted(
                Comparator.comparing(Standing::isFitted).thenComparing(Standing::size).reversed())
            .collect(
                Collectors.groupingBy(
                    causes::of,
                    LinkedHashMap::new,
                    Collectors.mapping(Standing::name, Collectors.toList())));
    outputs.entrySet().stream()
        .limit(MOST_CAUSES)
        .forEach(
            each ->
                lines.add(
                    "Likeliest cause for " + some(each.getValue()) + ": " + each.getKey() + "."));
  }

  private static void addLimitsOfOneRun(List<String> lines, Outcome outcome, Grade grade) {
    add(
        lines,
        "One run cannot tell these, which keep the case's values",
        outcome.held(),
        Variable::name);
    if (grade != Grade.POOR) {
      add(
          lines,
          "Believe it within",
          outcome.ranges(),
          range -> range.variable().name() + " " + String.join(" to ", range.ends()));
    }
  }
}
