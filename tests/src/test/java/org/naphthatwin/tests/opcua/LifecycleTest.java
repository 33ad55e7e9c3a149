package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.identity.AnonymousProvider;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.ActivateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.SignatureData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.server.internal.opcua.OpcUaSettings;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificate;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificateStore;
import org.naphthatwin.server.internal.opcua.pki.TrustStore;

class LifecycleTest {
  @TempDir Path state;

  @Test
  void afterARestartTheFirstAnswerHasTheSameWholeModel() throws Exception {
    int port;
    Object before;
    try (ServedTwin first = new ServedTwin(state, OpcUaSettings.loopback(0))) {
      port = first.face.port();
      before = describe(first.as("anonymous"));
    }

    CompletableFuture<ServedTwin> starting =
        CompletableFuture.supplyAsync(() -> new ServedTwin(state, OpcUaSettings.loopback(port)));
    try {
      AtomicReference<Object> after = new AtomicReference<>();
      Waits.until(
          "the port to open",
          () -> {
            try (UaClient eager = UaClient.anonymous("opc.tcp://127.0.0.1:" + port)) {
              after.set(describe(eager));
              return true;
            } catch (UaException e) {
              return starting.isCompletedExceptionally();
            }
          });
      assertThat(after.get()).isEqualTo(before);
    } finally {
      starting.join().close();
    }
  }

  private static Object describe(UaClient client) throws UaException {
    return List.of(
        client.read("Model.product.T").value(),
        List.of((String[]) client.value(NodeIds.Server_NamespaceArray)),
        client.tree(NodeIds.ObjectsFolder).keySet());
  }

  @Test
  void anExpiringCertificateRaisesAnAlarmAndItsRenewalNeedsNoRestart() throws Exception {
    OwnCertificateStore store = new OwnCertificateStore(state);
    store.renew(List.of(), 10);
    OwnCertificate client = SecurityTest.certificate(Duration.ofDays(1));
    new TrustStore(state).trust(client.certificate());
    try (ServedTwin served = new ServedTwin(state, OpcUaSettings.loopback(0))) {
      String active = "Alarms.CertificateExpiring:ActiveState/Id";
      assertThat(served.as("anonymous").read(active).value().value()).isEqualTo(true);

      OwnCertificate renewed = store.renew(List.of(), 365);

      Waits.until(
          "the alarm to clear",
          () -> served.as("anonymous").read(active).value().value().equals(false));
      try (UaClient secure =
          SecurityTest.connect(
              served.url(),
              SecurityPolicy.Basic256Sha256,
              MessageSecurityMode.SignAndEncrypt,
              client,
              new AnonymousProvider())) {
        assertThat(secure.milo().getConfig().getEndpoint().getServerCertificate().bytes())
            .isEqualTo(renewed.certificate().getEncoded());
      }
    }
  }

  @Test
  void theAdvertisedHostIsSetApartFromTheBindAddress() throws Exception {
    OpcUaSettings behindNat =
        new OpcUaSettings(
            InetAddress.getLoopbackAddress(), 0, List.of("twin.plant.example:14840"), false, false);
    try (ServedTwin served = new ServedTwin(state, behindNat)) {
      List<EndpointDescription> endpoints =
          DiscoveryClient.getEndpoints("opc.tcp://127.0.0.1:" + served.face.port()).get();

      assertThat(endpoints)
          .extracting(EndpointDescription::getEndpointUrl)
          .containsOnly("opc.tcp://twin.plant.example:14840");
      assertThat(new OwnCertificateStore(state).find().get().hosts())
          .contains("twin.plant.example");
    }
  }

  @Test
  void theSessionAfterTheHundredthIsRefused() throws Exception {
    try (ServedTwin served = new ServedTwin(state, OpcUaSettings.loopback(0))) {
      OpcUaClient client = served.as("anonymous").milo();
      for (int i = 1; i < 100; i++) {
        openSession(client);
      }

      assertThat(served.face.sessionCount()).isEqualTo(100);
      assertThat(Waits.refusal(() -> openSession(client))).isEqualTo("Bad_TooManySessions");
    }
  }

  /** One more session on the same channel, which costs far less than a client. */
  private static Object openSession(OpcUaClient client) throws UaException {
    EndpointDescription endpoint = client.getConfig().getEndpoint();
    CreateSessionResponse session =
        (CreateSessionResponse)
            client.sendRequest(
                new CreateSessionRequest(
                    client.newRequestHeader(),
                    endpoint.getServer(),
                    null,
                    endpoint.getEndpointUrl(),
                    "test",
                    null,
                    null,
                    120_000.0,
                    uint(0)));
    SignatureData unsigned = new SignatureData(null, null);
    return client.sendRequest(
        new ActivateSessionRequest(
            client.newRequestHeader(session.getAuthenticationToken()),
            unsigned,
            null,
            null,
            null,
            unsigned));
  }
}
