package org.naphthatwin.workbench.plant.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.naphthatwin.input.BadInputException;

/**
 * A grid of cells that can be read again and again.
 *
 * @param name the file, as messages show it
 * @param turned whether its lines are the columns of the file
 * @param delimiter what parts the cells of a text file, or {@link #WORKBOOK}
 * @param from1904 whether its date serials count from 1904
 */
public record Sheet(
    String name, Supplier<Lines> opener, boolean turned, char delimiter, boolean from1904) {
  public static final char WORKBOOK = 0;

  /** The header must lie within this many rows that hold something. */
  static final int HEAD_LINES = 200;

  /** Semicolons part the cells where commas are decimal. */
  public boolean semicolons() {
    return delimiter == ';';
  }

  public boolean isWorkbook() {
    return delimiter == WORKBOOK;
  }

  public Lines open() {
    return opener.get();
  }

  public List<Line> head() {
    List<Line> head = new ArrayList<>();
    try (Lines lines = open()) {
      for (Line line; head.size() < HEAD_LINES && (line = lines.next()) != null; ) {
        head.add(line);
      }
    }
    return head;
  }

  /** Looks through the rows from a line on, until one of them settles a question. */
  public <T> Optional<T> survey(int firstLine, Function<Line, Optional<T>> evidence) {
    try (Lines lines = open()) {
      for (Line line; (line = lines.next()) != null; ) {
        Optional<T> found = line.number() < firstLine ? Optional.empty() : evidence.apply(line);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  public String place(int line) {
    return name + (turned ? ": column " : ":") + line;
  }

  public BadInputException error(int line, String problem) {
    return new BadInputException(place(line) + ": " + problem);
  }
}
