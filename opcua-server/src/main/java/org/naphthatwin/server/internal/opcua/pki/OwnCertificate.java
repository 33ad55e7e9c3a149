package org.naphthatwin.server.internal.opcua.pki;

import io.netty.util.NetUtil;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;

/**
 * What the twin proves itself with, to its clients and to the control system.
 *
 * @param chain its own certificate first, then those of any issuers
 */
public record OwnCertificate(PrivateKey privateKey, List<X509Certificate> chain) {
  public X509Certificate certificate() {
    return chain.get(0);
  }

  public KeyPair keyPair() {
    return new KeyPair(certificate().getPublicKey(), privateKey);
  }

  /** The name of this installation in OPC UA. */
  public String applicationUri() {
    return CertificateUtil.getSanUri(certificate()).orElse("");
  }

  /** The host names and addresses that it is valid for. */
  public List<String> hosts() {
    return Stream.concat(
            CertificateUtil.getSanDnsNames(certificate()).stream(),
            CertificateUtil.getSanIpAddresses(certificate()).stream())
        .toList();
  }

  public boolean covers(String host) {
    byte[] address = NetUtil.createByteArrayFromIpAddressString(host);
    return hosts().stream()
        .anyMatch(
            own ->
                address == null
                    ? own.equalsIgnoreCase(host)
                    : Arrays.equals(address, NetUtil.createByteArrayFromIpAddressString(own)));
  }

  /** Leaves the key out, which a record would print. */
  @Override
  public String toString() {
    return Certificates.thumbprint(certificate());
  }
}
