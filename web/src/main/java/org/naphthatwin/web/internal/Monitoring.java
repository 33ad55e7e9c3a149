package org.naphthatwin.web.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.twin.internal.Health;
import org.naphthatwin.twin.internal.Tables;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Alarms;
import org.naphthatwin.twin.internal.event.Event.AlarmState;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.twin.internal.point.Type;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.Version;

/** The routes for monitors: health, and metrics in Prometheus's text format. */
final class Monitoring {
  private final Host host;
  private final Visitors visitors;

  Monitoring(Host host, Visitors visitors) {
    this.host = host;
    this.visitors = visitors;
  }

  /** It needs no login. Only a dead model gives 503, since a restart cures nothing else. */
  void health(Context context) {
    Health health = host.health();
    String status = !health.alive() ? "down" : health.problems().isEmpty() ? "ok" : "degraded";
    ObjectNode answer = Json.object().put("status", status);
    if (visitors.find(context).isPresent()) {
      answer.set("problems", Json.of(health.problems()));
    }
    Json.send(
        context.status(health.alive() ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE), answer);
  }

  void metrics(Context context) {
    Optional<Twin> plant = Bases.plant(host, context, visitors.requireScraper(context));
    Exposition text = new Exposition(new StringBuilder());
    String identity =
        label("version", Version.NUMBER)
            + plant
                .map(
                    twin ->
                        ","
                            + label("case", twin.model().name())
                            + ","
                            + label("mode", twin.modeName()))
                .orElse("");
    text.family(
        "info", "The release, the case and the mode", List.of(identity), each -> each, each -> 1);
    Health health = plant.map(Twin::health).orElseGet(host::health);
    text.single("up", "Whether the model thread is turning", health.alive() ? 1 : 0);
    text.single("problems", "Active alarms about the twin and its data", health.problems().size());
    health.counters().forEach((name, value) -> text.single(name, "Since the start", value));
    text.single(
        "uptime_seconds",
        "Since the start",
        ManagementFactory.getRuntimeMXBean().getUptime() / 1e3);
    Runtime runtime = Runtime.getRuntime();
    text.single(
        "heap_used_bytes",
        "Java heap in use",
        (double) (runtime.totalMemory() - runtime.freeMemory()));
    Tables tables = plant.map(Twin::tables).orElse(host.top());
    addAlarms(text, tables.journal().alarms());
    addPoints(text, tables.points());
    context.contentType("text/plain; version=0.0.4; charset=utf-8").result(text.lines().toString());
  }

  private static void addAlarms(Exposition text, Alarms alarms) {
    List<AlarmState> states = alarms.all();
    Function<AlarmState, String> labels = state -> label("alarm", state.alarm().name());
    text.family("alarm_active", "1 while active", states, labels, state -> state.active() ? 1 : 0);
    text.family(
        "alarm_unacknowledged",
        "1 until acknowledged",
        states,
        labels,
        state -> state.acknowledged() ? 0 : 1);
  }

  private static void addPoints(Exposition text, Points table) {
    List<Sample> samples = table.readAll();
    List<Point> points =
        table.all().stream()
            .filter(point -> point.isHistorized() && point.type() != Type.TEXT)
            .filter(point -> point.readRole() == Role.VIEWER)
            .toList();
    text.family(
        "value",
        "A live value, in the unit of its label",
        points,
        point -> label("point", point.id()) + "," + label("unit", point.unit().symbol()),
        point -> samples.get(point.index()).number());
    text.family(
        "value_good",
        "1 while its quality is good",
        points,
        point -> label("point", point.id()),
        point -> samples.get(point.index()).quality().isGood() ? 1 : 0);
  }

  static String label(String name, String value) {
    String escaped = value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
    return name + "=\"" + escaped + '"';
  }

  private record Exposition(StringBuilder lines) {
    void single(String name, String help, double value) {
      family(name, help, List.of(""), each -> each, each -> value);
    }

    <T> void family(
        String name,
        String help,
        List<T> members,
        Function<T, String> labels,
        ToDoubleFunction<T> values) {
      String metric = "ntwin_" + name;
      String type = name.endsWith("_total") ? "counter" : "gauge";
      lines.append("# HELP %s %s\n# TYPE %s %s\n".formatted(metric, help, metric, type));
      for (T member : members) {
        String set = labels.apply(member);
        double value = values.applyAsDouble(member);
        lines.append(metric).append(set.isEmpty() ? "" : "{" + set + "}").append(' ');
        lines.append(Double.isFinite(value) ? Numbers.exact(value) : "NaN").append('\n');
      }
    }
  }
}
