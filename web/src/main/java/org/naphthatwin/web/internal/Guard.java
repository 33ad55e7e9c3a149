package org.naphthatwin.web.internal;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.naphthatwin.text.internal.Spelling;

/** Keeps other sites' pages from reading or working the twin through a visitor's browser. */
final class Guard {
  static final String POLICY_HEADER = "Content-Security-Policy";
  static final String COMMON_POLICY =
      "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private static final String PAGE_POLICY =
      COMMON_POLICY + "; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'";
  private static final Pattern ADDRESS =
      Pattern.compile("[0-9]{1,3}(\\.[0-9]{1,3}){3}|\\[[0-9a-f:.]+]");

  private final List<String> hostNames;

  Guard(WebSettings settings) {
    hostNames = settings.hostNames().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
  }

  void check(Context context) {
    context.header(POLICY_HEADER, PAGE_POLICY);
    context.header("X-Content-Type-Options", "nosniff");
    context.header("Referrer-Policy", "same-origin");
    context.header("Cross-Origin-Resource-Policy", "same-origin");
    context.header("Cache-Control", "no-store");
    String authority = header(context, "Host").toLowerCase(Locale.ROOT);
    checkHost(authority.replaceFirst(":[0-9]*$", ""));
    boolean changes =
        !context.method().equals(HandlerType.GET) && !context.method().equals(HandlerType.HEAD);
    if (changes || Bases.strip(context.path()).startsWith("/api/")) {
      checkOrigin(context, authority);
    }
    // No form can send this header, and no foreign script can without a leave that we never give.
    if (changes && !header(context, "X-Requested-With").equals("ntwin")) {
      throw forbidden("a request that changes something needs the header X-Requested-With: ntwin");
    }
  }

  /** DNS rebinding needs a name that the attacker owns, so only known names are served. */
  private void checkHost(String host) {
    if (!host.equals("localhost")
        && !ADDRESS.matcher(host).matches()
        && !hostNames.contains(host)) {
      throw forbidden(
          "this twin does not answer to the name '%s'; add it with --http-host"
              .formatted(Spelling.shorten(host)));
    }
  }

  private static void checkOrigin(Context context, String authority) {
    String origin = header(context, "Origin").toLowerCase(Locale.ROOT);
    String site = header(context, "Sec-Fetch-Site");
    // Behind a proxy that ends TLS, the browser's scheme differs from ours.
    if (!List.of("", "http://" + authority, "https://" + authority).contains(origin)
        || !List.of("", "same-origin", "none").contains(site)) {
      throw forbidden("requests from other sites are refused");
    }
  }

  private static String header(Context context, String name) {
    return Objects.requireNonNullElse(context.header(name), "");
  }

  private static HttpResponseException forbidden(String message) {
    return new HttpResponseException(HttpStatus.FORBIDDEN.getCode(), message);
  }
}
