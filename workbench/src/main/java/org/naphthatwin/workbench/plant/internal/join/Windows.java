package org.naphthatwin.workbench.plant.internal.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.tables.Mean;
import org.naphthatwin.workbench.plant.internal.tables.Sample;

/** Averages a historian's samples by time, as they pass, over the windows before given times. */
final class Windows {
  /** A column's samples do not come in order of time. */
  static final class Disorder extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** What one signal did in one window. */
  static final class Course {
    final Mean whole = new Mean();
    final Mean firstHalf = new Mean();
    final Mean secondHalf = new Mean();

    /** What was wrong with the last bad sample, if any. */
    String fault = "";
  }

  private final class Series {
    final Column column;
    final @Nullable Course[] courses = new Course[ends.length];
    Sample last;

    /** The first window that ends after the last sample. */
    int next;

    Series(Column column, Sample first) {
      this.column = column;
      last = first;
    }

    /** The last value stood until then. */
    void holdUntil(long time) {
      while (next < ends.length && ends[next] <= last.millis()) {
        next++;
      }
      for (int i = next; i < ends.length && ends[i] - length < time; i++) {
        Course course = courses[i];
        course = course == null ? new Course() : course;
        courses[i] = course;
        long start = ends[i] - length;
        long middle = ends[i] - length / 2;
        double early = last.heldWithin(start, Math.min(time, middle), column.tag());
        double late = last.heldWithin(middle, Math.min(time, ends[i]), column.tag());
        course.firstHalf.add(last.value(), early);
        course.secondHalf.add(last.value(), late);
        course.whole.add(last.value(), early + late);
        course.fault = last.fault().isEmpty() ? course.fault : last.fault();
        // A historian that is silent on every tag for two windows has a gap, not a steady plant.
        heard[i] |= last.millis() >= start - length;
      }
    }
  }

  private final List<Column> columns;
  private final long[] ends;
  private final long length;
  private final boolean[] heard;
  private final List<@Nullable Series> series = new ArrayList<>();
  private long lastTime = Long.MIN_VALUE;

  /** Takes the ends in ascending order. */
  Windows(List<Column> columns, long[] ends, long length) {
    this.columns = columns;
    this.ends = Arrays.copyOf(ends, ends.length);
    this.length = length;
    heard = new boolean[ends.length];
  }

  void add(Sample sample) {
    while (series.size() <= sample.column()) {
      series.add(null);
    }
    Series own = series.get(sample.column());
    if (own == null) {
      series.set(sample.column(), new Series(columns.get(sample.column()), sample));
    } else if (sample.millis() < own.last.millis()) {
      throw new Disorder();
    } else {
      own.holdUntil(sample.millis());
      own.last = sample;
    }
    lastTime = Math.max(lastTime, sample.millis());
  }

  /** Ends the adding. */
  void finish() {
    for (Series own : series) {
      if (own != null) {
        own.holdUntil(lastTime + length / 2);
      }
    }
  }

  boolean isRecorded(int window) {
    return heard[window];
  }

  Course course(int column, int window) {
    Series own = column < series.size() ? series.get(column) : null;
    Course course = own == null ? null : own.courses[window];
    return course == null ? new Course() : course;
  }
}
