package org.naphthatwin.cli.internal.serve;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.server.internal.opcua.OpcUaSettings;
import picocli.CommandLine.Option;

/** The options of the OPC UA server. */
final class OpcUaOptions {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The OPC UA port; 0 takes a free one (default: ${DEFAULT-VALUE}).")
  private int port = OpcUaSettings.DEFAULT_PORT;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description =
          "The IP address to listen on, or 0.0.0.0 for all (default: ${DEFAULT-VALUE}). Beyond"
              + " loopback, clients need a trusted certificate and a login.")
  private String bind = "127.0.0.1";

  @Option(
      names = "--advertise",
      paramLabel = "HOST[:PORT]",
      description =
          "Where clients are told to connect, if not at the bind address: a host name, or the"
              + " outside of a container or NAT. May be repeated.")
  private List<String> advertised = new ArrayList<>();

  @Option(
      names = "--allow-unsecured",
      description = "Offers an endpoint with no signing or encryption beyond loopback too.")
  private boolean allowUnsecured;

  @Option(
      names = "--allow-anonymous",
      description = "Lets clients with no login read beyond loopback too.")
  private boolean allowAnonymous;

  OpcUaSettings settings() {
    return new OpcUaSettings(
        OpcUaSettings.bindAddress(bind), port, advertised, allowUnsecured, allowAnonymous);
  }
}
