package org.naphthatwin.twin.internal.state;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.twin.internal.access.PrivateFiles;
import org.naphthatwin.twin.internal.history.History;
import org.naphthatwin.workbench.internal.IoErrors;

/** Copies a state folder while its server runs. The copy is itself a state folder. */
public final class Backup {
  private Backup() {}

  /** Copies into a folder that is new or empty, and tells how many files that took. */
  public static int copy(Path source, Path target) {
    if (!Files.isRegularFile(source.resolve(StateFolder.FORMAT_FILE))) {
      throw new BadInputException(source + " is not a state folder; name one with --state");
    }
    Path root = StateFolder.open(source).root();
    try {
      requireRoom(root, target.toAbsolutePath().normalize());
      int copied = 0;
      for (Path file : files(root)) {
        copied += copyFile(file, target.resolve(root.relativize(file))) ? 1 : 0;
      }
      return copied;
    } catch (IOException e) {
      throw new UncheckedIOException(
          "the backup in " + target + " is incomplete: " + IoErrors.reason(e), e);
    }
  }

  private static void requireRoom(Path root, Path target) throws IOException {
    if (target.startsWith(root)) {
      throw new BadInputException(target + " is inside the state folder; choose a place outside");
    }
    if (Files.exists(target) && !(Files.isDirectory(target) && files(target).isEmpty())) {
      throw new BadInputException(target + " is in the way; name a new or an empty folder");
    }
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root.toRealPath())) {
      Path real = root.toRealPath();
      return all.filter(Files::isRegularFile).map(f -> root.resolve(real.relativize(f))).toList();
    }
  }

  private static boolean copyFile(Path file, Path copy) throws IOException {
    String name = String.valueOf(file.getFileName());
    if (name.equals(StateFolder.HISTORY)) {
      PrivateFiles.write(copy, new byte[0]);
      new History(file).copyTo(copy);
      return true;
    }
    boolean journal = name.startsWith(StateFolder.HISTORY + "-");
    if (journal || name.equals(FolderLock.FILE) || name.endsWith(".tmp")) {
      return false;
    }
    try {
      // Every other file is replaced whole, never changed, so one read sees one version.
      PrivateFiles.write(copy, Files.readAllBytes(file));
      return true;
    } catch (NoSuchFileException deletedMeanwhile) {
      return false;
    }
  }
}
