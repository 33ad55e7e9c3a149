package org.naphthatwin.workbench.plant.internal.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.internal.Source;

/** The temporary files and open passes of one reading, which end together. */
public final class Scratch implements AutoCloseable {
  private static final long MOST_PIPED_BYTES = 1_000_000_000;

  private final List<AutoCloseable> open = new ArrayList<>();

  public <T extends AutoCloseable> T keep(T resource) {
    open.add(resource);
    return resource;
  }

  public Path newFile() throws IOException {
    Path file = Files.createTempFile("ntwin-", ".tmp");
    open.add(() -> Files.deleteIfExists(file));
    return file;
  }

  /** A pipe can be read only once, and a file is read several times. */
  public Source rereadable(Source source) {
    if (source.path().map(Files::isRegularFile).orElse(true)) {
      return source;
    }
    try (InputStream in = source.open()) {
      Path copy = newFile();
      try (OutputStream out = Files.newOutputStream(copy)) {
        byte[] block = new byte[1 << 16];
        long total = 0;
        for (int count; (count = in.read(block)) >= 0; total += count) {
          if (total > MOST_PIPED_BYTES) {
            throw new BadInputException(source + ": expected at most 1 GB from a pipe; use a file");
          }
          out.write(block, 0, count);
        }
      }
      return Source.of(copy);
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  @Override
  public void close() {
    while (!open.isEmpty()) {
      try {
        open.remove(open.size() - 1).close();
      } catch (Exception e) {
        close();
        throw new UncheckedIOException(new IOException("a file could not be closed", e));
      }
    }
  }
}
