package org.naphthatwin.server.internal.opcua;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.server.internal.opcua.pki.Hosts;
import org.naphthatwin.text.internal.Spelling;

/**
 * Where the server listens, and what it lets in.
 *
 * @param port 0 takes a free one
 * @param advertised the hosts, each with an optional port, that clients are told to connect to
 * @param allowUnsecured offers an unsecured endpoint beyond loopback too
 * @param allowAnonymous lets clients without a login read beyond loopback too
 */
public record OpcUaSettings(
    InetAddress bind,
    int port,
    List<String> advertised,
    boolean allowUnsecured,
    boolean allowAnonymous) {
  public static final int DEFAULT_PORT = 4840;
  private static final int HIGHEST_PORT = 65_535;
  private static final Pattern WITH_PORT = Pattern.compile("([^:]+|\\[.+]):(\\d{1,5})");

  /** A host and port, as clients are told them. */
  record Address(String host, int port) {
    String hostInUrl() {
      return host.contains(":") ? "[" + host + "]" : host;
    }

    String url() {
      return "opc.tcp://" + hostInUrl() + ":" + port;
    }
  }

  public OpcUaSettings {
    advertised = List.copyOf(advertised);
    if (port < 0 || port > HIGHEST_PORT) {
      throw new BadInputException("--port: expected 0 to " + HIGHEST_PORT + ", found " + port);
    }
    if (bind.isAnyLocalAddress() && advertised.isEmpty()) {
      throw new BadInputException(
          "to listen on every address, also give the name that clients reach this machine by:"
              + " --advertise HOST");
    }
    advertised.forEach(OpcUaSettings::checkAdvertised);
  }

  public static OpcUaSettings loopback(int port) {
    return new OpcUaSettings(InetAddress.getLoopbackAddress(), port, List.of(), false, false);
  }

  /** Reads the value of {@code --bind}. No name is looked up. */
  public static InetAddress bindAddress(String text) {
    InetAddress address =
        text.equalsIgnoreCase("localhost")
            ? InetAddress.getLoopbackAddress()
            : NetUtil.createInetAddressFromIpAddressString(text);
    if (address == null) {
      throw new BadInputException(
          "--bind: expected an IP address of this machine, or 0.0.0.0 for all, found '"
              + Spelling.shorten(text)
              + "'");
    }
    return address;
  }

  boolean offersUnsecured() {
    return allowUnsecured || bind.isLoopbackAddress();
  }

  public boolean offersAnonymous() {
    return allowAnonymous || bind.isLoopbackAddress();
  }

  /** The host names and addresses that clients are told. */
  public List<String> hosts() {
    return addresses().stream().map(Address::host).toList();
  }

  /** These settings with a port that is free now. One in use is refused, with what to do. */
  public OpcUaSettings withFreePort() {
    try (ServerSocket probe = new ServerSocket(port, 1, bind)) {
      return new OpcUaSettings(
          bind, probe.getLocalPort(), advertised, allowUnsecured, allowAnonymous);
    } catch (IOException e) {
      throw cannotListen(e);
    }
  }

  RuntimeException cannotListen(Throwable cause) {
    String where = "port " + port + " on " + NetUtil.toAddressString(bind);
    String reason = String.valueOf(cause.getMessage());
    return new BadInputException(
        reason.contains("in use")
            ? where
                + " is already in use; stop the program that has it, or choose another with --port"
            : "cannot listen on " + where + " (" + reason + "); check --bind and --port",
        cause);
  }

  List<Address> addresses() {
    if (!advertised.isEmpty()) {
      return advertised.stream().map(text -> address(text, port)).distinct().toList();
    }
    Address own = new Address(NetUtil.toAddressString(bind), port);
    // Strict clients want an endpoint under the very name that they asked for.
    return bind.equals(InetAddress.getLoopbackAddress())
        ? List.of(own, new Address("localhost", port))
        : List.of(own);
  }

  private static void checkAdvertised(String text) {
    try {
      int port = address(text, DEFAULT_PORT).port();
      if (port < 1 || port > HIGHEST_PORT) {
        throw new BadInputException(
            "expected a port from 1 to " + HIGHEST_PORT + ", found " + port);
      }
    } catch (BadInputException e) {
      throw new BadInputException("--advertise: " + e.getMessage(), e);
    }
  }

  private static Address address(String text, int otherwise) {
    Matcher parts = WITH_PORT.matcher(text);
    return parts.matches()
        ? new Address(Hosts.checked(parts.group(1)), Integer.parseInt(parts.group(2)))
        : new Address(Hosts.checked(text), otherwise);
  }
}
