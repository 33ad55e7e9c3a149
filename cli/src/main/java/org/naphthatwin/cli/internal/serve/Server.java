package org.naphthatwin.cli.internal.serve;

import java.net.URI;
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
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.web.internal.FmuExport;
import org.naphthatwin.web.internal.WebFace;
import org.naphthatwin.web.internal.WebSettings;

/**
 * A host with both of its faces, which know nothing of each other. Its plants are complete before a
 * port opens, and their clocks start once clients can see them.
 */
public final class Server implements AutoCloseable {
  private final Host host;
  private final OpcUaFace opcUa;
  private final WebFace web;

  /**
   * How clients reach the host.
   *
   * @param web asked for on another thread, since it may wait for the certificate
   */
  public record Faces(OpcUaSettings opcUa, Supplier<WebSettings> web, FmuExport fmu) {}

  /**
   * Starts a host that was just opened, and closes it in the end, or if the start fails.
   *
   * @param plant the control system that its main plant follows
   */
  public Server(Host host, Optional<PlantSettings> plant, Faces faces) {
    this.host = host;
    try {

      // The two faces load their libraries side by side, which takes most of a start.
      CompletableFuture<WebFace> page =
          CompletableFuture.supplyAsync(
              () -> WebFace.start(host, faces.web().get(), faces.fmu()), Server::inBackground);
      host.attach(() -> page.thenAccept(WebFace::close).exceptionally(told -> null).join());
      opcUa = OpcUaFace.start(host, faces.opcUa());
      host.attach(opcUa::close);
      web = await(page);
      plant
          .map(
              link ->
                  PlantLink.start(
                      host.mainPlant().flatMap(Twin::plantFeed).orElseThrow(),
                      link,
                      host.state().root()))
          .ifPresent(link -> host.attach(link::close));
      host.start();
      // Awaited at a stop, so that the launcher's archive of a checked start has its classes too.
      host.attach(CompletableFuture.runAsync(web::rehearse, Server::inBackground)::join);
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

  public Host host() {
    return host;
  }

  public OpcUaFace opcUa() {
    return opcUa;
  }

  public URI webUrl() {
    return web.url();
  }

  @Override
  public void close() {
    host.close();
  }
}
