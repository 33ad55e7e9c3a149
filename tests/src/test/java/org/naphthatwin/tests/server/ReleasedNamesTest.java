package org.naphthatwin.tests.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.point.Argument;
import org.naphthatwin.twin.internal.point.Command;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.web.internal.WebFace;
import org.naphthatwin.web.internal.WebSettings;

/**
 * What clients were given in a release keeps its name, type, unit and roles. The list only grows.
 * The names under {@code Model} are the variables', which the published model descriptions guard.
 */
class ReleasedNamesTest {
  @TempDir Path state;

  @Test
  void nothingThatWasReleasedIsGoneOrChanged() throws Exception {
    Set<String> present = new TreeSet<>();
    for (Served mode : Served.values()) {
      Clock clock = Clock.systemUTC();
      try (Host host =
          Host.withMainPlant(StateFolder.open(state), clock, folder -> mode.build(folder, clock))) {
        Twin twin = host.mainPlant().orElseThrow();
        String prefix = mode.name().toLowerCase(Locale.ROOT) + " ";
        nodes(twin).forEach(node -> present.add(prefix + node));
        if (mode == Served.MODEL) {
          present.addAll(routes(host));
        }
      }
    }
    // Before a release, add what is new in this file to the list.
    Path target = Path.of(System.getProperty("ntwin.root"), "tests", "target");
    Files.write(Files.createDirectories(target).resolve("names.txt"), present);

    try (InputStream released = getClass().getResourceAsStream("released/names.txt")) {
      assertThat(new String(released.readAllBytes(), UTF_8).lines())
          .isNotEmpty()
          .filteredOn(line -> !present.contains(line))
          .isEmpty();
    }
  }

  private static Set<String> nodes(Twin twin) {
    Set<String> nodes = new TreeSet<>();
    for (Point point : twin.points().all()) {
      if (!point.id().startsWith("Model.")) {
        nodes.add(
            String.join(
                " ",
                point.id(),
                point.type().label(),
                point.unit().symbol(),
                point.readRole().label(),
                point.writeRole().map(Role::label).orElse("-")));
      }
    }
    for (Command command : twin.commands().all()) {
      nodes.add(
          command.id()
              + signature(command.arguments())
              + signature(command.results())
              + " "
              + command.role().label());
    }
    twin.alarms().all().forEach(alarm -> nodes.add(alarm.source()));
    return nodes;
  }

  private static String signature(List<Argument> arguments) {
    return arguments.stream()
        .map(one -> one.name() + ": " + one.type().label())
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static Set<String> routes(Host host) throws Exception {
    Set<String> routes = new TreeSet<>();
    HttpClient client = HttpClient.newHttpClient();
    try (WebFace face =
        WebFace.start(host, WebSettings.loopback(0), (model, version) -> new byte[0])) {
      for (String route : List.of("/", "/health", "/metrics", "/tags.csv")) {
        HttpResponse<String> answer =
            client.send(
                HttpRequest.newBuilder(face.url().resolve(route)).build(),
                HttpResponse.BodyHandlers.ofString());
        routes.add("route " + route + " " + answer.statusCode());
        answer
            .body()
            .lines()
            .filter(line -> line.startsWith("# TYPE "))
            .forEach(line -> routes.add(line.replace("# TYPE", "metric")));
      }
    }
    return routes;
  }
}
