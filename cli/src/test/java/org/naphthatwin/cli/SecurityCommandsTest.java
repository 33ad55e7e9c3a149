package org.naphthatwin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.twin.internal.access.Logins;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.User;
import org.naphthatwin.twin.internal.access.Users;

class SecurityCommandsTest {
  private static final String PASSWORD = "çok gizli parola";

  private record Result(int status, String out, String err) {}

  @TempDir Path state;

  @Test
  void aUserIsAddedChangedAndRemoved() {
    assertThat(typing(PASSWORD + "\r\n", "user", "add", "shift-a", "--role", "operator").status())
        .isZero();
    assertThat(login(PASSWORD)).contains(Role.OPERATOR);

    assertThat(typing("another one", "user", "password", "shift-a").status()).isZero();
    assertThat(run("user", "role", "shift-a", "viewer").status()).isZero();
    assertThat(login("another one")).contains(Role.VIEWER);
    assertThat(run("user", "list").out()).containsPattern("shift-a +viewer");

    assertThat(run("user", "remove", "shift-a").status()).isZero();
    assertThat(run("user", "list").out()).isEmpty();
  }

  @Test
  void mistakesAboutUsersAreExplained() {
    typing(PASSWORD, "user", "add", "shift-a", "--role", "operator");

    assertRefused(typing(PASSWORD, "user", "add", "shift-a", "--role", "viewer"), "exists");
    assertRefused(
        typing(PASSWORD, "user", "add", "b", "--role", "operater"), "did you mean 'operator'");
    assertRefused(
        typing("", "user", "add", "b", "--role", "viewer"), "standard input: expected a password");
    assertRefused(typing("short", "user", "add", "b", "--role", "viewer"), "8 to 256 characters");
    assertRefused(run("user", "remove", "shift-b"), "did you mean 'shift-a'");
    assertThat(login(PASSWORD)).contains(Role.OPERATOR);
  }

  @Test
  void aRenewalKeepsTheNamesAndACertificateFileCanBeTrusted() throws IOException {
    String first = run("trust", "own").out();
    String renewed = run("trust", "renew", "--host", "twin.plant.example", "--days", "30").out();

    assertThat(field(renewed, "URI")).isEqualTo(field(first, "URI"));
    assertThat(field(renewed, "thumbprint")).isNotEqualTo(field(first, "thumbprint"));
    assertThat(field(renewed, "hosts")).contains("localhost", "127.0.0.1", "twin.plant.example");
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(state.resolve("security/own-key.pem"))))
        .isEqualTo("rw-------");

    String thumbprint = field(renewed, "thumbprint");
    assertThat(run("trust", "add", field(renewed, "file")).status()).isZero();
    assertThat(run("trust", "list").out()).containsPattern("trusted +" + thumbprint);
    assertThat(run("trust", "remove", thumbprint.substring(0, 8).toUpperCase(Locale.ROOT)).status())
        .isZero();
    assertThat(run("trust", "list").out()).isEmpty();
  }

  @Test
  void mistakesAboutCertificatesAreExplained() throws IOException {
    String notes = Files.writeString(state.resolve("notes.txt"), "no certificate").toString();

    assertRefused(run("trust", "add", notes), "notes.txt: expected an X.509 certificate");
    assertRefused(run("trust", "crl", notes), "notes.txt: expected a revocation list");
    assertRefused(run("trust", "add", "0123abcd"), "'ntwin trust list' shows them");
    assertRefused(run("trust", "renew", "--days", "0"), "expected 1 to");
    assertRefused(run("trust", "renew", "--host", "two words"), "expected a host name");
  }

  @Test
  void aMistypedStateFolderIsNamedAndNotMade() {
    state = state.resolve("mistyped");
    assertThat(run("user", "list").err()).contains("no users in " + state);
    assertThat(run("trust", "list").err()).contains("trusted in " + state);
    assertRefused(run("trust", "add", "0123abcd"), "Is " + state + " the server's --state?");
    assertRefused(run("user", "password", "shift-a"), "unknown user");
    assertThat(state).doesNotExist();
  }

  private Optional<Role> login(String password) {
    return new Logins(new Users(state)).login("shift-a", password, "test").map(User::role);
  }

  private static String field(String shown, String name) {
    return shown
        .lines()
        .filter(line -> line.startsWith(name))
        .findFirst()
        .orElseThrow()
        .substring(name.length())
        .trim();
  }

  private static void assertRefused(Result result, String message) {
    assertThat(result.err()).contains(message);
    assertThat(result.status()).isEqualTo(2);
  }

  private Result typing(String input, String... arguments) {
    InputStream real = System.in;
    System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
    try {
      return run(arguments);
    } finally {
      System.setIn(real);
    }
  }

  private Result run(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] all =
        Stream.concat(Stream.of(arguments), Stream.of("--state", state.toString()))
            .toArray(String[]::new);
    return new Result(
        Main.run(new PrintWriter(out), new PrintWriter(err), all), out.toString(), err.toString());
  }
}
