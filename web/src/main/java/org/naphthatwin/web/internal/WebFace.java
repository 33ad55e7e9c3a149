package org.naphthatwin.web.internal;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.handler.EagerContentHandler;
import org.eclipse.jetty.server.handler.QoSHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.naphthatwin.twin.internal.host.Host;

/** The web server of a host. The page asks for values, so a stalled browser holds nothing up. */
public final class WebFace implements AutoCloseable {
  private static final int MOST_THREADS = 48;
  private static final int LEAST_THREADS = 4;

  private static final int MOST_AT_WORK = 32;
  private static final int BODY_SLACK = 64 * 1024;

  private final Javalin server;
  private final WebSettings settings;

  private WebFace(Javalin server, WebSettings settings) {
    this.server = server;
    this.settings = settings;
  }

  /** Starts serving. A port that is taken is bad input. */
  public static WebFace start(Host host, WebSettings settings, FmuExport fmu) {
    Javalin server =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              if (settings.address().isLoopbackAddress()) {
                config.http.compressionStrategy = CompressionStrategy.NONE;
              }
              QueuedThreadPool threads = new QueuedThreadPool(MOST_THREADS, LEAST_THREADS);
              threads.setName("ntwin-web");
              config.jetty.threadPool = threads;
              config.jetty.addConnector((jetty, http) -> Connectors.open(jetty, http, settings));
              config.jetty.modifyServer(jetty -> jetty.setHandler(threadKeeper()));
              config.routes.before(new Guard(settings)::check);
              Visitors visitors = new Visitors(host, settings);
              Monitoring monitoring = new Monitoring(host, visitors);
              new PlantRoutes(host, visitors, fmu).addTo(config.routes);
              new HostRoutes(visitors, monitoring).addTo(config.routes);
            });
    return new WebFace(server.start(), settings);
  }

  /**
   * A request gets a thread only once its whole body has come, so a stalled upload holds none. Some
   * threads are kept for {@code /health}, whatever the other requests wait for.
   */
  private static Handler threadKeeper() {
    QoSHandler turns = new QoSHandler();
    turns.setMaxRequestCount(MOST_AT_WORK);
    turns.excludePath("/health");
    return new EagerContentHandler(
        turns,
        new EagerContentHandler.RetainedContentLoaderFactory(
            Json.LONGEST_BODY + BODY_SLACK, -1, true));
  }

  /** Spares the first visitor a wait. It takes a while, and gives the status of each request. */
  public List<String> rehearse() {
    return Rehearsal.run(server.jettyServer().server());
  }

  /** The address of the page. */
  public URI url() {
    InetAddress address = settings.address();
    String host =
        !settings.hostNames().isEmpty()
            ? settings.hostNames().get(0)
            : address.isAnyLocalAddress() ? "localhost" : address.getHostAddress();
    boolean bracketed = host.contains(":") && !host.startsWith("[");
    return URI.create(
        "%s://%s:%s/"
            .formatted(
                settings.tls().isPresent() ? "https" : "http",
                bracketed ? "[" + host + "]" : host,
                server.port()));
  }

  @Override
  public void close() {
    server.stop();
  }
}
