package org.naphthatwin.server.internal;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import org.naphthatwin.server.internal.twin.Twin;
import org.naphthatwin.server.internal.twin.history.Retention;
import org.naphthatwin.server.internal.twin.plant.LiveMode;
import org.naphthatwin.server.internal.twin.plant.Recording;
import org.naphthatwin.server.internal.twin.state.StateFolder;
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
    Case plant = Case.load(this == TRAINING ? "lead-lag" : "penex");
    Plan plan =
        switch (this) {
          case MODEL -> Plan.model(plant, true);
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
    return plan.build(StateFolder.open(state), 1, Retention.DEFAULT, clock);
  }
}
