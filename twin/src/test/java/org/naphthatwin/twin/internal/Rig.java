package org.naphthatwin.twin.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.advice.Advisor;
import org.naphthatwin.twin.internal.event.Event.AlarmState;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.workbench.cases.Case;

/** A twin whose clocks move only when a test steps it. */
public final class Rig implements AutoCloseable {
  public static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

  public final ManualClock clock;
  public final Twin twin;
  private final Host host;

  public Rig(Path state, Case plant, Instant start, Function<Parts, Mode> mode) {
    clock = new ManualClock(start);
    host =
        Host.withMainPlant(
            StateFolder.open(state),
            clock,
            folder ->
                Twin.build(
                    new Settings(plant, "test", folder, 1, Retention.DEFAULT, clock),
                    parts -> {
                      Mode made = mode.apply(parts);
                      Advisor.addTo(parts, made, plant);
                      return made;
                    }));
    twin = host.mainPlant().orElseThrow();
  }

  /** Penex with some more lines in its case. */
  public static Case penexWith(Path folder, String yaml) {
    return Case.load(write(folder.resolve("case.yaml"), "format: 1\nextends: penex\n" + yaml));
  }

  public static Path write(Path file, String text) {
    try {
      return Files.writeString(file, text, UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void step(double seconds) {
    clock.advance(Duration.ofMillis(Math.round(1000 * seconds)));
    twin.simulator().step(seconds);
  }

  public Sample sample(String id) {
    return twin.points().read(twin.points().get(id));
  }

  public double number(String id) {
    return sample(id).number();
  }

  public Quality quality(String id) {
    return sample(id).quality();
  }

  public void write(Actor actor, String id, Object value) {
    twin.points().write(actor, twin.points().get(id), value);
  }

  public List<Object> call(Actor actor, String id, Object... arguments) {
    return twin.commands().call(actor, id, List.of(arguments));
  }

  public AlarmState alarm(String name) {
    return twin.alarms().find("Alarms." + name).orElseThrow();
  }

  @Override
  public void close() {
    host.close();
  }
}
