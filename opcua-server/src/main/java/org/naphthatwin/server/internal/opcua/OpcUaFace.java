package org.naphthatwin.server.internal.opcua;

import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.structured.BuildInfo;
import org.naphthatwin.server.internal.opcua.pki.Certificates;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificateStore;
import org.naphthatwin.server.internal.opcua.pki.PeerValidator;
import org.naphthatwin.server.internal.opcua.pki.TrustStore;
import org.naphthatwin.server.internal.opcua.space.Callers;
import org.naphthatwin.server.internal.opcua.space.TwinNamespace;
import org.naphthatwin.twin.internal.access.Logins;
import org.naphthatwin.twin.internal.event.Alarms;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.thread.Threads;
import org.naphthatwin.workbench.internal.Version;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A host's OPC UA server. */
public final class OpcUaFace implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(OpcUaFace.class);
  private static final String PRODUCT = "Naphtha Twin";
  private static final Duration WATCH_PERIOD = Duration.ofSeconds(2);

  private final OpcUaSettings settings;
  private final EndpointPlan plan;
  private final ServerCertificates certificates;
  private final Listener listener;
  private final OpcUaServer server;
  private final TwinNamespace namespace;
  private final List<Runnable> watches;
  private final List<ScheduledExecutorService> timers = new ArrayList<>();

  private OpcUaFace(Host host, OpcUaSettings settings) {
    Logins logins = host.logins();
    Path stateFolder = host.state().root();
    Alarms alarms = host.journal().alarms();
    this.settings = settings;
    plan = new EndpointPlan(settings);
    RefusalLog log = new RefusalLog();
    Callers callers = new Callers(logins);
    OwnCertificateStore store = new OwnCertificateStore(stateFolder);
    PeerValidator clients =
        PeerValidator.ofClients(new TrustStore(stateFolder), why -> log.refused("a client", why));
    certificates = new ServerCertificates(store.loadOrCreate(settings.hosts()), clients);
    listener = new Listener(settings, log);
    server =
        new OpcUaServer(
            configure(new LoginValidator(logins, host.journal().events())),
            profile -> listener,
            new GuardedServices(log));
    if (alarms.find(CertificateWatch.EXPIRING.id()).isEmpty()) {
      alarms.add(CertificateWatch.EXPIRING);
    }
    namespace = new TwinNamespace(server, host, callers);
    watches =
        List.of(
            new CertificateWatch(store, certificates, server, alarms),
            new SessionWatch(server.getSessionManager(), callers, clients, log));
  }

  /**
   * Builds the whole address space, and only then opens the port. It adds the certificate's alarm
   * to the host's journal.
   *
   * @throws BadInputException if the port is in use, saying what to do
   */
  public static OpcUaFace start(Host host, OpcUaSettings settings) {
    OpcUaSettings resolved = settings.withFreePort();

    OpcUaFace face = new OpcUaFace(host, resolved);
    try {
      face.open();
    } catch (RuntimeException e) {
      face.close();
      throw e;
    }
    if (!settings.offersAnonymous() && !host.logins().hasUsers()) {
      LOG.warn("No client can log in yet; add a user with 'ntwin user add'");
    }
    return face;
  }

  /** The address space that a host would have, as a NodeSet2 file. No port is opened. */
  public static String nodeSet(Host host) {
    try (OpcUaFace face = new OpcUaFace(host, OpcUaSettings.loopback(0).withFreePort())) {
      face.server.startup().join();
      face.namespace.startup();
      return face.namespace.nodeSet();
    }
  }

  /** The URL that clients connect to. */
  public String url() {
    return settings.addresses().get(0).url();
  }

  /** The port that it listens on. */
  public int port() {
    return settings.port();
  }

  /** For the start-up message: a line for each policy and mode, and one for the certificate. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>(plan.describe());
    X509Certificate own = certificates.own().certificate();
    lines.add(
        "certificate " + Certificates.thumbprint(own) + ", until " + Certificates.lastDay(own));
    return lines;
  }

  public int sessionCount() {
    return server.getSessionManager().getCurrentSessionCount().intValue();
  }

  @Override
  public void close() {
    timers.forEach(Threads::stop);
    server.shutdown().join();
    namespace.shutdown();
  }

  private OpcUaServerConfig configure(LoginValidator logins) {
    return OpcUaServerConfig.builder()
        .setApplicationUri(certificates.own().applicationUri())
        .setApplicationName(LocalizedText.english(PRODUCT))
        .setProductUri(TwinNamespace.URI)
        .setBuildInfo(
            new BuildInfo(
                TwinNamespace.URI, PRODUCT, PRODUCT, Version.NUMBER, "", DateTime.MIN_VALUE))
        .setEndpoints(plan.endpoints(() -> certificates.own().certificate()))
        .setCertificateManager(certificates.manager())
        .setIdentityValidator(logins)
        .setLimits(new Limits())
        .build();
  }

  private void open() {
    server.startup().join();
    namespace.startup();
    Capabilities.state(server);
    watches.forEach(Runnable::run);
    listener.open(server);
    // Slow, so it comes after the start. The first secure client waits for it if it must.
    server.getExecutorService().execute(Certificates::enableAllPolicies);
    watches.forEach(
        watch -> timers.add(Threads.every("opcua-watch", WATCH_PERIOD.toMillis(), watch)));
    for (String host : settings.hosts()) {
      if (!certificates.own().covers(host)) {
        LOG.warn(
            "The server's certificate does not name {}, so strict clients will refuse it; run:"
                + " ntwin trust renew --host {}",
            host,
            host);
      }
    }
  }
}
