package org.naphthatwin.twin.internal.training;

import java.util.List;
import java.util.function.Predicate;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;

/**
 * A condition that a trainee may break for only so long within a window of time.
 *
 * @param rule the condition in figures, for the briefing and the debrief
 * @param bands the limits in it, for the debrief's trends
 * @param allowance the seconds for which it may be broken
 */
record Goal(
    String text,
    String rule,
    List<Band> bands,
    Predicate<Moment> holds,
    double from,
    double until,
    double allowance) {
  private static final List<String> KINDS = List.of("keep", "tripped", "respondWithin");

  /** What goals are judged on at one scan. */
  record Moment(TrainingPlant plant, boolean onSpecification, boolean responseOverdue) {}

  static Goal read(Node node, double duration, Site site, TrainingPlant atDesign) {
    List<String> kinds = KINDS.stream().filter(node::has).toList();
    if (kinds.size() != 1) {
      throw node.error("expected exactly one of " + String.join(", ", KINDS));
    }
    String text = node.get("text").text();
    if (node.has("respondWithin")) {
      node.allowKeys("text", "respondWithin");
      double limit = node.get("respondWithin").value(Quantity.TIME, 1, duration);
      String rule = "First action within " + Shown.duration(limit);
      return new Goal(
          text, rule, List.of(), moment -> !moment.responseOverdue(), 0, duration, limit);
    }

    String rule;
    List<Band> bands;
    Predicate<Moment> holds;
    if (node.has("tripped")) {
      node.allowKeys("text", "tripped", "from", "until", "allow");
      boolean wanted = node.get("tripped").flag();
      rule = wanted ? "The unit is tripped" : "The trip does not act";
      bands = List.of();
      holds = moment -> moment.plant().trip().isTripped() == wanted;
    } else if (node.get("keep").text().equals("specification")) {
      node.allowKeys("text", "keep", "from", "until", "allow");
      rule = site.specification().describe();
      bands = site.specification().bands();
      holds = Moment::onSpecification;
    } else {
      node.allowKeys("text", "keep", "atLeast", "atMost", "from", "until", "allow");
      Band band = Band.read(node, node.get("keep").text(), atDesign);
      rule = band.describe();
      bands = List.of(band);
      holds = moment -> band.holds(moment.plant());
    }
    double from = node.value("from", Quantity.TIME, 0, duration - 1, 0);
    double until = node.value("until", Quantity.TIME, from + 1, duration, duration);
    // An allowance as long as the window would make a goal that cannot be missed.
    double allowance = node.value("allow", Quantity.TIME, 0, until - from - 1, 0);
    rule +=
        (from > 0 ? ", from " + Shown.clock(from) : "")
            + (until < duration ? ", until " + Shown.clock(until) : "")
            + (allowance > 0 ? "; lapses of up to " + Shown.duration(allowance) + " in all" : "");
    return new Goal(text, rule, bands, holds, from, until, allowance);
  }

  boolean isBroken(Moment moment) {
    double time = moment.plant().time();
    return time > from && time <= until && !holds.test(moment);
  }
}
