package org.naphthatwin.server.internal.opcua.plant;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.server.internal.opcua.pki.Hosts;
import org.naphthatwin.text.internal.Spelling;

/**
 * How to reach the control system.
 *
 * @param interval how often it is asked to sample and to publish
 * @param patience how long it may send nothing before the link counts as lost
 */
public record PlantSettings(
    String url,
    PlantSecurity security,
    Optional<Login> login,
    Duration interval,
    Duration patience) {
  private static final Duration SHORTEST_INTERVAL = Duration.ofMillis(10);
  private static final Duration LONGEST_INTERVAL = Duration.ofMinutes(1);

  /** An account on the control system. */
  public record Login(String user, String password) {
    /** Leaves the password out, which a record would print. */
    @Override
    public String toString() {
      return user;
    }
  }

  public PlantSettings {
    host(url);
    if (interval.compareTo(SHORTEST_INTERVAL) < 0 || interval.compareTo(LONGEST_INTERVAL) > 0) {
      throw new BadInputException(
          "--plant-interval: expected 10 to 60000 ms, found " + interval.toMillis());
    }
  }

  /** No login, and a pace that is kind to a server on another machine. */
  public static PlantSettings of(String url) {
    Duration interval = Hosts.isLoopback(host(url)) ? SHORTEST_INTERVAL : Duration.ofMillis(500);
    return new PlantSettings(
        url, PlantSecurity.AUTO, Optional.empty(), interval, Duration.ofSeconds(5));
  }

  public PlantSettings withSecurity(PlantSecurity changed) {
    return new PlantSettings(url, changed, login, interval, patience);
  }

  public PlantSettings withLogin(String user, String password) {
    return new PlantSettings(
        url, security, Optional.of(new Login(user, password)), interval, patience);
  }

  public PlantSettings withInterval(Duration changed) {
    return new PlantSettings(url, security, login, changed, patience);
  }

  public PlantSettings withPatience(Duration changed) {
    return new PlantSettings(url, security, login, interval, changed);
  }

  boolean isLoopback() {
    return Hosts.isLoopback(host(url));
  }

  private static String host(String url) {
    if (url.contains("@")) {
      throw new BadInputException(
          "--plant: expected no login in the URL; use --plant-user and --plant-password-file");
    }
    String host = EndpointUtil.getHost(url);
    int port = EndpointUtil.getPort(url);
    if (host == null || !url.startsWith("opc.tcp://") || port < 1 || port > 65_535) {
      throw new BadInputException(
          "--plant: expected a URL such as opc.tcp://dcs:4840, found '"
              + Spelling.shorten(url)
              + "'");
    }
    return Hosts.checked(host);
  }
}
