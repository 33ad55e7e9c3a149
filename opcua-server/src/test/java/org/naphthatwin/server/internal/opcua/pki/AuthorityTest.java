package org.naphthatwin.server.internal.opcua.pki;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.CRLReason;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.cert.X509v2CRLBuilder;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.pkcs.PKCS10CertificationRequest;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plant with its own certificate authority. */
class AuthorityTest {
  private static final X500Name AUTHORITY = new X500Name("CN=Plant authority");
  private static final Date PAST = Date.from(Instant.parse("2020-01-01T00:00:00Z"));
  private static final Date FUTURE = Date.from(Instant.parse("2100-01-01T00:00:00Z"));
  private static final BigInteger SERIAL = BigInteger.TWO;

  @TempDir static Path state;
  private static KeyPair authorityKeys;
  private static Path authorityFile;
  private static Path issuedFile;
  private static OwnCertificateStore store;

  @TempDir Path peerState;
  private final List<String> refusals = new ArrayList<>();

  @BeforeAll
  static void issue() throws Exception {
    authorityKeys = SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
    SubjectPublicKeyInfo authorityKey =
        SubjectPublicKeyInfo.getInstance(authorityKeys.getPublic().getEncoded());
    X509v3CertificateBuilder authority =
        new X509v3CertificateBuilder(
                AUTHORITY, BigInteger.ONE, PAST, FUTURE, AUTHORITY, authorityKey)
            .addExtension(Extension.basicConstraints, true, new BasicConstraints(true))
            .addExtension(
                Extension.keyUsage, true, new KeyUsage(KeyUsage.keyCertSign | KeyUsage.cRLSign));
    authorityFile =
        Files.write(state.resolve("authority.der"), authority.build(signer()).getEncoded());

    store = new OwnCertificateStore(state);
    store.loadOrCreate(List.of("twin.plant.example"));
    PKCS10CertificationRequest request =
        (PKCS10CertificationRequest)
            new PEMParser(new StringReader(store.signingRequest())).readObject();
    X509v3CertificateBuilder issued =
        new X509v3CertificateBuilder(
                AUTHORITY,
                SERIAL,
                PAST,
                FUTURE,
                request.getSubject(),
                request.getSubjectPublicKeyInfo())
            .addExtension(
                request.getRequestedExtensions().getExtension(Extension.subjectAlternativeName));
    issuedFile =
        Files.writeString(
            state.resolve("issued.pem"),
            Pem.block("CERTIFICATE", issued.build(signer()).getEncoded()));
  }

  @Test
  void theAnswerToARequestReplacesTheCertificateAndKeepsItsNames() {
    OwnCertificate before = store.find().orElseThrow();

    OwnCertificate after = store.replace(issuedFile);

    assertThat(store.find()).contains(after);
    assertThat(after.certificate().getIssuerX500Principal().getName())
        .isEqualTo("CN=Plant authority");
    assertThat(after.applicationUri()).isEqualTo(before.applicationUri());
    assertThat(after.hosts()).containsExactlyInAnyOrderElementsOf(before.hosts());
    assertThat(Certificates.read(store.publicFile())).containsExactly(after.certificate());
  }

  @Test
  void aCertificateAndKeyFromElsewhereMustBelongTogether() throws IOException {
    Path rightKey = state.resolve("security/own-key.pem");
    Path wrongKey =
        Files.writeString(
            state.resolve("wrong.pem"),
            Pem.block("PRIVATE KEY", authorityKeys.getPrivate().getEncoded()));
    OwnCertificateStore other = new OwnCertificateStore(peerState);

    assertThatThrownBy(() -> other.replace(issuedFile, wrongKey))
        .hasMessageContaining("for another key");
    assertThatThrownBy(() -> other.replace(authorityFile, wrongKey))
        .hasMessageContaining("expected a URI");
    assertThatThrownBy(() -> other.replace(issuedFile, issuedFile))
        .hasMessageContaining("private key");
    assertThat(other.find()).isEmpty();
    assertThat(other.replace(issuedFile, rightKey).covers("TWIN.plant.example")).isTrue();
  }

  @Test
  void aTrustedAuthorityVouchesForItsOwnHostsUntilItRevokesThem() throws Exception {
    TrustStore trust = new TrustStore(peerState);
    trust.addIssuers(authorityFile);
    assertThat(verdict(trust, "twin.plant.example")).contains("is not trusted");

    trust.trustFile(authorityFile);
    assertThat(verdict(trust, "twin.plant.example")).isEmpty();
    assertThat(verdict(trust, "another.plant.example")).contains("Bad_CertificateHostNameInvalid");

    X509v2CRLBuilder list =
        new X509v2CRLBuilder(AUTHORITY, PAST)
            .setNextUpdate(FUTURE)
            .addCRLEntry(SERIAL, PAST, CRLReason.keyCompromise);
    Path listFile = Files.write(peerState.resolve("list.crl"), list.build(signer()).getEncoded());
    assertThat(trust.addRevocations(listFile)).isEqualTo(1);
    assertThat(verdict(trust, "twin.plant.example")).contains("Bad_CertificateRevoked");
  }

  @Test
  void aShortKeyIsRefusedThoughItIsTrusted() throws Exception {
    assertThat(verdictOnSelfSigned(1024, KeyUsage.keyCertSign))
        .contains("a key of 1024 bits", "2048");
    assertThat(verdictOnSelfSigned(2048, KeyUsage.keyCertSign)).isEmpty();
  }

  @Test
  void aSelfSignedCertificateWithoutKeyCertSignIsToldSo() throws Exception {
    assertThat(verdictOnSelfSigned(2048, 0)).contains("lacks keyCertSign");
  }

  private String verdictOnSelfSigned(int bits, int usage) throws Exception {
    KeyPair keys = SelfSignedCertificateGenerator.generateRsaKeyPair(bits);
    X500Name name = new X500Name("CN=Client " + bits);
    int usual =
        KeyUsage.digitalSignature
            | KeyUsage.nonRepudiation
            | KeyUsage.keyEncipherment
            | KeyUsage.dataEncipherment;
    byte[] encoded =
        new X509v3CertificateBuilder(
                name,
                SERIAL,
                PAST,
                FUTURE,
                name,
                SubjectPublicKeyInfo.getInstance(keys.getPublic().getEncoded()))
            .addExtension(Extension.keyUsage, true, new KeyUsage(usual | usage))
            .build(new JcaContentSignerBuilder("SHA256withRSA").build(keys.getPrivate()))
            .getEncoded();
    Path file = Files.write(peerState.resolve("client.der"), encoded);
    TrustStore trust = new TrustStore(peerState);
    trust.trustFile(file);
    try {
      PeerValidator.ofClients(trust, refusals::add)
          .validateCertificateChain(Certificates.read(file), null, null);
      return "";
    } catch (UaException e) {
      return refusals.get(refusals.size() - 1);
    }
  }

  /** Why the issued certificate is refused as this host's; empty if it is not. */
  private String verdict(TrustStore trust, String host) {
    try {
      PeerValidator.ofServers(trust, refusals::add)
          .validateCertificateChain(Certificates.read(issuedFile), null, new String[] {host});
      return "";
    } catch (UaException e) {
      return refusals.get(refusals.size() - 1);
    }
  }

  private static ContentSigner signer() throws Exception {
    return new JcaContentSignerBuilder("SHA256withRSA").build(authorityKeys.getPrivate());
  }
}
