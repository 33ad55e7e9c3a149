package org.naphthatwin.twin.internal.plant;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.twin.internal.CaseAlarms.DataAlarm;
import org.naphthatwin.twin.internal.Mode;
import org.naphthatwin.twin.internal.Parts;
import org.naphthatwin.twin.internal.PlantFeed;
import org.naphthatwin.twin.internal.Simulator;
import org.naphthatwin.twin.internal.event.Cause;
import org.naphthatwin.twin.internal.event.Trigger;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.state.Bytes;
import org.naphthatwin.twin.internal.tracking.Conditions;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.plant.ReadOptions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows a live plant, with the dynamic form of the model where the case has one. */
public final class LiveMode implements Mode {
  /** Stands for a tag's name in a pattern of NodeIds. */
  private static final String TAG = "{tag}";

  private static final String BY_NAME = PlantFeed.ANY_NAMESPACE + "s=" + TAG;

  private static final Logger LOG = LoggerFactory.getLogger(LiveMode.class);
  private static final int FORMAT = 1;

  private final Points points;
  private final Simulator simulator;
  private final Model model;
  private final Follower follower;
  private final Simulation simulation;
  private final TagMonitor monitor;
  private final Drive drive;
  private final Laboratory laboratory;
  private final LaboratoryInbox inbox;
  private final Optional<Trigger> linkAlarm;
  private Map<Tag, Reading> readings = Map.of();
  private double time;
  private double sinceLook = Double.POSITIVE_INFINITY;
  private Instant tracked;
  // Whether the model has had usable inputs without a break since it last settled.
  private boolean inStep;

  /**
   * Where a live plant's data come from.
   *
   * @param nodePattern gives a NodeId to each instrument whose tag has none
   * @param laboratory a file, or a folder of files, to watch for laboratory results; if empty,
   *     {@code laboratory} in the state folder
   */
  public record Sources(
      Optional<String> nodePattern, Optional<Path> laboratory, ReadOptions readOptions) {}

  public LiveMode(Parts parts, Case plant, Sources sources) {
    points = parts.points();
    simulator = parts.simulator();
    Tags tags = plant.tags();
    List<PlantFeed.Source> nodes = nodes(plant, sources.nodePattern());
    model = plant.model();
    follower = new Follower(parts, plant, model.hasDynamicForm() ? model.dynamic() : model, tags);
    simulation = follower.simulation;
    LinkedResults linked = new LinkedResults();
    monitor =
        new TagMonitor(
            points,
            simulator::refresh,
            follower.plantPoints,
            tags,
            nodes,
            follower.settings.linkGrace(),
            linked::add);
    drive = new Drive(tags, monitor);
    laboratory = new Laboratory(parts, tags, follower, monitor, this::quality);
    inbox =
        new LaboratoryInbox(
            parts.events(),
            parts.thread()::isAlive,
            plant,
            sources.laboratory().orElseGet(() -> parts.folder().own("laboratory")),
            sources.readOptions(),
            laboratory,
            linked);
    linkAlarm = parts.caseAlarms().add(DataAlarm.LINK_LOST);
    tracked = points.now();
  }

  private static List<PlantFeed.Source> nodes(Case plant, Optional<String> pattern) {
    if (pattern.isPresent() && !pattern.get().contains(TAG)) {
      throw new BadInputException("--plant-nodes: expected a pattern such as 'ns=2;s=" + TAG + "'");
    }
    Optional<String> used = pattern;
    if (used.isEmpty() && plant.tags().all().stream().allMatch(tag -> tag.nodeId().isEmpty())) {
      used = Optional.of(BY_NAME);
    }
    List<PlantFeed.Source> nodes = new ArrayList<>();
    for (Tag tag : plant.tags()) {
      Optional<String> patterned =
          used.filter(p -> tag.role() != Tag.Role.LABORATORY).map(p -> p.replace(TAG, tag.name()));
      tag.nodeId()
          .or(() -> patterned)
          .ifPresent(node -> nodes.add(new PlantFeed.Source(tag.name(), node)));
    }
    if (nodes.isEmpty()) {
      throw new BadInputException(
          plant.unwrap(CaseTree.class).source()
              + ": --plant needs the tags of the plant's instruments, as in 'tags: {TIC006:"
              + " {variable: feed.T, unit: degC, nodeId: \"ns=2;s=TIC006.PV\"}}'");
    }
    if (!used.equals(pattern)) {
      LOG.warn(
          "No tag has a nodeId, so each is sought as {}; --plant-nodes sets another pattern",
          BY_NAME);
    }
    return List.copyOf(nodes);
  }

  @Override
  public void start() {
    follower.publishParameters();
    listen();
    settleQuietly();
    inbox.start();
  }

  private void listen() {
    readings = monitor.review();
    drive.update(readings);
    inStep &= !drive.worst().isBad();
  }

  /** After a gap in the inputs, the steady state of the new ones is the best guess there is. */
  private void settle() {
    inStep = !drive.worst().isBad();
    follower.solve(
        () -> {
          drive.inputs().forEach(simulation::set);
          simulation.settle();
        });
    follower.predict();
  }

  private void settleQuietly() {
    try {
      settle();
    } catch (SolverException e) {
      LOG.debug("The model has no answer for the plant's inputs", e);
    }
  }

  @Override
  public void advance(double seconds) {
    time += seconds;
    sinceLook += seconds;
    listen();
    try {
      if (!follower.isSolved() || (!inStep && !drive.worst().isBad())) {
        settle();
      } else if (inStep) {
        follower.solve(
            () -> {
              drive.inputs().forEach(simulation::set);
              simulation.step(seconds);
            });
      }
      if (sinceLook >= follower.settings.interval()) {
        look();
      }
    } finally {
      checkData(seconds);
    }
  }

  /** One turn of the filter, on the instruments. */
  private void look() {
    Instant now = points.now();
    follower.elapse(Math.max(0, TagMonitor.seconds(tracked, now)));
    tracked = now;
    double doubt = follower.doubtAfter(sinceLook);
    sinceLook = 0;
    if (quality().isGood()) {
      follower.learn(Conditions.of(simulation), instruments(), 0, doubt);
    }
    follower.predict();
    simulator.checkpoint();
  }

  private Map<Tag, Reading> instruments() {
    Map<Tag, Reading> instruments = new LinkedHashMap<>(readings);
    instruments.keySet().removeIf(tag -> tag.role() == Tag.Role.LABORATORY);
    return instruments;
  }

  private void checkData(double seconds) {
    Optional<String> lost = monitor.lossCause();
    linkAlarm.ifPresent(
        alarm -> alarm.update(lost.isPresent(), seconds, () -> "Link lost: " + lost.get()));
    List<Cause> suspects = new ArrayList<>();
    drive.refusal().map(Cause::of).ifPresent(suspects::add);
    instruments()
        .forEach(
            (tag, reading) -> {
              // A lost link has its own alarm.
              boolean expected =
                  monitor.isLinked(tag) ? lost.isEmpty() : monitor.heard(tag).isPresent();
              if (expected && !reading.quality().isGood()) {
                suspects.add(follower.suspect(tag, reading));
              }
            });
    follower.checkData(readings, suspects, lost.isEmpty(), quality(), seconds);
  }

  private Quality quality() {
    return follower.outputQuality(drive.worst());
  }

  @Override
  public void publish() {
    listen();
    if (!inStep && !drive.worst().isBad()) {
      settleQuietly();
    }
    Instant now = points.now();
    List<Change> changes = inputChanges(now);
    changes.addAll(follower.outputChanges(quality(), now));
    changes.addAll(follower.plantPoints.residuals(instruments(), this::value, quality(), now));
    points.publishChanged(changes);
  }

  /** An input shows its newest value at once, though the model takes it at its next step. */
  private double value(Variable variable) {
    return drive.inputs().getOrDefault(variable, follower.value(variable));
  }

  private List<Change> inputChanges(Instant now) {
    Map<Variable, Reading> direct = new HashMap<>();
    readings.forEach(
        (tag, reading) -> {
          if (tag.role() == Tag.Role.INPUT
              && (monitor.isLinked(tag) || monitor.heard(tag).isPresent())) {
            follower.plantPoints.variable(tag).ifPresent(variable -> direct.put(variable, reading));
          }
        });
    List<Change> changes = new ArrayList<>();
    for (Variable variable : model.variables()) {
      boolean driven = drive.inputs().containsKey(variable);
      if (variable.role() == Variable.Role.INPUT || driven) {
        Reading source =
            direct.getOrDefault(
                variable, new Reading(0, driven ? drive.worst() : Quality.GOOD, now));
        changes.add(
            follower
                .modelPoints
                .point(variable)
                .sample(value(variable), source.quality(), source.time()));
      }
    }
    return changes;
  }

  @Override
  public String status() {
    return monitor
        .lossCause()
        .map(cause -> "No link to the plant: " + cause)
        .orElse("Following the plant");
  }

  /** The model's own state is not kept: after a restart it settles on the plant's inputs. */
  @Override
  public byte[] save() {
    return Bytes.write(
        out -> {
          out.writeInt(FORMAT);
          follower.write(out);
          out.writeLong(tracked.toEpochMilli());
          laboratory.write(out);
        });
  }

  @Override
  public void restore(byte[] state) {
    Bytes.read(
        state,
        in -> {
          Bytes.requireFormat(in, FORMAT);
          follower.read(in);
          tracked = Instant.ofEpochMilli(in.readLong());
          laboratory.read(in);
        });
  }

  @Override
  public double observed(Variable variable) {
    return follower.observed(variable, readings, quality());
  }

  @Override
  public Map<String, Double> learned() {
    return follower.learned();
  }

  @Override
  public Optional<PlantFeed> plantFeed() {
    return Optional.of(monitor);
  }

  @Override
  public Simulation simulation() {
    return simulation;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public double period() {
    return follower.settings.period();
  }

  @Override
  public boolean followsPlant() {
    return true;
  }

  @Override
  public void close() {
    inbox.close();
  }
}
