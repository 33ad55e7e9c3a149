package org.naphthatwin.server.internal.opcua;

import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.security.CertificateFactory;
import org.eclipse.milo.opcua.stack.core.security.CertificateGroup;
import org.eclipse.milo.opcua.stack.core.security.CertificateManager;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.TrustListManager;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificate;

/** Shows Milo the present certificate. It is changed with 'ntwin trust', never over OPC UA. */
final class ServerCertificates implements CertificateGroup {
  private static final NodeId TYPE = NodeIds.RsaSha256ApplicationCertificateType;

  private final CertificateValidator validator;
  private volatile OwnCertificate own;

  ServerCertificates(OwnCertificate own, CertificateValidator validator) {
    this.own = own;
    this.validator = validator;
  }

  OwnCertificate own() {
    return own;
  }

  void use(OwnCertificate renewed) {
    own = renewed;
  }

  CertificateManager manager() {
    return new DefaultCertificateManager(new MemoryCertificateQuarantine(), this);
  }

  @Override
  public NodeId getCertificateGroupId() {
    return NodeIds.ServerConfiguration_CertificateGroups_DefaultApplicationGroup;
  }

  @Override
  public List<NodeId> getSupportedCertificateTypeIds() {
    return List.of(TYPE);
  }

  @Override
  public List<Entry> getCertificateEntries() {
    return List.of(
        new Entry(getCertificateGroupId(), TYPE, getCertificateChain(TYPE).orElseThrow()));
  }

  @Override
  public Optional<KeyPair> getKeyPair(NodeId type) {
    return Optional.of(own.keyPair());
  }

  @Override
  public Optional<X509Certificate[]> getCertificateChain(NodeId type) {
    return Optional.of(own.chain().toArray(X509Certificate[]::new));
  }

  @Override
  public CertificateValidator getCertificateValidator() {
    return validator;
  }

  @Override
  public TrustListManager getTrustListManager() {
    throw notOverOpcUa();
  }

  @Override
  public CertificateFactory getCertificateFactory() {
    throw notOverOpcUa();
  }

  @Override
  public void updateCertificate(NodeId type, KeyPair keys, X509Certificate[] chain) {
    throw notOverOpcUa();
  }

  private static UnsupportedOperationException notOverOpcUa() {
    return new UnsupportedOperationException("certificates are managed with 'ntwin trust'");
  }
}
