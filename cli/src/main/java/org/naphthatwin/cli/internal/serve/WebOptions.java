package org.naphthatwin.cli.internal.serve;

import java.net.InetAddress;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.naphthatwin.web.internal.WebSettings;
import picocli.CommandLine.Option;

/** The options of the web page. */
final class WebOptions {
  @Option(
      names = "--http-port",
      paramLabel = "N",
      description = "The web page's port; 0 takes a free one (default: ${DEFAULT-VALUE}).")
  private int port = 8080;

  @Option(
      names = "--http-host",
      paramLabel = "NAME",
      description =
          "A host name by which browsers reach the page, beside those of --advertise. Other names"
              + " are refused. May be repeated.")
  private List<String> hostNames = new ArrayList<>();

  @Option(
      names = "--https",
      description =
          "Serves the page over TLS with the twin's own certificate, as is the default beyond"
              + " loopback.")
  private boolean https;

  @Option(
      names = "--allow-http",
      description =
          "Serves the page without TLS beyond loopback too, as behind a proxy that has it.")
  private boolean allowHttp;

  /**
   * The page shares its address and its rule on anonymous visitors with the OPC UA server.
   *
   * @param identity the twin's key and certificates, asked for only if TLS is used
   */
  WebSettings settings(
      InetAddress bind,
      List<String> advertisedHosts,
      boolean allowAnonymous,
      Supplier<KeyStore.PrivateKeyEntry> identity) {
    boolean tls = usesTls(bind);
    return new WebSettings(
        bind,
        port,
        Stream.concat(hostNames.stream(), advertisedHosts.stream()).toList(),
        tls ? Optional.of(identity.get()) : Optional.empty(),
        allowHttp,
        allowAnonymous
            ? WebSettings.Anonymous.ANYONE
            : bind.isLoopbackAddress()
                ? WebSettings.Anonymous.THIS_MACHINE
                : WebSettings.Anonymous.NOBODY);
  }

  private boolean usesTls(InetAddress bind) {
    return https || !(bind.isLoopbackAddress() || allowHttp);
  }

  /** The names of the page that the twin's certificate must have. */
  List<String> certifiedNames(InetAddress bind) {
    hostNames.forEach(WebSettings::checkHostName);
    return usesTls(bind)
        ? hostNames.stream().map(name -> name.replaceAll("[\\[\\]]", "")).toList()
        : List.of();
  }
}
