package org.naphthatwin.flowsheet.internal.tower;

/** What can be read of a tower, for each mole of its feed: a state, or a small change of one. */
interface Readings {
  double flow(Flow.Place place, int stage, int species);

  double temperature(int stage);

  double reboilerDuty();

  Task task();

  default double sum(Flow flow) {
    Task task = task();
    double sum = 0;
    for (int i = 0; i < task.size; i++) {
      double amount =
          flow.place() == Flow.Place.BELOW_TOP
              ? flow(Flow.Place.SIDE, 0, i) + flow(Flow.Place.LIQUID, task.shape.reboiler(), i)
              : flow(flow.place(), flow.stage(), i);
      sum += flow.weight().applyAsDouble(task.species[i]) * amount;
    }
    return sum;
  }
}
