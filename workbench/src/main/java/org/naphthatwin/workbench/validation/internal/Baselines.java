package org.naphthatwin.workbench.validation.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.validation.internal.Contender.Kind;
import org.naphthatwin.workbench.validation.internal.Contender.Role;

/** What an engineer would guess with no model, where no cross-validation supplies it. */
final class Baselines {
  private Baselines() {}

  /** The mean of the other rows, if there are others; else that the product equals the feed. */
  static Contender of(Evidence evidence, List<Datum> data) {
    Map<List<String>, List<Datum>> alike =
        data.stream().collect(Collectors.groupingBy(d -> List.of(d.measurement(), d.name())));
    if (alike.size() == data.size()) {
      return new Contender(
          Role.NO_REACTION, Kind.PREDICTION, evidence.compute(Baselines::withDeadCatalyst));
    }
    Map<Datum.Key, Double> means = new HashMap<>();
    for (List<Datum> peers : alike.values()) {
      double sum = peers.stream().mapToDouble(Datum::value).sum();
      peers.forEach(each -> means.put(each.key(), (sum - each.value()) / (peers.size() - 1)));
    }
    return new Contender(Role.MEAN, Kind.PREDICTION, means);
  }

  private static Case withDeadCatalyst(Case plant) {
    return plant.withValues(
        plant.model().variables().all(org.naphthatwin.model.Kind.ACTIVITY).stream()
            .collect(Collectors.toMap(Variable::name, activity -> 0.0)));
  }
}
