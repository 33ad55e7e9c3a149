package org.naphthatwin.server.internal.opcua.plant;

import java.net.ConnectException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.naphthatwin.text.internal.Spelling;

/** Why the link is down, in words for the person who must mend it. */
final class LinkException extends Exception {
  private static final long serialVersionUID = 1L;
  private static final Set<Long> LOGIN_REFUSED =
      Set.of(
          StatusCodes.Bad_UserAccessDenied,
          StatusCodes.Bad_IdentityTokenRejected,
          StatusCodes.Bad_IdentityTokenInvalid);
  private static final Set<Long> CERTIFICATE_REFUSED =
      Set.of(StatusCodes.Bad_SecurityChecksFailed, StatusCodes.Bad_CertificateUntrusted);

  private static final Set<Long> TOO_LARGE =
      Set.of(
          StatusCodes.Bad_TooManyOperations,
          StatusCodes.Bad_RequestTooLarge,
          StatusCodes.Bad_ResponseTooLarge,
          StatusCodes.Bad_EncodingLimitsExceeded);
  private static final Set<Long> UNSUPPORTED =
      Set.of(
          StatusCodes.Bad_ServiceUnsupported,
          StatusCodes.Bad_NotImplemented,
          StatusCodes.Bad_NotSupported,
          StatusCodes.Bad_HistoryOperationUnsupported,
          StatusCodes.Bad_UserAccessDenied);

  private final long status;

  LinkException(String reason) {
    this(reason, 0);
  }

  private LinkException(String reason, long status) {
    super(reason);
    this.status = status;
  }

  boolean isLoginRefused() {
    return LOGIN_REFUSED.contains(status);
  }

  boolean isTooLarge() {
    return TOO_LARGE.contains(status);
  }

  /** Whether the server does not offer the service, or not to this account. */
  boolean isUnsupported() {
    return UNSUPPORTED.contains(status);
  }

  /** The server's answer, or the reason that there is none in time. */
  static <T> T await(Future<T> answer, Duration limit) throws LinkException, InterruptedException {
    try {
      return answer.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new LinkException("no answer for " + limit.toSeconds() + " s");
    } catch (ExecutionException e) {
      throw of(e);
    }
  }

  static String name(StatusCode status) {
    return StatusCodes.lookup(status.value() & 0xFFFF0000L)
        .map(names -> names[0])
        .orElse("status 0x" + Long.toHexString(status.value()));
  }

  private static LinkException of(ExecutionException failure) {
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ConnectException) {
        return new LinkException("nothing accepts a connection at that address and port");
      }
      if (cause instanceof UnknownHostException) {
        return new LinkException("the host name is unknown");
      }
      root = cause;
    }
    StatusCode status = UaException.extractStatusCode(failure).orElse(null);
    if (status == null) {
      return new LinkException(Spelling.shorten(String.valueOf(root.getMessage())));
    }
    if (LOGIN_REFUSED.contains(status.value())) {
      return new LinkException("the login was refused (" + name(status) + ")", status.value());
    }
    if (CERTIFICATE_REFUSED.contains(status.value())) {
      return new LinkException(
          name(status) + "; has the control system trusted the certificate of 'ntwin trust own'?");
    }
    return new LinkException(name(status), status.value());
  }
}
