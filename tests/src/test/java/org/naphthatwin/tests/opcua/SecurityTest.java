package org.naphthatwin.tests.opcua;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.naphthatwin.tests.opcua.ServedTwin.PASSWORD;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.identity.AnonymousProvider;
import org.eclipse.milo.opcua.sdk.client.identity.IdentityProvider;
import org.eclipse.milo.opcua.sdk.client.identity.SignedIdentityToken;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.SignatureData;
import org.eclipse.milo.opcua.stack.core.types.structured.UserNameIdentityToken;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.server.internal.opcua.pki.Certificates;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificate;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificateStore;
import org.naphthatwin.server.internal.opcua.pki.TrustStore;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.Users;
import org.naphthatwin.twin.internal.point.Point;

class SecurityTest {
  private static final OwnCertificate TRUSTED = certificate(Duration.ofDays(1));

  private final ServedTwin served = ServedTwin.shared();
  private final TrustStore trust = new TrustStore(served.state);
  private final CapturedLog log = new CapturedLog();

  @AfterEach
  void stopCapturing() {
    log.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1", "localhost"})
  void theBareUrlAnswersDiscoveryUnderTheNameThatWasAskedFor(String host) throws Exception {
    String url = "opc.tcp://" + host + ":" + served.face.port();

    List<EndpointDescription> endpoints = DiscoveryClient.getEndpoints(url).get();

    assertThat(endpoints).hasSize(7).allMatch(one -> one.getEndpointUrl().equals(url));
    assertThat(endpoints)
        .flatExtracting(one -> List.of(one.getUserIdentityTokens()))
        .noneMatch(token -> token.getTokenType() == UserTokenType.Certificate);
  }

  @ParameterizedTest
  @CsvSource({
    "Basic256Sha256, Sign",
    "Basic256Sha256, SignAndEncrypt",
    "Aes128_Sha256_RsaOaep, Sign",
    "Aes128_Sha256_RsaOaep, SignAndEncrypt",
    "Aes256_Sha256_RsaPss, Sign",
    "Aes256_Sha256_RsaPss, SignAndEncrypt"
  })
  void eachPolicyAndModeTakesAPassword(SecurityPolicy policy, MessageSecurityMode mode)
      throws Exception {
    // For this client. ServeProcessTest shows that a server enables them by itself.
    Certificates.enableAllPolicies();
    trust.trust(TRUSTED.certificate());

    try (UaClient client =
        connect(served.url(), policy, mode, TRUSTED, UaClient.password("operator", PASSWORD))) {
      assertThat(client.write("Model.feed.T", 160.0)).isEqualTo("Good");
    }
    assertThat(served.face.describe()).anyMatch(line -> line.matches(policy + " +" + mode + " .*"));
  }

  @Test
  void anUnknownClientIsRefusedUntilTrustedAndCutOffOnceRemoved() throws Exception {
    OwnCertificate stranger = certificate(Duration.ofDays(1));
    String thumbprint = Certificates.thumbprint(stranger.certificate());

    assertThat(Waits.refusal(() -> connect(stranger))).isEqualTo("Bad_SecurityChecksFailed");
    assertThat(log.text())
        .contains("is not trusted", "ntwin trust add " + thumbprint + " --state ");

    trust.trustRejected(thumbprint.substring(0, 8));
    try (UaClient client = connect(stranger)) {
      assertThat(client.read("Model.feed.T").statusCode().isGood()).isTrue();
      trust.remove(thumbprint);
      log.await("its certificate is no longer valid or trusted");
    }
  }

  @Test
  void aStrayFileAmongTheCertificatesIsToldOfOnce() throws Exception {
    trust.trust(TRUSTED.certificate());
    Path stray = Files.writeString(served.state.resolve("security/trusted/notes.txt"), "notes");
    assertThat(trust.trusted()).contains(TRUSTED.certificate()).isEqualTo(trust.trusted());
    Files.delete(stray);
    assertThat(log.text()).containsOnlyOnce("Skipped " + stray);
  }

  @Test
  void aTrustedCertificateThatHasExpiredIsRefused() throws Exception {
    OwnCertificate expired = certificate(Duration.ofDays(-2));
    trust.trust(expired.certificate());

    assertThat(Waits.refusal(() -> connect(expired))).isEqualTo("Bad_CertificateTimeInvalid");
    assertThat(log.text()).contains("is not valid now");
  }

  @Test
  void aWrongPasswordIsRefusedAfterAPauseAndLogged() throws Exception {
    long start = System.nanoTime();

    assertThat(Waits.refusal(() -> UaClient.login(served.url(), "operator", "not the password")))
        .isEqualTo("Bad_UserAccessDenied");

    assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(250));
    assertThat(log.text())
        .contains("Refused a login from 127.0.0.1 as operator")
        .doesNotContain("not the password");
  }

  @Test
  void theUnsecuredEndpointTakesNoPasswordInTheClear() throws Exception {
    IdentityProvider careless =
        (endpoint, nonce) ->
            new SignedIdentityToken(
                new UserNameIdentityToken(
                    "username-Basic256Sha256",
                    "operator",
                    ByteString.of(PASSWORD.getBytes(UTF_8)),
                    null),
                new SignatureData(null, null));

    assertThat(
            Waits.refusal(
                () ->
                    connect(
                        served.url(),
                        SecurityPolicy.None,
                        MessageSecurityMode.None,
                        TRUSTED,
                        careless)))
        .isEqualTo("Bad_IdentityTokenInvalid");
    assertThat(log.text()).contains("the password was not encrypted");
  }

  @Test
  void aConnectionToAWrongPathIsLoggedWithItsReason() throws Exception {
    assertThatThrownBy(() -> DiscoveryClient.getEndpoints(served.url() + "/milo").get())
        .isInstanceOf(ExecutionException.class);

    log.await("Refused a connection from 127.0.0.1: Bad_TcpEndpointUrlInvalid");
  }

  @Test
  void anOpenSessionFollowsItsUsersRoleAndEndsWithTheUser() throws Exception {
    Users users = new Users(served.state);
    users.add("visitor", Role.INSTRUCTOR, PASSWORD);
    try (UaClient client = served.connect("visitor")) {
      UaWatch watch = client.watch(10);
      watch.values(List.of("Simulator.SaveAs"), 0, 10);
      assertThat(watch.nextUpdate().status()).isEqualTo("Good");

      users.setRole("visitor", Role.VIEWER);
      Waits.until("the new role", () -> client.read("Simulator.SaveAs").statusCode().isBad());
      Point secret = served.twin.points().get("Simulator.SaveAs");
      served.twin.points().publish(List.of(secret.sample("a secret", Instant.now())));
      assertThat(watch.nextUpdate().status()).isEqualTo("Bad_UserAccessDenied");

      users.remove("visitor");
      log.await("its user was removed");
    }
  }

  private UaClient connect(OwnCertificate own) throws UaException {
    return connect(
        served.url(),
        SecurityPolicy.Basic256Sha256,
        MessageSecurityMode.SignAndEncrypt,
        own,
        new AnonymousProvider());
  }

  static UaClient connect(
      String url,
      SecurityPolicy policy,
      MessageSecurityMode mode,
      OwnCertificate own,
      IdentityProvider login)
      throws UaException {
    return UaClient.connect(
        url,
        policy,
        mode,
        config ->
            config
                .setApplicationUri(own.applicationUri())
                .setKeyPair(own.keyPair())
                .setCertificate(own.certificate())
                .setCertificateChain(new X509Certificate[] {own.certificate()})
                .setIdentityProvider(login));
  }

  static OwnCertificate certificate(Duration life) {
    return OwnCertificateStore.selfSigned(
        "urn:test:client", List.of("localhost"), Instant.now().plus(life));
  }
}
