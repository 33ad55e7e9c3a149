package org.naphthatwin.workbench.plant.internal.sheets;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a number in a workbook stands for, as the format of its cell tells. */
enum CellFormat {
  NUMBER,
  PERCENT,
  DATE,
  DATE_AND_TIME,
  /** A time of day, or a duration. */
  CLOCK;

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|\\[(?![hms]++])[^]]*+]|[\\\\_*].|general|am/pm");
  private static final long DAY = 86_400;

  /** From here on, a number that shows as a clock has a date in it. */
  private static final double FIRST_DATE = 20_000;

  static CellFormat builtIn(int id) {
    if (id == 9 || id == 10) {
      return PERCENT;
    }
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33) {
      return CLOCK;
    }
    boolean isDate = (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return id == 22 ? DATE_AND_TIME : isDate ? DATE : NUMBER;
  }

  static CellFormat of(String code) {
    String format = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (format.contains("%")) {
      return PERCENT;
    }
    // Digits' places show that letters are a unit, as in 0.0 degC, unless they are of seconds.
    if (format.replaceAll("s\\.0+", "s").matches("(?s).*[0#?].*")) {
      return NUMBER;
    }
    boolean clock = format.contains("h") || format.contains("s");
    if (format.contains("y") || format.contains("d") || format.contains("mmm")) {
      return clock ? DATE_AND_TIME : DATE;
    }
    return clock || format.contains("[m") ? CLOCK : NUMBER;
  }

  String show(String stored, boolean from1904) {
    BigDecimal number = new BigDecimal(stored);
    double days = number.doubleValue();
    if (this == PERCENT) {
      return unambiguous(number.scaleByPowerOfTen(2)) + "%";
    }
    if (this == NUMBER || !(days >= 0 && days < 1e6)) {
      return unambiguous(number);
    }
    long seconds = Math.round(days * DAY);
    if (days < (this == CLOCK ? FIRST_DATE : 1)) {
      return String.format(
          Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    LocalDateTime time =
        (from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0))
            .plusSeconds(seconds);
    boolean isDay = this == DATE && time.toLocalTime().equals(LocalTime.MIDNIGHT);
    return (isDay ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
        .format(time);
  }

  /** A fourth decimal, so that the point of 1.234 cannot be taken to part thousands. */
  private static String unambiguous(BigDecimal number) {
    return number.scale() == 3 ? number.setScale(4).toString() : number.toString();
  }
}
