package org.naphthatwin.twin.internal.host;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.twin.internal.Health;
import org.naphthatwin.twin.internal.Tables;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Logins;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.Users;
import org.naphthatwin.twin.internal.event.Alarms;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.history.Journal;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.state.PlantFolder;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.twin.internal.thread.Closers;
import org.naphthatwin.twin.internal.thread.ModelThread;
import org.naphthatwin.twin.internal.thread.Subscription;
import org.naphthatwin.twin.internal.thread.Threads;

/**
 * What a server has once: the state folder and its lock, the logins, and the listeners. It carries
 * one main plant or none, and a plant for each trainee. No plant knows its host, or another plant.
 *
 * <p>The listeners stop before the plants, so that nothing that a client did goes unrecorded. Any
 * thread may call it.
 */
public final class Host implements AutoCloseable {
  private static final long AUDIT_COUNT_MILLIS = 1000;

  private final StateFolder state;
  private final Clock clock;
  private final Closers holdings;
  private final Closers listeners = new Closers();
  private final Logins logins;
  private final Optional<Twin> main;
  private final Tables top;
  private final List<Trainee> trainees = new CopyOnWriteArrayList<>();
  private final List<Consumer<Trainee>> watchers = new CopyOnWriteArrayList<>();
  private boolean started;
  private boolean closed;

  private Host(
      StateFolder state,
      Clock clock,
      Optional<Function<PlantFolder, Twin>> maker,
      Closers holdings) {
    this.state = state;
    this.clock = clock;
    this.holdings = holdings;
    holdings.add(state.lock()::close);
    logins = new Logins(new Users(state.root()));
    main = maker.map(made -> made.apply(state.mainPlant()));
    main.ifPresent(plant -> holdings.add(plant::close));
    top = main.map(Twin::tables).orElseGet(() -> ownTables(state, clock, holdings));
  }

  /** Takes the state folder until it is closed, and builds the main plant in it. */
  public static Host withMainPlant(
      StateFolder state, Clock clock, Function<PlantFolder, Twin> maker) {
    return open(state, clock, Optional.of(maker));
  }

  /** Takes the state folder until it is closed. */
  public static Host withoutMainPlant(StateFolder state, Clock clock) {
    return open(state, clock, Optional.empty());
  }

  private static Host open(
      StateFolder state, Clock clock, Optional<Function<PlantFolder, Twin>> maker) {
    Closers holdings = new Closers();
    try {
      return new Host(state, clock, maker, holdings);
    } catch (RuntimeException e) {
      holdings.close();
      throw e;
    }
  }

  /** They have a journal, but no points or commands, so no request ever needs a model thread. */
  private static Tables ownTables(StateFolder state, Clock clock, Closers holdings) {
    Events events = new Events(clock);
    Path file = state.directory("host").resolve(StateFolder.HISTORY);
    Journal journal = new Journal(events, new Alarms(events), file, Retention.DEFAULT, clock, "");
    holdings.add(journal::close);
    journal.keepAlarms(true);
    ScheduledExecutorService timer =
        Threads.every("audit", AUDIT_COUNT_MILLIS, events::auditCountsIfDue);
    holdings.add(() -> Threads.stop(timer));
    Tables tables = Tables.of(journal, clock, new ModelThread(), () -> {});
    tables.points().fix();
    return tables;
  }

  /** Builds a trainee's plant in a folder of its own, before the start or while serving. */
  public synchronized Twin addTrainee(String name, Function<PlantFolder, Twin> maker) {
    if (closed) {
      throw Refusal.INVALID_STATE.because("the server is stopping");
    }
    PlantFolder folder = state.plantOf(name);
    for (Trainee other : trainees) {
      if (overlaps(name, other.name()) || overlaps(other.name(), name)) {
        throw new BadInputException(
            ("'" + name + "' cannot have a plant, since '" + other.name() + "' has one")
                + "; expected a name that differs in more than case or what follows a dot");
      }
    }
    Trainee trainee = new Trainee(name, maker.apply(folder));
    holdings.add(trainee.plant()::close);
    trainees.add(trainee);
    watchers.forEach(watcher -> watcher.accept(trainee));
    if (started) {
      trainee.plant().start();
    }
    return trainee.plant();
  }

  /** Some file systems ignore case, and in a NodeId a dot ends the name. */
  private static boolean overlaps(String name, String other) {
    return (name + ".").regionMatches(true, 0, other + ".", 0, other.length() + 1);
  }

  /** Tells of each trainee, present and future, until the subscription is closed. */
  public synchronized Subscription watchTrainees(Consumer<Trainee> watcher) {
    trainees.forEach(watcher);
    watchers.add(watcher);
    return () -> watchers.remove(watcher);
  }

  /** Takes a listener or a link, to stop it before the plants, and the last one first. */
  public void attach(Runnable stop) {
    listeners.add(stop);
  }

  /** Sets the clocks of its plants going, and those of later ones as they come. */
  public synchronized void start() {
    started = true;
    plants().forEach(Twin::start);
  }

  public StateFolder state() {
    return state;
  }

  public Clock clock() {
    return clock;
  }

  public Logins logins() {
    return logins;
  }

  /** The plant whose NodeIds and routes have no prefix. */
  public Optional<Twin> mainPlant() {
    return main;
  }

  public Optional<Twin> plantOf(String trainee) {
    return trainees.stream()
        .filter(one -> one.name().equals(trainee))
        .map(Trainee::plant)
        .findFirst();
  }

  /** The tables without a prefix: the main plant's, or else a journal alone. */
  public Tables top() {
    return top;
  }

  /** Where logins are audited, and the host's own alarms raised. It is the main plant's, if any. */
  public Journal journal() {
    return top.journal();
  }

  /** Alive while every plant is, with the problems of all, each named once. It has no counters. */
  public Health health() {
    List<Health> each = plants().map(Twin::health).toList();
    Stream<String> own =
        main.isPresent()
            ? Stream.empty()
            : journal().alarms().all().stream()
                .filter(Event.AlarmState::active)
                .map(active -> active.alarm().name());
    return new Health(
        each.stream().allMatch(Health::alive),
        Stream.concat(own, each.stream().flatMap(one -> one.problems().stream()))
            .distinct()
            .toList(),
        Map.of());
  }

  /** The command that adds the first login that this host needs, but for its state folder. */
  public String addUserCommand() {
    boolean trains =
        !trainees.isEmpty()
            || main.filter(plant -> plant.modeName().equals("training")).isPresent();
    return "ntwin user add NAME --role " + (trains ? Role.INSTRUCTOR : Role.OPERATOR).label();
  }

  private Stream<Twin> plants() {
    return Stream.concat(main.stream(), trainees.stream().map(Trainee::plant));
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    listeners.close();
    holdings.close();
  }
}
