package org.naphthatwin.twin.internal.access;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.access.UserFile.Account;
import org.naphthatwin.workbench.internal.IoErrors;

/** The accounts of a state folder. They may be changed while a server runs on it. */
public final class Users {
  private static final int MOST_USERS = 1000;
  private static final int SHORTEST_PASSWORD = 8;
  static final int LONGEST_PASSWORD = 256;
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.@-]{0,63}");

  private final Path folder;
  private final Path file;

  public Users(Path stateFolder) {
    folder = stateFolder.resolve("security");
    file = folder.resolve("users");
  }

  /** In the order of their names. */
  public List<User> list() {
    return accounts().values().stream().map(Account::user).toList();
  }

  /** Refuses a name that {@link #add} would refuse, before anyone is asked for a password. */
  public void checkNewName(String name) {
    checkNewName(accounts(), name);
  }

  /** Refuses a name that has no account. */
  public void checkKnownName(String name) {
    account(accounts(), name);
  }

  public void add(String name, Role role, String password) {
    String hash = hash(password);
    change(
        accounts -> {
          checkNewName(accounts, name);
          accounts.put(name, new Account(name, role, hash));
        });
  }

  public void setPassword(String name, String password) {
    String hash = hash(password);
    change(accounts -> accounts.put(name, new Account(name, account(accounts, name).role(), hash)));
  }

  public void setRole(String name, Role role) {
    change(accounts -> accounts.put(name, new Account(name, role, account(accounts, name).hash())));
  }

  public void remove(String name) {
    change(accounts -> accounts.remove(account(accounts, name).name()));
  }

  Map<String, Account> accounts() {
    try {
      return UserFile.read(file);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + IoErrors.reason(e), e);
    }
  }

  private void change(Consumer<Map<String, Account>> change) {
    // A file lock keeps other processes out, but not other threads.
    synchronized (Users.class) {
      try {
        Path lock = PrivateFiles.createFolder(folder).resolve("users.lock");
        try (FileChannel channel =
            FileChannel.open(lock, Set.of(CREATE, WRITE), PrivateFiles.mode(lock, "rw-------"))) {
          channel.lock();
          Map<String, Account> accounts = accounts();
          change.accept(accounts);
          UserFile.write(file, accounts.values());
        }
      } catch (IOException e) {
        throw new UncheckedIOException("cannot write " + file + ": " + IoErrors.reason(e), e);
      }
    }
  }

  /** Refuses a name that no account could have. */
  public static void checkName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          "expected a user name of 1 to 64 letters, digits and _ . @ -, found '"
              + Spelling.shorten(name)
              + "'");
    }
  }

  private static void checkNewName(Map<String, Account> accounts, String name) {
    checkName(name);
    if (accounts.containsKey(name)) {
      throw new BadInputException(
          "the user '" + name + "' exists; change it with 'ntwin user password' or 'user role'");
    }
    if (accounts.size() >= MOST_USERS) {
      throw new BadInputException("expected at most " + MOST_USERS + " users");
    }
  }

  private static Account account(Map<String, Account> accounts, String name) {
    Account account = accounts.get(name);
    if (account == null) {
      throw new BadInputException(Spelling.unknown("user", name, accounts.keySet()));
    }
    return account;
  }

  private static String hash(String password) {
    if (password.length() < SHORTEST_PASSWORD || password.length() > LONGEST_PASSWORD) {
      throw new BadInputException(
          "expected a password of "
              + SHORTEST_PASSWORD
              + " to "
              + LONGEST_PASSWORD
              + " characters");
    }
    return PasswordHash.of(password);
  }
}
