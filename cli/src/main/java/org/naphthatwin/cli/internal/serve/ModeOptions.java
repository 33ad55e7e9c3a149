package org.naphthatwin.cli.internal.serve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.server.internal.opcua.plant.PlantSettings;
import org.naphthatwin.twin.internal.host.Plan;
import org.naphthatwin.twin.internal.plant.LiveMode;
import org.naphthatwin.twin.internal.plant.Recording;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.plant.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what drives a twin. */
final class ModeOptions {
  private static final double LONG_WAIT_SECONDS = 120;
  private static final double LONGEST_BACKFILL = 7 * 86400;

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description =
          "Plays a file of plant data in a loop (default: the case's own, if it has one).")
  private @Nullable String replay;

  @Option(
      names = "--plant",
      paramLabel = "URL",
      description =
          "Follows a live plant, by its control system's opc.tcp:// address. Only reads. For a redundant pair, give it twice, or both with a comma between.")
  private List<String> urls = new ArrayList<>();

  @Option(names = "--train", description = "Runs the dynamic model as a plant, to train operators.")
  private boolean train;

  @Option(
      names = "--scenario",
      paramLabel = "NAME|FILE",
      description = "Starts a training scenario at once. Implies --train.")
  private @Nullable String scenario;

  @Option(
      names = "--no-replay",
      description =
          "Serves the model alone, as for a case with no data: an operator writes inputs.")
  private boolean modelAlone;

  @Option(
      names = "--dynamic",
      description = "Uses the dynamic model for a replay or the model alone, not the steady one.")
  private boolean dynamic;

  @Option(
      names = "--speed",
      paramLabel = "X",
      description =
          "Simulated seconds per second, from 0.1 to 1000; in a replay, to 1000000 (default: 1).")
  private double speed = 1;

  @Option(
      names = "--plant-nodes",
      paramLabel = "PATTERN",
      description =
          "The NodeId of each instrument whose tag has no nodeId, as 'ns=2;s={tag}.PV'. If no tag has one, the default is 'ns=*;s={tag}': the tag's name, in any namespace.")
  private @Nullable String nodePattern;

  @Option(
      names = "--lab",
      paramLabel = "FILE|DIR",
      description =
          "Where to watch for a live plant's laboratory results (default: the folder 'laboratory'"
              + " in the state folder).")
  private @Nullable Path laboratory;

  @Option(
      names = "--plant-backfill",
      paramLabel = "TIME",
      description =
          "The longest gap to fill from the plant's own history, from 0s to 7d (default: 1d).")
  private @Nullable String backfill;

  @Mixin private PlantOptions link = new PlantOptions();

  double speed() {
    return speed;
  }

  /** The link to a live plant, if there is one. */
  Optional<PlantSettings> link() {
    if (urls.isEmpty()) {
      return Optional.empty();
    }
    PlantSettings settings = link.settings(urls);
    if (backfill == null) {
      return Optional.of(settings);
    }
    Node written =
        Node.scalar(
            new Location("--plant-backfill", 0, ""), backfill.equals("0") ? "0s" : backfill);
    long seconds = Math.round(written.value(Quantity.TIME, 0, LONGEST_BACKFILL));
    return Optional.of(settings.withBackfill(Duration.ofSeconds(seconds)));
  }

  Plan plan(Case plant, ReadOptions reading, Consumer<String> notices) {
    boolean training = train || scenario != null;
    if (Stream.of(replay != null, !urls.isEmpty(), training, modelAlone).filter(on -> on).count()
        > 1) {
      throw new BadInputException("choose one of --replay, --plant, --train and --no-replay");
    }
    if (!urls.isEmpty()) {
      return live(plant, reading);
    }
    if (link.isGiven() || nodePattern != null || laboratory != null || backfill != null) {
      throw new BadInputException("--lab and the options --plant-* need --plant URL");
    }
    if (training) {
      return Plan.training(plant, Optional.ofNullable(scenario));
    }
    Optional<Source> file =
        Optional.ofNullable(replay).map(Source::of).or(plant.unwrap(CaseTree.class)::replay);
    if (modelAlone || file.isEmpty()) {
      return Plan.model(plant, dynamic);
    }
    Recording recording = new Recording(file.get(), plant, reading, notices);
    if (speed >= 1 && recording.duration(0) / speed > LONG_WAIT_SECONDS) {
      notices.accept(
          "Rows keep their own times, so the second comes in "
              + Math.round(recording.duration(0) / speed / 60)
              + " min; --speed hurries them.");
    }
    return Plan.replay(plant, dynamic, recording);
  }

  private Plan live(Case plant, ReadOptions reading) {
    if (speed != 1) {
      throw new BadInputException("--speed does not go with --plant: a plant runs in real time");
    }
    if (laboratory != null && !Files.isDirectory(laboratory.toAbsolutePath().resolveSibling(""))) {
      throw new BadInputException("--lab: the folder of " + laboratory + " does not exist");
    }
    return Plan.live(
        plant,
        new LiveMode.Sources(
            Optional.ofNullable(nodePattern), Optional.ofNullable(laboratory), reading));
  }
}
