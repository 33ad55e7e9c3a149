package org.naphthatwin.twin.internal.training;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.internal.IoErrors;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.internal.TextDecoder;

/** The bundled scenarios, and those in a folder. Clients give names, never paths. */
final class ScenarioLibrary {
  static final List<String> BUNDLED =
      List.of(
          "benzene-surge",
          "hydrogen-loss",
          "feed-pump-trip",
          "cooler-failure",
          "cold-start-up",
          "emergency-shutdown");

  private static final String EXTENSION = ".yaml";
  private static final int MOST_FILES = 500;

  private final Path folder;
  private final Site site;
  private final List<String> unsuited;

  ScenarioLibrary(Path folder, Site site) {
    this.folder = folder;
    this.site = site;
    unsuited = BUNDLED.stream().filter(name -> !suits(name)).toList();
  }

  /** Without the bundled ones that need equipment which the case lacks. */
  List<String> names() {
    return sources().keySet().stream()
        .filter(name -> !unsuited.contains(name) || Files.exists(folder.resolve(name + EXTENSION)))
        .toList();
  }

  private boolean suits(String name) {
    try {
      read(name, bundled(name));
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  private static Supplier<InputStream> bundled(String name) {
    String resource = "scenarios/" + name + EXTENSION;
    return () -> Objects.requireNonNull(ScenarioLibrary.class.getResourceAsStream(resource));
  }

  /** Reads a scenario afresh, so that an edited file needs no restart. */
  Scenario get(String name) {
    Map<String, Supplier<InputStream>> sources = sources();
    Supplier<InputStream> source = sources.get(name);
    if (source == null) {
      throw new BadInputException(Spelling.unknown("scenario", name, names()));
    }
    return read(name + EXTENSION, source);
  }

  /** For the command line, which may name any file. */
  Scenario getOrRead(String nameOrFile) {
    Source file = Source.of(nameOrFile);
    boolean isFile =
        !sources().containsKey(nameOrFile) && (file.exists() || nameOrFile.contains("."));
    return isFile ? read(file.name(), file::open) : get(nameOrFile);
  }

  private Scenario read(String name, Supplier<InputStream> source) {
    StringWriter text = new StringWriter();
    try (InputStream stream = source.get();
        Reader reader = TextDecoder.open(stream, null)) {
      for (int next = reader.read(); next >= 0; next = reader.read()) {
        text.write(next);
        if (text.getBuffer().length() > Scenario.LONGEST_SOURCE) {
          throw new BadInputException(
              name + ": expected at most " + Scenario.LONGEST_SOURCE + " characters");
        }
      }
    } catch (IOException e) {
      throw new BadInputException(name + ": cannot be read: " + IoErrors.reason(e), e);
    }
    return Scenario.read(name, text.toString(), site);
  }

  private Map<String, Supplier<InputStream>> sources() {
    Map<String, Supplier<InputStream>> sources = new LinkedHashMap<>();
    BUNDLED.forEach(name -> sources.put(name, bundled(name)));
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      List<Path> found =
          files
              .filter(file -> file.toString().endsWith(EXTENSION) && Files.isRegularFile(file))
              .limit(MOST_FILES + 1)
              .sorted()
              .toList();
      if (found.size() > MOST_FILES) {
        throw new BadInputException(
            folder + ": expected at most " + MOST_FILES + " scenario files");
      }
      found.forEach(file -> sources.put(stem(file), Source.of(file)::open));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot list " + folder + ": " + IoErrors.reason(e), e);
    }
    return sources;
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(0, name.length() - EXTENSION.length());
  }
}
