package org.naphthatwin.web.internal;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import org.eclipse.jetty.server.AbstractConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.naphthatwin.input.BadInputException;

/** Opens the page's port, with or without TLS. */
final class Connectors {
  private static final int MOST_CONNECTIONS = 500;
  private static final long IDLE_MILLIS = 30_000;

  private Connectors() {}

  static ServerConnector open(Server server, HttpConfiguration http, WebSettings settings) {
    http.setSendServerVersion(false);
    // The guard checks host names; Jetty's check would refuse any that the certificate lacks.
    http.addCustomizer(new SecureRequestCustomizer(false));
    SslContextFactory.Server tls = settings.tls().map(Connectors::tls).orElse(null);
    ServerConnector connector =
        new ServerConnector(
            server,
            1,
            1,
            AbstractConnectionFactory.getFactories(tls, new HttpConnectionFactory(http)));
    connector.setHost(settings.address().getHostAddress());
    connector.setPort(settings.port());
    connector.setIdleTimeout(IDLE_MILLIS);
    connector.addBean(new NetworkConnectionLimit(MOST_CONNECTIONS, connector));
    try {
      // Bound here rather than at the start, where a busy port would give a stack trace.
      connector.open();
    } catch (IOException e) {
      String cause = (e.getCause() == null ? e : e.getCause()).getMessage();
      throw new BadInputException(
          "cannot serve the web page on %s port %s (%s); choose another with --http-port"
              .formatted(settings.address().getHostAddress(), settings.port(), cause),
          e);
    }
    return connector;
  }

  private static SslContextFactory.Server tls(KeyStore.PrivateKeyEntry identity) {
    try {
      // The store never leaves memory, so its password protects nothing.
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      store.setEntry("twin", identity, new KeyStore.PasswordProtection(new char[0]));
      SslContextFactory.Server factory = new SslContextFactory.Server();
      factory.setKeyStore(store);
      factory.setKeyStorePassword("");
      factory.setIncludeProtocols("TLSv1.3", "TLSv1.2");
      return factory;
    } catch (GeneralSecurityException | IOException e) {
      throw new BadInputException("the certificate cannot serve HTTPS: " + e.getMessage(), e);
    }
  }
}
