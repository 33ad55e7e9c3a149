package org.naphthatwin.tests.opcua;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.server.internal.opcua.OpcUaFace;
import org.naphthatwin.server.internal.opcua.OpcUaSettings;
import org.naphthatwin.twin.internal.Mode;
import org.naphthatwin.twin.internal.ModelMode;
import org.naphthatwin.twin.internal.Parts;
import org.naphthatwin.twin.internal.Settings;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.Users;
import org.naphthatwin.twin.internal.advice.Advisor;
import org.naphthatwin.twin.internal.event.Alarm;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.point.Command;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Type;
import org.naphthatwin.twin.internal.state.PlantFolder;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.workbench.cases.Case;

/** The penex model, frozen, behind a real server, with a few points that tests drive by hand. */
final class ServedTwin implements AutoCloseable {
  static final String PASSWORD = "çok gizli parola";
  static final Alarm ALARM = new Alarm("Test", "Raised by hand", Alarm.HIGH);
  private static final Case PENEX = Case.load("penex");
  private static ServedTwin shared;

  final Path state;
  final Host host;
  final Twin twin;
  final OpcUaFace face;
  private final Map<String, UaClient> clients = new HashMap<>();

  ServedTwin(Path state, OpcUaSettings settings) {
    this(state, ServedTwin::build, settings);
  }

  /** Serves another twin. */
  ServedTwin(Path state, Function<PlantFolder, Twin> maker, OpcUaSettings settings) {
    host = Host.withMainPlant(StateFolder.open(state), Clock.systemUTC(), maker);
    twin = host.mainPlant().orElseThrow();
    this.state = host.state().root();
    twin.start();
    twin.change(() -> twin.simulator().freeze());
    try {
      face = OpcUaFace.start(host, settings);
    } catch (RuntimeException e) {
      host.close();
      throw e;
    }
  }

  /** One for the tests that leave it as they found it. It has a user named for each role. */
  static synchronized ServedTwin shared() {
    if (shared == null) {
      ScratchFolder folder = new ScratchFolder();
      Path state = folder.path();
      for (Role role : Role.values()) {
        new Users(state).add(role.label(), role, PASSWORD);
      }
      shared = new ServedTwin(state, OpcUaSettings.loopback(0));
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    shared.close();
                    folder.close();
                  }));
    }
    return shared;
  }

  private static Twin build(PlantFolder folder) {
    return Twin.build(
        new Settings(PENEX, "model", folder, 1, Retention.DEFAULT, Clock.systemUTC()),
        ServedTwin::mode);
  }

  private static Mode mode(Parts parts) {
    for (String name : List.of("live", "past", "long", "node")) {
      parts
          .points()
          .add(
              Point.number("Test." + name, Quantity.DIMENSIONLESS, "Driven by a test")
                  .range(0, 1000)
                  .historized());
    }
    parts
        .points()
        .add(
            Point.number("Instructor.secret", Quantity.TEMPERATURE, "Not for trainees")
                .range(300, 400)
                .historized()
                .visibleTo(Role.INSTRUCTOR));
    parts
        .commands()
        .add(
            Command.named("Test.Label", Role.VIEWER, "Pairs names with numbers")
                .takes("names", Type.TEXTS, "")
                .takes("numbers", Type.NUMBERS, "")
                .gives("names", Type.TEXTS, "")
                .gives("sum", Type.NUMBER, "")
                .answers(
                    call ->
                        List.of(
                            call.texts(0), call.numbers(1).stream().mapToDouble(x -> x).sum())));
    parts.alarms().add(ALARM);
    Mode mode = new ModelMode(parts, parts.model());
    Advisor.addTo(parts, mode, PENEX);
    return mode;
  }

  String url() {
    return face.url();
  }

  /** A session that stays open. Tests that subscribe open their own with {@link #connect}. */
  UaClient as(String user) throws UaException {
    if (!clients.containsKey(user)) {
      clients.put(user, connect(user));
    }
    return clients.get(user);
  }

  UaClient connect(String user) throws UaException {
    return user.equals("anonymous")
        ? UaClient.anonymous(url())
        : UaClient.login(url(), user, PASSWORD);
  }

  void publish(String id, double si, Quality quality, Instant time) {
    twin.points().publish(List.of(twin.points().get(id).sample(si, quality, time)));
  }

  void publish(String id, double si) {
    publish(id, si, Quality.GOOD, Instant.now());
  }

  /** Leaves the test alarm inactive and acknowledged. */
  void quietAlarm() {
    twin.alarms().restore(ALARM, false, true, "");
  }

  @Override
  public void close() {
    clients.values().forEach(client -> client.milo().disconnectAsync().join());
    face.close();
    host.close();
  }
}
