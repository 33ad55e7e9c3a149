package org.naphthatwin.fmu.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins a C file and all that it includes in quotes into one. TeaVM's 1,600 files pack badly, and
 * have names that are too long for Windows once an importer has unpacked them.
 */
final class Amalgam {
  private static final Pattern INCLUDE = Pattern.compile("\\s*#\\s*include\\s*\"(.+)\".*");
  private static final String ONCE = "#pragma once";

  private final Path translated;
  private final StringBuilder text = new StringBuilder();
  private final Map<Path, Integer> guards = new HashMap<>();
  private final Set<Path> present = new HashSet<>();
  private int conditions;

  private Amalgam(Path translated) {
    this.translated = translated;
  }

  static void write(Path root, Path translated, Path result) throws IOException {
    Amalgam amalgam = new Amalgam(translated);
    amalgam.add(root.toRealPath());
    Files.writeString(result, amalgam.text);
  }

  private void add(Path file) throws IOException {
    if (present.contains(file)) {
      return;
    }
    List<String> lines = Files.readAllLines(file);
    if (!lines.contains(ONCE)) {
      addLines(file, lines);
      return;
    }
    String guard = "NTWIN_ONCE_" + guards.computeIfAbsent(file, unused -> guards.size());
    text.append("#ifndef ").append(guard).append("\n#define ").append(guard).append('\n');
    present.add(file);
    addLines(file, lines);
    text.append("#endif\n");
    if (conditions > 0) {
      // The compiler may skip this copy, so the next include needs its own.
      present.remove(file);
    }
  }

  private void addLines(Path file, List<String> lines) throws IOException {
    for (String line : lines) {
      String code = line.stripLeading();
      Matcher include = code.startsWith("#") ? INCLUDE.matcher(line) : null;
      if (include != null && include.matches()) {
        Path beside = file.resolveSibling(include.group(1));
        add((Files.exists(beside) ? beside : translated.resolve(include.group(1))).toRealPath());
      } else if (!line.equals(ONCE)) {
        conditions += code.startsWith("#if") ? 1 : code.startsWith("#endif") ? -1 : 0;
        text.append(line).append('\n');
      }
    }
  }
}
