package org.naphthatwin.twin.internal.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.input.BadInputException;

class LoginsTest {
  private static final String PASSWORD = "çok gizli parola";

  private static final class FakeTimer implements LoginThrottle.Timer {
    final List<Long> pauses = new ArrayList<>();
    long now;

    @Override
    public long nanos() {
      return now;
    }

    @Override
    public void pause(Duration duration) {
      pauses.add(duration.toMillis());
    }

    void pass(Duration duration) {
      now += duration.toNanos();
    }
  }

  @TempDir Path state;
  private final FakeTimer timer = new FakeTimer();

  @Test
  void onlyTheRightPasswordLogsInAndThereIsNoDefault() {
    Users users = new Users(state);
    Logins logins = new Logins(users, timer);
    assertThat(logins.hasUsers()).isFalse();
    assertThat(logins.login("admin", "", "a")).isEmpty();

    users.add("shift-a", Role.OPERATOR, PASSWORD);

    assertThat(logins.login("shift-a", PASSWORD + " ", "a")).isEmpty();
    assertThat(logins.login("shift-a", PASSWORD, "a").map(User::role)).contains(Role.OPERATOR);
  }

  @Test
  void sessionsFollowARoleAndEndWithANewPasswordOrRemoval() {
    Users users = new Users(state);
    users.add("shift-a", Role.OPERATOR, PASSWORD);
    Logins logins = new Logins(users, timer);
    User first = users.list().get(0);

    users.setRole("shift-a", Role.VIEWER);
    timer.pass(Duration.ofSeconds(1));
    assertThat(logins.current(first).map(User::role)).contains(Role.VIEWER);

    users.setPassword("shift-a", PASSWORD);
    User second = users.list().get(0);
    timer.pass(Duration.ofSeconds(1));
    assertThat(logins.current(first)).isEmpty();
    assertThat(logins.current(second)).isPresent();

    users.remove("shift-a");
    timer.pass(Duration.ofSeconds(1));
    assertThat(logins.current(second)).isEmpty();
  }

  @Test
  void failuresPauseLongerEachTimeForThatAddressAlone() {
    LoginThrottle throttle = new LoginThrottle(timer);
    for (int i = 0; i < 6; i++) {
      assertThat(throttle.attempt("a", () -> false)).isFalse();
      assertThat(throttle.attempt("a", () -> true)).isTrue();
    }
    throttle.attempt("b", () -> false);
    timer.pass(Duration.ofMinutes(6));
    throttle.attempt("a", () -> false);

    assertThat(timer.pauses).containsExactly(250L, 500L, 1000L, 2000L, 4000L, 4000L, 250L, 250L);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theFileHoldsSaltedHashesForItsOwnerAlone() throws IOException {
    Users users = new Users(state);
    users.add("a", Role.VIEWER, PASSWORD);
    users.add("b", Role.VIEWER, PASSWORD);
    Path file = state.resolve("security/users");

    assertThat(Files.readString(file)).doesNotContain(PASSWORD).contains("$argon2id$");
    assertThat(users.accounts().get("a").hash()).isNotEqualTo(users.accounts().get("b").hash());
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file.getParent())))
        .isEqualTo("rwx------");
  }

  @Test
  void badNamesAndShortPasswordsAreRefused() {
    Users users = new Users(state);
    for (String name : List.of("", "a b", "a\nb", "(anonymous)", "x".repeat(65))) {
      assertThatThrownBy(() -> users.checkNewName(name)).isInstanceOf(BadInputException.class);
    }
    assertThatThrownBy(() -> users.add("a", Role.VIEWER, "short")).hasMessageContaining("8 to 256");
    assertThatThrownBy(() -> users.remove("a")).hasMessageContaining("unknown user 'a'");
    assertThat(users.list()).isEmpty();
  }

  @Test
  void aDamagedFileLetsNoOneInAndIsNotOverwritten() throws IOException {
    Users users = new Users(state);
    users.add("a", Role.VIEWER, PASSWORD);
    Logins logins = new Logins(users, timer);
    Path file = state.resolve("security/users");
    String damaged = Files.readString(file) + "b operator plain-text\n";
    Files.writeString(file, damaged);

    assertThat(logins.login("a", PASSWORD, "a")).isEmpty();
    assertThatThrownBy(() -> users.remove("a")).hasMessageContaining("users:3: expected a name");
    assertThat(Files.readString(file)).isEqualTo(damaged);
  }
}
