package org.naphthatwin.server.internal.opcua.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;

import java.util.List;
import org.eclipse.milo.opcua.stack.core.Stack;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.input.BadInputException;

class PlantSettingsTest {
  private static final EndpointDescription UNSECURED =
      endpoint(SecurityPolicy.None, MessageSecurityMode.None);
  private static final EndpointDescription DEPRECATED =
      endpoint(SecurityPolicy.Basic128Rsa15, MessageSecurityMode.SignAndEncrypt);
  private static final EndpointDescription SIGNED =
      endpoint(SecurityPolicy.Aes256_Sha256_RsaPss, MessageSecurityMode.Sign);
  private static final EndpointDescription WEAKER =
      endpoint(SecurityPolicy.Aes128_Sha256_RsaOaep, MessageSecurityMode.SignAndEncrypt);
  private static final EndpointDescription STRONGER =
      endpoint(SecurityPolicy.Basic256Sha256, MessageSecurityMode.SignAndEncrypt);

  @Test
  void theStrongestAllowedEndpointIsTaken() throws LinkException {
    List<EndpointDescription> all = List.of(UNSECURED, DEPRECATED, SIGNED, STRONGER, WEAKER);

    assertThat(PlantSecurity.AUTO.choose(all, false)).isSameAs(STRONGER);
    assertThat(PlantSecurity.AUTO.choose(all, true)).isSameAs(UNSECURED);
    assertThat(PlantSecurity.ENCRYPT.choose(all, true)).isSameAs(STRONGER);
    assertThat(PlantSecurity.SIGN.choose(all, false)).isSameAs(SIGNED);
  }

  @Test
  void aServerThatOffersLessDoesNotLowerTheSecurity() {
    assertThatThrownBy(
            () -> PlantSecurity.AUTO.choose(List.of(UNSECURED, DEPRECATED, SIGNED), false))
        .hasMessageContaining("the server offers None/None, Basic128Rsa15/SignAndEncrypt");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dcs:4840",
        "http://dcs",
        "opc.tcp://",
        "opc.tcp://dcs:70000",
        "opc.tcp://me:secret@dcs"
      })
  void aBadUrlIsRefused(String url) {
    assertThatThrownBy(() -> PlantSettings.of(url))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("--plant: expected")
        .hasMessageNotContaining("secret");
  }

  @Test
  void settingsNeverPrintThePassword() {
    assertThat(PlantSettings.of("opc.tcp://dcs").withLogin("twin", "secret").toString())
        .contains("twin")
        .doesNotContain("secret");
  }

  private static EndpointDescription endpoint(SecurityPolicy policy, MessageSecurityMode mode) {
    return new EndpointDescription(
        "opc.tcp://dcs",
        null,
        null,
        mode,
        policy.getUri(),
        null,
        Stack.TCP_UASC_UABINARY_TRANSPORT_URI,
        ubyte(0));
  }
}
