package org.naphthatwin.twin.internal.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.naphthatwin.twin.internal.access.PrivateFiles;
import org.naphthatwin.workbench.internal.IoErrors;

/** Keeps the newest debrief pages, named for the time at which their exercises ended. */
record DebriefFolder(Path folder) {
  static final int MOST_KEPT = 1000;

  private static final DateTimeFormatter NAME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH-mm-ss.SSS'Z.html'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  Path keep(String html, Instant time) {
    Path file = folder.resolve(NAME.format(time));
    try {
      PrivateFiles.write(file, html.getBytes(UTF_8));
      deleteOldest();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + IoErrors.reason(e), e);
    }
    return file;
  }

  private void deleteOldest() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> surplus =
          files
              .filter(each -> each.toString().endsWith("Z.html"))
              .sorted(Comparator.reverseOrder())
              .skip(MOST_KEPT)
              .toList();
      for (Path old : surplus) {
        Files.delete(old);
      }
    }
  }
}
