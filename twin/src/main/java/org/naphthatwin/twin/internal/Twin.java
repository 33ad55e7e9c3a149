package org.naphthatwin.twin.internal;

import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.twin.internal.event.Alarms;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.history.History;
import org.naphthatwin.twin.internal.history.Journal;
import org.naphthatwin.twin.internal.point.Commands;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.state.Snapshots;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.twin.internal.thread.Closers;
import org.naphthatwin.twin.internal.thread.ModelThread;
import org.naphthatwin.workbench.cases.internal.CaseTree;

/**
 * One plant of a host: a running model, assembled from its {@link Parts} and a {@link Mode}, none
 * of which knows it. Once built, its tables are fixed and hold their first values; {@link #start}
 * sets its clock going. Any thread may call it, except where noted.
 */
public final class Twin implements AutoCloseable {
  private static final long HEARTBEAT = TimeUnit.SECONDS.toNanos(1);

  private final Settings settings;
  private final Closers closers;
  private final Path folder;
  private final Parts parts;
  private final Mode mode;
  private final DetailsCache details;

  private Twin(Settings settings, Function<Parts, ? extends Mode> modeMaker, Closers closers) {
    this.settings = settings;
    this.closers = closers;
    folder = settings.folder().run(settings.plant().model().name(), settings.modeName());
    parts = makeParts(settings, folder, closers);
    mode = modeMaker.apply(parts);
    closers.add(mode::close);
    details = new DetailsCache(parts.thread(), mode);
  }

  /**
   * Builds a twin. Nothing else may be using its folder, which a host sees to.
   *
   * @param modeMaker makes the mode, adding its points, commands and alarms to the parts' tables
   */
  public static Twin build(Settings settings, Function<Parts, ? extends Mode> modeMaker) {
    Closers closers = new Closers();
    try {
      Twin twin = new Twin(settings, modeMaker, closers);
      twin.connect();
      return twin;
    } catch (RuntimeException e) {
      closers.close();
      throw e;
    }
  }

  private static Parts makeParts(Settings settings, Path folder, Closers closers) {
    Model model = settings.plant().model();
    Events events = new Events(settings.clock());
    Alarms alarms = new Alarms(events);
    Simulation design = model.newSimulation();
    Ranges ranges = new Ranges(model, settings.plant().tags(), design);
    CaseAlarms caseAlarms = new CaseAlarms(root(settings).section("alarms"), design, alarms);
    Journal journal =
        new Journal(
            events,
            alarms,
            folder.resolve(StateFolder.HISTORY),
            settings.retention(),
            settings.clock(),
            settings.folder().prefix());
    closers.add(journal::close);
    ModelThread thread = new ModelThread();
    Simulator simulator = new Simulator(thread, journal, caseAlarms);
    Tables tables = Tables.of(journal, settings.clock(), thread, simulator::publishValues);
    closers.add(tables.points()::close);
    tables.points().subscribe("value-history", journal.recorder()::recordChanges);
    return new Parts(model, ranges, tables, caseAlarms, simulator, thread, settings.folder());
  }

  private void connect() {
    Simulator simulator = parts.simulator();
    simulator.drive(mode);
    simulator.setSpeed(settings.speed());
    Snapshots snapshots = new Snapshots(folder.resolve("snapshots"));
    simulator.afterPublishing(
        new SimulatorControls(tables(), simulator, parts.thread(), mode, snapshots)::publish);
    simulator.afterPublishing(
        new StatusPoints(points(), model().name(), modeName(), mode)::publish);
    simulator.afterPublishing(details::expire);
    if (DaysLeft.suits(model(), mode)) {
      DaysLeft daysLeft = new DaysLeft(points(), settings.plant(), mode);
      simulator.afterPublishing(daysLeft::publish);
      closers.add(daysLeft::close);
    }
    points().fix();
    if (mode.followsPlant()) {
      simulator.resume();
      closers.add(simulator::checkpoint);
    }
    mode.start();
    parts.journal().keepAlarms(mode.resumesAlarms());
    simulator.publishValues();
    closers.add(parts.thread()::close);
    parts
        .thread()
        .start(
            () -> {
              events().auditCountsIfDue();
              return Math.min(HEARTBEAT, simulator.pace());
            });
  }

  private static Node root(Settings settings) {
    return settings.plant().unwrap(CaseTree.class).root();
  }

  /** Sets the clock going. Until then the twin answers requests, but time stands still. */
  public void start() {
    parts.thread().run(simulator()::start);
  }

  /** The case's steady model, as calibrated before this twin learned anything. */
  public Model model() {
    return parts.model();
  }

  /** One of replay, plant, model and training. */
  public String modeName() {
    return settings.modeName();
  }

  public Instant now() {
    return points().now();
  }

  public Tables tables() {
    return parts.tables();
  }

  public Points points() {
    return parts.points();
  }

  public Commands commands() {
    return parts.commands();
  }

  public Alarms alarms() {
    return parts.alarms();
  }

  public Events events() {
    return parts.events();
  }

  public History history() {
    return parts.journal().history();
  }

  public Simulator simulator() {
    return parts.simulator();
  }

  /** The part of the state folder that belongs to this case in this mode. */
  public Path folder() {
    return folder;
  }

  /** Where a link to the control system puts its values, if this twin follows one. */
  public Optional<PlantFeed> plantFeed() {
    return mode.plantFeed();
  }

  /** The mode. All but its plant feed is for the model thread. */
  public Mode mode() {
    return mode;
  }

  /** Recent profiles and streams; empty while the model has no answer. */
  public Optional<Details> details() {
    return details.get();
  }

  /** The case's steady model, with what the twin has learned as its values. */
  public Model calibratedModel() {
    return LearnedModel.of(
        root(settings), model(), onModelThread(() -> Map.copyOf(mode.learned())));
  }

  /** Runs a short task on the model thread and waits for it. */
  public <T> T onModelThread(Supplier<T> task) {
    return parts.thread().call(task);
  }

  /** As {@link #onModelThread}, for a task that changes the model. It publishes the result. */
  public void change(Runnable task) {
    simulator().change(task);
  }

  /** Waits until what has reached the recorder is in the history. */
  public void flushHistory() {
    parts.journal().recorder().flush();
  }

  public Health health() {
    List<String> problems =
        alarms().all().stream()
            .filter(state -> state.active() && !parts.caseAlarms().isLimit(state.alarm()))
            .map(state -> state.alarm().name())
            .toList();
    Map<String, Double> counters = new LinkedHashMap<>();
    counters.put("advances_total", (double) simulator().advances());
    counters.put("history_dropped_total", (double) parts.journal().recorder().dropped());
    return new Health(parts.thread().isAlive(), problems, counters);
  }

  @Override
  public void close() {
    closers.close();
  }
}
