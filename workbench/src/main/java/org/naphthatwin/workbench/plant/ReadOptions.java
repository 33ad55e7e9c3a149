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
  private Map<String, String> points = Map.of();
  private Duration window = Duration.ZERO;
  private double steadyTolerance = 1;
  List<String> furtherFiles = List.of();
  @Nullable Map<String, Double> meterErrors;

  private ReadOptions() {}

  Choices choices() {
    return new Choices(
        dateOrder == null ? null : DayOrder.valueOf(dateOrder.name()),
        decimal == null ? null : DecimalMark.valueOf(decimal.name()),
        zone,
        analysisOf == Stream.FEED ? SamplePoint.FEED : SamplePoint.PRODUCT,
        interval,
        goodQuality,
        ignored,
        columns,
        points,
        window,
        steadyTolerance);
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
    copy.points = points;
    copy.window = window;
    copy.steadyTolerance = steadyTolerance;
    copy.furtherFiles = furtherFiles;
    copy.meterErrors = meterErrors;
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

  /** Reads the rows of a sample point as those of a stream of the case, or as "ignore". */
  public ReadOptions withSamplePoint(String point, String stream) {
    Map<String, String> more = new LinkedHashMap<>(points);
    more.put(point, stream);
    ReadOptions changed = copy();
    changed.points = Collections.unmodifiableMap(more);
    return changed;
  }

  /**
   * Files that make one data set with the one that is opened. Each sample of a laboratory's file is
   * joined with the means of a historian's; other files are merged by time.
   */
  public ReadOptions withFurtherFiles(List<String> files) {
    ReadOptions changed = copy();
    changed.furtherFiles = List.copyOf(files);
    return changed;
  }

  /** The time before each laboratory sample over which the historian is averaged; else 2 hours. */
  public ReadOptions withWindow(Duration window) {
    if (window.toSeconds() < 1 || window.toDays() > 366) {
      throw new BadInputException("--window: expected 1 s to a year");
    }
    ReadOptions changed = copy();
    changed.window = window;
    return changed;
  }

  /** Multiplies the limits, 1.5 K and 3 %, beyond which a window is unsteady. */
  public ReadOptions withSteadyTolerance(double factor) {
    if (!(factor > 0)) {
      throw new BadInputException("--steady-tolerance: expected a factor above 0");
    }
    ReadOptions changed = copy();
    changed.steadyTolerance = factor;
    return changed;
  }

  /**
   * Reconciles each row's flow meters. Takes their standard errors as shares of the reading, by tag
   * or variable, where the case's {@code meters} lack them.
   */
  public ReadOptions withReconciliation(Map<String, Double> errors) {
    if (!errors.values().stream().allMatch(error -> error > 0 && error <= 0.5)) {
      throw new BadInputException(
          "--meter: expected an error above 0 and up to 50 %, such as 1.5%");
    }
    ReadOptions changed = copy();
    changed.meterErrors = Map.copyOf(errors);
    return changed;
  }
}
