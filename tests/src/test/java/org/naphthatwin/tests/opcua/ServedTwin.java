package org.naphthatwin.tests.opcua;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.server.internal.opcua.OpcUaFace;
import org.naphthatwin.server.internal.opcua.OpcUaSettings;
import org.naphthatwin.twin.internal.Mode;
import org.naphthatwin.twin.internal.ModelMode;
import org.naphthatwin.twin.internal.Settings;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Logins;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.Users;
import org.naphthatwin.twin.internal.advice.Advisor;
import org.naphthatwin.twin.internal.event.Alarm;
import org.naphthatwin.twin.internal.point.Command;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Type;
import org.naphthatwin.workbench.cases.Case;

/** The penex model, frozen, behind a real server, with a few points that tests drive by hand. */
final class ServedTwin implements AutoCloseable {
  static final String PASSWORD = "çok gizli parola";
  static final Alarm ALARM = new Alarm("Test", "Raised by hand", Alarm.HIGH);
  private static final Case PENEX = Case.load("penex");
  private static ServedTwin shared;

  final Path state;
  final Twin twin;
  final OpcUaFace face;
  private final Map<String, UaClient> clients = new HashMap<>();

  ServedTwin(Path state, OpcUaSettings settings) {
    this(Twin.build(Settings.of(PENEX, "model", state), ServedTwin::mode), settings);
  }

  /** Serves another twin, which is built and not yet started. */
  ServedTwin(Twin twin, OpcUaSettings settings) {
    this.twin = twin;
    state = twin.state().root();
    twin.start();
    twin.change(() -> twin.simulator().freeze());
    try {
      face = OpcUaFace.start(twin, settings, new Logins(new Users(state)), state);
    } catch (RuntimeException e) {
      twin.close();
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

  private static Mode mode(Twin twin) {
    for (String name : List.of("live", "past", "long", "node")) {
      twin.points()
          .add(
              Point.number("Test." + name, Quantity.DIMENSIONLESS, "Driven by a test")
                  .range(0, 1000)
                  .historized());
    }
    twin.points()
        .add(
            Point.number("Instructor.secret", Quantity.TEMPERATURE, "Not for trainees")
                .range(300, 400)
                .historized()
                .visibleTo(Role.INSTRUCTOR));
    twin.commands()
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
    twin.alarms().add(ALARM);
    Advisor.addTo(twin, PENEX);
    return new ModelMode(twin, twin.model());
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
    twin.close();
  }
}
