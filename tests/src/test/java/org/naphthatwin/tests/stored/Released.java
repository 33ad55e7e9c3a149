package org.naphthatwin.tests.stored;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Files that a release saved, each beside a text of what it holds. They must open for ever, so a
 * failure with one asks for a migration and never for new files.
 */
public record Released(Map<String, byte[]> files) {
  /**
   * CASE/steady.bin and CASE/dynamic.bin, saved 75 s after feed.T rose by 4 K, the hydrogen by a
   * tenth, and thermo.kijScale became 0.9. The text lists the layout in its order: each species,
   * unit, value that can be set, and state (to single precision). Then comes an output, at that
   * time and 60 s later.
   */
  public static final Released STATES = read("states-0.1.0.zip");

  /**
   * CASE/model.snapshot and CASE/training.snapshot, saved 40 s after the inlet temperature was
   * raised. The trainer's is within hydrogen-loss, with more n-hexane. The text lists points.
   */
  public static final Released SNAPSHOTS = read("snapshots-0.1.0.zip");

  private static Released read(String name) {
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(Released.class.getResourceAsStream(name))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Released(files);
  }

  /** Such as {@code penex/dynamic}. */
  public List<String> names() {
    return files.keySet().stream()
        .filter(name -> name.endsWith(".txt"))
        .map(name -> name.replace(".txt", ""))
        .toList();
  }

  /** The words of each line of a text. */
  public List<List<String>> lines(String name) {
    return new String(files.get(name + ".txt"), StandardCharsets.UTF_8)
        .lines()
        .map(line -> List.of(line.split(" ", -1)))
        .toList();
  }
}
