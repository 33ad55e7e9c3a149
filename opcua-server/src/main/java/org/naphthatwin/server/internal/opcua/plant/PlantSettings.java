package org.naphthatwin.server.internal.opcua.plant;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.server.internal.opcua.pki.Hosts;
import org.naphthatwin.text.internal.Spelling;

/**
 * How to reach the control system.
 *
 * @param urls one server, or a redundant pair
 * @param interval how often it is asked to sample
 * @param patience how long it may send nothing before the link counts as lost
 * @param backfill the longest gap to fill from its history
 * @param mindsUnits whether a tag for which it states another unit than the case is uncertain
 */
public record PlantSettings(
    List<String> urls,
    PlantSecurity security,
    Optional<Login> login,
    Duration interval,
    Duration patience,
    Duration backfill,
    boolean mindsUnits) {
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
    urls.forEach(PlantSettings::host);
    if (urls.size() > 2 || Set.copyOf(urls).size() < urls.size()) {
      throw new BadInputException("--plant: expected one URL, or the two of a redundant pair");
    }
    if (interval.compareTo(SHORTEST_INTERVAL) < 0 || interval.compareTo(LONGEST_INTERVAL) > 0) {
      throw new BadInputException(
          "--plant-interval: expected 10 to 60000 ms, found " + interval.toMillis());
    }
  }

  /**
   * No login, and a pace that is kind to a server on another machine.
   *
   * @param written one URL, or two with a comma between
   */
  public static PlantSettings of(String written) {
    List<String> urls = Stream.of(written.split(",", -1)).map(String::strip).toList();
    Duration interval =
        urls.stream().allMatch(PlantSettings::isLoopback)
            ? SHORTEST_INTERVAL
            : Duration.ofMillis(500);
    return new PlantSettings(
        urls,
        PlantSecurity.AUTO,
        Optional.empty(),
        interval,
        Duration.ofSeconds(5),
        Duration.ofDays(1),
        true);
  }

  public PlantSettings withSecurity(PlantSecurity changed) {
    return new PlantSettings(urls, changed, login, interval, patience, backfill, mindsUnits);
  }

  public PlantSettings withLogin(String user, String password) {
    return new PlantSettings(
        urls,
        security,
        Optional.of(new Login(user, password)),
        interval,
        patience,
        backfill,
        mindsUnits);
  }

  public PlantSettings withInterval(Duration changed) {
    return new PlantSettings(urls, security, login, changed, patience, backfill, mindsUnits);
  }

  public PlantSettings withPatience(Duration changed) {
    return new PlantSettings(urls, security, login, interval, changed, backfill, mindsUnits);
  }

  public PlantSettings withBackfill(Duration changed) {
    return new PlantSettings(urls, security, login, interval, patience, changed, mindsUnits);
  }

  public PlantSettings ignoringUnits() {
    return new PlantSettings(urls, security, login, interval, patience, backfill, false);
  }

  static boolean isLoopback(String url) {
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
