package org.naphthatwin.twin.internal.access;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.access.UserFile.Account;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks passwords for a running server. The faces share one, so failures on either slow both. */
public final class Logins {
  private static final Logger LOG = LoggerFactory.getLogger(Logins.class);
  private static final Duration REREAD_AFTER = Duration.ofMillis(250);

  private final Users users;
  private final LoginThrottle.Timer timer;
  private final LoginThrottle throttle;
  // One hash at a time bounds the memory and the cores that logins can take from the model.
  private final Object hashing = new Object();
  private Map<String, Account> accounts;
  private long readAt;
  private boolean unreadable;

  /** Refuses a damaged file of users. */
  public Logins(Users users) {
    this(users, new LoginThrottle.Timer() {});
  }

  Logins(Users users, LoginThrottle.Timer timer) {
    this.users = users;
    this.timer = timer;
    throttle = new LoginThrottle(timer);
    accounts = users.accounts();
    readAt = timer.nanos();
  }

  /**
   * The user, if the password is right. A failure is logged and blocks for up to a few seconds.
   *
   * @param origin the client's address, without a port
   */
  public Optional<User> login(String name, String password, String origin) {
    Optional<Account> account = Optional.ofNullable(reread().get(name));
    String hash = account.map(Account::hash).orElse(PasswordHash.OF_NOBODY);
    // An unknown name is left out of the log: it is often a password typed into the wrong field.
    String shown = account.isPresent() ? name : "an unknown user";
    // Logged in its turn, so that the throttle bounds the log too.
    BooleanSupplier check =
        () -> {
          boolean right = matches(hash, password);
          if (!right) {
            LOG.warn("Refused a login from {} as {}", Spelling.shorten(origin), shown);
          }
          return right;
        };
    return throttle.attempt(origin, check) ? account.map(Account::user) : Optional.empty();
  }

  /** A logged-in user with today's role; empty once removed or given a new password. Cheap. */
  public Optional<User> current(User user) {
    if (user.equals(User.ANONYMOUS)) {
      return Optional.of(user);
    }
    return Optional.ofNullable(recent().get(user.name()))
        .map(Account::user)
        .filter(now -> now.stamp().equals(user.stamp()));
  }

  public boolean hasUsers() {
    return !recent().isEmpty();
  }

  private boolean matches(String hash, String password) {
    synchronized (hashing) {
      return password.length() <= Users.LONGEST_PASSWORD && PasswordHash.matches(hash, password);
    }
  }

  private synchronized Map<String, Account> recent() {
    return timer.nanos() - readAt > REREAD_AFTER.toNanos() ? reread() : accounts;
  }

  private synchronized Map<String, Account> reread() {
    readAt = timer.nanos();
    try {
      accounts = users.accounts();
      unreadable = false;
    } catch (BadInputException | UncheckedIOException e) {
      if (!unreadable) {
        LOG.error("No one can log in: {}", e.getMessage());
      }
      accounts = Map.of();
      unreadable = true;
    }
    return accounts;
  }
}
