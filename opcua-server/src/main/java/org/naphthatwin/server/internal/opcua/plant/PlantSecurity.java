package org.naphthatwin.server.internal.opcua.plant;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.milo.opcua.stack.core.Stack;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;

/** Which of the control system's endpoints may be used. The strongest allowed one is taken. */
public enum PlantSecurity {
  /** Encrypted; but without a login, a server on this machine may be reached unsecured. */
  AUTO("auto"),
  ENCRYPT("encrypt"),
  /** Signed but not encrypted, for a network whose firewall inspects the traffic. */
  SIGN("sign"),
  NONE("none");

  /** From the weakest. The deprecated Basic128Rsa15 and Basic256 are not among them. */
  private static final List<String> POLICIES =
      List.of(
          SecurityPolicy.Aes128_Sha256_RsaOaep.getUri(),
          SecurityPolicy.Basic256Sha256.getUri(),
          SecurityPolicy.Aes256_Sha256_RsaPss.getUri());

  private final String label;

  PlantSecurity(String label) {
    this.label = label;
  }

  public static PlantSecurity parse(String label) {
    List<String> labels = Arrays.stream(values()).map(value -> value.label).toList();
    if (!labels.contains(label)) {
      throw new BadInputException("--plant-security: " + Spelling.unknown("value", label, labels));
    }
    return values()[labels.indexOf(label)];
  }

  /** Discovery is not signed, so what it offers never lowers the security that was asked for. */
  EndpointDescription choose(List<EndpointDescription> offered, boolean localAndAnonymous)
      throws LinkException {
    Optional<EndpointDescription> chosen =
        switch (this) {
          case AUTO ->
              strongest(offered, MessageSecurityMode.None)
                  .filter(unsecured -> localAndAnonymous)
                  .or(() -> strongest(offered, MessageSecurityMode.SignAndEncrypt));
          case ENCRYPT -> strongest(offered, MessageSecurityMode.SignAndEncrypt);
          case SIGN -> strongest(offered, MessageSecurityMode.Sign);
          case NONE -> strongest(offered, MessageSecurityMode.None);
        };
    if (chosen.isEmpty()) {
      throw new LinkException(
          "no endpoint suits --plant-security "
              + label
              + "; the server offers "
              + offered.stream()
                  .limit(12)
                  .map(PlantSecurity::describe)
                  .collect(Collectors.joining(", ")));
    }
    return chosen.get();
  }

  static String describe(EndpointDescription endpoint) {
    String policy = String.valueOf(endpoint.getSecurityPolicyUri());
    return Spelling.shorten(policy.substring(policy.indexOf('#') + 1))
        + "/"
        + endpoint.getSecurityMode();
  }

  static boolean isSound(String policyUri) {
    return POLICIES.contains(policyUri);
  }

  private static Optional<EndpointDescription> strongest(
      List<EndpointDescription> offered, MessageSecurityMode mode) {
    return offered.stream()
        .filter(one -> Stack.TCP_UASC_UABINARY_TRANSPORT_URI.equals(one.getTransportProfileUri()))
        .filter(one -> one.getSecurityMode() == mode)
        .filter(
            one ->
                mode == MessageSecurityMode.None
                    ? SecurityPolicy.None.getUri().equals(one.getSecurityPolicyUri())
                    : rank(one) >= 0)
        .max(Comparator.comparingInt(PlantSecurity::rank));
  }

  private static int rank(EndpointDescription endpoint) {
    return POLICIES.indexOf(String.valueOf(endpoint.getSecurityPolicyUri()));
  }
}
