package org.naphthatwin.workbench.internal;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;

/**
 * Reads strict YAML into nodes that know their file, line and field. Every scalar stays text, so
 * {@code NO} is no boolean and {@code 010} is ten. Duplicate keys, empty values, aliases and a
 * second document are refused.
 */
public final class YamlReader {
  public static final int MOST_CHARACTERS = 1_000_000;
  public static final int MOST_NESTING = 32;

  private static final int[] TAB_WIDTHS = {2, 4, 8};

  /**
   * A file with the marks that steer merging.
   *
   * @param replacing the nodes, by identity, that are marked {@code !replace}
   * @param removing likewise for {@code !remove}
   * @param comments the lines that begin with {@code #}, which may say what wrote the file
   */
  public record Document(Node root, Set<Node> replacing, Set<Node> removing, String comments) {}

  private YamlReader() {}

  /** Reads a file that has no marks for merging. */
  public static Node read(Source source) {
    return parse(text(source), new Location(source.name(), 1, ""));
  }

  /** Reads text that begins at {@code start}; a line of 0 there stands for no lines. */
  public static Node parse(String text, Location start) {
    return document(text, start, false).root();
  }

  /** Reads a file that may be merged over another. */
  public static Document readLayer(Source source) {
    return document(text(source), new Location(source.name(), 1, ""), true);
  }

  private static String text(Source source) {
    try (Reader reader = TextDecoder.open(source.open(), null)) {
      StringBuilder text = new StringBuilder();
      char[] buffer = new char[8192];
      int count;
      while (text.length() <= MOST_CHARACTERS && (count = reader.read(buffer)) >= 0) {
        text.append(buffer, 0, count);
      }
      return text.toString();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private static Document document(String written, Location start, boolean layer) {
    if (written.length() > MOST_CHARACTERS) {
      throw new BadInputException(
          start.source() + ": expected at most " + MOST_CHARACTERS + " characters of YAML");
    }
    // Text pasted from a page or a mail brings no-break spaces.
    String text = written.replace("\r\n", "\n").replace('\r', '\n').replace('\u00A0', ' ');
    return text.indexOf('\t') < 0
        ? new YamlComposer(text, start, layer).compose()
        : withTabs(text, start, layer);
  }

  /** YAML forbids tabs, but editors write them. They are safe where their width changes nothing. */
  private static Document withTabs(String text, Location start, boolean layer) {
    List<Document> readings = new ArrayList<>();
    List<BadInputException> refusals = new ArrayList<>();
    for (int width : TAB_WIDTHS) {
      try {
        readings.add(new YamlComposer(expandTabs(text, width), start, layer).compose());
      } catch (BadInputException e) {
        refusals.add(e);
      }
    }
    if (readings.isEmpty()) {
      throw refusals.get(0);
    }
    if (readings.stream().map(reading -> YamlWriter.text(reading.root())).distinct().count() > 1) {
      int line = (int) text.substring(0, text.indexOf('\t') + 1).lines().count();
      throw new BadInputException(
          new Location(start.source(), line, "")
              + ": tabs and spaces are mixed so that the meaning depends on the width of a tab;"
              + " indent with spaces");
    }
    return readings.get(0);
  }

  private static String expandTabs(String text, int width) {
    StringBuilder expanded = new StringBuilder();
    for (String line : text.lines().toList()) {
      int column = 0;
      int end = 0;
      for (; end < line.length() && (line.charAt(end) == '\t' || line.charAt(end) == ' '); end++) {
        column += line.charAt(end) == '\t' ? width - column % width : 1;
      }
      expanded.append(" ".repeat(column)).append(line.substring(end).replace('\t', ' '));
      expanded.append('\n');
    }
    return expanded.toString();
  }
}
