package org.naphthatwin.web.internal;

import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.naphthatwin.twin.internal.access.User;

/** Who is logged in, by the random token in a browser's cookie. A restart ends them all. */
final class Sessions {
  /** A long shift. An open page keeps asking, so a limit on idle time would never act. */
  static final Duration LIFETIME = Duration.ofHours(13);

  static final int MOST_PER_USER = 50;
  private static final int TOKEN_BYTES = 32;

  private record Session(User user, Instant expiry) {}

  private final Map<String, Session> byToken = new LinkedHashMap<>();
  private final SecureRandom random = new SecureRandom();
  private final Supplier<Instant> clock;

  Sessions(Supplier<Instant> clock) {
    this.clock = clock;
  }

  /** Gives a new token. A user who has too many loses the oldest, and nobody else loses any. */
  synchronized String open(User user) {
    Instant now = clock.get();
    byToken.values().removeIf(session -> !now.isBefore(session.expiry()));
    List<String> own =
        byToken.entrySet().stream()
            .filter(entry -> entry.getValue().user().name().equals(user.name()))
            .map(Map.Entry::getKey)
            .toList();
    if (own.size() >= MOST_PER_USER) {
      byToken.remove(own.get(0));
    }
    byte[] bytes = new byte[TOKEN_BYTES];
    random.nextBytes(bytes);
    String token = Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    byToken.put(token, new Session(user, now.plus(LIFETIME)));
    return token;
  }

  synchronized Optional<User> find(String token) {
    return Optional.ofNullable(byToken.get(token))
        .filter(session -> clock.get().isBefore(session.expiry()))
        .map(Session::user);
  }

  synchronized void close(String token) {
    byToken.remove(token);
  }
}
