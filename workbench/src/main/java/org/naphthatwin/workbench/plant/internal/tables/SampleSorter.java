package org.naphthatwin.workbench.plant.internal.tables;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.workbench.internal.IoErrors;
import org.naphthatwin.workbench.plant.internal.sheets.Scratch;

/**
 * Sorts samples by time in bounded memory: sorted runs go to disk, and are merged as they are read.
 */
public final class SampleSorter {
  private static final int RUN = 100_000;

  private record Head(Sample sample, Iterator<Sample> rest) {}

  private final Scratch scratch;
  private final List<Sample> pending = new ArrayList<>();
  private final PriorityQueue<Head> heads =
      new PriorityQueue<>(Comparator.comparing(Head::sample, Sample.IN_TIME));

  public SampleSorter(Scratch scratch) {
    this.scratch = scratch;
  }

  public void add(Sample sample) {
    pending.add(sample);
    if (pending.size() == RUN) {
      spill();
    }
  }

  /** Ends the adding. */
  public void finish() {
    pending.sort(Sample.IN_TIME);
    offer(pending.iterator());
  }

  public @Nullable Sample peek() {
    Head head = heads.peek();
    return head == null ? null : head.sample();
  }

  public Sample take() {
    Head head = heads.remove();
    offer(head.rest());
    return head.sample();
  }

  private void offer(Iterator<Sample> run) {
    if (run.hasNext()) {
      heads.add(new Head(run.next(), run));
    }
  }

  private void spill() {
    pending.sort(Sample.IN_TIME);
    try {
      Path file = scratch.newFile();
      try (DataOutputStream out =
          new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
        for (Sample sample : pending) {
          sample.writeTo(out);
        }
      }
      DataInputStream in =
          scratch.keep(new DataInputStream(new BufferedInputStream(Files.newInputStream(file))));
      offer(IntStream.range(0, RUN).mapToObj(i -> read(in)).iterator());
    } catch (IOException e) {
      throw failure(e);
    }
    pending.clear();
  }

  private static Sample read(DataInputStream in) {
    try {
      return Sample.readFrom(in);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        "samples could not be sorted in the temporary folder: " + IoErrors.reason(cause), cause);
  }
}
