package org.naphthatwin.twin.internal.state;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.twin.internal.access.PrivateFiles;
import org.naphthatwin.workbench.internal.IoErrors;

/** A server's hold on a state folder. The system drops it however the process ends. */
public final class FolderLock implements AutoCloseable {
  static final String FILE = "lock";

  // Closing any channel to a file drops the process's lock on it, so a second is never opened.
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel channel;

  FolderLock(Path root) {
    try {
      folder = root.toRealPath();
      if (!HELD.add(folder)) {
        throw inUse(root);
      }
      try {
        channel = take(root);
      } catch (IOException | RuntimeException e) {
        HELD.remove(folder);
        throw e;
      }
    } catch (IOException e) {
      throw new BadInputException(
          "cannot lock the state folder " + root + " (" + IoErrors.reason(e) + ")", e);
    }
  }

  private static FileChannel take(Path root) throws IOException {
    FileChannel opened =
        FileChannel.open(
            root.resolve(FILE),
            Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE),
            PrivateFiles.mode(root, "rw-------"));
    if (opened.tryLock() == null) {
      opened.close();
      throw inUse(root);
    }
    return opened;
  }

  private static BadInputException inUse(Path root) {
    return new BadInputException(
        "the state folder "
            + root
            + " is in use by another server; stop that one, or choose another folder with --state");
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD.remove(folder);
    }
  }
}
