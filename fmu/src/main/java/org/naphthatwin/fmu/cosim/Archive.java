package org.naphthatwin.fmu.cosim;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;

/** Unpacks an FMU from someone else. JavaFMI's own unpacking checks neither names nor sizes. */
final class Archive {
  private static final int MOST_ENTRIES = 50_000;
  private static final long MOST_BYTES = 2L << 30;
  private static final int LONGEST_NAME = 255;
  private static final int LONGEST_PATH = 1024;

  private Archive() {}

  /** Nothing is written before every name and size has passed. */
  static void unpack(Path file, Path folder) throws IOException {
    // Names that are not marked as UTF-8 come in any code page, and this one takes all bytes.
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.size() > MOST_ENTRIES) {
        throw new BadInputException("expected an archive of at most " + MOST_ENTRIES + " entries");
      }
      List<? extends ZipEntry> entries = Collections.list(zip.entries());
      long room = MOST_BYTES;
      checkNesting(entries, folder);
      for (ZipEntry entry : entries) {
        room -= entry.getSize();
        if (entry.getSize() < 0 || room < 0) {
          throw new BadInputException("expected an archive that unpacks to at most 2 GB");
        }
      }
      for (ZipEntry entry : entries) {
        extract(zip, entry, place(entry, folder));
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new BadInputException("the archive is damaged or is no FMU: " + e.getMessage(), e);
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException("the archive is damaged: two entries have the same name", e);
    }
  }

  /** Places every entry, and refuses one that takes a file for a folder. */
  private static void checkNesting(List<? extends ZipEntry> entries, Path folder) {
    Set<Path> files = new HashSet<>();
    for (ZipEntry entry : entries) {
      if (!isFolder(entry)) {
        files.add(place(entry, folder));
      }
    }
    for (ZipEntry entry : entries) {
      for (Path up = place(entry, folder).getParent(); up != null; up = up.getParent()) {
        if (files.contains(up)) {
          throw new BadInputException(
              "the archive is damaged: " + show(entry) + " is inside a file");
        }
      }
    }
  }

  private static boolean isFolder(ZipEntry entry) {
    return entry.isDirectory() || entry.getName().endsWith("\\");
  }

  private static String show(ZipEntry entry) {
    return "the entry '" + Spelling.shorten(entry.getName()) + "'";
  }

  private static Path place(ZipEntry entry, Path folder) {
    String name = entry.getName().replace('\\', '/');
    List<String> parts = List.of(name.split("/", -1));
    if (name.startsWith("/") || name.matches("(?s)[A-Za-z]:.*") || parts.contains("..")) {
      throw new BadInputException(show(entry) + " lies outside its folder");
    }
    if (bytes(name) > LONGEST_PATH || parts.stream().anyMatch(part -> bytes(part) > LONGEST_NAME)) {
      throw new BadInputException(show(entry) + " has too long a name for a file");
    }
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(show(entry) + " cannot be a file's name on this system", e);
    }
  }

  private static int bytes(String name) {
    return name.getBytes(StandardCharsets.UTF_8).length;
  }

  private static void extract(ZipFile zip, ZipEntry entry, Path target) throws IOException {
    if (isFolder(entry)) {
      Files.createDirectories(target);
      return;
    }
    Files.createDirectories(target.getParent());
    CRC32 checksum = new CRC32();
    long left = entry.getSize();
    try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum);
        OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
        out.write(buffer, 0, count);
        left -= count;
      }
    }
    if (left != 0 || checksum.getValue() != entry.getCrc()) {
      throw new ZipException(Spelling.shorten(entry.getName()) + " does not match its checksum");
    }
    // Some FMUs start a program of their own, and a zip's modes are not portable.
    target.toFile().setExecutable(true);
  }
}
