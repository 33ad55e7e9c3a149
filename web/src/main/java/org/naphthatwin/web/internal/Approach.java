package org.naphthatwin.web.internal;

import io.javalin.http.Context;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** How a browser came to the page. A proxy on this machine makes everyone's address loopback. */
final class Approach {
  private static final String LOOPBACK =
      "(localhost|127(\\.[0-9]{1,3}){3}|\\[(0{0,4}:){2,7}0{0,3}1])(:[0-9]*)?";
  private static final Pattern OWN_HOST = Pattern.compile(LOOPBACK);
  private static final Pattern OWN_PAGE = Pattern.compile("|https?://" + LOOPBACK + "(/.*)?");
  private static final List<String> PROXY_HEADERS =
      List.of(
          "Forwarded",
          "Via",
          "X-Forwarded-For",
          "X-Forwarded-Host",
          "X-Forwarded-Proto",
          "X-Real-IP");

  private Approach() {}

  /** Whether it asked for a loopback name, and nothing tells of a proxy that changed the name. */
  static boolean isDirect(Context context) {
    return OWN_HOST.matcher(header(context, "Host")).matches()
        && OWN_PAGE.matcher(header(context, "Referer")).matches()
        && PROXY_HEADERS.stream().allMatch(name -> context.header(name) == null);
  }

  /**
   * Whether the browser speaks HTTPS, to us or to a proxy. A proxy that does not say is taken to.
   */
  static boolean isSecure(Context context, WebSettings settings) {
    if (settings.tls().isPresent()) {
      return true;
    }
    for (String name : List.of("Origin", "X-Forwarded-Proto")) {
      if (context.header(name) != null) {
        return header(context, name).startsWith("https");
      }
    }
    String forwarded = header(context, "Forwarded").replace("\"", "");
    return forwarded.contains("proto=")
        ? forwarded.contains("proto=https")
        : settings.address().isLoopbackAddress() && !isDirect(context);
  }

  private static String header(Context context, String name) {
    return Objects.requireNonNullElse(context.header(name), "").toLowerCase(Locale.ROOT);
  }
}
