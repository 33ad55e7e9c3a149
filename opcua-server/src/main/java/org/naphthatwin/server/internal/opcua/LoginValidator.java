package org.naphthatwin.server.internal.opcua;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.identity.AbstractUsernameIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.DefaultAnonymousIdentity;
import org.eclipse.milo.opcua.sdk.server.identity.DefaultUsernameIdentity;
import org.eclipse.milo.opcua.sdk.server.identity.Identity;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.AnonymousIdentityToken;
import org.eclipse.milo.opcua.stack.core.types.structured.SignatureData;
import org.eclipse.milo.opcua.stack.core.types.structured.UserNameIdentityToken;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.naphthatwin.server.internal.opcua.space.Callers;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Logins;
import org.naphthatwin.twin.internal.access.User;
import org.naphthatwin.twin.internal.event.Events;

/** Logs sessions in, by password or anonymously. Milo has checked that the endpoint offers that. */
final class LoginValidator extends AbstractUsernameIdentityValidator {

  private final Logins logins;
  private final Events events;

  LoginValidator(Logins logins, Events events) {
    this.logins = logins;
    this.events = events;
  }

  @Override
  public Set<UserTokenType> getSupportedTokenTypes() {
    return Set.of(UserTokenType.Anonymous, UserTokenType.UserName);
  }

  @Override
  protected Identity.AnonymousIdentity validateAnonymousToken(
      Session session, AnonymousIdentityToken token, UserTokenPolicy policy, SignatureData signed) {
    Identity.AnonymousIdentity identity = new DefaultAnonymousIdentity();
    identity.setUserData(User.ANONYMOUS);
    return identity;
  }

  @Override
  protected Identity.UsernameIdentity validateUsernameToken(
      Session session, UserNameIdentityToken token, UserTokenPolicy policy, SignatureData signed)
      throws UaException {
    if (session.getSecurityConfiguration().getSecurityPolicy() == SecurityPolicy.None
        && requireNonNullElse(token.getEncryptionAlgorithm(), "").isEmpty()) {
      throw new UaException(StatusCodes.Bad_IdentityTokenInvalid, "the password was not encrypted");
    }
    Identity.UsernameIdentity identity =
        super.validateUsernameToken(session, token, policy, signed);
    if (identity.getUserData() == null) {
      throw new UaException(StatusCodes.Bad_UserAccessDenied, "wrong user name or password");
    }
    return identity;
  }

  /** A failure has no user data: for null, Milo would tell the client that its token is invalid. */
  @Override
  protected Identity.UsernameIdentity authenticateUsernamePassword(
      Session session, String name, String password) {
    Optional<User> user = logins.login(name, password, Callers.address(session));
    Actor actor = Callers.actor(user.orElse(User.ANONYMOUS), session);
    events.audit(actor, Events.LOGIN, "Server", user.isPresent(), "");
    Identity.UsernameIdentity identity = new DefaultUsernameIdentity(name);
    user.ifPresent(identity::setUserData);
    return identity;
  }
}
