package org.naphthatwin.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.naphthatwin.input.BadInputException;

/** Writes a file whole or not at all: a failed or interrupted write leaves the old one in place. */
public final class AtomicFile {
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    try {
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> UNFINISHED.forEach(AtomicFile::discard)));
    } catch (IllegalStateException alreadyStopping) {
      // A first write from another shutdown hook runs to its end, and cleans up after itself.
    }
  }

  /** Writes the bytes of a file. It may close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Refuses a target that cannot be written. Call it before long work, to fail early. */
  public static void checkWritable(Path target) {
    Path folder = target.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw new BadInputException(target + ": expected a file to write, found a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(target + ": cannot be written: there is no folder " + folder);
    }
    if (!isDevice(target) && !Files.isWritable(folder)) {
      throw new BadInputException(target + ": cannot be written: permission denied");
    }
  }

  public static void write(Path target, String text) {
    write(target, text.getBytes(UTF_8));
  }

  public static void write(Path target, byte[] bytes) {
    write(target, out -> out.write(bytes));
  }

  public static void write(Path target, Content content) {
    checkWritable(target);
    try {
      if (isDevice(target)) {
        fill(target, content);
      } else {
        replace(Files.exists(target) ? target.toRealPath() : target, content);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(target + ": cannot be written: " + IoErrors.reason(e), e);
    }
  }

  /** A pipe or a terminal must be written to, not replaced. */
  private static boolean isDevice(Path target) {
    return Files.exists(target) && !Files.isRegularFile(target);
  }

  private static void replace(Path target, Content content) throws IOException {
    Path draft =
        target.resolveSibling(
            ".ntwin-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    UNFINISHED.add(draft);
    try {
      Files.createFile(draft);
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      fill(draft, content);
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      discard(draft);
      UNFINISHED.remove(draft);
    }
  }

  private static void fill(Path file, Content content) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE))) {
      content.writeTo(out);
    }
  }

  private static void discard(Path draft) {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException e) {
      // The failure that led here matters more than a stray draft.
    }
  }
}
