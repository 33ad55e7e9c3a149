package org.naphthatwin.server.internal.opcua.pki;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Security;
import java.security.cert.CertificateEncodingException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.List;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.eclipse.milo.opcua.stack.core.util.DigestUtil;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.access.PrivateFiles;
import org.naphthatwin.workbench.internal.IoErrors;

/** Reading and showing certificates. */
public final class Certificates {
  private static final long MOST_BYTES = 4 << 20;

  private Certificates() {}

  /** Without this, Milo advertises Aes256_Sha256_RsaPss but cannot sign with it. */
  public static synchronized void enableAllPolicies() {
    if (Security.getProvider(BouncyCastleProvider.PROVIDER_NAME) == null) {
      Security.addProvider(new BouncyCastleProvider());
    }
  }

  /** The SHA-1 thumbprint, by which OPC UA tools show a certificate. */
  public static String thumbprint(X509Certificate certificate) {
    return HexFormat.of().formatHex(DigestUtil.sha1(der(certificate)));
  }

  /** The subject, as text that is safe to log. */
  public static String subject(X509Certificate certificate) {
    return Spelling.shorten(certificate.getSubjectX500Principal().getName());
  }

  public static LocalDate lastDay(X509Certificate certificate) {
    return LocalDate.ofInstant(expiry(certificate), ZoneOffset.UTC);
  }

  @SuppressWarnings("JavaUtilDate") // X509Certificate has no other form.
  public static Instant expiry(X509Certificate certificate) {
    return certificate.getNotAfter().toInstant();
  }

  /** The certificates of a DER or PEM file, the holder's own first. */
  static List<X509Certificate> read(Path file) {
    String expected = file + ": expected an X.509 certificate in DER or PEM form";
    try {
      List<X509Certificate> found =
          CertificateFactory.getInstance("X.509")
              .generateCertificates(new ByteArrayInputStream(bytes(file)))
              .stream()
              .map(X509Certificate.class::cast)
              .toList();
      if (found.isEmpty()) {
        throw new BadInputException(expected);
      }
      return found;
    } catch (CertificateException e) {
      throw new BadInputException(expected, e);
    }
  }

  static byte[] bytes(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
        throw new BadInputException(file + ": expected a file of at most 4 MB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + IoErrors.reason(e), e);
    }
  }

  static byte[] der(X509Certificate certificate) {
    try {
      return certificate.getEncoded();
    } catch (CertificateEncodingException e) {
      throw new IllegalStateException("a decoded certificate cannot be encoded", e);
    }
  }

  static void write(Path file, byte[] content) {
    try {
      PrivateFiles.write(file, content);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + IoErrors.reason(e), e);
    }
  }
}
