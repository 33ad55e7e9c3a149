package org.naphthatwin.server.internal.opcua.space;

import java.net.InetAddress;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.identity.Identity;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Logins;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.User;

/** Who is behind each session, with the role that they have now. */
public final class Callers {
  private final Logins logins;
  private final Role floor;

  public Callers(Logins logins) {
    this(logins, Role.VIEWER);
  }

  private Callers(Logins logins, Role floor) {
    this.logins = logins;
    this.floor = floor;
  }

  /** The same callers, at a plant that is closed to all below this role. */
  Callers atLeast(Role least) {
    return new Callers(logins, least);
  }

  /** Refuses an actor to whom the plant is closed. */
  void admit(Actor actor) throws UaException {
    if (!actor.is(floor)) {
      throw new UaException(
          StatusCodes.Bad_UserAccessDenied, "this plant needs the role " + floor.label());
    }
  }

  /** Empty before the login, and once the account is removed or has a new password. */
  public Optional<User> user(Session session) {
    Identity identity = session.getIdentity();
    return identity != null && identity.getUserData() instanceof User user
        ? logins.current(user)
        : Optional.empty();
  }

  public static String address(Session session) {
    InetAddress address = session.getClientAddress();
    return address == null ? "unknown" : address.getHostAddress();
  }

  public static Actor actor(User user, Session session) {
    return Actor.of(user, "OPC UA " + address(session));
  }

  Actor actor(Session session) throws UaException {
    return actor(
        user(session).orElseThrow(() -> new UaException(StatusCodes.Bad_UserAccessDenied)),
        session);
  }

  boolean has(Session session, Role least) {
    Role needed = least.includes(floor) ? least : floor;
    return needed == Role.VIEWER || user(session).filter(user -> user.may(needed)).isPresent();
  }

  /** An anonymous client only reads, so it may call no command, not even one open to viewers. */
  boolean mayCall(Optional<Session> session, Role least) {
    return session.isEmpty()
        || user(session.get())
            .filter(user -> !user.equals(User.ANONYMOUS) && user.may(least) && user.may(floor))
            .isPresent();
  }

  /** Without a session it is the server itself that asks. */
  boolean has(Optional<Session> session, Role least) {
    return session.isEmpty() || has(session.get(), least);
  }
}
