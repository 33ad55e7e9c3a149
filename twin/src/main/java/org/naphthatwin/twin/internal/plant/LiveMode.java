package org.naphthatwin.twin.internal.plant;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.naphthatwin.twin.internal.history.Journal;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.state.Bytes;
import org.naphthatwin.twin.internal.tracking.Conditions;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;
import org.naphthatwin.workbench.plant.ReadOptions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows a live plant, with the dynamic form of the model where the case has one. */
public final class LiveMode implements Mode {
  private static final Logger LOG = LoggerFactory.getLogger(LiveMode.class);
  private static final int FORMAT = 1;
  private static final String WHOLE_UNTIL = "whole-until";

  private final Points points;
  private final Simulator simulator;
  private final Model model;
  private final Follower follower;
  private final Simulation simulation;
  private final TagMonitor monitor;
  private final Drive drive;
  private final Laboratory laboratory;
  private final LaboratoryInbox inbox;
  private final Backfill backfill;
  private final Journal journal;
  private final Instant made;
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
    List<PlantFeed.Source> nodes = PlantSources.of(plant, sources.nodePattern());
    model = plant.model();
    follower = new Follower(parts, plant, model.hasDynamicForm() ? model.dynamic() : model, tags);
    simulation = follower.simulation;
    journal = parts.journal();
    monitor =
        new TagMonitor(
            points,
            simulator::refresh,
            follower.plantPoints,
            tags,
            nodes,
            follower.settings.linkGrace());
    drive = new Drive(tags, monitor, follower.mending);
    laboratory = new Laboratory(parts, tags, follower, monitor, this::quality);
    inbox =
        new LaboratoryInbox(
            parts.events(),
            parts.thread()::isAlive,
            plant,
            sources.laboratory().orElseGet(() -> parts.folder().own("laboratory")),
            sources.readOptions(),
            laboratory,
            monitor::takeSamples);
    backfill = new Backfill(parts, tags, follower, monitor, laboratory::postpone, this::catchUp);
    linkAlarm = parts.caseAlarms().add(DataAlarm.LINK_LOST);
    made = points.now();
    tracked = made;
  }

  @Override
  public void start() {
    follower.publishParameters();
    // Release 0.1.0 kept only the time of the filter's last look.
    if (tracked.isBefore(made)) {
      monitor.gaps.open(tracked);
    }
    journal
        .history()
        .kept(WHOLE_UNTIL)
        .filter(kept -> kept.length == Long.BYTES)
        .ifPresent(
            kept -> monitor.gaps.open(Instant.ofEpochMilli(ByteBuffer.wrap(kept).getLong())));
    listen();
    settleQuietly();
    inbox.start();
    backfill.start();
  }

  private void listen() {
    readings = monitor.review();
    if (inStep && monitor.gaps.wantsState()) {
      monitor.gaps.keepState(simulation.save());
    }
    drive.update(readings, points.now());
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

  /** Takes over from the model that went through a gap, which knows the plant's transient. */
  private void catchUp(byte[] state, Instant reached) {
    try {
      if (inStep) {
        follower.solve(
            () -> {
              simulation.restore(state);
              drive.inputs().forEach(simulation::set);
              simulation.step(Math.max(0, TagMonitor.seconds(reached, points.now())));
            });
        follower.predict();
      }
    } catch (SolverException e) {
      settleQuietly();
    }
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
    keepWholeUntil();
  }

  /** After a restart, the history is filled from this time on. */
  private void keepWholeUntil() {
    long millis = monitor.wholeUntil().toEpochMilli();
    journal.recorder().keep(WHOLE_UNTIL, ByteBuffer.allocate(Long.BYTES).putLong(millis).array());
  }

  private Map<Tag, Reading> instruments() {
    return CatchUp.instruments(readings);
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
        .orElse(
            monitor.isFilling() ? "Following the plant, and filling a gap" : "Following the plant");
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(monitor.warnings().stream(), follower.mending.warnings().stream())
        .toList();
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
          follower.mending.write(out);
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
          follower.mending.read(in);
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
    backfill.close();
    inbox.close();
    keepWholeUntil();
  }
}
