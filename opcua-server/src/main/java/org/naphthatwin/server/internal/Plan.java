package org.naphthatwin.server.internal;

import java.time.Clock;
import java.util.Optional;
import java.util.function.Function;
import org.naphthatwin.model.Model;
import org.naphthatwin.twin.internal.Mode;
import org.naphthatwin.twin.internal.ModelMode;
import org.naphthatwin.twin.internal.Settings;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.advice.Advisor;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.plant.LiveMode;
import org.naphthatwin.twin.internal.plant.Recording;
import org.naphthatwin.twin.internal.plant.ReplayMode;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.twin.internal.training.TrainingMode;
import org.naphthatwin.workbench.cases.Case;

/** A case, and what is to drive it. */
public final class Plan {
  private final Case plant;
  private final String modeName;
  private final Function<Twin, Mode> mode;

  private Plan(Case plant, String modeName, Function<Twin, Mode> mode) {
    this.plant = plant;
    this.modeName = modeName;
    this.mode = mode;
  }

  /** The model alone, with inputs that an operator writes. */
  public static Plan model(Case plant, boolean dynamic) {
    Model model = form(plant, dynamic);
    return new Plan(plant, "model", twin -> new ModelMode(twin, model));
  }

  public static Plan replay(Case plant, boolean dynamic, Recording recording) {
    Model model = form(plant, dynamic);
    return new Plan(plant, "replay", twin -> new ReplayMode(twin, plant, model, recording));
  }

  public static Plan live(Case plant, LiveMode.Sources sources) {
    return new Plan(plant, "plant", twin -> new LiveMode(twin, plant, sources));
  }

  public static Plan training(Case plant, Optional<String> scenario) {
    return new Plan(plant, "training", twin -> TrainingMode.create(twin, plant, scenario));
  }

  private static Model form(Case plant, boolean dynamic) {
    return dynamic ? plant.model().dynamic() : plant.model();
  }

  /** A twin that holds the state folder and has its first values, but does not run yet. */
  public Twin build(StateFolder state, double speed, Retention retention, Clock clock) {
    return Twin.build(
        new Settings(plant, modeName, state, speed, retention, clock),
        twin -> {
          Mode made = mode.apply(twin);
          Advisor.addTo(twin, plant);
          return made;
        });
  }
}
