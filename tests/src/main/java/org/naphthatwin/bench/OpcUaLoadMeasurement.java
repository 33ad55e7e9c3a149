package org.naphthatwin.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.server.internal.opcua.OpcUaFace;
import org.naphthatwin.server.internal.opcua.OpcUaSettings;
import org.naphthatwin.tests.opcua.ChildProcess;
import org.naphthatwin.tests.opcua.ScratchFolder;
import org.naphthatwin.tests.opcua.UaClient;
import org.naphthatwin.tests.opcua.UaWatch;
import org.naphthatwin.twin.internal.Mode;
import org.naphthatwin.twin.internal.ModelMode;
import org.naphthatwin.twin.internal.Parts;
import org.naphthatwin.twin.internal.Settings;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.workbench.cases.Case;

/**
 * 50 sessions with 200 items each, all changing at 10 Hz, and one more client that never asks for
 * its notifications. The server has a process of its own. The values count up, so a loss shows.
 */
public final class OpcUaLoadMeasurement {
  private static final int SESSIONS = 50;
  private static final int ITEMS = 200;
  private static final int ROUNDS = 200;
  private static final long PERIOD_MILLIS = 100;
  private static final int QUEUE = 100;
  private static final List<String> IDS =
      IntStream.range(0, ITEMS).mapToObj(i -> "Load.n" + i).toList();

  private record Tally(long received, long lost, long worstDelayMillis) {}

  private OpcUaLoadMeasurement() {}

  public static void main(String[] args) throws Exception {
    if (args.length > 0) {
      serve(Path.of(args[0]));
      return;
    }
    ExecutorService readers = Executors.newFixedThreadPool(SESSIONS);
    try (ScratchFolder state = new ScratchFolder();
        ChildProcess server =
            ChildProcess.java(
                ChildProcess.LAUNCHER_JVM, OpcUaLoadMeasurement.class, state.path().toString())) {
      String url = server.await("opc\\.tcp://\\S+");
      subscribe(url);
      List<Future<Tally>> tallies = new ArrayList<>();
      for (int i = 0; i < SESSIONS; i++) {
        UaWatch watch = subscribe(url);
        tallies.add(readers.submit(() -> count(watch)));
      }
      Duration before = server.cpuTime();
      long start = System.nanoTime();
      server.send("go");
      report(tallies);
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          Locale.ROOT,
          "in %.1f s for %.1f s of changes; server: %.2f of a core, %d MB resident at most%n",
          seconds,
          ROUNDS * PERIOD_MILLIS / 1e3,
          server.cpuTime().minus(before).toMillis() / 1e3 / seconds,
          server.peakMegabytes());
    } finally {
      readers.shutdownNow();
    }
  }

  private static void report(List<Future<Tally>> tallies) throws Exception {
    long received = 0;
    long lost = 0;
    long delay = 0;
    for (Future<Tally> future : tallies) {
      Tally tally = future.get();
      received += tally.received();
      lost += tally.lost();
      delay = Math.max(delay, tally.worstDelayMillis());
    }
    System.out.printf(
        Locale.ROOT,
        "%d sessions x %d items x 10 Hz: %d notifications, %d lost, the latest after %d ms%n",
        SESSIONS,
        ITEMS,
        received,
        lost,
        delay);
  }

  private static UaWatch subscribe(String url) throws UaException {
    UaWatch watch = UaClient.anonymous(url).watch(PERIOD_MILLIS);
    watch.values(IDS, 0, QUEUE);
    return watch;
  }

  private static Tally count(UaWatch watch) throws UaException {
    long received = 0;
    long delay = 0;
    int finished = 0;
    while (finished < ITEMS) {
      UaWatch.Update update = watch.nextUpdate();
      if (update.value() instanceof Double round) {
        received++;
        finished += round == ROUNDS ? 1 : 0;
        delay =
            Math.max(
                delay,
                System.currentTimeMillis()
                    - requireNonNull(update.data().sourceTime()).getJavaTime());
      }
    }
    return new Tally(received, (long) ITEMS * ROUNDS - received, delay);
  }

  /** The penex twin with the counters added, which count once a line comes in. */
  private static void serve(Path state) throws Exception {
    Case penex = Case.load("penex");
    Clock clock = Clock.systemUTC();
    Function<Parts, Mode> mode =
        made -> {
          IDS.forEach(
              id ->
                  made.points()
                      .add(Point.number(id, Quantity.DIMENSIONLESS, "A counter").historized()));
          return new ModelMode(made, penex.model());
        };
    Host host =
        Host.withMainPlant(
            StateFolder.open(state),
            clock,
            folder ->
                Twin.build(
                    new Settings(penex, "model", folder, 1, Retention.DEFAULT, clock), mode));
    Twin twin = host.mainPlant().orElseThrow();
    host.start();
    System.out.println(OpcUaFace.start(host, OpcUaSettings.loopback(0)).url());
    BufferedReader parent = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    if (parent.readLine() == null) {
      return;
    }
    long start = System.nanoTime();
    for (int round = 1; round <= ROUNDS; round++) {
      TimeUnit.NANOSECONDS.sleep(start + round * PERIOD_MILLIS * 1_000_000 - System.nanoTime());
      double value = round;
      Instant now = Instant.now();
      twin.points()
          .publish(
              IDS.stream()
                  .map(id -> twin.points().get(id).sample(value, Quality.GOOD, now))
                  .toList());
    }
    parent.transferTo(Writer.nullWriter());
  }
}
