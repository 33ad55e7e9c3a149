package org.naphthatwin.web.internal;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.RefusedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The routes that need no plant: health, logins and the page's files. They come after all others.
 */
final class HostRoutes {
  private static final Logger LOG = LoggerFactory.getLogger(HostRoutes.class);

  private final Visitors visitors;
  private final Monitoring monitoring;

  HostRoutes(Visitors visitors, Monitoring monitoring) {
    this.visitors = visitors;
    this.monitoring = monitoring;
  }

  void addTo(RoutesConfig routes) {
    routes.get("/health", monitoring::health);
    routes.head("/health", monitoring::health);
    for (String base : Bases.ALL) {
      routes.get(base + "/metrics", monitoring::metrics);
      routes.get(base + "/api/session", context -> Json.send(context, visitors.describe(context)));
      routes.post(base + "/api/login", context -> Json.send(context, visitors.logIn(context)));
      routes.post(base + "/api/logout", context -> Json.send(context, visitors.logOut(context)));
    }
    routes.get("/*", HostRoutes::file);
    routes.exception(HttpResponseException.class, HostRoutes::refuse);
    routes.exception(Exception.class, HostRoutes::refuse);
  }

  /** The files are the same under any trainee's name, and so tell nobody which names exist. */
  private static void file(Context context) throws IOException {
    String path = Bases.strip(context.path());
    if (path.isEmpty()) {
      // The page's links are relative, and so need the slash.
      context.redirect("./" + context.path().substring(context.path().lastIndexOf('/') + 1) + "/");
    } else {
      Assets.serve(context, path);
    }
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
