package org.naphthatwin.cli.internal.options;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.plant.ReadOptions;
import org.naphthatwin.workbench.study.internal.Arguments;
import picocli.CommandLine.Option;

/** The options that settle what a plant file leaves open. */
public final class PlantFileOptions {
  @Option(
      names = "--column",
      paramLabel = "HEADER=NAME",
      description = "Plant file: what a column is, as 'TI100=feed.T [degC]' or just 'feed.T=[K]'.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--point",
      paramLabel = "POINT=STREAM",
      description = "Plant file: the stream at a sample point, as SP-101=feed, or SP-7=ignore.")
  private List<String> points = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "HEADER",
      description = "Plant file: a column to pass over.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "Plant file: the sheet of a workbook.")
  private @Nullable String sheet;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "Plant file: the decimal mark.")
  private ReadOptions.@Nullable Decimal decimal;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "Plant file: how to read 01/02/2024.")
  private ReadOptions.@Nullable DateOrder dateOrder;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "Plant file: the zone of its times, as Europe/Berlin. Default: UTC.")
  private @Nullable String zone;

  @Option(
      names = "--interval",
      paramLabel = "TIME",
      description = "Plant file: averages its samples over each interval, as 1h or 1d.")
  private @Nullable String interval;

  @Option(
      names = "--analysis-of",
      paramLabel = "feed|product",
      description = "Plant file: the stream of columns that name only a species. Default: feed.")
  private ReadOptions.Stream analysisOf = ReadOptions.Stream.FEED;

  @Option(
      names = "--good-quality",
      paramLabel = "CODE",
      split = ",",
      description = "Plant file: the entries of a quality column that mean good.")
  private List<String> goodQuality = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Plant file: its code page, as windows-1250.")
  private @Nullable String encoding;

  public ReadOptions options() {
    ReadOptions options =
        ReadOptions.DEFAULT
            .withIgnored(ignored)
            .withGoodQuality(goodQuality)
            .withAnalysisOf(analysisOf);
    for (String column : columns) {
      int split = column.lastIndexOf('=');
      if (split < 1 || split == column.length() - 1) {
        throw refusal("--column", "HEADER=NAME, such as 'TI100=feed.T [degC]'", column);
      }
      options = options.withColumn(column.substring(0, split), column.substring(split + 1));
    }
    for (String point : points) {
      int split = point.lastIndexOf('=');
      if (split < 1 || split == point.length() - 1) {
        throw refusal("--point", "POINT=STREAM, such as SP-101=feed", point);
      }
      options = options.withSamplePoint(point.substring(0, split), point.substring(split + 1));
    }
    options = sheet == null ? options : options.withSheet(sheet);
    options = decimal == null ? options : options.withDecimal(decimal);
    options = dateOrder == null ? options : options.withDateOrder(dateOrder);
    options = zone == null ? options : options.withTimeZone(zone(zone));
    options = encoding == null ? options : options.withEncoding(charset(encoding));
    return interval == null ? options : options.withInterval(duration(interval));
  }

  private static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw refusal("--time-zone", "a zone such as Europe/Berlin or +03:00", name);
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw refusal("--encoding", "a name such as windows-1250", name);
    }
  }

  private static Duration duration(String text) {
    return Duration.ofMillis(Math.round(1000 * Arguments.seconds("--interval", text)));
  }

  private static BadInputException refusal(String option, String expected, String found) {
    return new BadInputException(
        option + ": expected " + expected + ", found '" + Spelling.shorten(found) + "'");
  }
}
