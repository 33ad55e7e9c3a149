package org.naphthatwin.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Logins;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.User;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.state.StateFolder;

/** Tells who makes a request, and logs visitors in and out, with the logins of OPC UA. */
final class Visitors {
  // A failed login holds its thread for seconds, so only a few may hold one at once.
  private static final int MOST_LOGINS_AT_ONCE = 8;
  private static final String BASIC = "Basic ";
  private static final String SOURCE = "web page";

  private final Host host;
  private final Logins logins;
  private final WebSettings settings;
  private final Sessions sessions;
  private final String installation;
  private final Semaphore attempts = new Semaphore(MOST_LOGINS_AT_ONCE);

  Visitors(Host host, WebSettings settings) {
    this.host = host;
    logins = host.logins();
    this.settings = settings;
    sessions = new Sessions(host.clock()::instant);
    installation = installation(host.state().root(), settings);
  }

  /** The visitor, if they may see anything at all. */
  Optional<Actor> find(Context context) {
    return loggedIn(context)
        .or(() -> mayLookAnonymously(context) ? Optional.of(User.ANONYMOUS) : Optional.empty())
        .map(user -> actor(user, context));
  }

  private boolean mayLookAnonymously(Context context) {
    return switch (settings.anonymous()) {
      case NOBODY -> false;
      case THIS_MACHINE -> Approach.isDirect(context);
      case ANYONE -> true;
    };
  }

  Actor require(Context context) {
    return find(context).orElseThrow(() -> unauthorized("log in first"));
  }

  /** As {@link #require}, but also by HTTP Basic, since a scraper keeps no cookie. */
  Actor requireScraper(Context context) {
    return find(context)
        .or(() -> basic(context).map(user -> actor(user, context)))
        .orElseThrow(
            () -> {
              context.header("WWW-Authenticate", "Basic realm=\"Naphtha Twin\", charset=\"UTF-8\"");
              return unauthorized("give a viewer's name and password");
            });
  }

  /** What the page needs before all else. Anyone may ask. */
  ObjectNode describe(Context context) {
    Optional<User> user = loggedIn(context);
    return Json.object()
        .put("user", user.map(User::name).orElse(null))
        .put("role", user.orElse(User.ANONYMOUS).role().label())
        .put(
            "mayRead",
            find(context).filter(actor -> actor.is(Bases.leastRole(context))).isPresent())
        .put("hasUsers", logins.hasUsers())
        .put("addUser", addUserCommand(context));
  }

  ObjectNode logIn(Context context) {
    Json.Body body = Json.body(context);
    User known =
        check(body.text("name"), body.text("password"), context)
            .orElseThrow(() -> unauthorized("The name or the password is wrong."));
    host.journal().events().audit(actor(known, context), Events.LOGIN, SOURCE, true, "");
    sessions.close(token(context));
    setCookie(context, sessions.open(known), "");
    return Json.object();
  }

  ObjectNode logOut(Context context) {
    sessions.close(token(context));
    setCookie(context, "", "; Max-Age=0");
    return Json.object();
  }

  private Optional<User> loggedIn(Context context) {
    return sessions.find(token(context)).flatMap(logins::current);
  }

  private Optional<User> basic(Context context) {
    String header = Objects.requireNonNullElse(context.header("Authorization"), "");
    if (!header.startsWith(BASIC)) {
      return Optional.empty();
    }
    try {
      byte[] decoded = Base64.getDecoder().decode(header.substring(BASIC.length()));
      String[] parts = new String(decoded, UTF_8).split(":", 2);
      return parts.length == 2 ? check(parts[0], parts[1], context) : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private Optional<User> check(String name, String password, Context context) {
    if (!attempts.tryAcquire()) {
      throw Refusal.BUSY.because("Too many logins are waiting; try again.");
    }
    try {
      Optional<User> user = logins.login(name, password, context.req().getRemoteAddr());
      if (user.isEmpty()) {
        host.journal()
            .events()
            .audit(actor(User.ANONYMOUS, context), Events.LOGIN, SOURCE, false, "");
      }
      return user;
    } finally {
      attempts.release();
    }
  }

  /** The state folder's path is told only to those on this machine. */
  private String addUserCommand(Context context) {
    String option = StateFolder.option(host.state().root());
    boolean hidden =
        !option.isEmpty()
            && !(settings.address().isLoopbackAddress() && Approach.isDirect(context));
    return host.addUserCommand() + (hidden ? " --state DIR" : option);
  }

  private void setCookie(Context context, String value, String more) {
    String flags =
        "; Path=/; HttpOnly; SameSite=Strict"
            + (Approach.isSecure(context, settings) ? "; Secure" : "");
    context.header("Set-Cookie", cookieName(context) + "=" + value + flags + more);
  }

  private String token(Context context) {
    return Objects.requireNonNullElse(context.cookie(cookieName(context)), "");
  }

  private String cookieName(Context context) {
    return "ntwin-" + context.req().getLocalPort() + "-" + installation;
  }

  /**
   * Twins that share a host name share their cookies, and behind a proxy they may have one port
   * too. This tells them apart, and stays the same at a restart, so that cookies do not pile up.
   */
  private static String installation(Path folder, WebSettings settings) {
    String made =
        folder
            + " "
            + settings.address().getHostAddress()
            + " "
            + folder.resolve("format").toFile().lastModified();
    return HexFormat.of().toHexDigits(made.hashCode());
  }

  private static Actor actor(User user, Context context) {
    return new Actor(user.name(), user.role(), "web " + context.req().getRemoteAddr());
  }

  private static HttpResponseException unauthorized(String message) {
    return new HttpResponseException(HttpStatus.UNAUTHORIZED.getCode(), message);
  }
}
