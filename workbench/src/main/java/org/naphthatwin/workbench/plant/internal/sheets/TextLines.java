package org.naphthatwin.workbench.plant.internal.sheets;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.internal.TextDecoder;

/** Delimited text as in RFC 4180, with any line ends, spaces around quotes, and # comments. */
final class TextLines implements Lines {
  static final int LONGEST_LINE = 1_000_000;

  private final Source source;
  private final String name;
  private final Reader reader;
  private final char delimiter;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder cell = new StringBuilder();
  private int position;
  private int filled;
  private int line = 1;
  private int startLine;
  private int length;

  TextLines(Source source, String name, @Nullable Charset encoding, char delimiter) {
    this.source = source;
    this.name = name;
    this.delimiter = delimiter;
    try {
      reader = TextDecoder.open(source.open(), encoding);
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  @Override
  public @Nullable Line next() {
    while (peek() >= 0) {
      Line row = row();
      if (row.width() > 0 && !isComment(row)) {
        return row;
      }
    }
    return null;
  }

  /** Not "#N/A", nor a column headed "#". */
  private static boolean isComment(Line row) {
    String first = row.cell(0);
    return first.startsWith("# ")
        || ((first.startsWith("##") || first.startsWith("```")) && row.width() == 1);
  }

  private Line row() {
    startLine = line;
    length = 0;
    List<String> cells = new ArrayList<>();
    cell.setLength(0);
    for (int c = read(); c >= 0 && c != '\n'; c = read()) {
      if (c == delimiter) {
        cells.add(Line.clean(cell));
        cell.setLength(0);
        if (cells.size() >= MOST_CELLS) {
          throw error("expected at most " + MOST_CELLS + " cells in a row");
        }
      } else if (c == '"' && cell.chars().allMatch(before -> before == ' ')) {
        quoted();
      } else {
        cell.append((char) c);
      }
    }
    cells.add(Line.clean(cell));
    return new Line(startLine, cells);
  }

  private void quoted() {
    for (int c = read(); c != '"' || peek() == '"'; c = read()) {
      if (c < 0) {
        throw error("a quotation mark opens a cell here, and none closes it");
      }
      cell.append((char) (c == '"' ? read() : c));
    }
  }

  /** The next character, with every kind of line end as a line feed. */
  private int read() {
    int c = peek();
    if (c < 0) {
      return c;
    }
    position++;
    if (c == 0) {
      throw error("expected text or an .xlsx workbook, found binary data");
    }
    if (++length > LONGEST_LINE) {
      throw error(
          "expected at most " + LONGEST_LINE + " characters in a row; is a quotation left open?");
    }
    if (c != '\r' && c != '\n') {
      return c;
    }
    if (c == '\r' && peek() == '\n') {
      position++;
    }
    line++;
    return '\n';
  }

  private int peek() {
    if (position == filled) {
      try {
        filled = Math.max(0, reader.read(buffer));
      } catch (IOException e) {
        throw source.unreadable(e);
      }
      position = 0;
    }
    return position < filled ? buffer[position] : -1;
  }

  private BadInputException error(String problem) {
    return new BadInputException(name + ":" + startLine + ": " + problem);
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }
}
