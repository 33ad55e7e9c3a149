package org.naphthatwin.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.naphthatwin.cli.internal.serve.Server;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.server.internal.opcua.OpcUaSettings;
import org.naphthatwin.twin.internal.PlantFeed;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.host.Plan;
import org.naphthatwin.twin.internal.plant.LiveMode;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.web.internal.WebSettings;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.plant.ReadOptions;

/**
 * The memory of a whole server that follows a plant for a simulated month: noisy instruments, a
 * declining catalyst, a daily sample, a daily loss of the link, and a week of history kept.
 *
 * <p>The optional argument is the simulated seconds between the plant's reports (default 600).
 */
public final class MonthMeasurement {
  private static final int DAYS = 30;
  private static final int DAY = 86400;
  private static final Actor OPERATOR = new Actor("bench", Role.OPERATOR, "bench");

  private final Case plant;
  private final Simulation truth;
  private final int period;
  private final Random noise = new Random(1);
  private volatile Instant now = Instant.now();

  private MonthMeasurement(int period) {
    this.period = period;
    plant = Case.load("penex").withSettings(List.of("tracking.period=" + period + " s"));
    truth = plant.model().newSimulation();
  }

  public static void main(String[] args) throws IOException {
    Path state = Files.createTempDirectory("ntwin-month");
    try {
      new MonthMeasurement(args.length > 0 ? Integer.parseInt(args[0]) : 600).run(state);
    } finally {
      try (Stream<Path> files = Files.walk(state)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private void run(Path state) throws IOException {
    var sources =
        new LiveMode.Sources(Optional.of("s={tag}"), Optional.empty(), ReadOptions.DEFAULT);
    Retention week = new Retention(Duration.ofDays(7), Retention.DEFAULT.bytes());
    Clock clock = new SimulatedClock();
    Host host =
        Host.withMainPlant(
            StateFolder.open(state),
            clock,
            folder -> Plan.live(plant, sources).build(folder, 1, week, clock));
    var faces =
        new Server.Faces(
            OpcUaSettings.loopback(0), () -> WebSettings.loopback(0), (model, fmi) -> new byte[0]);
    try (Server server = new Server(host, Optional.empty(), faces)) {
      Twin twin = server.host().mainPlant().orElseThrow();
      System.out.println(
          "day  heap after GC, MB  resident, MB  threads  history, MB  activity (truth)");
      for (int day = 1; day <= DAYS; day++) {
        truth.set("bed1.activity", 1 - 0.005 * day);
        liveOneDay(twin);
        if (day % 3 == 0) {
          report(day, twin);
        }
      }
    }
  }

  private void liveOneDay(Twin twin) {
    PlantFeed feed = twin.plantFeed().orElseThrow();
    for (int second = 0; second < DAY; second += period) {
      now = now.plusSeconds(period);
      if (second == period) {
        feed.linkLost("the daily test");
      } else {
        for (PlantFeed.Source source : feed.sources()) {
          feed.accept(
              source,
              reading(plant.tags().find(source.tag()).orElseThrow(), 5e-4),
              Quality.GOOD,
              now);
        }
      }
      twin.simulator().step(period);
    }
    List<Tag> lines = plant.tags().withRole(Tag.Role.LABORATORY);
    List<Object> sample =
        List.of(
            now.minusSeconds(DAY / 4).toString(),
            lines.stream().map(Tag::name).toList(),
            lines.stream().map(line -> reading(line, 0.02)).toList());
    twin.commands().call(OPERATOR, "Laboratory.Submit", sample);
  }

  private double reading(Tag tag, double relativeNoise) {
    return tag.unit().fromSi(truth.get(tag.variable()))
        * (1 + relativeNoise * noise.nextGaussian());
  }

  private void report(int day, Twin twin) throws IOException {
    twin.flushHistory();
    ManagementFactory.getMemoryMXBean().gc();
    System.out.printf(
        Locale.ROOT,
        "%3d %18.1f %13.0f %8d %12.1f %9.3f +- %.3f (%.3f)%n",
        day,
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
        residentMegabytes(),
        ManagementFactory.getThreadMXBean().getThreadCount(),
        Files.size(twin.folder().resolve(StateFolder.HISTORY)) / 1e6,
        twin.points().read(twin.points().get("Estimate.bed1.activity")).number(),
        twin.points().read(twin.points().get("Uncertainty.bed1.activity")).number(),
        truth.get("bed1.activity"));
  }

  private static double residentMegabytes() throws IOException {
    Path status = Path.of("/proc/self/status");
    return !Files.exists(status)
        ? Double.NaN
        : Files.readAllLines(status).stream()
            .filter(line -> line.startsWith("VmRSS:"))
            .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
            .sum();
  }

  private final class SimulatedClock extends Clock {
    @Override
    public Instant instant() {
      return now;
    }

    @Override
    public ZoneId getZone() {
      return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
      return this;
    }
  }
}
