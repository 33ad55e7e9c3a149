package org.naphthatwin.server.internal.opcua.pki;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.naphthatwin.input.BadInputException;

/** A PEM file with one private key and any number of certificates. */
final class Pem {
  private Pem() {}

  static OwnCertificate read(Path file) {
    String expected = file + ": expected PEM text with a private key that has no password";
    PrivateKey key = null;
    List<X509Certificate> chain = new ArrayList<>();
    String text = new String(Certificates.bytes(file), US_ASCII);
    try (PEMParser parser = new PEMParser(new StringReader(text))) {
      for (Object part = parser.readObject(); part != null; part = parser.readObject()) {
        if (part instanceof X509CertificateHolder holder) {
          chain.add(new JcaX509CertificateConverter().getCertificate(holder));
        } else if (part instanceof PrivateKeyInfo info) {
          key = new JcaPEMKeyConverter().getPrivateKey(info);
        } else if (part instanceof PEMKeyPair pair) {
          key = new JcaPEMKeyConverter().getPrivateKey(pair.getPrivateKeyInfo());
        }
      }
    } catch (IOException | CertificateException | RuntimeException e) {
      throw new BadInputException(expected, e);
    }
    if (key == null) {
      throw new BadInputException(expected);
    }
    return new OwnCertificate(key, List.copyOf(chain));
  }

  static void write(Path file, OwnCertificate own) {
    StringBuilder text = new StringBuilder(block("PRIVATE KEY", own.privateKey().getEncoded()));
    own.chain().forEach(link -> text.append(block("CERTIFICATE", Certificates.der(link))));
    Certificates.write(file, text.toString().getBytes(US_ASCII));
  }

  static String block(String label, byte[] der) {
    String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
    return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
  }
}
