package org.naphthatwin.web.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Model;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.TagList;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.RefusedException;
import org.naphthatwin.twin.internal.point.Point;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Every route. Roles are enforced by the twin's own tables, as they are for OPC UA. */
final class Routes {
  private static final Logger LOG = LoggerFactory.getLogger(Routes.class);
  private static final int MOST_TREND_POINTS = 8;

  private final Twin twin;
  private final Visitors visitors;
  private final FmuExport fmu;
  private final Semaphore exporting = new Semaphore(1);

  Routes(Twin twin, Visitors visitors, FmuExport fmu) {
    this.twin = twin;
    this.visitors = visitors;
    this.fmu = fmu;
  }

  void addTo(RoutesConfig routes) {
    Monitoring monitoring = new Monitoring(twin, visitors);
    routes.get("/health", monitoring::health);
    routes.head("/health", monitoring::health);
    routes.get("/metrics", monitoring::metrics);

    routes.get("/api/session", context -> Json.send(context, visitors.describe(context)));
    routes.post("/api/login", context -> Json.send(context, visitors.logIn(context)));
    routes.post("/api/logout", context -> Json.send(context, visitors.logOut(context)));

    Views views = new Views(twin);
    routes.get(
        "/api/description", context -> answer(context, (same, actor) -> views.description(actor)));
    routes.get("/api/live", context -> answer(context, (same, actor) -> views.live(actor)));
    routes.get("/api/trend", context -> answer(context, this::trend));
    routes.post("/api/write", context -> answer(context, this::write));
    routes.post("/api/call", context -> answer(context, this::call));
    routes.post("/api/acknowledge", context -> answer(context, this::acknowledge));
    routes.get("/api/debrief", this::debrief);
    routes.get("/api/fmu", this::fmu);
    routes.get("/tags.csv", this::tagList);

    routes.get("/*", Assets::serve);
    routes.exception(HttpResponseException.class, Routes::refuse);
    routes.exception(Exception.class, Routes::refuse);
  }

  private void answer(Context context, BiFunction<Context, Actor, JsonNode> route) {
    Json.send(context, route.apply(context, visitors.require(context)));
  }

  private JsonNode trend(Context context, Actor actor) {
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
    Trends trends = new Trends(twin);
    return choice(context, "clock", "wall", "simulated").equals("wall")
        ? trends.byWallClock(actor, points, window)
        : trends.bySimulatedClock(actor, points, window);
  }

  private JsonNode write(Context context, Actor actor) {
    Json.Body body = Json.body(context);
    twin.points().write(actor, twin.points().get(body.text("id")), body.value("value"));
    return Json.object();
  }

  private JsonNode call(Context context, Actor actor) {
    Json.Body body = Json.body(context);
    List<Object> results = twin.commands().call(actor, body.text("id"), body.list("arguments"));
    return Json.object().set("results", Json.of(results));
  }

  private JsonNode acknowledge(Context context, Actor actor) {
    Json.Body body = Json.body(context);
    long event = body.as("event", Number.class, "a number").longValue();
    twin.alarms().acknowledge(actor, body.text("id"), event, "");
    return Json.object();
  }

  private void debrief(Context context) {
    Object page =
        twin.commands().call(visitors.require(context), "Exercise.Debrief", List.of()).get(0);
    // A report carries its own style, and has no script.
    context.header(
        Guard.POLICY_HEADER, Guard.COMMON_POLICY + "; style-src 'unsafe-inline'; img-src 'self'");
    context.contentType("text/html; charset=utf-8").result(page.toString());
  }

  private void tagList(Context context) {
    String list = TagList.csv(twin, visitors.requireScraper(context).role());
    context.contentType("text/csv; charset=utf-8").result(list);
  }

  private void fmu(Context context) {
    Actor actor = visitors.require(context);
    int version = Integer.parseInt(choice(context, "fmi", "2", "3"));
    boolean dynamic = choice(context, "form", "steady", "dynamic").equals("dynamic");
    if (!exporting.tryAcquire()) {
      throw Refusal.BUSY.because("another FMU is being packed; try again");
    }
    try {
      Model model = twin.calibratedModel();
      byte[] bytes = fmu.pack(dynamic ? model.dynamic() : model, version);
      String name =
          model.name().replaceAll("[^A-Za-z0-9_-]", "_") + (dynamic ? "-dynamic" : "") + ".fmu";
      twin.events().audit(actor, "download", name, true, "FMI " + version);
      context.header("Content-Disposition", "attachment; filename=\"" + name + '"');
      context.contentType("application/octet-stream").result(bytes);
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

  private static void refuse(Exception failure, Context context) {
    String message = failure.getMessage();
    if (failure instanceof HttpResponseException response) {
      context.status(response.getStatus());
    } else if (failure instanceof RefusedException refused) {
      context.status(statusOf(refused.reason()));
    } else if (failure instanceof BadInputException) {
      context.status(HttpStatus.BAD_REQUEST);
    } else {
      LOG.error("The request for {} failed", Spelling.shorten(context.path()), failure);
      context.status(HttpStatus.INTERNAL_SERVER_ERROR);
      message = "the server failed; its log has the cause";
    }
    Json.send(context, Json.object().put("error", message));
  }

  private static HttpStatus statusOf(Refusal reason) {
    return switch (reason) {
      case DENIED, NOT_WRITABLE -> HttpStatus.FORBIDDEN;
      case NOT_FOUND -> HttpStatus.NOT_FOUND;
      case WRONG_TYPE, OUT_OF_RANGE, INVALID_ARGUMENT -> HttpStatus.BAD_REQUEST;
      case INVALID_STATE -> HttpStatus.CONFLICT;
      case BUSY -> HttpStatus.SERVICE_UNAVAILABLE;
      case FAILED -> HttpStatus.INTERNAL_SERVER_ERROR;
    };
  }
}
