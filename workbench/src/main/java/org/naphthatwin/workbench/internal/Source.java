package org.naphthatwin.workbench.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;

/** Something to read: a user's file, or one that is bundled with the program. */
public final class Source {
  /** Marks a bundled file, wherever a file to read is named. */
  public static final String BUNDLED = "bundled:";

  private static final String BUNDLE = "/org/naphthatwin/workbench/cases/";

  private final String name;
  private final @Nullable Path path;

  private Source(String name, @Nullable Path path) {
    this.name = name;
    this.path = path;
  }

  public static Source of(Path path) {
    return new Source(path.toString(), path);
  }

  /** A path, or {@code bundled:} and the name of a bundled file. */
  public static Source of(String argument) {
    return argument.startsWith(BUNDLED)
        ? bundled(argument.substring(BUNDLED.length()))
        : of(toPath(argument));
  }

  /** A file of the bundle, such as {@code tags/penex.yaml}, which need not exist. */
  public static Source bundled(String name) {
    return new Source(BUNDLED + name, null);
  }

  /** As messages show it. */
  public String name() {
    return name;
  }

  /** Empty for a bundled file. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  public boolean exists() {
    if (path != null) {
      return Files.exists(path);
    }
    // Every bundled file has an extension, which tells it from the bundle's folders.
    return !name.contains("..")
        && name.lastIndexOf('.') > name.lastIndexOf('/')
        && Source.class.getResource(resource()) != null;
  }

  /** The file that this one refers to: beside it if it is there, else in the bundle. */
  public Source resolve(String reference) {
    if (reference.startsWith(BUNDLED)) {
      return of(reference);
    }
    String portable = reference.replace('\\', '/');
    int folderEnd = Math.max(BUNDLED.length(), name.lastIndexOf('/') + 1);
    Source beside =
        path == null
            ? new Source(name.substring(0, folderEnd) + portable, null)
            : of(path.resolveSibling(toPath(portable)));
    Source bundled = bundled(portable);
    return beside.exists() || !bundled.exists() ? beside : bundled;
  }

  /** Equal for two names of one file. */
  public String identity() {
    if (path == null) {
      return name;
    }
    try {
      return path.toRealPath().toString();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize().toString();
    }
  }

  /** Opens the file; one that is missing or unreadable is bad input. */
  public InputStream open() {
    try {
      if (path != null && Files.isDirectory(path)) {
        throw new BadInputException(name + ": expected a file, found a folder");
      }
      InputStream stream =
          path != null
              ? Files.newInputStream(path)
              : exists() ? Source.class.getResourceAsStream(resource()) : null;
      if (stream == null) {
        throw new NoSuchFileException(name);
      }
      return stream;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** The error to throw when reading fails. */
  public BadInputException unreadable(IOException cause) {
    return new BadInputException(name + ": cannot be read: " + IoErrors.reason(cause), cause);
  }

  @Override
  public String toString() {
    return name;
  }

  private String resource() {
    return BUNDLE + name.substring(BUNDLED.length());
  }

  private static Path toPath(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          "'" + Spelling.shorten(text) + "' is not a file name here: " + e.getReason(), e);
    }
  }
}
