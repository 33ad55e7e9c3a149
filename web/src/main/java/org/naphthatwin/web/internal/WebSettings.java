package org.naphthatwin.web.internal;

import java.net.InetAddress;
import java.security.KeyStore;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;

/**
 * Where and how the page is served.
 *
 * @param port 0 for any free one
 * @param hostNames the names by which browsers reach it, the one to print first; addresses and
 *     localhost need no mention
 * @param tls the key and certificates for HTTPS; empty for plain HTTP
 * @param allowPlainHttp the opt-out of TLS, which is needed beyond loopback
 * @param anonymous who may look without a login
 */
public record WebSettings(
    InetAddress address,
    int port,
    List<String> hostNames,
    Optional<KeyStore.PrivateKeyEntry> tls,
    boolean allowPlainHttp,
    Anonymous anonymous) {
  private static final int HIGHEST_PORT = 65_535;

  /** Who may look without a login. */
  public enum Anonymous {
    NOBODY,
    /** Those who ask for a loopback name, with no proxy between. */
    THIS_MACHINE,
    ANYONE
  }

  public WebSettings {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new BadInputException("--http-port: expected from 0 to 65535, found " + port);
    }
    if (!address.isLoopbackAddress() && tls.isEmpty() && !allowPlainHttp) {
      throw new BadInputException(
          "beyond loopback the web page needs TLS, or --allow-http to do without");
    }
    hostNames.forEach(WebSettings::checkHostName);
    hostNames = List.copyOf(hostNames);
  }

  public static void checkHostName(String name) {
    if (!name.matches("[A-Za-z0-9._-]{1,253}|\\[?[0-9A-Fa-f.]*:[0-9A-Fa-f.]*:[0-9A-Fa-f:.]*]?")) {
      throw new BadInputException(
          "--http-host: expected a host name alone, such as twin.example.com, found '%s'"
              .formatted(Spelling.shorten(name)));
    }
  }

  /** Plain HTTP on this machine alone, where anyone may look. */
  public static WebSettings loopback(int port) {
    return new WebSettings(
        InetAddress.getLoopbackAddress(),
        port,
        List.of(),
        Optional.empty(),
        false,
        Anonymous.THIS_MACHINE);
  }

  /** Leaves the key out, which a record would print. */
  @Override
  public String toString() {
    return (tls.isPresent() ? "https " : "http ") + address.getHostAddress() + " " + port;
  }
}
