package org.naphthatwin.web.internal;

import io.javalin.http.Context;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.host.Trainee;

/** Which plant a path is about: the main one, or that under {@code /trainees/<name>/}. */
final class Bases {
  private static final String NAME = "trainee";
  private static final Pattern TRAINEE = Pattern.compile("^/trainees/[^/]+");

  /** What a route may begin with. */
  static final List<String> ALL = List.of("", "/trainees/{" + NAME + "}");

  private Bases() {}

  /** The path without its base. */
  static String strip(String path) {
    return TRAINEE.matcher(path).replaceFirst("");
  }

  /** The least role that may look at the request's plant at all. */
  static Role leastRole(Context context) {
    return trainee(context).isPresent() ? Trainee.LEAST_ROLE : Role.VIEWER;
  }

  /** The request's plant; empty at the top of a host that has no main plant. */
  static Optional<Twin> plant(Host host, Context context, Actor actor) {
    Optional<String> name = trainee(context);
    if (name.isEmpty()) {
      return host.mainPlant();
    }
    actor.require(Trainee.LEAST_ROLE, "a trainee's plant");
    return Optional.of(
        host.plantOf(name.get())
            .orElseThrow(
                () ->
                    Refusal.NOT_FOUND.because(
                        "'" + Spelling.shorten(name.get()) + "' has no plant here")));
  }

  private static Optional<String> trainee(Context context) {
    return Optional.ofNullable(context.pathParamMap().get(NAME));
  }
}
