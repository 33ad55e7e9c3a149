package org.naphthatwin.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.twin.internal.Checks.OPERATOR;
import static org.naphthatwin.twin.internal.Checks.await;
import static org.naphthatwin.web.internal.Visitor.PASSWORD;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificate;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificateStore;
import org.naphthatwin.tests.opcua.ChildProcess;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.User;
import org.naphthatwin.twin.internal.access.Users;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.twin.internal.thread.Subscription;
import org.naphthatwin.twin.internal.training.Rig;
import org.naphthatwin.web.internal.WebSettings.Anonymous;

class WebFaceTest {
  private static final String SETPOINT = "{\"id\": \"Control.pressure.SP\", \"value\": 31}";
  private static final HttpClient CLIENT = HttpClient.newHttpClient();
  private static final FmuExport NAMING =
      (model, version) -> (model.name() + " " + model.isDynamic() + " " + version).getBytes(UTF_8);

  @TempDir static Path state;
  private static Rig rig;
  private static Users users;

  private static WebFace face;
  private static Visitor operator;

  private final Visitor stranger = new Visitor(CLIENT, face.url());

  @BeforeAll
  static void start() throws Exception {
    rig = Rig.start(Rig.PENEX, state);
    users = new Users(state);
    users.add("op", Role.OPERATOR, PASSWORD);

    face = WebFace.start(rig.host(), settings(Optional.empty(), true), NAMING);
    operator = new Visitor(CLIENT, face.url());
    assertThat(operator.logIn("op", PASSWORD).headers().firstValue("Set-Cookie").orElseThrow())
        .contains("HttpOnly", "SameSite=Strict");
  }

  @AfterAll
  static void stop() {
    face.close();
    rig.close();
  }

  private static WebSettings settings(Optional<KeyStore.PrivateKeyEntry> tls, boolean anonymous) {
    return new WebSettings(
        InetAddress.getLoopbackAddress(),
        0,
        List.of("127.0.0.1", "Twin.example"),
        tls,
        false,
        anonymous ? Anonymous.THIS_MACHINE : Anonymous.NOBODY);
  }

  @Test
  void aChangeNeedsALoginAndItsRole() throws Exception {
    rig.write(OPERATOR, "Control.pressure.SP", 33.0);
    assertThat(stranger.post("api/write", SETPOINT).statusCode()).isEqualTo(403);
    assertThat(stranger.logIn("op", "a wrong password").statusCode()).isEqualTo(401);
    assertThat(rig.number("Control.pressure.SP")).isEqualTo(33);
    assertThat(operator.post("api/write", SETPOINT).statusCode()).isEqualTo(200);
    assertThat(rig.number("Control.pressure.SP")).isEqualTo(31);
    String run = "{\"id\": \"Simulator.Run\", \"arguments\": []}";
    assertThat(operator.post("api/call", run).body()).contains("needs the role instructor");
  }

  @Test
  void aTraineeIsToldNothingOfTheInstructorsControls() throws Exception {
    rig.instruct("InsertFault", "sulfur-poisoning", "", "", 9000.0, 0.0);
    for (String route : List.of("api/description", "api/live", "metrics", "tags.csv")) {
      HttpResponse<String> response = operator.get(route);
      assertThat(response.statusCode()).isEqualTo(200);
      assertThat(response.body()).doesNotContain("sulfur-", "Fault", "Backtrack", "Snapshot");
    }
  }

  @Test
  void aSessionEndsWithLoggingOutOrWithItsUser() throws Exception {
    users.add("temp", Role.OPERATOR, PASSWORD);
    stranger.logIn("temp", PASSWORD);
    stranger.post("api/logout", "{}");
    assertThat(stranger.post("api/write", SETPOINT).statusCode()).isEqualTo(403);
    stranger.logIn("temp", PASSWORD);
    assertThat(stranger.json("api/session").get("role").asText()).isEqualTo("operator");
    User temp =
        users.list().stream().filter(user -> user.name().equals("temp")).findAny().orElseThrow();
    users.remove("temp");
    await("the removal", () -> rig.host().logins().current(temp).isEmpty());
    assertThat(stranger.post("api/write", SETPOINT).statusCode()).isEqualTo(403);
  }

  @Test
  void sessionsExpireAndOneUserCannotCrowdOutAnother() {
    AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
    Sessions sessions = new Sessions(now::get);
    String other = sessions.open(new User("other", Role.VIEWER));
    String first = sessions.open(new User("busy", Role.VIEWER));
    for (int i = 0; i < Sessions.MOST_PER_USER; i++) {
      sessions.open(new User("busy", Role.VIEWER));
    }
    assertThat(sessions.find(first)).isEmpty();
    assertThat(sessions.find(other)).isPresent();
    now.set(Instant.EPOCH.plus(Duration.ofHours(13)));
    assertThat(sessions.find(other)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Origin, http://other.example",
    "Origin, http://127.0.0.1:1",
    "Origin, null",
    "Sec-Fetch-Site, same-site",
    "X-Requested-With, XMLHttpRequest"
  })
  void aRequestFromAnotherSiteIsRefusedDespiteItsCookie(String header, String value)
      throws Exception {
    rig.write(OPERATOR, "Control.pressure.SP", 33.0);
    HttpResponse<String> response = operator.post("api/write", SETPOINT, header, value);
    assertThat(response.statusCode()).isEqualTo(403);
    assertThat(response.headers().firstValue("Access-Control-Allow-Origin")).isEmpty();
    assertThat(rig.number("Control.pressure.SP")).isEqualTo(33);
  }

  @ParameterizedTest
  @CsvSource({
    "/, localhost:9, 200",
    "/, [::1]:9, 200",
    "/api/live, twin.EXAMPLE, 401",
    "/api/live, rebound.example, 403",
    "/metrics, 127.0.0.1.rebound.example, 403",
    "/js/../../Assets.class, localhost, 400",
    "/js/none.js, localhost, 404"
  })
  void onlyKnownHostNamesAndFilesAreServed(String path, String host, int status)
      throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), face.url().getPort())) {
      String request =
          "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 " + status);
    }
  }

  private static String raw(String request, String headers, String body) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), face.url().getPort())) {
      String head =
          request
              + " HTTP/1.1\r\n"
              + headers.replace("; ", "\r\n")
              + "\r\nContent-Length: "
              + body.length();
      socket
          .getOutputStream()
          .write((head + "\r\nConnection: close\r\n\r\n" + body).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Host: twin.example",
        "Host: 192.0.2.7",
        "Host: 127.0.0.1; X-Forwarded-For: 192.0.2.9",
        "Host: localhost; Forwarded: for=192.0.2.9",
        "Host: 127.0.0.1; Referer: https://twin.example/unit/"
      })
  void behindAProxyOnThisMachineALoginIsNeeded(String headers) throws IOException {
    for (String route : List.of("/api/live", "/api/fmu", "/metrics", "/tags.csv")) {
      assertThat(raw("GET " + route, headers, "")).startsWith("HTTP/1.1 401");
    }
    assertThat(raw("GET /api/session", headers, ""))
        .contains("\"mayRead\":false")
        .doesNotContain(state.toString());
    assertThat(raw("GET /health", headers, "")).endsWith("{\"status\":\"ok\"}");
  }

  @ParameterizedTest
  @CsvSource({
    "Host: twin.example; Origin: https://twin.example, true",
    "Host: twin.example; X-Forwarded-Proto: https, true",
    "Host: twin.example, true",
    "Host: twin.example; Origin: http://twin.example, false",
    "Host: localhost, false"
  })
  void theCookieIsSecureWhereTheBrowserIs(String headers, boolean secure) throws IOException {
    String answer = raw("POST /api/logout", headers + "; X-Requested-With: ntwin", "{}");
    assertThat(answer).contains("Set-Cookie");
    assertThat(answer.contains("; Secure")).isEqualTo(secure);
  }

  @Test
  void twoTwinsOnOnePortNumberKeepTheirCookiesApart(@TempDir Path other) throws Exception {
    Set<String> names = new HashSet<>();
    int port = ChildProcess.freePort();
    for (String twin : List.of("a", "b", "a")) {
      try (Host host =
              Host.withoutMainPlant(StateFolder.open(other.resolve(twin)), Clock.systemUTC());
          WebFace page = WebFace.start(host, WebSettings.loopback(port), NAMING)) {
        HttpResponse<String> answer =
            new Visitor(HttpClient.newHttpClient(), page.url()).post("api/logout", "{}");
        names.add(answer.headers().firstValue("Set-Cookie").orElseThrow().split("=", -1)[0]);
      }
    }
    assertThat(names).hasSize(2);
  }

  @Test
  void stalledUploadsHoldUpNobody() throws Exception {
    List<Socket> stalled = new ArrayList<>();
    try {
      for (int i = 0; i < 150; i++) {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), face.url().getPort());
        stalled.add(socket);
        String framing =
            List.of(
                    "Content-Length: 2\r\n\r\n{",
                    "Transfer-Encoding: chunked\r\n\r\n1\r\n{\r\n",
                    "Expect: 100-continue\r\nContent-Length: 2\r\n\r\n")
                .get(i % 3);
        socket
            .getOutputStream()
            .write(
                ("POST /api/login HTTP/1.1\r\nHost: localhost\r\nX-Requested-With: ntwin\r\n"
                        + framing)
                    .getBytes(UTF_8));
      }
      assertThat(stranger.get("health").statusCode()).isEqualTo(200);
      assertThat(stranger.get("api/live").statusCode()).isEqualTo(200);
      // Had those waited for the uploads to time out, this one could not be finished now.

      assertThat(new String(finish(stalled.get(0)), UTF_8)).contains("name: expected text");
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }

  private static byte[] finish(Socket upload) throws IOException {
    upload.getOutputStream().write('}');
    upload.shutdownOutput();
    return upload.getInputStream().readAllBytes();
  }

  @Test
  void thePageAllowsNoInlineOrForeignContentAndNoFraming() throws Exception {
    assertThat(stranger.get("").headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "frame-ancestors 'none'", "script-src 'self';")
        .doesNotContain("unsafe");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"id": "Control.inlet.SP", "value": 1e9}   | 400 | expected a value from
          {"id": "Control.inlet.SP", "value": "150"} | 400 | expected the type number
          {"id": "Control.inlet.SP"}                 | 400 | value: expected
          {"id": "Control.inlet.OP", "value": 0}     | 409 | put it in manual
          {"id": "Control.inlet.PV", "value": 150}   | 403 | read-only
          {"id": "Nothing", "value": 150}            | 404 | no point
          {"id": "a", "id": "b"}                     | 400 | well-formed
          [[[[[[[[[[[[]]]]]]]]]]]]                   | 400 | well-formed
          null                                       | 400 | a JSON object
          """)
  void aBadWriteGetsItsStatusAndCause(String body, int status, String cause) throws Exception {
    HttpResponse<String> response = operator.post("api/write", body);
    assertThat(response.body()).contains(cause);
    assertThat(response.statusCode()).isEqualTo(status);
  }

  @Test
  void anOversizedRequestIsRefused() throws Exception {
    assertThat(operator.post("api/write", " ".repeat(Json.LONGEST_BODY + 1)).statusCode())
        .isEqualTo(413);
  }

  @Test
  void aTrendInSimulatedTimeLeavesOutWhatWasBacktracked() throws Exception {
    for (double seconds : new double[] {30, 30, 7, 7}) {
      rig.instruct("Step", seconds);
    }
    rig.instruct("Backtrack", 1.0);
    rig.instruct("Step", 20.0);
    double reading = rig.number("Control.inlet.PV");
    double setpoint = rig.number("Control.inlet.SP");
    rig.write(OPERATOR, "Control.inlet.SP", setpoint + 5);
    rig.instruct("Step", 5.0);
    rig.instruct("Step", 5.0);
    Map<Double, Double> readings = simulatedTrend("Control.inlet.PV", 85);
    assertThat(List.copyOf(readings.keySet())).isSorted().contains(0.0, 30.0, 60.0);
    assertThat(readings.get(80.0)).isCloseTo(reading, within(1e-4));
    Map<Double, Double> setpoints = simulatedTrend("Control.inlet.SP", 85);
    assertThat(setpoints.get(60.0)).as("a step is no ramp").isCloseTo(setpoint, within(1e-4));
    assertThat(setpoints.get(85.0)).isCloseTo(setpoint + 5, within(1e-4));
    assertThat(stranger.get("api/trend?seconds=-1").statusCode()).isEqualTo(400);
  }

  /** Values by time, once the history has reached {@code last}. */
  private Map<Double, Double> simulatedTrend(String point, double last) throws Exception {
    Map<Double, Double> values = new LinkedHashMap<>();
    await(
        "the history",
        () -> {
          JsonNode rows;
          try {
            rows = stranger.json("api/trend?clock=simulated&seconds=600&point=" + point).get(point);
          } catch (Exception e) {
            throw new AssertionError(e);
          }
          values.clear();
          rows.forEach(row -> values.put(row.get(0).asDouble(), row.get(1).asDouble()));
          assertThat(values).as("each time once").hasSize(rows.size());
          return values.containsKey(last);
        });
    return values;
  }

  @Test
  void theFmuIsOfTheChosenFormAndVersion() throws Exception {
    HttpResponse<String> response = stranger.get("api/fmu?fmi=3&form=dynamic");
    assertThat(response.body()).isEqualTo("penex true 3");
    assertThat(response.headers().firstValue("Content-Disposition"))
        .hasValue("attachment; filename=\"penex-dynamic-fmi3.fmu\"");
    assertThat(stranger.get("api/fmu?fmi=4").statusCode()).isEqualTo(400);
  }

  @Test
  void healthAndMetricsAreForMonitors() throws Exception {
    assertThat(stranger.get("health").body()).isEqualTo("{\"status\":\"ok\",\"problems\":[]}");
    assertThat(stranger.get("metrics").body().lines())
        .contains(
            "ntwin_up 1",
            "ntwin_alarm_active{alarm=\"Trip\"} 0",
            "# TYPE ntwin_advances_total counter")
        .contains("ntwin_value{point=\"Simulator.Speed\",unit=\"1\"} 1")
        .doesNotHaveDuplicates()
        .allMatch(line -> line.matches("# (HELP|TYPE) \\w+ .+|\\w+(\\{.+})? ([-0-9.E]+|NaN)"));
    assertThat(Monitoring.label("a", "x\"\\\n")).isEqualTo("a=\"x\\\"\\\\\\n\"");
  }

  @Test
  void overTlsAndClosedToStrangersItShowsThemItsHealthAlone() throws Exception {
    OwnCertificate own = new OwnCertificateStore(state).loadOrCreate(List.of());
    KeyStore trusted = KeyStore.getInstance("PKCS12");
    trusted.load(null, null);
    trusted.setCertificateEntry("twin", own.certificate());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(trusted);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(null, trust.getTrustManagers(), null);
    KeyStore.PrivateKeyEntry identity =
        new KeyStore.PrivateKeyEntry(own.privateKey(), own.chain().toArray(Certificate[]::new));

    try (WebFace secure =
        WebFace.start(rig.host(), settings(Optional.of(identity), false), NAMING)) {
      Visitor visitor = new Visitor(HttpClient.newBuilder().sslContext(tls).build(), secure.url());
      assertThat(secure.url()).hasScheme("https");
      assertThat(visitor.get("health").body()).isEqualTo("{\"status\":\"ok\"}");
      for (String route :
          List.of(
              "api/live",
              "api/description",
              "api/trend",
              "api/fmu",
              "api/debrief",
              "metrics",
              "tags.csv")) {
        assertThat(visitor.get(route).statusCode()).as(route).isEqualTo(401);
      }
      String basic =
          "Basic " + Base64.getEncoder().encodeToString(("op:" + PASSWORD).getBytes(UTF_8));
      assertThat(visitor.get("metrics", "Authorization", basic).statusCode()).isEqualTo(200);
      List<String> trail = new CopyOnWriteArrayList<>();
      try (Subscription listening =
          rig.twin().events().subscribe("test", event -> trail.add(event.message()))) {
        String wrong = "Basic " + Base64.getEncoder().encodeToString("op:wrong".getBytes(UTF_8));
        assertThat(visitor.get("metrics", "Authorization", wrong).statusCode()).isEqualTo(401);
      }
      assertThat(trail).anyMatch(line -> line.contains("refused login"));
      assertThat(visitor.post("api/write", SETPOINT, "Authorization", basic).statusCode())
          .isEqualTo(401);
      assertThat(visitor.logIn("op", PASSWORD).headers().firstValue("Set-Cookie").orElseThrow())
          .contains("Secure");
      assertThat(visitor.get("api/live").statusCode()).isEqualTo(200);
    }
  }

  @Test
  void beyondLoopbackPlainHttpNeedsTheOptOut() throws IOException {
    InetAddress everywhere = InetAddress.getByAddress(new byte[4]);
    assertThatThrownBy(
            () ->
                new WebSettings(
                    everywhere, 0, List.of(), Optional.empty(), false, Anonymous.NOBODY))
        .hasMessageContaining("--allow-http");
    assertThat(
            new WebSettings(everywhere, 0, List.of(), Optional.empty(), true, Anonymous.NOBODY)
                .port())
        .isZero();
  }

  @Test
  void aTakenPortIsBadInput() {
    WebSettings same = WebSettings.loopback(face.url().getPort());
    assertThatThrownBy(() -> WebFace.start(rig.host(), same, NAMING))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("choose another with --http-port");
  }

  @Test
  void aRehearsalReachesEachRouteAndLeavesThePageServed() throws Exception {
    assertThat(face.rehearse()).hasSize(5).containsOnly("HTTP/1.1 200 OK");
    assertThat(stranger.get("").statusCode()).isEqualTo(200);
  }
}
