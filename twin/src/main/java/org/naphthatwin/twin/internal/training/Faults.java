package org.naphthatwin.twin.internal.training;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.input.BadInputException;

/** The faults that are pending or active in a plant, as of its latest scan. */
final class Faults {
  static final int MOST = 100;

  private final List<Fault> faults = new ArrayList<>();
  private double time;

  List<Fault> all() {
    return List.copyOf(faults);
  }

  void add(Fault fault) {
    if (faults.size() >= MOST) {
      throw new BadInputException("at most " + MOST + " faults can be set at once");
    }
    faults.add(fault);
  }

  /** Removes the faults of one kind, and tells whether there were any. */
  boolean clear(Malfunction kind) {
    return faults.removeIf(fault -> fault.kind() == kind);
  }

  /** Moves on, noting for each fault that begins where its target then stands. */
  void advanceTo(double now, ToDoubleFunction<Fault> standing) {
    time = now;
    faults.removeIf(fault -> now >= fault.end());
    for (int i = 0; i < faults.size(); i++) {
      Fault fault = faults.get(i);
      if (fault.isActive(now) && Double.isNaN(fault.held())) {
        faults.set(i, fault.holding(standing.applyAsDouble(fault)));
      }
    }
  }

  /** The present size of all faults of one kind at one place, within that kind's range. */
  double size(Malfunction kind, String target) {
    double sum = 0;
    for (Fault fault : faults) {
      if (acts(fault, kind, target)) {
        sum += fault.size() * fault.progress(time);
      }
    }
    return Lag.clamp(sum, kind.least, kind.most);
  }

  double size(Malfunction kind) {
    return size(kind, "");
  }

  /** Where the target stood when such a fault began; NaN while it has none. */
  double held(Malfunction kind, String target) {
    for (Fault fault : faults) {
      if (acts(fault, kind, target)) {
        return fault.held();
      }
    }
    return Double.NaN;
  }

  void transfer(Archive archive) {
    time = archive.number(time);
    archive.list(faults, Fault.BLANK, Fault::transfer);
  }

  private boolean acts(Fault fault, Malfunction kind, String target) {
    return fault.kind() == kind
        && fault.target().equals(target)
        && fault.isActive(time)
        && !Double.isNaN(fault.held());
  }
}
