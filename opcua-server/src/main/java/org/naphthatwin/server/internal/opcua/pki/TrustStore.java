package org.naphthatwin.server.internal.opcua.pki;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateFactory;
import java.security.cert.PKIXCertPathBuilderResult;
import java.security.cert.X509CRL;
import java.security.cert.X509Certificate;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.util.DigestUtil;
import org.eclipse.milo.opcua.stack.core.util.validation.CertificateValidationUtil;
import org.eclipse.milo.opcua.stack.core.util.validation.ValidationCheck;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;

/**
 * The clients and control systems that the twin trusts, and those that it has turned away. A change
 * holds from the next connection on.
 */
public final class TrustStore {
  private static final int MOST_REJECTED = 100;
  private static final int SHORTEST_THUMBPRINT = 8;
  private static final Set<ValidationCheck> CHECKS = Set.of(ValidationCheck.VALIDITY);

  private final Path stateFolder;
  private final CertificateFolder trusted;
  private final CertificateFolder issuers;
  private final CertificateFolder rejected;
  private final CertificateFolder revocations;

  public TrustStore(Path stateFolder) {
    this.stateFolder = stateFolder;
    Path security = stateFolder.resolve("security");
    trusted = new CertificateFolder(security.resolve("trusted"));
    issuers = new CertificateFolder(security.resolve("issuers"));
    rejected = new CertificateFolder(security.resolve("rejected"));
    revocations = new CertificateFolder(security.resolve("revocations"));
  }

  Path stateFolder() {
    return stateFolder;
  }

  public List<X509Certificate> trusted() {
    return trusted.all();
  }

  /** Authorities that complete a chain, but whose other certificates are not trusted for it. */
  public List<X509Certificate> issuers() {
    return issuers.all();
  }

  public List<X509Certificate> rejected() {
    return rejected.all();
  }

  /** Trusts a certificate. If it is an authority's, that trusts all that the authority signs. */
  public void trust(X509Certificate certificate) {
    trusted.add(certificate);
    rejected.remove(certificate);
  }

  /** Trusts the first certificate of a file; any others in it become issuers. */
  public X509Certificate trustFile(Path file) {
    List<X509Certificate> chain = Certificates.read(file);
    chain.stream().skip(1).forEach(issuers::add);
    trust(chain.get(0));
    return chain.get(0);
  }

  /** Trusts the rejected certificate whose thumbprint begins so. */
  public X509Certificate trustRejected(String thumbprint) {
    X509Certificate certificate = pick("rejected", thumbprint, rejected(), trusted());
    trust(certificate);
    return certificate;
  }

  public List<X509Certificate> addIssuers(Path file) {
    List<X509Certificate> added = Certificates.read(file);
    added.forEach(issuers::add);
    return added;
  }

  /** Adds an authority's revocation list, and tells how many certificates it revokes. */
  public int addRevocations(Path file) {
    X509CRL list = readRevocations(file);
    byte[] content = Certificates.bytes(file);
    String name = HexFormat.of().formatHex(DigestUtil.sha1(content)) + ".crl";
    Certificates.write(revocations.folder().resolve(name), content);
    return Optional.ofNullable(list.getRevokedCertificates()).map(Set::size).orElse(0);
  }

  /** Forgets the certificate whose thumbprint begins so, whichever list it is on. */
  public X509Certificate remove(String thumbprint) {
    X509Certificate certificate = pick("known", thumbprint, trusted(), issuers(), rejected());
    Stream.of(trusted, issuers, rejected).forEach(folder -> folder.remove(certificate));
    return certificate;
  }

  /** Refuses a chain that is untrusted, out of date or revoked. */
  void check(List<X509Certificate> chain, boolean ofClient) throws UaException {
    PKIXCertPathBuilderResult path;
    try {
      path = CertificateValidationUtil.buildTrustedCertPath(chain, trusted(), issuers());
    } catch (UaException e) {
      CertificateValidationUtil.checkValidity(chain.get(0), true);
      throw new UaException(StatusCodes.Bad_CertificateUntrusted, e);
    }
    CertificateValidationUtil.validateTrustedCertPath(
        path.getCertPath(), path.getTrustAnchor(), List.of(), CHECKS, ofClient);
    // On Java 17, Milo's own check refuses all that an authority with no list has signed.
    for (Path file : revocations.files()) {
      X509CRL list = readRevocations(file);
      if (list.isRevoked(chain.get(0))
          || path.getCertPath().getCertificates().stream().anyMatch(list::isRevoked)) {
        throw new UaException(StatusCodes.Bad_CertificateRevoked);
      }
    }
  }

  synchronized void reject(X509Certificate certificate) {
    rejected.add(certificate);
    rejected.keepNewest(MOST_REJECTED);
  }

  private static X509CRL readRevocations(Path file) {
    try {
      return (X509CRL)
          CertificateFactory.getInstance("X.509")
              .generateCRL(new ByteArrayInputStream(Certificates.bytes(file)));
    } catch (GeneralSecurityException e) {
      throw new BadInputException(file + ": expected a revocation list in DER or PEM form", e);
    }
  }

  @SafeVarargs
  private X509Certificate pick(String kind, String written, List<X509Certificate>... lists) {
    String start = written.replaceAll("[: ]", "").toLowerCase(Locale.ROOT);
    List<X509Certificate> matches =
        Stream.of(lists)
            .flatMap(List::stream)
            .filter(certificate -> Certificates.thumbprint(certificate).startsWith(start))
            .distinct()
            .toList();
    if (start.length() < SHORTEST_THUMBPRINT || matches.size() != 1) {
      throw new BadInputException(
          ("expected the first " + SHORTEST_THUMBPRINT + " or more digits of one " + kind)
              + (" certificate's thumbprint, found '" + Spelling.shorten(written) + "'")
              + ("; 'ntwin trust list' shows them. Is " + stateFolder + " the server's --state?"));
    }
    return matches.get(0);
  }
}
