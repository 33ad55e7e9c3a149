package org.naphthatwin.twin.internal.state;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.twin.internal.access.PrivateFiles;
import org.naphthatwin.twin.internal.access.RefusedException;
import org.naphthatwin.twin.internal.history.History;
import org.naphthatwin.twin.internal.history.SqliteLibrary;
import org.naphthatwin.workbench.internal.IoErrors;

/** Copies a state folder while its server runs. The copy is itself a state folder. */
public final class Backup {
  private Backup() {}

  /**
   * Copies into a folder that is new or empty, and tells how many files that took. What a link
   * leads to is copied in its place. The copy does not open until its last file is there.
   */
  public static int copy(Path source, Path target) {
    Path root = StateFolder.existing(source).root();
    try {
      requireRoom(root, target.toAbsolutePath().normalize());
      Path format = root.resolve(StateFolder.FORMAT_FILE);
      Path mark = target.resolve(StateFolder.FORMAT_FILE);
      PrivateFiles.write(mark, (StateFolder.UNFINISHED + "\n").getBytes(StandardCharsets.UTF_8));
      int copied = 1;
      for (Path file : files(root)) {
        if (!file.equals(format) && copyFile(file, target.resolve(root.relativize(file)))) {
          copied++;
        }
      }
      PrivateFiles.write(mark, Files.readAllBytes(format));
      return copied;
    } catch (RefusedException e) {
      throw new UncheckedIOException(
          "the backup in " + target + " is incomplete: " + e.getMessage(), new IOException(e));
    } catch (IOException e) {
      throw new UncheckedIOException(
          "the backup in " + target + " is incomplete: " + IoErrors.reason(e), e);
    }
  }

  private static void requireRoom(Path root, Path target) throws IOException {
    Path existing = target;
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    for (Path entry : entries(root)) {
      if (Files.isDirectory(entry) && existing.toRealPath().startsWith(entry.toRealPath())) {
        throw new BadInputException(target + " is inside the state folder; choose a place outside");
      }
    }
    if (Files.exists(target) && !(Files.isDirectory(target) && files(target).isEmpty())) {
      throw new BadInputException(target + " is in the way; name a new or an empty folder");
    }
  }

  static List<Path> files(Path root) throws IOException {
    return entries(root).stream().filter(Files::isRegularFile).toList();
  }

  /** Through links. One that leads nowhere, as to a disk that is not mounted, is refused. */
  private static List<Path> entries(Path root) throws IOException {
    List<Path> entries = new ArrayList<>();
    Files.walkFileTree(
        root,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            entries.add(folder);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isSymbolicLink()) {
              throw new BadInputException(
                  file + " is a link that leads nowhere; mend or remove it");
            }
            entries.add(file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (e instanceof FileSystemLoopException) {
              throw new BadInputException(file + " is a link to a folder above it; remove it", e);
            }
            if (!(e instanceof NoSuchFileException)) {
              throw e;
            }
            return FileVisitResult.CONTINUE;
          }
        });
    return entries;
  }

  private static boolean copyFile(Path file, Path copy) throws IOException {
    String name = String.valueOf(file.getFileName());
    if (name.equals(StateFolder.HISTORY)) {
      PrivateFiles.write(copy, new byte[0]);
      History history = new History(file);
      history.verify();
      history.copyTo(copy);
      try (FileChannel written = FileChannel.open(copy, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      return true;
    }
    boolean journal = name.startsWith(StateFolder.HISTORY + "-");
    if (journal
        || name.equals(FolderLock.FILE)
        || name.endsWith(".tmp")
        || SqliteLibrary.isUnpacked(name)) {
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
