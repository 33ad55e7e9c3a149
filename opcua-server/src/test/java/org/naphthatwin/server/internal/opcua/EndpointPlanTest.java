package org.naphthatwin.server.internal.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificateStore;

/** What the server offers beyond loopback, without opening a port there. */
class EndpointPlanTest {
  private static final X509Certificate CERTIFICATE =
      OwnCertificateStore.selfSigned("urn:test", List.of(), Instant.parse("2100-01-01T00:00:00Z"))
          .certificate();

  @ParameterizedTest
  @CsvSource({
    "127.0.0.1, false, false, true, true",
    "::1, false, false, true, true",
    "192.0.2.7, false, false, false, false",
    "0.0.0.0, false, false, false, false",
    "::, false, false, false, false",
    "0.0.0.0, true, false, true, false",
    "0.0.0.0, false, true, false, true"
  })
  void beyondLoopbackNothingIsUnsecuredOrAnonymousUnlessAllowed(
      String bind,
      boolean allowUnsecured,
      boolean allowAnonymous,
      boolean unsecured,
      boolean anonymous) {
    Set<EndpointConfig> endpoints =
        new EndpointPlan(settings(bind, allowUnsecured, allowAnonymous, "twin"))
            .endpoints(() -> CERTIFICATE);

    assertThat(endpoints)
        .filteredOn(one -> one.getSecurityPolicy() == SecurityPolicy.None)
        .hasSize(unsecured ? 1 : 0);
    assertThat(endpoints).hasSize(unsecured ? 7 : 6);
    for (EndpointConfig endpoint : endpoints) {
      assertThat(endpoint.getTokenPolicies())
          .filteredOn(token -> token.getTokenType() == UserTokenType.Anonymous)
          .hasSize(anonymous ? 1 : 0);
      assertThat(endpoint.getTokenPolicies())
          .filteredOn(token -> token.getTokenType() == UserTokenType.UserName)
          .singleElement()
          .matches(token -> !SecurityPolicy.None.getUri().equals(token.getSecurityPolicyUri()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "twin, opc.tcp://twin:4840",
    "twin.plant:14840, opc.tcp://twin.plant:14840",
    "2001:db8::1, opc.tcp://[2001:db8::1]:4840",
    "[2001:db8::1]:14840, opc.tcp://[2001:db8::1]:14840"
  })
  void anAdvertisedHostMayHaveItsOwnPort(String advertised, String url) {
    assertThat(settings("0.0.0.0", false, false, advertised).addresses().get(0).url())
        .isEqualTo(url);
  }

  @Test
  void badAddressesAreRefusedWithTheOptionsName() {
    assertThatThrownBy(() -> settings("0.0.0.0", false, false))
        .hasMessageContaining("--advertise HOST");
    assertThatThrownBy(() -> settings("twin", false, false))
        .hasMessageStartingWith("--bind: expected an IP");
    assertThatThrownBy(() -> OpcUaSettings.loopback(70_000))
        .hasMessageStartingWith("--port: expected");
    for (String advertised : List.of("opc.tcp://twin", "twin:0", "twin:99999", "two words", "")) {
      assertThatThrownBy(() -> settings("0.0.0.0", false, false, advertised))
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith("--advertise: expected");
    }
  }

  private static OpcUaSettings settings(
      String bind, boolean unsecured, boolean anonymous, String... advertised) {
    return new OpcUaSettings(
        OpcUaSettings.bindAddress(bind), 4840, List.of(advertised), unsecured, anonymous);
  }
}
