package org.naphthatwin.web.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.naphthatwin.model.Model;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.TagList;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.point.Point;

/** The routes of each plant. Roles are enforced by the plant's own tables, as for OPC UA. */
final class PlantRoutes {
  private static final int MOST_TREND_POINTS = 8;
  private static final int MOST_DOWNLOADS = 3;

  private final Host host;
  private final Visitors visitors;
  private final FmuExport fmu;
  // Held until the file has been sent, so that stalled downloads hold few threads.
  private final Semaphore exporting = new Semaphore(MOST_DOWNLOADS);
  private final Map<Twin, Views> views = new ConcurrentHashMap<>();

  private interface Route {
    JsonNode answer(Context context, Actor actor, Twin twin);
  }

  PlantRoutes(Host host, Visitors visitors, FmuExport fmu) {
    this.host = host;
    this.visitors = visitors;
    this.fmu = fmu;
  }

  void addTo(RoutesConfig routes) {
    for (String base : Bases.ALL) {
      routes.get(
          base + "/api/description",
          json((context, actor, twin) -> viewsOf(twin).description(actor)));
      routes.get(base + "/api/live", json((context, actor, twin) -> viewsOf(twin).live(actor)));
      routes.get(base + "/api/trend", json(PlantRoutes::trend));
      routes.post(base + "/api/write", json(PlantRoutes::write));
      routes.post(base + "/api/call", json(PlantRoutes::call));
      routes.post(base + "/api/acknowledge", json(PlantRoutes::acknowledge));
      routes.get(base + "/api/debrief", this::debrief);
      routes.get(base + "/api/fmu", this::fmu);
      routes.get(base + "/tags.csv", this::tagList);
    }
  }

  private Handler json(Route route) {
    return context -> {
      Actor actor = visitors.require(context);
      Json.send(context, route.answer(context, actor, plant(context, actor)));
    };
  }

  private Twin plant(Context context, Actor actor) {
    return Bases.plant(host, context, actor)
        .orElseThrow(() -> Refusal.NOT_FOUND.because("this server has no plant here"));
  }

  private Views viewsOf(Twin twin) {
    return views.computeIfAbsent(twin, key -> new Views(key, fmu));
  }

  private static JsonNode trend(Context context, Actor actor, Twin twin) {
    List<String> ids = context.queryParams("point");
    String seconds = Objects.requireNonNullElse(context.queryParam("seconds"), "");
    Duration window =
        Duration.ofSeconds(seconds.matches("[0-9]{1,9}") ? Long.parseLong(seconds) : 0);
    if (ids.size() > MOST_TREND_POINTS || window.isZero() || window.compareTo(Trends.LONGEST) > 0) {
      throw Refusal.INVALID_ARGUMENT.because(
          "expected up to %s points, and seconds from 1 to %s"
              .formatted(MOST_TREND_POINTS, Trends.LONGEST.toSeconds()));
    }
    List<Point> points = ids.stream().map(twin.points()::get).toList();
    Trends trends = new Trends(twin.points(), twin.history());
    return choice(context, "clock", "wall", "simulated").equals("wall")
        ? trends.byWallClock(actor, points, window)
        : trends.bySimulatedClock(actor, points, window);
  }

  private static JsonNode write(Context context, Actor actor, Twin twin) {
    Json.Body body = Json.body(context);
    twin.points().write(actor, twin.points().get(body.text("id")), body.value("value"));
    return Json.object();
  }

  private static JsonNode call(Context context, Actor actor, Twin twin) {
    Json.Body body = Json.body(context);
    List<Object> results = twin.commands().call(actor, body.text("id"), body.list("arguments"));
    return Json.object().set("results", Json.of(results));
  }

  private static JsonNode acknowledge(Context context, Actor actor, Twin twin) {
    Json.Body body = Json.body(context);
    long event = body.as("event", Number.class, "a number").longValue();
    twin.alarms().acknowledge(actor, body.text("id"), event, "");
    return Json.object();
  }

  private void debrief(Context context) {
    Actor actor = visitors.require(context);
    Object page =
        plant(context, actor).commands().call(actor, "Exercise.Debrief", List.of()).get(0);
    // A report carries its own style, and has no script.
    context.header(
        Guard.POLICY_HEADER, Guard.COMMON_POLICY + "; style-src 'unsafe-inline'; img-src 'self'");
    context.contentType("text/html; charset=utf-8").result(page.toString());
  }

  private void tagList(Context context) {
    Actor actor = visitors.requireScraper(context);
    String list = TagList.csv(plant(context, actor).points(), actor.role());
    context.contentType("text/csv; charset=utf-8").result(list);
  }

  private void fmu(Context context) {
    Actor actor = visitors.require(context);
    Twin twin = plant(context, actor);
    int version = Integer.parseInt(choice(context, "fmi", "2", "3"));
    boolean dynamic = choice(context, "form", "steady", "dynamic").equals("dynamic");
    if (!exporting.tryAcquire()) {
      throw Refusal.BUSY.because("other FMUs are being sent; try again");
    }
    try {
      Model model = twin.calibratedModel();
      byte[] bytes = fmu.pack(dynamic ? model.dynamic() : model, version);
      String name =
          model.name().replaceAll("[^A-Za-z0-9_-]", "_")
              + (dynamic ? "-dynamic" : "")
              + (version == 3 ? "-fmi3" : "")
              + ".fmu";
      twin.events().audit(actor, "download", name, true, "FMI " + version);
      context.header("Content-Disposition", "attachment; filename=\"" + name + '"');
      context.contentType("application/octet-stream").res().setContentLength(bytes.length);
      try {
        context.res().getOutputStream().write(bytes);
      } catch (IOException gone) {
        // The browser gave up, and there is nobody to tell.
      }
    } finally {
      exporting.release();
    }
  }

  /** One of the allowed words; the first if the parameter is absent. */
  private static String choice(Context context, String parameter, String... words) {
    String word = Objects.requireNonNullElse(context.queryParam(parameter), words[0]);
    if (!List.of(words).contains(word)) {
      throw Refusal.INVALID_ARGUMENT.because(Spelling.unknown(parameter, word, List.of(words)));
    }
    return word;
  }
}
