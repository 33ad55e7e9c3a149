package org.naphthatwin.web.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** An HTTP client that keeps its cookie, and posts as the page does. */
public final class Visitor {
  static final String PASSWORD = "correct horse battery";

  private final HttpClient client;
  private final URI page;
  private String cookie = "none=";

  public Visitor(HttpClient client, URI page) {
    this.client = client;
    this.page = page;
  }

  public HttpResponse<String> logIn(String name, String password) throws Exception {
    HttpResponse<String> response =
        post("api/login", "{\"name\": \"%s\", \"password\": \"%s\"}".formatted(name, password));
    response.headers().firstValue("Set-Cookie").ifPresent(set -> cookie = set.split(";", -1)[0]);
    return response;
  }

  public HttpResponse<String> get(String path, String... headers) throws Exception {
    return send(HttpRequest.newBuilder(page.resolve(path)), headers);
  }

  public JsonNode json(String path) throws Exception {
    return new ObjectMapper().readTree(get(path).body());
  }

  public HttpResponse<String> post(String path, String body, String... headers) throws Exception {
    return send(
        HttpRequest.newBuilder(page.resolve(path))
            .header("X-Requested-With", "ntwin")
            .POST(HttpRequest.BodyPublishers.ofString(body)),
        headers);
  }

  private HttpResponse<String> send(HttpRequest.Builder request, String... headers)
      throws IOException, InterruptedException {
    request.header("Cookie", cookie);
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}
