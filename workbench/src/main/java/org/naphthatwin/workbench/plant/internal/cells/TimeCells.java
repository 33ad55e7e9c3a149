package org.naphthatwin.workbench.plant.internal.cells;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.internal.UnitSpelling;
import org.naphthatwin.workbench.plant.internal.sheets.Line;
import org.naphthatwin.workbench.plant.internal.sheets.Sheet;

/** Reads the times of a file. Where 01/02/2024 is ambiguous, the file's other dates decide. */
public final class TimeCells {
  private static final String CLOCK =
      "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<part>\\d{1,9}))?)?"
          + " ?(?<half>[AP]M)? ?(?<offset>Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?";
  private static final Pattern CLOCK_ALONE = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
  private static final Pattern DATE =
      Pattern.compile(
          "(?:[a-z]{3,9},? )??(?<a>\\d{1,4}|[a-z]{3,9})(?<mark>[-/. ]) ?(?<b>\\d{1,2}|[a-z]{3,9})"
              + "[-/., ] ?(?<c>\\d{1,4})(?:(?:T|,? +|_)"
              + CLOCK
              + ")?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern COMPACT =
      Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:T(\\d\\d)(\\d\\d)(\\d\\d)(.*))?");
  private static final Pattern ELAPSED = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Pattern HOURS = Pattern.compile("([01]?\\d|2[0-4])([0-5]\\d)");
  private static final String ISO = "0000-00-00T00:00:00Z";
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final long DAY = 86_400_000;
  private static final double SERIAL_OF_1970 = 25_569;
  private static final double SERIAL_OF_1904 = 1462;

  private final Sheet sheet;
  private final int firstLine;
  private final NumberCells numbers;
  private @Nullable DayOrder order;

  public TimeCells(Sheet sheet, int firstLine, NumberCells numbers, @Nullable DayOrder order) {
    this.sheet = sheet;
    this.firstLine = firstLine;
    this.numbers = numbers;
    this.order = order;
  }

  public static boolean isDate(String cell) {
    Matcher date = DATE.matcher(cell);
    return cell.length() < 64
        && date.matches()
        && Stream.of("a", "b").map(date::group).allMatch(part -> !isWord(part) || month(part) > 0)
        && !NumberCells.isNumber(cell);
  }

  public static boolean isClock(String cell) {
    return CLOCK_ALONE.matcher(cell).matches();
  }

  /** Whether a cell names a day and leaves its time to another. */
  public static boolean isDayAlone(String cell) {
    return (isDate(cell) && !cell.contains(":")) || cell.matches("[2-7]\\d{4}");
  }

  /** Whether a column can give a day its time: as 06:00, or as 0600 under a plain "Time". */
  public static boolean isTimeOfDay(Heading heading, String cell) {
    return Words.TIME.has(heading.name())
        && !heading.name().equals("T")
        && (isClock(cell)
            || (heading.unit().isEmpty() && cell.length() == 4 && HOURS.matcher(cell).matches()));
  }

  /** Whether a heading's unit shows that it is not of a time. A date's pattern is no unit. */
  public static boolean isOtherUnit(String unit) {
    return UnitSpelling.isUnit(unit)
        && UnitSpelling.find(Quantity.TIME, unit).isEmpty()
        && !unit.equals("-");
  }

  public static String fault(String cell) {
    return "expected a time such as 2024-03-01 14:30 or 5 min, found "
        + (cell.isEmpty() ? "none" : "'" + Spelling.shorten(cell) + "'");
  }

  /** What a number means in one column, as its heading and its first cell tell. */
  public Column column(Heading heading, String first, int line) {
    Optional<Unit> unit = UnitSpelling.find(Quantity.TIME, heading.unit());
    double number = numbers.parse(first, line);
    if (number >= 1e11) {
      return new Column(Stamp.Kind.ABSOLUTE, 1, 0);
    }
    if (unit.isPresent() && !Words.LABEL.has(heading.name())) {
      return new Column(Stamp.Kind.ABSOLUTE, 1000 * unit.get().factor(), 0);
    }
    if (number >= 1e8) {
      return new Column(Stamp.Kind.ABSOLUTE, 1000, 0);
    }
    if (isDate(first)
        || COMPACT.matcher(first).matches()
        || (number >= 20_000 && number < 80_000)) {
      return new Column(
          Stamp.Kind.LOCAL, DAY, SERIAL_OF_1970 - (sheet.from1904() ? SERIAL_OF_1904 : 0));
    }
    boolean isTime = Words.TIME.has(heading.name()) && !Words.key(heading.name()).equals("date");
    return new Column(isTime ? Stamp.Kind.ABSOLUTE : Stamp.Kind.ORDINAL, 1000, 0);
  }

  /** A column of times. */
  public final class Column {
    private final Stamp.Kind kind;
    private final double millisPerUnit;
    private final double origin;
    private String lastCell = "";
    private @Nullable Stamp last;

    private Column(Stamp.Kind kind, double millisPerUnit, double origin) {
      this.kind = kind;
      this.millisPerUnit = millisPerUnit;
      this.origin = origin;
    }

    public boolean isOrdinal() {
      return kind == Stamp.Kind.ORDINAL;
    }

    /** Null if the cell is no time. */
    public @Nullable Stamp parse(String cell, int line) {
      if (!cell.equals(lastCell)) {
        lastCell = cell;
        try {
          last = cell.length() < 64 ? read(cell, line) : null;
        } catch (DateTimeException e) {
          last = null;
        }
      }
      return last;
    }

    /** A date with its time of day in a second cell, as a clock or as a share of the day. */
    public @Nullable Stamp parse(String cell, String clockCell, int line) {
      Stamp date = parse(cell, line);
      if (date == null || clockCell.isEmpty()) {
        return date;
      }
      Matcher hours = HOURS.matcher(clockCell);
      Matcher clock =
          CLOCK_ALONE.matcher(hours.matches() ? hours.replaceFirst("$1:$2") : clockCell);
      try {
        if (clock.matches()) {
          return withClock(date.millis(), clock);
        }
      } catch (DateTimeException e) {
        return null;
      }
      double share = numbers.parse(clockCell, line);
      return share >= 0 && share <= 1
          ? new Stamp(date.kind(), date.millis() + 1000 * Math.round(share * 86_400))
          : null;
    }

    private @Nullable Stamp read(String cell, int line) {
      Stamp iso = plainIso(cell);
      if (iso != null) {
        return iso;
      }
      Matcher elapsed = ELAPSED.matcher(cell);
      if (elapsed.matches()) {
        long minutes = 60 * Long.parseLong(elapsed.group(1)) + Long.parseLong(elapsed.group(2));
        long seconds = elapsed.group(3) == null ? 0 : Long.parseLong(elapsed.group(3));
        return new Stamp(Stamp.Kind.ABSOLUTE, 1000 * (60 * minutes + seconds));
      }
      Matcher compact = COMPACT.matcher(cell);
      String text = cell.replace('\u202F', ' ').replace('\u00A0', ' ');
      if (kind == Stamp.Kind.LOCAL && compact.matches()) {
        text = compact.replaceFirst(compact.group(4) == null ? "$1-$2-$3" : "$1-$2-$3T$4:$5:$6$7");
      }
      Matcher date = DATE.matcher(text);
      if (date.matches()) {
        long midnight = day(date, line).toEpochDay() * DAY;
        return date.group("hour") == null
            ? new Stamp(Stamp.Kind.LOCAL, midnight)
            : withClock(midnight, date);
      }
      Matcher clock = CLOCK_ALONE.matcher(text);
      if (clock.matches()) {
        return new Stamp(Stamp.Kind.ABSOLUTE, withClock(0, clock).millis());
      }
      double millis = millis(cell, line);
      // A serial is rounded in the file, so its seconds are too.
      long step = origin > 0 ? 1000 : 1;
      return Math.abs(millis) < 1e14
          ? new Stamp(kind, step * Math.round(millis / (double) step))
          : null;
    }

    /** An elapsed time may carry its own unit, as "5 min" does. NaN if the cell is no number. */
    private double millis(String cell, int line) {
      int end = NumberCells.lengthOfNumber(cell);
      Optional<Unit> unit =
          kind == Stamp.Kind.ABSOLUTE && end > 0 && end < cell.length()
              ? UnitSpelling.find(Quantity.TIME, cell.substring(end).strip())
              : Optional.empty();
      return unit.isPresent()
          ? 1000 * unit.get().toSi(numbers.parse(cell.substring(0, end), line))
          : (numbers.parse(cell, line) - origin) * millisPerUnit;
    }
  }

  /** The form of most large files, read without a pattern. Null for any other. */
  private static @Nullable Stamp plainIso(String cell) {
    int length = cell.length();
    if (length != 16 && length != 19 && length != ISO.length()) {
      return null;
    }
    for (int i = 0; i < length; i++) {
      char c = cell.charAt(i);
      char form = ISO.charAt(i);
      if (form == '0' ? c < '0' || c > '9' : c != form && !(form == 'T' && c == ' ')) {
        return null;
      }
    }
    int hour = digits(cell, 11, 13);
    if (hour > 23) {
      return null;
    }
    long day =
        LocalDate.of(digits(cell, 0, 4), digits(cell, 5, 7), digits(cell, 8, 10)).toEpochDay();
    LocalTime time =
        LocalTime.of(hour, digits(cell, 14, 16), length > 16 ? digits(cell, 17, 19) : 0);
    return new Stamp(
        length == ISO.length() ? Stamp.Kind.ABSOLUTE : Stamp.Kind.LOCAL,
        day * DAY + 1000L * time.toSecondOfDay());
  }

  private static int digits(String cell, int start, int end) {
    return Integer.parseInt(cell, start, end, 10);
  }

  /** Whether a cell is a number that a spreadsheet would show as a date of our time. */
  public static boolean isSerial(String cell) {
    return cell.matches("[2-7]\\d{4}([.,]\\d+)?");
  }

  private LocalDate day(Matcher date, int line) {
    String a = date.group("a");
    String b = date.group("b");
    int last = Integer.parseInt(date.group("c"));
    if (!isWord(a) && a.length() > 2) {
      return LocalDate.of(Integer.parseInt(a), month(b), last);
    }
    int year = date.group("c").length() > 2 ? last : last + (last < 70 ? 2000 : 1900);
    if (isWord(a) && isWord(b)) {
      throw new DateTimeException("no day");
    }
    boolean dayFirst =
        isWord(b) || (!isWord(a) && (a.equals(b) || order(date, line) == DayOrder.DMY));
    return LocalDate.of(year, month(dayFirst ? b : a), Integer.parseInt(dayFirst ? a : b));
  }

  private DayOrder order(Matcher date, int line) {
    if (order == null) {
      order =
          sheet
              .survey(firstLine, TimeCells::evidence)
              .orElseThrow(
                  () ->
                      sheet.error(
                          line,
                          "'"
                              + date.group()
                              + "' may have the day or the month first, and no other"
                              + " date tells; say which with --date-order dmy or --date-order mdy"));
    }
    return order;
  }

  private static Optional<DayOrder> evidence(Line line) {
    for (String cell : line.cells()) {
      Matcher date = DATE.matcher(cell);
      if (cell.length() < 64
          && date.matches()
          && date.group("a").length() < 3
          && !isWord(date.group("b"))) {
        // Nobody writes the month first with dots.
        if (date.group("mark").equals(".") || Integer.parseInt(date.group("a")) > 12) {
          return Optional.of(DayOrder.DMY);
        }
        if (Integer.parseInt(date.group("b")) > 12) {
          return Optional.of(DayOrder.MDY);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isWord(String part) {
    return Character.isLetter(part.charAt(0));
  }

  private static int month(String part) {
    return isWord(part)
        ? MONTHS.indexOf(part.substring(0, 3).toLowerCase(Locale.ROOT)) + 1
        : Integer.parseInt(part);
  }

  private static Stamp withClock(long midnight, Matcher clock) {
    int hour = Integer.parseInt(clock.group("hour"));
    if (clock.group("half") != null && hour <= 12) {
      hour = hour % 12 + (clock.group("half").equalsIgnoreCase("PM") ? 12 : 0);
    }
    int second = clock.group("second") == null ? 0 : Integer.parseInt(clock.group("second"));
    String part = clock.group("part") == null ? "000" : clock.group("part") + "00";
    int minute = Integer.parseInt(clock.group("minute"));
    boolean endOfDay = hour == 24 && minute + second == 0;
    long millis =
        midnight
            + (endOfDay ? DAY : 1000L * LocalTime.of(hour, minute, second).toSecondOfDay())
            + Integer.parseInt(part.substring(0, 3));
    String offset = clock.group("offset");
    if (offset == null) {
      return new Stamp(Stamp.Kind.LOCAL, millis);
    }
    long shift = isWord(offset) ? 0 : ZoneOffset.of(offset).getTotalSeconds();
    return new Stamp(Stamp.Kind.ABSOLUTE, millis - 1000 * shift);
  }
}
