package org.naphthatwin.server.internal.opcua.pki;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.internal.IoErrors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A folder of certificate files. It is read on each use, so a change needs no restart. */
record CertificateFolder(Path folder) {
  private static final Logger LOG = LoggerFactory.getLogger(CertificateFolder.class);
  // Open sessions are checked every few seconds, and a stray file must not fill the log.
  private static final Set<Path> SKIPPED = ConcurrentHashMap.newKeySet();

  List<X509Certificate> all() {
    List<X509Certificate> all = new ArrayList<>();
    files().forEach(file -> all.addAll(readOrSkip(file)));
    return all;
  }

  void add(X509Certificate certificate) {
    Certificates.write(
        folder.resolve(Certificates.thumbprint(certificate) + ".der"),
        Certificates.der(certificate));
  }

  /** Deletes each file that holds this certificate, whatever its name. */
  void remove(X509Certificate certificate) {
    files().stream().filter(file -> readOrSkip(file).contains(certificate)).forEach(this::delete);
  }

  void keepNewest(int count) {
    files().stream()
        .sorted(Comparator.comparingLong((Path file) -> file.toFile().lastModified()).reversed())
        .skip(count)
        .forEach(this::delete);
  }

  List<Path> files() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> !file.toFile().getName().startsWith(".")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + folder + ": " + IoErrors.reason(e), e);
    }
  }

  private static List<X509Certificate> readOrSkip(Path file) {
    try {
      return Certificates.read(file);
    } catch (BadInputException e) {
      if (SKIPPED.add(file)) {
        LOG.warn("Skipped {}", e.getMessage());
      }
      return List.of();
    }
  }

  private void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot delete " + file + ": " + IoErrors.reason(e), e);
    }
  }
}
