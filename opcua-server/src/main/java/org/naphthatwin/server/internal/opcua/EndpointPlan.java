package org.naphthatwin.server.internal.opcua;

import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;

/** The endpoints that settings call for. Their path is empty, so that the bare URL answers. */
final class EndpointPlan {
  /** From the strongest. */
  private static final List<SecurityPolicy> POLICIES =
      List.of(
          SecurityPolicy.Aes256_Sha256_RsaPss,
          SecurityPolicy.Basic256Sha256,
          SecurityPolicy.Aes128_Sha256_RsaOaep);

  record Security(SecurityPolicy policy, MessageSecurityMode mode) {}

  private final OpcUaSettings settings;

  EndpointPlan(OpcUaSettings settings) {
    this.settings = settings;
  }

  Set<EndpointConfig> endpoints(Supplier<X509Certificate> certificate) {
    Set<EndpointConfig> endpoints = new LinkedHashSet<>();
    for (OpcUaSettings.Address address : settings.addresses()) {
      for (Security security : securities()) {
        endpoints.add(
            EndpointConfig.newBuilder()
                .setHostname(address.hostInUrl())
                .setBindPort(address.port())
                .setCertificate(certificate)
                .setSecurityPolicy(security.policy())
                .setSecurityMode(security.mode())
                .addTokenPolicies(logins(security.policy()))
                .build());
      }
    }
    return endpoints;
  }

  /** One line for each policy and mode. */
  List<String> describe() {
    String logins = settings.offersAnonymous() ? "password, or anonymous to read" : "password";
    return securities().stream()
        .map(one -> String.format(Locale.ROOT, "%-22s %-15s %s", one.policy(), one.mode(), logins))
        .toList();
  }

  private List<Security> securities() {
    List<Security> all = new ArrayList<>();
    POLICIES.forEach(policy -> all.add(new Security(policy, MessageSecurityMode.SignAndEncrypt)));
    POLICIES.forEach(policy -> all.add(new Security(policy, MessageSecurityMode.Sign)));
    if (settings.offersUnsecured()) {
      all.add(new Security(SecurityPolicy.None, MessageSecurityMode.None));
    }
    return all;
  }

  private UserTokenPolicy[] logins(SecurityPolicy channel) {
    // A password is encrypted for the server's key, even where the channel is not.
    SecurityPolicy secret =
        channel == SecurityPolicy.None ? SecurityPolicy.Basic256Sha256 : channel;
    UserTokenPolicy password =
        new UserTokenPolicy(
            "username-" + secret, UserTokenType.UserName, null, null, secret.getUri());
    UserTokenPolicy anonymous =
        new UserTokenPolicy(
            "anonymous", UserTokenType.Anonymous, null, null, SecurityPolicy.None.getUri());
    return settings.offersAnonymous()
        ? new UserTokenPolicy[] {anonymous, password}
        : new UserTokenPolicy[] {password};
  }
}
