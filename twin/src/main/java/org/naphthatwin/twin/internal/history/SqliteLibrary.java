package org.naphthatwin.twin.internal.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.twin.internal.access.PrivateFiles;

/** Loads SQLite's native library, which its driver must first unpack into some folder. */
public final class SqliteLibrary {
  private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";
  private static final long ROOM = 4 << 20;

  private static boolean loaded;

  private SqliteLibrary() {}

  /** Whether a file is one that the driver unpacked, and removes in the end. */
  public static boolean isUnpacked(String fileName) {
    return fileName.startsWith("sqlite-") && fileName.contains("sqlitejdbc");
  }

  /** Uses the folder of a history where the temporary one is full, missing or mounted noexec. */
  static synchronized void loadFor(Path history) {
    if (loaded) {
      return;
    }
    Path temporary =
        Path.of(System.getProperty(FOLDER_PROPERTY, System.getProperty("java.io.tmpdir")));
    List<Path> folders =
        List.of(
            temporary,
            history.toAbsolutePath().resolveSibling(""),
            Path.of(System.getProperty("user.home")));
    Path chosen =
        folders.stream()
            .filter(SqliteLibrary::runsPrograms)
            .findFirst()
            .orElseThrow(
                () -> failure("each of " + folders + " is full, read-only or mounted noexec"));
    System.setProperty(FOLDER_PROPERTY, chosen.toString());
    try {
      loaded = org.sqlite.SQLiteJDBCLoader.initialize();
    } catch (Exception | LinkageError e) {
      throw failure("it does not load from " + chosen);
    }
  }

  private static BadInputException failure(String cause) {
    return new BadInputException(
        "the history needs SQLite's library, but "
            + cause
            + "; name a folder from which programs may run, as in NTWIN_JAVA_OPTS=-D"
            + FOLDER_PROPERTY
            + "=DIR");
  }

  private static boolean runsPrograms(Path folder) {
    try {
      Path probe =
          Files.createTempFile(folder, ".", ".tmp", PrivateFiles.mode(folder, "rwx------"));
      try {
        return Files.isExecutable(probe) && folder.toFile().getUsableSpace() >= ROOM;
      } finally {
        Files.delete(probe);
      }
    } catch (IOException e) {
      return false;
    }
  }
}
