package org.naphthatwin.server.internal.opcua;

import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.server.internal.opcua.pki.Certificates;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificate;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificateStore;
import org.naphthatwin.twin.internal.event.Alarm;
import org.naphthatwin.twin.internal.event.Alarms;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes up a renewed certificate with no restart, and raises an alarm before one expires. */
final class CertificateWatch implements Runnable {
  static final Alarm EXPIRING =
      new Alarm(
          "CertificateExpiring", "The server's certificate expires within 30 days", Alarm.MEDIUM);
  private static final Logger LOG = LoggerFactory.getLogger(CertificateWatch.class);
  private static final Duration WARNING = Duration.ofDays(30);

  private final OwnCertificateStore store;
  private final ServerCertificates certificates;
  private final OpcUaServer server;
  private final Alarms alarms;
  private String lastProblem = "";

  CertificateWatch(
      OwnCertificateStore store,
      ServerCertificates certificates,
      OpcUaServer server,
      Alarms alarms) {
    this.store = store;
    this.certificates = certificates;
    this.server = server;
    this.alarms = alarms;
  }

  @Override
  public void run() {
    try {
      store
          .find()
          .filter(stored -> !stored.chain().equals(certificates.own().chain()))
          .ifPresent(this::takeUp);
    } catch (BadInputException e) {
      keepOld(String.valueOf(e.getMessage()));
    }
    X509Certificate present = certificates.own().certificate();
    if (Instant.now().plus(WARNING).isAfter(Certificates.expiry(present))) {
      alarms.raise(
          EXPIRING,
          "The last day of the server's certificate is "
              + Certificates.lastDay(present)
              + "; run 'ntwin trust renew' or 'ntwin trust replace'");
    } else {
      alarms.clear(EXPIRING);
    }
  }

  private void takeUp(OwnCertificate stored) {
    if (!stored.applicationUri().equals(certificates.own().applicationUri())) {
      keepOld("the new one has another application URI, which needs a restart");
      return;
    }
    certificates.use(stored);
    server.resetEndpointDescriptionCache();
    LOG.info("The server now uses the certificate {}", stored);
  }

  private void keepOld(String problem) {
    if (!problem.equals(lastProblem)) {
      lastProblem = problem;
      LOG.warn("The server keeps its old certificate: {}", problem);
    }
  }
}
