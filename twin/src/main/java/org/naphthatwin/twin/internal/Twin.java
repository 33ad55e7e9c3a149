package org.naphthatwin.twin.internal;

import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Alarm;
import org.naphthatwin.twin.internal.event.Alarms;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.history.History;
import org.naphthatwin.twin.internal.history.Recorder;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Commands;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Requests;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.twin.internal.thread.Closers;
import org.naphthatwin.twin.internal.thread.ModelThread;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running model and all that its faces need. Once built, its tables are fixed and hold their
 * first values; {@link #start} sets its clock going. Any thread may call it, except where noted.
 */
public final class Twin implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Twin.class);
  private static final long HEARTBEAT = TimeUnit.SECONDS.toNanos(1);
  private static final long LONGEST_SILENCE = TimeUnit.SECONDS.toNanos(60);
  private static final String CHECKPOINT = "checkpoint";

  private final Settings settings;
  private final Closers closers = new Closers();
  private final ModelThread thread = new ModelThread();
  private final Events events;
  private final Alarms alarms;
  private final Points points;
  private final Ranges ranges;
  private final Commands commands;
  private final Simulator simulator;
  private final Path folder;
  private final History history;
  private final Alarm storageAlarm;
  private final Alarm solverAlarm;
  private final DetailsCache details = new DetailsCache(this);
  private final AtomicLong advances = new AtomicLong();
  private final Recorder recorder;
  private final CaseAlarms caseAlarms;
  private final List<Alarm> limitAlarms;
  private @Nullable Mode mode;
  private @Nullable SimulatorControls controls;
  private @Nullable StatusPoints status;
  private List<Alarm> savedAlarms = List.of();
  private volatile long lastTurn = System.nanoTime();

  private Twin(Settings settings) {
    this.settings = settings;
    events = new Events(settings.clock());
    alarms = new Alarms(events);
    Simulation design = model().newSimulation();
    ranges = new Ranges(model(), settings.plant().tags(), design);
    caseAlarms = new CaseAlarms(root().section("alarms"), design, alarms);
    limitAlarms = alarms.all().stream().map(Event.AlarmState::alarm).toList();
    Requests requests = new Requests(thread, events, this::publish);
    points = new Points(requests, settings.clock());
    commands = new Commands(requests);
    simulator = new Simulator(this);
    storageAlarm = alarms.add(new Alarm("StorageFailure", "History cannot be stored", Alarm.HIGH));
    solverAlarm = alarms.add(new Alarm("SolverFailure", "The model has no answer", Alarm.HIGH));
    closers.add(settings.state().lock()::close);
    try {
      folder = settings.state().runFolder(model().name(), settings.modeName());
      Path file = folder.resolve(StateFolder.HISTORY);
      recorder = new Recorder(file, settings.retention(), settings.clock(), this::reportStorage);
      history = new History(file);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /**
   * Builds a twin, and takes the state folder until it is closed.
   *
   * @param modeMaker makes the mode, adding its points, commands and alarms to the twin it is given
   */
  public static Twin build(Settings settings, Function<Twin, ? extends Mode> modeMaker) {
    Twin twin = new Twin(settings);
    try {
      twin.assemble(modeMaker);
      return twin;
    } catch (RuntimeException e) {
      twin.close();
      throw e;
    }
  }

  private void assemble(Function<Twin, ? extends Mode> modeMaker) {
    closers.add(recorder::close);
    closers.add(events::close);
    closers.add(points::close);
    events.continueAfter(history.lastEventId());
    events.subscribe("event-history", recorder::recordEvent);
    events.subscribe("event-log", Twin::log);
    points.subscribe("value-history", recorder::recordChanges);
    Mode made = modeMaker.apply(this);
    mode = made;
    closers.add(made::close);
    savedAlarms =
        alarms.all().stream()
            .map(Event.AlarmState::alarm)
            .filter(alarm -> !alarm.equals(storageAlarm) && !alarm.equals(solverAlarm))
            .toList();
    simulator.setSpeed(settings.speed());
    controls = new SimulatorControls(this, made.plantFeed().isEmpty());
    status = new StatusPoints(this);
    points.fix();
    if (made.followsPlant()) {
      history.kept(CHECKPOINT).ifPresent(this::resume);
      closers.add(this::checkpoint);
    }
    made.start();
    publish();
    closers.add(thread::close);
    thread.start(
        () -> {
          lastTurn = System.nanoTime();
          events.auditCountsIfDue();
          return Math.min(HEARTBEAT, simulator.pace());
        });
  }

  private void resume(byte[] checkpoint) {
    try {
      simulator.load(checkpoint);
    } catch (BadInputException e) {
      LOG.warn("Starting afresh, since {}", e.getMessage());
    }
  }

  /** Stores the state from which a mode that follows a plant resumes. For the model thread. */
  public void checkpoint() {
    recorder.keep(CHECKPOINT, simulator.save());
  }

  /** Sets the clock going. Until then the twin answers requests, but time stands still. */
  public void start() {
    thread.run(simulator::start);
  }

  /** The case's steady model, as calibrated before this twin learned anything. */
  public Model model() {
    return settings.plant().model();
  }

  /** The whole case. */
  public Node root() {
    return settings.plant().unwrap(CaseTree.class).root();
  }

  /** One of replay, plant, model and training. */
  public String modeName() {
    return settings.modeName();
  }

  /** The command that adds the first login that this twin needs, but for its state folder. */
  public String addUserCommand() {
    Role role = modeName().equals("training") ? Role.INSTRUCTOR : Role.OPERATOR;
    return "ntwin user add NAME --role " + role.label();
  }

  public Instant now() {
    return settings.clock().instant();
  }

  public Points points() {
    return points;
  }

  public Ranges ranges() {
    return ranges;
  }

  public Commands commands() {
    return commands;
  }

  public Alarms alarms() {
    return alarms;
  }

  public CaseAlarms caseAlarms() {
    return caseAlarms;
  }

  public Events events() {
    return events;
  }

  public History history() {
    return history;
  }

  public Simulator simulator() {
    return simulator;
  }

  public StateFolder state() {
    return settings.state();
  }

  /** The part of the state folder that belongs to this case in this mode. */
  public Path folder() {
    return folder;
  }

  /** Where a link to the control system puts its values, if this twin follows one. */
  public Optional<PlantFeed> plantFeed() {
    return mode().plantFeed();
  }

  /** The mode. All but its plant feed is for the model thread. */
  public Mode mode() {
    return Objects.requireNonNull(mode, "the mode is still being made");
  }

  /** Recent profiles and streams; empty while the model has no answer. */
  public Optional<Details> details() {
    return details.get();
  }

  /** The case's steady model, with what the twin has learned as its values. */
  public Model calibratedModel() {
    return LearnedModel.of(root(), model(), onModelThread(() -> Map.copyOf(mode().learned())));
  }

  /** Runs a short task on the model thread and waits for it. */
  public <T> T onModelThread(Supplier<T> task) {
    return thread.call(task);
  }

  /** As {@link #onModelThread}, for a task that changes the model. It publishes the result. */
  public void change(Runnable task) {
    thread.run(
        () -> {
          task.run();
          publish();
        });
  }

  /** Has the mode publish soon, because something outside it changed. It never waits. */
  public void refresh() {
    simulator.refresh();
    thread.wake();
  }

  /** Stores samples in the history alone, as for a result older than the present value. */
  public void recordLate(List<Change> changes) {
    recorder.recordChanges(changes);
  }

  /** Waits until what has reached the recorder is in the history. */
  public void flushHistory() {
    recorder.flush();
  }

  public Health health() {
    List<String> problems =
        alarms.all().stream()
            .filter(state -> state.active() && !limitAlarms.contains(state.alarm()))
            .map(state -> state.alarm().name())
            .toList();
    Map<String, Double> counters = new LinkedHashMap<>();
    counters.put("advances_total", (double) advances.get());
    counters.put("history_dropped_total", (double) recorder.dropped());
    boolean alive = thread.isAlive() && System.nanoTime() - lastTurn < LONGEST_SILENCE;
    return new Health(alive, problems, counters);
  }

  /** The alarms of the case and of the mode, which are part of a saved state. */
  public List<Event.AlarmState> processAlarms() {
    return alarms.all().stream().filter(state -> savedAlarms.contains(state.alarm())).toList();
  }

  Alarm solverAlarm() {
    return solverAlarm;
  }

  void checkAlarms(double seconds) {
    advances.incrementAndGet();
    try {
      caseAlarms.check(mode()::observed, seconds);
    } catch (SolverException e) {
      LOG.debug("The alarms have no values to watch", e);
    }
  }

  void publish() {
    // The clock comes after the values, which is how a trend finds those of each step.
    mode().publish();
    Objects.requireNonNull(controls).publish();
    Objects.requireNonNull(status).publish();
    details.expire();
  }

  private void reportStorage(Optional<String> trouble) {
    trouble.ifPresentOrElse(
        cause -> alarms.raise(storageAlarm, cause), () -> alarms.clear(storageAlarm));
  }

  private static void log(Event event) {
    if (event instanceof Event.AlarmState state && state.active() && !state.acknowledged()) {
      LOG.warn("{}: {}", event.source(), event.message());
    } else {
      LOG.debug("{}: {}", event.source(), event.message());
    }
  }

  @Override
  public void close() {
    closers.close();
  }
}
