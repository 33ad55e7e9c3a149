package org.naphthatwin.web.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.LocalConnector;
import org.eclipse.jetty.server.Server;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes a first view's requests in memory, so that no visitor waits for their classes to load. */
final class Rehearsal {
  private static final Logger LOG = LoggerFactory.getLogger(Rehearsal.class);
  private static final long PATIENCE_SECONDS = 30;
  private static final List<String> PATHS =
      List.of(
          "/",
          "/api/session",
          "/api/description",
          "/api/live",
          "/api/trend?seconds=60&point=Simulator.Time");

  private Rehearsal() {}

  /** Gives the status line of each answer. A failure costs only the time that it would save. */
  static List<String> run(Server jetty) {
    List<String> statuses = new ArrayList<>();
    LocalConnector connector = new LocalConnector(jetty);
    try {
      connector.start();
      try {
        for (String path : PATHS) {
          String request =
              "GET " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n";
          String answer = connector.getResponse(request, PATIENCE_SECONDS, TimeUnit.SECONDS);
          statuses.add(String.valueOf(answer).lines().findFirst().orElse(""));
        }
      } finally {
        connector.stop();
      }
    } catch (Exception e) {
      LOG.debug("The first view was not rehearsed", e);
    }
    return statuses;
  }
}
