package org.naphthatwin.server.internal.opcua.plant;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfig;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.sdk.client.identity.AnonymousProvider;
import org.eclipse.milo.opcua.sdk.client.identity.IdentityProvider;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransport;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfig;
import org.naphthatwin.server.internal.opcua.pki.Certificates;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificate;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificateStore;
import org.naphthatwin.server.internal.opcua.pki.PeerValidator;
import org.naphthatwin.server.internal.opcua.pki.TrustStore;

/** Opens and closes sessions on the control system. */
final class PlantDialer {
  static final Duration REQUEST_LIMIT = Duration.ofSeconds(15);
  private static final Duration GOODBYE_LIMIT = Duration.ofSeconds(1);
  private static final Duration SESSION_TIMEOUT = Duration.ofSeconds(30);

  private final PlantSettings settings;
  private final OwnCertificateStore certificates;
  private final TrustStore trust;

  PlantDialer(PlantSettings settings, Path stateFolder) {
    this.settings = settings;
    certificates = new OwnCertificateStore(stateFolder);
    trust = new TrustStore(stateFolder);
  }

  OpcUaClient dial(String url) throws LinkException, InterruptedException {
    AtomicReference<String> distrust = new AtomicReference<>();
    OpcUaClient client =
        new OpcUaClient(
            configure(discover(url), PeerValidator.ofServers(trust, distrust::set)),
            new OpcTcpClientTransport(OpcTcpClientTransportConfig.newBuilder().build()));
    boolean connected = false;
    try {
      LinkException.await(client.connectAsync(), REQUEST_LIMIT);
      connected = true;
      return client;
    } catch (LinkException e) {
      String reason = distrust.get();
      throw reason == null ? e : new LinkException(reason);
    } finally {
      if (!connected) {
        hangUp(client);
      }
    }
  }

  /** Says goodbye, and drops the connection soon even if the server hangs. */
  static void hangUp(OpcUaClient client) {
    client
        .disconnectAsync()
        .orTimeout(GOODBYE_LIMIT.toMillis(), TimeUnit.MILLISECONDS)
        .exceptionally(failure -> client)
        .join();
    var unused = client.getTransport().disconnect();
  }

  private EndpointDescription discover(String url) throws LinkException, InterruptedException {
    List<EndpointDescription> offered =
        LinkException.await(DiscoveryClient.getEndpoints(url), REQUEST_LIMIT);
    EndpointDescription chosen =
        settings
            .security()
            .choose(offered, PlantSettings.isLoopback(url) && settings.login().isEmpty());
    // Servers often advertise a name that only they can resolve. Go only where the user said.
    EndpointDescription direct =
        EndpointUtil.updateUrl(chosen, EndpointUtil.getHost(url), EndpointUtil.getPort(url));
    if (!"opc.tcp".equals(EndpointUtil.getScheme(direct.getEndpointUrl()))) {
      throw new LinkException("the server advertises an endpoint URL that is not opc.tcp");
    }
    return direct;
  }

  private OpcUaClientConfig configure(EndpointDescription endpoint, PeerValidator validator)
      throws LinkException {
    OwnCertificate own = certificates.loadOrCreate(List.of());
    OpcUaClientConfigBuilder config =
        OpcUaClientConfig.builder()
            .setEndpoint(endpoint)
            .setDiscoveryEndpoints(List.of(endpoint))
            .setApplicationName(LocalizedText.english("Naphtha Twin"))
            .setApplicationUri(own.applicationUri())
            .setProductUri("urn:naphtha-twin")
            .setSessionName(() -> "Naphtha Twin (read only)")
            .setSessionTimeout(uint(SESSION_TIMEOUT.toMillis()))
            .setCertificateValidator(validator)
            .setIdentityProvider(identity(endpoint, validator));
    if (endpoint.getSecurityMode() != MessageSecurityMode.None) {
      Certificates.enableAllPolicies();
      config
          .setKeyPair(own.keyPair())
          .setCertificate(own.certificate())
          .setCertificateChain(own.chain().toArray(X509Certificate[]::new));
    }
    return config.build();
  }

  private IdentityProvider identity(EndpointDescription endpoint, PeerValidator validator)
      throws LinkException {
    List<UserTokenPolicy> offered =
        Arrays.asList(
            Objects.requireNonNullElse(endpoint.getUserIdentityTokens(), new UserTokenPolicy[0]));
    if (settings.login().isEmpty()) {
      if (offered.stream().noneMatch(one -> one.getTokenType() == UserTokenType.Anonymous)) {
        throw new LinkException("the server wants a login; give --plant-user");
      }
      return new AnonymousProvider();
    }
    UserTokenPolicy policy =
        offered.stream()
            .filter(one -> one.getTokenType() == UserTokenType.UserName)
            .filter(one -> hidesPassword(endpoint, one))
            .findFirst()
            .orElseThrow(() -> new LinkException("the endpoint takes no encrypted password"));
    PlantSettings.Login login = settings.login().get();
    return new UsernameProvider(login.user(), login.password(), validator, all -> policy);
  }

  private static boolean hidesPassword(EndpointDescription endpoint, UserTokenPolicy policy) {
    String own = Objects.requireNonNullElse(policy.getSecurityPolicyUri(), "");
    String effective = own.isEmpty() ? String.valueOf(endpoint.getSecurityPolicyUri()) : own;
    return PlantSecurity.isSound(effective)
        || effective.equals(SecurityPolicy.Basic256.getUri())
        || endpoint.getSecurityMode() == MessageSecurityMode.SignAndEncrypt;
  }
}
