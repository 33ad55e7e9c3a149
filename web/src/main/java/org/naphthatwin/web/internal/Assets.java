package org.naphthatwin.web.internal;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's files, all of which are bundled. */
final class Assets {
  private static final Pattern FILE =
      Pattern.compile("/((?:js/|css/|lib/)?[A-Za-z-]+(?:\\.esm|\\.min)?\\.(html|js|css|svg))");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");
  private static final Map<String, String> ALIASES =
      Map.of("/", "/index.html", "/favicon.ico", "/icon.svg");
  private static final String LIBRARY = "lib/";

  private Assets() {}

  static void serve(Context context, String path) throws IOException {
    Matcher file = FILE.matcher(ALIASES.getOrDefault(path, path));
    try (InputStream in =
        file.matches() ? Assets.class.getResourceAsStream(resource(file.group(1))) : null) {
      if (in == null) {
        throw new HttpResponseException(HttpStatus.NOT_FOUND.getCode(), "there is no such page");
      }
      context.contentType(TYPES.get(file.group(2)) + "; charset=utf-8").result(in.readAllBytes());
    }
  }

  private static String resource(String name) throws IOException {
    if (!name.startsWith(LIBRARY)) {
      return "page/" + name;
    }
    Properties jar = new Properties();
    String manifest = "/META-INF/maven/org.webjars.npm/uplot/pom.properties";
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(manifest))) {
      jar.load(in);
    }
    return "/META-INF/resources/webjars/uplot/%s/dist/%s"
        .formatted(jar.getProperty("version"), name.substring(LIBRARY.length()));
  }
}
