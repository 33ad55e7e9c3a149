package org.naphthatwin.workbench.plant;

import java.nio.charset.Charset;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.plant.internal.cells.DayOrder;
import org.naphthatwin.workbench.plant.internal.cells.DecimalMark;
import org.naphthatwin.workbench.plant.internal.columns.Choices;
import org.naphthatwin.workbench.plant.internal.columns.SamplePoint;

/** Settles what a plant file leaves open. Immutable. */
public final class ReadOptions {
  /** Everything is found from the file, and a file that stays ambiguous is refused. */
  public static final ReadOptions DEFAULT = new ReadOptions();

  /** How to read 01/02/2024. */
  public enum DateOrder {
    DMY,
    MDY
  }

  /** How to read 1,234 and 1.234. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /** Whose analysis a column is that names only a species. */
  public enum Stream {
    FEED,
    PRODUCT
  }

  @Nullable Charset encoding;
  private @Nullable DateOrder dateOrder;
  private @Nullable Decimal decimal;
  private @Nullable ZoneId zone;
  @Nullable String sheet;
  private Stream analysisOf = Stream.FEED;
  private Duration interval = Duration.ZERO;
  private List<String> goodQuality = List.of();
  private List<String> ignored = List.of();
  private Map<String, String> columns = Map.of();

  private ReadOptions() {}

  Choices choices() {
    return new Choices(
        dateOrder == null ? null : DayOrder.valueOf(dateOrder.name()),
        decimal == null ? null : DecimalMark.valueOf(decimal.name()),
        zone,
        SamplePoint.valueOf(analysisOf.name()),
        interval,
        goodQuality,
        ignored,
        columns);
  }

  private ReadOptions copy() {
    ReadOptions copy = new ReadOptions();
    copy.encoding = encoding;
    copy.dateOrder = dateOrder;
    copy.decimal = decimal;
    copy.zone = zone;
    copy.sheet = sheet;
    copy.analysisOf = analysisOf;
    copy.interval = interval;
    copy.goodQuality = goodQuality;
    copy.ignored = ignored;
    copy.columns = columns;
    return copy;
  }

  public ReadOptions withEncoding(Charset encoding) {
    ReadOptions changed = copy();
    changed.encoding = encoding;
    return changed;
  }

  public ReadOptions withDateOrder(DateOrder dateOrder) {
    ReadOptions changed = copy();
    changed.dateOrder = dateOrder;
    return changed;
  }

  public ReadOptions withDecimal(Decimal decimal) {
    ReadOptions changed = copy();
    changed.decimal = decimal;
    return changed;
  }

  /** The zone of times that state no offset. Without one they are taken as UTC. */
  public ReadOptions withTimeZone(ZoneId zone) {
    ReadOptions changed = copy();
    changed.zone = zone;
    return changed;
  }

  /** The sheet of a workbook, by name. Without one, the sheet with most known names is read. */
  public ReadOptions withSheet(String sheet) {
    ReadOptions changed = copy();
    changed.sheet = sheet;
    return changed;
  }

  public ReadOptions withAnalysisOf(Stream stream) {
    ReadOptions changed = copy();
    changed.analysisOf = stream;
    return changed;
  }

  /** Averages the samples of each interval into one row. */
  public ReadOptions withInterval(Duration interval) {
    if (interval.toMillis() < 1) {
      throw new BadInputException("--interval: expected at least 1 ms");
    }
    ReadOptions changed = copy();
    changed.interval = interval;
    return changed;
  }

  /** The only entries of a quality column that mean good. */
  public ReadOptions withGoodQuality(List<String> codes) {
    ReadOptions changed = copy();
    changed.goodQuality = List.copyOf(codes);
    return changed;
  }

  /** Names of columns to pass over. */
  public ReadOptions withIgnored(List<String> names) {
    ReadOptions changed = copy();
    changed.ignored = List.copyOf(names);
    return changed;
  }

  /** Reads the column {@code name} as if it were headed {@code meaning}, as "feed.T [degC]". */
  public ReadOptions withColumn(String name, String meaning) {
    Map<String, String> more = new LinkedHashMap<>(columns);
    more.put(name, meaning);
    ReadOptions changed = copy();
    changed.columns = Collections.unmodifiableMap(more);
    return changed;
  }
}
