package org.naphthatwin.server.internal;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.naphthatwin.server.internal.opcua.OpcUaFace;
import org.naphthatwin.server.internal.opcua.OpcUaSettings;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificateStore;
import org.naphthatwin.server.internal.opcua.plant.PlantLink;
import org.naphthatwin.server.internal.opcua.plant.PlantSettings;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Logins;
import org.naphthatwin.twin.internal.access.Users;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.twin.internal.thread.Closers;
import org.naphthatwin.web.internal.FmuExport;
import org.naphthatwin.web.internal.WebFace;
import org.naphthatwin.web.internal.WebSettings;

/**
 * A whole running server. The twin is complete before a port opens, its clock starts once clients
 * can see it, and it is the last to stop, so that nothing they did goes unrecorded.
 */
public final class Server implements AutoCloseable {
  private final Closers closers = new Closers();
  private final Twin twin;
  private final OpcUaFace opcUa;
  private final WebFace web;

  /**
   * How clients reach the twin.
   *
   * @param web asked for on another thread, since it may wait for the certificate
   */
  public record Faces(OpcUaSettings opcUa, Supplier<WebSettings> web, FmuExport fmu) {}

  /** Starts a twin that was just built, and closes it in the end, or if the start fails. */
  public Server(Twin twin, Optional<PlantSettings> plant, Faces faces) {
    this.twin = twin;
    closers.add(twin::close);
    try {
      Path state = twin.state().root();
      Logins logins = new Logins(new Users(state));
      // The two faces load their libraries side by side, which takes most of a start.
      CompletableFuture<WebFace> page =
          CompletableFuture.supplyAsync(
              () -> WebFace.start(twin, logins, faces.web().get(), faces.fmu()),
              Server::inBackground);
      closers.add(() -> page.thenAccept(WebFace::close).exceptionally(told -> null).join());
      opcUa = OpcUaFace.start(twin, faces.opcUa(), logins, state);
      closers.add(opcUa::close);
      web = await(page);
      plant
          .map(link -> PlantLink.start(twin.plantFeed().orElseThrow(), link, state))
          .ifPresent(link -> closers.add(link::close));
      twin.start();
      // Awaited at a stop, so that the launcher's archive of a checked start has its classes too.
      closers.add(CompletableFuture.runAsync(web::rehearse, Server::inBackground)::join);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Begins to load or make the server's certificate, so that the twin can be built meanwhile. */
  public static void prepare(StateFolder state, OpcUaSettings settings) {
    inBackground(
        () -> {
          try {
            new OwnCertificateStore(state.root()).loadOrCreate(settings.hosts());
          } catch (RuntimeException e) {
            // The OPC UA face meets the same failure, and reports it.
          }
        });
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "ntwin-start");
    thread.setDaemon(true);
    thread.start();
  }

  private static <T> T await(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  public Twin twin() {
    return twin;
  }

  public OpcUaFace opcUa() {
    return opcUa;
  }

  public URI webUrl() {
    return web.url();
  }

  @Override
  public void close() {
    closers.close();
  }
}
