package org.naphthatwin.server.internal.opcua.pki;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.regex.Pattern;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;

/** Host names and addresses as text. Nothing here looks a name up. */
public final class Hosts {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.-]{0,252}");

  private Hosts() {}

  /** A host name or an address, without the brackets of IPv6. Anything else is refused. */
  public static String checked(String host) {
    if (isAddress(host)) {
      return host.replace("[", "").replace("]", "");
    }
    if (!NAME.matcher(host).matches()) {
      throw new BadInputException(
          "expected a host name or an IP address, found '" + Spelling.shorten(host) + "'");
    }
    return host;
  }

  public static boolean isLoopback(String host) {
    InetAddress address = NetUtil.createInetAddressFromIpAddressString(host);
    return address == null ? host.equalsIgnoreCase("localhost") : address.isLoopbackAddress();
  }

  static boolean isAddress(String host) {
    return NetUtil.isValidIpV4Address(host) || NetUtil.isValidIpV6Address(host);
  }
}
