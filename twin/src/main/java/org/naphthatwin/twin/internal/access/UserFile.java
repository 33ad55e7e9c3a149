package org.naphthatwin.twin.internal.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.naphthatwin.input.BadInputException;

/** The text of the file of users: a line with the format, then "name role hash" for each. */
final class UserFile {
  private static final String HEADER = "naphtha-twin users, format 1";
  private static final long MOST_BYTES = 1 << 20;

  record Account(String name, Role role, String hash) {
    User user() {
      return new User(name, role, PasswordHash.stamp(hash));
    }
  }

  private UserFile() {}

  /** The accounts by name; none if there is no file. */
  static Map<String, Account> read(Path file) throws IOException {
    Map<String, Account> accounts = new TreeMap<>();
    List<String> lines;
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new BadInputException(file + ": expected a file of at most 1 MB");
      }
      lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
    } catch (NoSuchFileException e) {
      return accounts;
    }
    if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
      throw new BadInputException(
          file + ":1: expected '" + HEADER + "'; the file is damaged or from a newer release");
    }
    for (int i = 1; i < lines.size(); i++) {
      try {
        Account account = parse(lines.get(i));
        if (accounts.put(account.name(), account) != null) {
          throw new BadInputException("expected each name once");
        }
      } catch (BadInputException e) {
        throw new BadInputException(file + ":" + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    return accounts;
  }

  static void write(Path file, Collection<Account> accounts) throws IOException {
    StringBuilder text = new StringBuilder(HEADER).append('\n');
    for (Account account : accounts) {
      text.append(String.join(" ", account.name(), account.role().label(), account.hash()));
      text.append('\n');
    }
    PrivateFiles.write(file, text.toString().getBytes(UTF_8));
  }

  private static Account parse(String line) {
    String[] fields = line.split(" ", -1);
    if (fields.length != 3 || !PasswordHash.isWellFormed(fields[2])) {
      throw new BadInputException("expected a name, a role and an Argon2id hash");
    }
    return new Account(fields[0], Role.parse(fields[1]), fields[2]);
  }
}
