package org.naphthatwin.server.internal.opcua.pki;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.naphthatwin.input.BadInputException;

/** The twin's key and certificate. They share one file, so that they are replaced as one. */
public final class OwnCertificateStore {
  public static final int DEFAULT_DAYS = 5 * 365;
  private static final int MOST_DAYS = 30 * 365;
  private static final int KEY_BITS = 2048;
  private static final int MOST_KEY_BITS = 4096;
  private static final Duration CLOCK_SKEW = Duration.ofDays(1);
  private static final List<String> LOOPBACK = List.of("localhost", "127.0.0.1", "::1");

  private final Path file;

  public OwnCertificateStore(Path stateFolder) {
    file = stateFolder.resolve("security").resolve("own-key.pem");
  }

  /** The certificate without its key, in the form that clients import. */
  public Path publicFile() {
    return file.resolveSibling("own-certificate.der");
  }

  public Optional<OwnCertificate> find() {
    return Files.exists(file) ? Optional.of(consistent(Pem.read(file), file)) : Optional.empty();
  }

  /** The stored one, or else a new self-signed one for loopback and these hosts. */
  public OwnCertificate loadOrCreate(List<String> hosts) {
    synchronized (OwnCertificateStore.class) {
      return find().orElseGet(() -> renew(hosts, DEFAULT_DAYS));
    }
  }

  /** Stores a new key and self-signed certificate, with the old one's URI and hosts and these. */
  public OwnCertificate renew(List<String> moreHosts, int days) {
    if (days < 1 || days > MOST_DAYS) {
      throw new BadInputException("expected 1 to " + MOST_DAYS + " days, found " + days);
    }
    Optional<OwnCertificate> old = find();
    List<String> hosts =
        Stream.concat(
                old.map(OwnCertificate::hosts).orElse(LOOPBACK).stream(),
                moreHosts.stream()
                    .map(Hosts::checked)
                    .filter(host -> old.filter(own -> own.covers(host)).isEmpty()))
            .toList();
    String uri =
        old.map(OwnCertificate::applicationUri).orElse("urn:naphtha-twin:" + UUID.randomUUID());
    return store(selfSigned(uri, hosts, Instant.now().plus(Duration.ofDays(days))));
  }

  /** A PKCS #10 request in PEM form, for an authority to certify the present key. */
  public String signingRequest() {
    OwnCertificate own = loadOrCreate(List.of());
    try {
      return Pem.block(
          "CERTIFICATE REQUEST",
          CertificateUtil.generateCsr(own.keyPair(), own.certificate()).getEncoded());
    } catch (Exception e) {
      throw new IllegalStateException("cannot make a signing request: " + e, e);
    }
  }

  /** Stores a certificate made elsewhere, for the present key. */
  public OwnCertificate replace(Path certificateFile) {
    OwnCertificate old =
        find().orElseThrow(() -> new BadInputException("there is no key yet; give one with --key"));
    return replace(certificateFile, old);
  }

  /** Stores a certificate and a key made elsewhere. */
  public OwnCertificate replace(Path certificateFile, Path keyFile) {
    return replace(certificateFile, Pem.read(keyFile));
  }

  private OwnCertificate replace(Path certificateFile, OwnCertificate keyHolder) {
    OwnCertificate own =
        consistent(
            new OwnCertificate(keyHolder.privateKey(), Certificates.read(certificateFile)),
            certificateFile);
    try {
      own.certificate().checkValidity();
    } catch (CertificateException e) {
      throw new BadInputException(
          certificateFile + ": expected a certificate that is valid now; " + e.getMessage(), e);
    }
    return store(own);
  }

  private OwnCertificate store(OwnCertificate own) {
    Pem.write(file, own);
    Certificates.write(publicFile(), Certificates.der(own.certificate()));
    return own;
  }

  private static OwnCertificate consistent(OwnCertificate own, Path source) {
    if (own.chain().isEmpty()
        || !(own.certificate().getPublicKey() instanceof RSAKey key)
        || key.getModulus().bitLength() < KEY_BITS
        || key.getModulus().bitLength() > MOST_KEY_BITS) {
      throw new BadInputException(source + ": expected a certificate for RSA, 2048 to 4096 bits");
    }
    if (!(own.privateKey() instanceof RSAKey secret)
        || !secret.getModulus().equals(key.getModulus())) {
      throw new BadInputException(source + ": the certificate is for another key");
    }
    // The URI becomes namespace 1, which must not be the model's own namespace.
    if (own.applicationUri().isEmpty() || own.applicationUri().equals("urn:naphtha-twin")) {
      throw new BadInputException(
          source
              + ": expected a URI for this installation among the subject's alternative names,"
              + " such as urn:naphtha-twin:unit-1");
    }
    return own;
  }

  /** A new key with its certificate, which is not stored. */
  public static OwnCertificate selfSigned(String uri, List<String> hosts, Instant expiry) {
    Instant now = Instant.now();
    try {
      KeyPair keys = SelfSignedCertificateGenerator.generateRsaKeyPair(KEY_BITS);
      X509Certificate certificate =
          new SelfSignedCertificateGenerator()
              .generateSelfSigned(
                  keys,
                  Date.from((expiry.isBefore(now) ? expiry : now).minus(CLOCK_SKEW)),
                  Date.from(expiry),
                  "Naphtha Twin",
                  "Naphtha Twin",
                  null,
                  null,
                  null,
                  null,
                  uri,
                  hosts.stream().filter(host -> !Hosts.isAddress(host)).toList(),
                  hosts.stream().filter(Hosts::isAddress).toList(),
                  "SHA256withRSA");
      return new OwnCertificate(keys.getPrivate(), List.of(certificate));
    } catch (Exception e) {
      throw new IllegalStateException("cannot make a certificate: " + e, e);
    }
  }
}
