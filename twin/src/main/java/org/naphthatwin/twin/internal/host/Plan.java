package org.naphthatwin.twin.internal.host;

import java.time.Clock;
import java.util.Optional;
import java.util.function.Function;
import org.naphthatwin.model.Model;
import org.naphthatwin.twin.internal.Mode;
import org.naphthatwin.twin.internal.ModelMode;
import org.naphthatwin.twin.internal.Parts;
import org.naphthatwin.twin.internal.Settings;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.advice.Advisor;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.plant.LiveMode;
import org.naphthatwin.twin.internal.plant.Recording;
import org.naphthatwin.twin.internal.plant.ReplayMode;
import org.naphthatwin.twin.internal.state.PlantFolder;
import org.naphthatwin.twin.internal.training.TrainingMode;
import org.naphthatwin.workbench.cases.Case;

/** A case, and what is to drive it. */
public final class Plan {
  private final Case plant;
  private final String modeName;
  private final Function<Parts, Mode> mode;

  private Plan(Case plant, String modeName, Function<Parts, Mode> mode) {
    this.plant = plant;
    this.modeName = modeName;
    this.mode = mode;
  }

  /** The model alone, with inputs that an operator writes. */
  public static Plan model(Case plant, boolean dynamic) {
    Model model = form(plant, dynamic);
    return new Plan(plant, "model", parts -> new ModelMode(parts, model));
  }

  public static Plan replay(Case plant, boolean dynamic, Recording recording) {
    Model model = form(plant, dynamic);
    return new Plan(plant, "replay", parts -> new ReplayMode(parts, plant, model, recording));
  }

  public static Plan live(Case plant, LiveMode.Sources sources) {
    return new Plan(plant, "plant", parts -> new LiveMode(parts, plant, sources));
  }

  public static Plan training(Case plant, Optional<String> scenario) {
    return new Plan(plant, "training", parts -> TrainingMode.create(parts, plant, scenario));
  }

  private static Model form(Case plant, boolean dynamic) {
    return dynamic ? plant.model().dynamic() : plant.model();
  }

  /** A twin that has its first values, but does not run yet. */
  public Twin build(PlantFolder folder, double speed, Retention retention, Clock clock) {
    return Twin.build(
        new Settings(plant, modeName, folder, speed, retention, clock),
        parts -> {
          Mode made = mode.apply(parts);
          Advisor.addTo(parts, made, plant);
          return made;
        });
  }
}
