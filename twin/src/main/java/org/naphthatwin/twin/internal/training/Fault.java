package org.naphthatwin.twin.internal.training;

import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.text.internal.Spelling;

/**
 * One malfunction at one place, with its times in seconds on the plant's clock.
 *
 * @param target the heater, cooler or thermocouple; empty for the other kinds
 * @param ramp the time that it takes to reach its full size
 * @param held where a stuck valve or frozen thermocouple stood at the start; NaN until then
 */
record Fault(
    Malfunction kind,
    String target,
    double start,
    double ramp,
    double end,
    double size,
    double held) {
  static final double LONGEST = 7 * 86_400;
  static final Fault BLANK = new Fault(Malfunction.BENZENE_SURGE, "", 0, 0, 0, 0, Double.NaN);

  /** Reads a fault whose {@code at} counts from the plant's present time. */
  static Fault read(Node node, TrainingPlant plant) {
    node.allowKeys("kind", "target", "at", "ramp", "lasts", "size");
    Node word = node.get("kind");
    String name = word.text();
    Malfunction kind = word.checked(() -> Malfunction.named(name));
    List<String> targets = plant.targets(kind);
    if (targets.isEmpty()) {
      throw word.error("this case has nothing that " + kind.word() + " could act on");
    }
    String target = node.find("target").map(Node::text).orElse(targets.get(0));
    if (!targets.contains(target)) {
      List<String> named = targets.stream().filter(each -> !each.isEmpty()).toList();
      throw node.get("target").error(Spelling.unknown("target", target, named));
    }
    double start = plant.time() + node.value("at", Quantity.TIME, 0, LONGEST, 0);
    return new Fault(
        kind,
        target,
        start,
        node.value("ramp", Quantity.TIME, 0, LONGEST, 0),
        start + node.value("lasts", Quantity.TIME, 1, LONGEST, Double.POSITIVE_INFINITY),
        node.value("size", kind.quantity, kind.least, kind.most, kind.usualSize),
        Double.NaN);
  }

  boolean isActive(double time) {
    return time >= start && time < end;
  }

  /** How far it has come, from 0 to 1. */
  double progress(double time) {
    if (!isActive(time)) {
      return 0;
    }
    return ramp == 0 ? 1 : Math.min(1, (time - start) / ramp);
  }

  Fault holding(double value) {
    return new Fault(kind, target, start, ramp, end, size, value);
  }

  String describe() {
    return kind.title()
        + (target.isEmpty() ? "" : " (" + target + ")")
        + ", "
        + kind.show(size)
        + (ramp == 0 ? "" : " over " + Shown.duration(ramp));
  }

  Fault transfer(Archive archive) {
    return new Fault(
        Malfunction.named(archive.text(kind.word())),
        archive.text(target),
        archive.number(start),
        archive.number(ramp),
        archive.number(end),
        archive.number(size),
        archive.number(held));
  }
}
