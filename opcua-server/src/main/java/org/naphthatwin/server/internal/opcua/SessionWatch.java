package org.naphthatwin.server.internal.opcua;

import java.security.cert.X509Certificate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SessionManager;
import org.naphthatwin.server.internal.opcua.pki.PeerValidator;
import org.naphthatwin.server.internal.opcua.space.Callers;

/** Ends the sessions of users who were removed, and of clients that are no longer trusted. */
final class SessionWatch implements Runnable {
  private final SessionManager sessions;
  private final Callers callers;
  private final PeerValidator clients;
  private final RefusalLog log;

  SessionWatch(SessionManager sessions, Callers callers, PeerValidator clients, RefusalLog log) {
    this.sessions = sessions;
    this.callers = callers;
    this.clients = clients;
    this.log = log;
  }

  @Override
  public void run() {
    Map<List<X509Certificate>, Boolean> trusted = new HashMap<>();
    for (Session session : sessions.getAllSessions()) {
      if (session.getIdentity() == null) {
        continue;
      }
      List<X509Certificate> chain = session.getSecurityConfiguration().getClientCertificateChain();
      if (callers.user(session).isEmpty()) {
        end(session, "its user was removed or has a new password");
      } else if (chain != null && !trusted.computeIfAbsent(chain, clients::stillAccepts)) {
        end(session, "its certificate is no longer valid or trusted");
      }
    }
  }

  private void end(Session session, String reason) {
    log.refused("further requests of a session from " + Callers.address(session), reason);
    sessions.killSession(session.getSessionId(), true);
  }
}
