package org.naphthatwin.twin.internal.plant;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.twin.internal.access.RefusedException;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Alarm;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.plant.LinkedResults.Result;
import org.naphthatwin.twin.internal.thread.Threads;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.internal.IoErrors;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.PlantRow;
import org.naphthatwin.workbench.plant.ReadOptions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings the laboratory the results of a watched file or folder, and those that came over the link.
 * It polls, since network shares send no word of changes, and never alters a file.
 */
final class LaboratoryInbox implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LaboratoryInbox.class);
  private static final long POLL_MILLIS = 500;
  private static final int MOST_FILES = 20_000;
  private static final int MOST_RESULTS = 1000;
  private static final int MOST_PROBLEMS_TOLD = 10;

  private final Events events;
  private final BooleanSupplier modelIsAlive;
  private final Case plant;
  private final Path watched;
  private final ReadOptions options;
  private final Laboratory laboratory;
  private final Supplier<List<Result>> linked;
  private final Map<Path, String> read = new HashMap<>();
  private Map<Path, String> lastSeen = Map.of();
  private String blindness = "";
  private @Nullable ScheduledExecutorService timer;

  LaboratoryInbox(
      Events events,
      BooleanSupplier modelIsAlive,
      Case plant,
      Path watched,
      ReadOptions options,
      Laboratory laboratory,
      Supplier<List<Result>> linked) {
    this.events = events;
    this.modelIsAlive = modelIsAlive;
    this.plant = plant;
    this.watched = watched;
    this.options = options;
    this.laboratory = laboratory;
    this.linked = linked;
  }

  void start() {
    timer = Threads.every("laboratory", POLL_MILLIS, this::poll);
  }

  private void poll() {
    if (!modelIsAlive.getAsBoolean()) {
      return;
    }
    // The link's come only after a filling, so by then all that the filling found is due too.
    List<Result> waiting = new ArrayList<>(linked.get());
    waiting.addAll(laboratory.takeDue());
    waiting.sort(Comparator.comparing(Result::sampled));
    waiting.forEach(result -> offer("the sample of " + result.sampled(), result));
    Map<Path, String> seen = list();
    read.keySet().retainAll(seen.keySet());
    // A file is read once it has stayed the same for a whole poll, and so is not half written.
    seen.forEach(
        (file, version) -> {
          if (version.equals(lastSeen.get(file)) && !version.equals(read.put(file, version))) {
            readFile(file);
          }
        });
    lastSeen = seen;
  }

  private Map<Path, String> list() {
    Map<Path, String> versions = new LinkedHashMap<>();
    try (Stream<Path> files =
        Files.isDirectory(watched) ? Files.list(watched) : Stream.of(watched)) {
      List<Path> listed = files.limit(MOST_FILES + 1).sorted().toList();
      if (listed.size() > MOST_FILES) {
        return blind("expected at most " + MOST_FILES + " files; move the old ones away");
      }
      for (Path file : listed) {
        String name = String.valueOf(file.getFileName());
        boolean draft = name.startsWith(".") || name.startsWith("~") || name.endsWith(".tmp");
        if (!draft && Files.isRegularFile(file)) {
          versions.put(file, Files.size(file) + " " + Files.getLastModifiedTime(file));
        }
      }
      blindness = "";
      return versions;
    } catch (NoSuchFileException deletedMeanwhile) {
      return lastSeen;
    } catch (IOException | UncheckedIOException e) {
      return blind("cannot be listed (" + IoErrors.reason(e) + ")");
    }
  }

  /** Says once why new files cannot be seen. */
  private Map<Path, String> blind(String cause) {
    if (!cause.equals(blindness)) {
      blindness = cause;
      complain(watched + ": " + cause);
    }
    return lastSeen;
  }

  private void readFile(Path file) {
    List<Result> results = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    int tooOld = 0;
    try (PlantFile rows = PlantFile.open(file, plant, options)) {
      if (!rows.hasTimes()) {
        throw new BadInputException(file + ": expected a column with each sample's time");
      }
      rows.columns().forEach(column -> accepted(file, column));
      for (PlantRow row : rows) {
        Instant sampled = row.time().orElse(null);
        if (sampled != null && laboratory.isTooOld(sampled)) {
          tooOld++;
        } else if (sampled == null || row.problem().isPresent()) {
          problems.add(row.place() + ": " + row.problem().orElse("no time"));
        } else if (!row.values().isEmpty()) {
          Map<Tag, Double> values = new LinkedHashMap<>();
          row.values().forEach((name, value) -> values.put(laboratory.accepted(name), value));
          results.add(new Result(sampled, values));
        }
        if (results.size() + problems.size() > MOST_RESULTS) {
          throw new BadInputException(file + ": expected at most " + MOST_RESULTS + " recent rows");
        }
      }
    } catch (BadInputException e) {
      complain(String.valueOf(e.getMessage()));
      return;
    }
    if (tooOld > 0 && results.isEmpty()) {
      LOG.info("{}: its {} rows are older than tracking.laboratoryAge", file, tooOld);
    }
    problems.stream().limit(MOST_PROBLEMS_TOLD).forEach(this::complain);
    results.sort(Comparator.comparing(Result::sampled));
    results.forEach(result -> offer(file.toString(), result));
  }

  private void accepted(Path file, Tag column) {
    try {
      if (!laboratory.accepted(column.name()).share().equals(column.share())) {
        throw new BadInputException(column.name() + " is not on the basis that the case gives it");
      }
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  private void offer(String place, Result result) {
    try {
      laboratory
          .take(result)
          .ifPresent(outcome -> LOG.info("Sample of {}: {}", result.sampled(), outcome));
    } catch (BadInputException | RefusedException | SolverException e) {
      complain(place + ": " + e.getMessage());
    }
  }

  private void complain(String problem) {
    LOG.warn("Laboratory result not taken: {}", problem);
    events.notice(Laboratory.SOURCE, "Not taken: " + problem, Alarm.MEDIUM, Role.VIEWER);
  }

  @Override
  public void close() {
    if (timer != null) {
      Threads.stop(timer);
    }
  }
}
