package org.naphthatwin.server.internal.opcua.pki;

import java.io.UncheckedIOException;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAPublicKey;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.util.validation.CertificateValidationUtil;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.twin.internal.state.StateFolder;

/** Judges the other side's certificate, and says in plain words why it was refused. */
public final class PeerValidator implements CertificateValidator {
  private static final int LEAST_KEY_BITS = 2048;
  private static final int MOST_KEY_BITS = 4096;
  private static final int KEY_CERT_SIGN = 5;

  private final TrustStore store;
  private final boolean ofClients;
  private final Consumer<String> refusals;

  private PeerValidator(TrustStore store, boolean ofClients, Consumer<String> refusals) {
    this.store = store;
    this.ofClients = ofClients;
    this.refusals = refusals;
  }

  public static PeerValidator ofClients(TrustStore store, Consumer<String> refusals) {
    return new PeerValidator(store, true, refusals);
  }

  public static PeerValidator ofServers(TrustStore store, Consumer<String> refusals) {
    return new PeerValidator(store, false, refusals);
  }

  /** Whether a chain that was accepted earlier would still be. */
  public boolean stillAccepts(List<X509Certificate> chain) {
    try {
      store.check(chain, ofClients);
      return chain.stream().allMatch(one -> keyFlaw(one).isEmpty());
    } catch (UaException e) {
      return false;
    }
  }

  @Override
  public void validateCertificateChain(
      List<X509Certificate> chain, @Nullable String uri, String @Nullable [] hosts)
      throws UaException {
    Certificates.enableAllPolicies();
    X509Certificate peer = chain.get(0);
    String thumbprint = Certificates.thumbprint(peer);
    String which = "the certificate " + thumbprint + " (" + Certificates.subject(peer) + ") ";
    // Trusting the certificate would not help with this, so it is not offered for that.
    Optional<String> flaw = chain.stream().flatMap(one -> keyFlaw(one).stream()).findFirst();
    if (flaw.isPresent()) {
      refusals.accept(which + flaw.get());
      throw new UaException(
          ofClients
              ? StatusCodes.Bad_SecurityChecksFailed
              : StatusCodes.Bad_CertificatePolicyCheckFailed);
    }
    try {
      store.check(chain, ofClients);
      if (uri != null) {
        CertificateValidationUtil.checkApplicationUri(peer, uri);
      }
      // One trusted by itself names its holder; one from an authority could be any host's.
      if (hosts != null && !store.trusted().contains(peer)) {
        CertificateValidationUtil.checkHostnameOrIpAddress(peer, hosts);
      }
    } catch (UaException e) {
      long status = e.getStatusCode().value();
      refusals.accept(which + explain(status, peer, chain.size() > 1 || isIssued(peer)));
      if (status == StatusCodes.Bad_CertificateUntrusted) {
        store.reject(peer);
      }
      // Part 4 keeps what is and is not trusted from an unknown client.
      throw ofClients && !isTold(status)
          ? new UaException(StatusCodes.Bad_SecurityChecksFailed)
          : e;
    } catch (BadInputException | UncheckedIOException e) {
      refusals.accept(which + "could not be checked: " + e.getMessage());
      throw new UaException(StatusCodes.Bad_SecurityChecksFailed);
    }
  }

  /** Every policy that we offer or take demands such a key. */
  private static Optional<String> keyFlaw(X509Certificate certificate) {
    int bits =
        certificate.getPublicKey() instanceof RSAPublicKey key ? key.getModulus().bitLength() : 0;
    boolean isAuthority = certificate.getBasicConstraints() >= 0;
    if (bits >= LEAST_KEY_BITS && (bits <= MOST_KEY_BITS || isAuthority)) {
      return Optional.empty();
    }
    return Optional.of(
        (bits == 0 ? "has a key that is not RSA" : "has a key of " + bits + " bits")
            + (", and the security policies demand RSA of "
                + LEAST_KEY_BITS
                + " to "
                + MOST_KEY_BITS)
            + "; make a new one");
  }

  private static boolean lacksCertSign(X509Certificate peer) {
    boolean[] usage = peer.getKeyUsage();
    return !isIssued(peer) && (usage == null || !usage[KEY_CERT_SIGN]);
  }

  private static boolean isTold(long status) {
    return status == StatusCodes.Bad_CertificateTimeInvalid
        || status == StatusCodes.Bad_CertificateUriInvalid;
  }

  private static boolean isIssued(X509Certificate peer) {
    return !peer.getIssuerX500Principal().equals(peer.getSubjectX500Principal());
  }

  private String explain(long status, X509Certificate peer, boolean issued) {
    String advice =
        "is self-signed, but its key usage lacks keyCertSign, which OPC UA demands of such a"
            + " certificate; make a new one with it";
    if (lacksCertSign(peer)
        && !isTold(status)
        && (status != StatusCodes.Bad_CertificateUntrusted || store.trusted().contains(peer))) {
      return advice;
    }
    if (status == StatusCodes.Bad_CertificateUntrusted) {
      return "is not trusted; check its thumbprint, then run: ntwin trust add "
          + Certificates.thumbprint(peer)
          // Why the plant's link is down is shown to every viewer, so it names no path.
          + (ofClients ? StateFolder.option(store.stateFolder()) : "")
          + (issued ? " (and give its authority's certificate to 'ntwin trust issuer')" : "")
          + (lacksCertSign(peer) ? " (but it " + advice + ")" : "");
    }
    if (status == StatusCodes.Bad_CertificateTimeInvalid) {
      return "is not valid now (its last day is " + Certificates.lastDay(peer) + ")";
    }
    if (status == StatusCodes.Bad_CertificateUriInvalid) {
      return "does not hold the application URI that came with it";
    }
    return "failed a check: " + StatusCodes.lookup(status).map(names -> names[0]).orElse("unknown");
  }
}
