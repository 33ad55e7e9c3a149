package org.naphthatwin.workbench.plant.internal.cells;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.plant.internal.sheets.Line;
import org.naphthatwin.workbench.plant.internal.sheets.Sheet;

/**
 * Judges a column of quality, status or confidence. Zero is bad in classic OPC and good in OPC UA,
 * so the column's other codes decide.
 */
public final class QualityColumn {
  private static final Set<String> GOOD_WORDS =
      Set.of(
          "ok",
          "g",
          "valid",
          "normal",
          "pass",
          "approved",
          "running",
          "online",
          "0x00000000",
          "authorized",
          "authorised",
          "released",
          "complete",
          "completed",
          "final",
          "validated",
          "verified",
          "accepted");
  private static final Pattern VERDICT =
      Pattern.compile("good.*|bad.*|uncertain.*|questionable|suspect");
  private static final Set<String> YES = Set.of("true", "t", "yes", "y", "1");
  private static final Set<String> NO = Set.of("false", "f", "no", "n", "0");
  private static final int MOST_REMEMBERED = 1000;

  private final Sheet sheet;
  private final int firstLine;
  private final int index;
  private final Words kind;
  private final List<String> stated;
  private final Map<String, Boolean> verdicts = new HashMap<>();

  public QualityColumn(Sheet sheet, int firstLine, int index, Words kind, List<String> stated) {
    this.sheet = sheet;
    this.firstLine = firstLine;
    this.index = index;
    this.kind = kind;
    this.stated = stated;
  }

  /** The kind of quality column that a word names, if any. */
  public static Optional<Words> kind(String word) {
    return List.of(Words.QUALITY, Words.STATUS, Words.CONFIDENCE, Words.GOOD, Words.QUESTIONABLE)
        .stream()
        .filter(kind -> kind.has(word))
        .findFirst();
  }

  /** Whether cells are a historian's verdicts, whatever stands over them. */
  public static boolean areVerdicts(List<String> cells) {
    return cells.stream().anyMatch(cell -> VERDICT.matcher(Words.key(cell)).matches())
        && cells.stream().noneMatch(NumberCells::isNumber);
  }

  /** Why the values that these columns speak for are unusable in a line; empty if they are good. */
  public static String firstFault(List<QualityColumn> columns, Line line) {
    for (QualityColumn column : columns) {
      String fault = column.fault(line);
      if (!fault.isEmpty()) {
        return fault;
      }
    }
    return "";
  }

  private String fault(Line line) {
    String cell = line.cell(index);
    Boolean good = verdicts.get(cell);
    if (good == null) {
      good = cell.isEmpty() || isGood(cell, line.number());
      if (verdicts.size() < MOST_REMEMBERED) {
        verdicts.put(cell, good);
      }
    }
    if (good) {
      return "";
    }
    boolean isFlag = kind == Words.GOOD || kind == Words.QUESTIONABLE;
    return "its "
        + Words.key(kind.name())
        + (isFlag ? " flag" : "")
        + " is '"
        + Spelling.shorten(cell)
        + "'";
  }

  private boolean isGood(String cell, int line) {
    boolean isYes = YES.contains(Words.key(cell));
    if ((kind == Words.GOOD || kind == Words.QUESTIONABLE)
        && (isYes || NO.contains(Words.key(cell)))) {
      return isYes == (kind == Words.GOOD);
    }
    if (!stated.isEmpty()) {
      return stated.stream().anyMatch(cell::equalsIgnoreCase);
    }
    double code = code(cell);
    if (Double.isNaN(code)) {
      String word = Words.key(cell);
      return word.startsWith("good")
          || GOOD_WORDS.contains(word)
          || word.equals(kind == Words.STATUS ? "false" : "true");
    }
    if (kind == Words.CONFIDENCE) {
      return code > 0;
    }
    return (code == 0 || code == 1) ? goodOfZeroAndOne(line) == code : isClassicGood(code);
  }

  private static boolean isClassicGood(double code) {
    return code == 100 || (code >= 192 && code < 224);
  }

  /** Which of 0 and 1 is good, or -1 for neither. */
  private int goodOfZeroAndOne(int line) {
    Set<Double> seen = new HashSet<>();
    boolean classic =
        sheet
            .survey(
                firstLine,
                row -> {
                  double code = code(row.cell(index));
                  if (code == 0 || code == 1) {
                    seen.add(Math.abs(code));
                  }
                  return isClassicGood(code) ? Optional.of(true) : Optional.empty();
                })
            .isPresent();
    if (!classic && seen.size() > 1) {
      throw sheet.error(
          line,
          "a quality column holds 0 and 1, and either may mean good;"
              + " say which with --good-quality 0 or --good-quality 1");
    }
    return classic ? -1 : seen.contains(0.0) ? 0 : 1;
  }

  private static double code(String cell) {
    return Measure.parse(cell.replace(',', '.'))
        .filter(measure -> measure.unit().isEmpty() || measure.unit().equals("%"))
        .map(Measure::number)
        .orElse(Double.NaN);
  }
}
