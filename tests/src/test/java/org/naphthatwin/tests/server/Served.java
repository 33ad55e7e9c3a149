package org.naphthatwin.tests.server;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.host.Plan;
import org.naphthatwin.twin.internal.plant.LiveMode;
import org.naphthatwin.twin.internal.plant.Recording;
import org.naphthatwin.twin.internal.state.PlantFolder;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.plant.ReadOptions;

/** A twin of each mode, as the command makes it, with its clock not started. */
enum Served {
  MODEL,
  REPLAY,
  PLANT,
  TRAINING;

  Twin build(Path state, Clock clock) {
    return build(StateFolder.open(state).mainPlant(), clock);
  }

  Twin build(PlantFolder folder, Clock clock) {
    return build(Case.load(caseName()), folder, clock);
  }

  String caseName() {
    return this == TRAINING ? "lead-lag" : "penex";
  }

  Twin build(Case plant, Path state, Clock clock) {
    return build(plant, StateFolder.open(state).mainPlant(), clock);
  }

  private Twin build(Case plant, PlantFolder folder, Clock clock) {
    Plan plan =
        switch (this) {
          case MODEL -> Plan.model(plant, plant.model().hasDynamicForm());
          case REPLAY ->
              Plan.replay(
                  plant,
                  false,
                  new Recording(
                      plant.unwrap(CaseTree.class).replay().orElseThrow(),
                      plant,
                      ReadOptions.DEFAULT,
                      notice -> {}));
          case PLANT ->
              Plan.live(
                  plant,
                  new LiveMode.Sources(
                      Optional.of("s={tag}"), Optional.empty(), ReadOptions.DEFAULT));
          case TRAINING -> Plan.training(plant, Optional.empty());
        };
    return plan.build(folder, 1, Retention.DEFAULT, clock);
  }
}
