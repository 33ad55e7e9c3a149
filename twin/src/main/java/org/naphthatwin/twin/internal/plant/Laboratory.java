package org.naphthatwin.twin.internal.plant;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Variable;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.Parts;
import org.naphthatwin.twin.internal.Simulator;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.history.Journal;
import org.naphthatwin.twin.internal.plant.CountedLines.Standing;
import org.naphthatwin.twin.internal.plant.LinkedResults.Result;
import org.naphthatwin.twin.internal.point.Call;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Command;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Type;
import org.naphthatwin.twin.internal.thread.ModelThread;
import org.naphthatwin.twin.internal.tracking.Conditions;
import org.naphthatwin.twin.internal.tracking.Lesson;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;

/** Takes laboratory results, and compares each with the model as it was at the sample's time. */
final class Laboratory {
  static final String SOURCE = "Laboratory";

  private static final double MOST_AHEAD = 300;
  // Where the twin was not running at the sample's time, the present stands in, with more doubt.
  private static final double OLDEST_WITHOUT_RECORD = 12 * 3600;
  private static final double DOUBT_WITHOUT_RECORD = 4;
  private static final double JUST_NOW = 5;
  private static final int MOST_POSTPONED = 1000;

  private final Points points;
  private final Journal journal;
  private final ModelThread thread;
  private final Simulator simulator;
  private final Tags tags;
  private final Follower follower;
  private final TagMonitor monitor;
  private final Supplier<Quality> presentQuality;
  private final CountedLines counted = new CountedLines();
  private final Set<Result> postponed = new LinkedHashSet<>();

  Laboratory(
      Parts parts,
      Tags tags,
      Follower follower,
      TagMonitor monitor,
      Supplier<Quality> presentQuality) {
    points = parts.points();
    journal = parts.journal();
    thread = parts.thread();
    simulator = parts.simulator();
    this.tags = tags;
    this.follower = follower;
    this.monitor = monitor;
    this.presentQuality = presentQuality;
    parts
        .commands()
        .add(
            Command.named(SOURCE + ".Submit", Role.OPERATOR, "Gives the results of one sample")
                .takes("sampleTime", Type.TEXT, "When it was drawn, as 2030-01-31T06:00:00Z")
                .takes("tags", Type.TEXTS, "Tags of the laboratory, or others not on the link")
                .takes("values", Type.NUMBERS, "Each in the unit that the case gives its tag")
                .gives("outcome", Type.TEXT, "What the twin made of it")
                .answersSlowly(call -> List.of(take(parse(call)).orElse("taken before"))));
  }

  private Result parse(Call call) {
    Instant sampled;
    try {
      sampled = OffsetDateTime.parse(call.text(0)).toInstant();
    } catch (DateTimeParseException e) {
      throw new BadInputException(
          "sampleTime: expected a time with its zone, as 2030-01-31T06:00:00Z, found '"
              + (Spelling.shorten(call.text(0)) + "'"),
          e);
    }
    List<String> names = call.texts(1);
    if (names.isEmpty() || names.size() != call.numbers(2).size()) {
      throw new BadInputException("expected at least one tag, and one value for each");
    }
    Map<Tag, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      Tag tag = accepted(names.get(i));
      if (values.put(tag, tag.unit().toSi(call.numbers(2).get(i))) != null) {
        throw new BadInputException(tag.name() + " is given twice");
      }
    }
    return new Result(sampled, values);
  }

  /** The tag of this name, if a result may hold it. */
  Tag accepted(String name) {
    List<String> known = tags.all().stream().map(Tag::name).toList();
    Tag tag =
        tags.find(name)
            .orElseThrow(() -> new BadInputException(Spelling.unknown("tag", name, known)));
    if (tag.role() != Tag.Role.LABORATORY && monitor.isLinked(tag)) {
      throw new BadInputException(name + " comes from the control system, not the laboratory");
    }
    return tag;
  }

  boolean isTooOld(Instant sampled) {
    return TagMonitor.seconds(sampled, points.now()) > follower.settings.laboratoryAge();
  }

  /**
   * Shows a result and learns from it. It is for any thread but the model's.
   *
   * @return what came of it; empty if the very same result was taken before
   */
  synchronized Optional<String> take(Result result) {
    check(result);
    Map<Tag, Standing> standings = thread.call(() -> counted.judge(result));
    if (standings.values().stream().allMatch(Standing.COUNTED::equals)) {
      return Optional.empty();
    }
    // Counted now, it would be lost to the filter, which has no model of its time yet.
    boolean early = postponed.size() < MOST_POSTPONED && monitor.awaitsFilling(result.sampled());
    Optional<PastState> past =
        TagMonitor.seconds(result.sampled(), points.now()) < JUST_NOW
            ? Optional.empty()
            : PastState.read(journal.history(), points, tags, follower, result.sampled());
    String outcome =
        thread.call(
            () -> {
              String said = apply(result, past, standings, early);
              if (!early) {
                counted.add(result);
              }
              simulator.checkpoint();
              return said;
            });
    if (early) {
      postpone(result);
    }
    simulator.change(() -> {});
    journal
        .events()
        .notice(SOURCE, "Sample of " + result.sampled() + ": " + outcome, 100, Role.VIEWER);
    return Optional.of(outcome);
  }

  /** Keeps a result until its time is filled. */
  synchronized void postpone(Result result) {
    postponed.add(result);
  }

  /** Hands back the postponed results whose time no longer waits to be filled. */
  synchronized List<Result> takeDue() {
    List<Result> due =
        postponed.stream().filter(result -> !monitor.awaitsFilling(result.sampled())).toList();
    due.forEach(postponed::remove);
    return due;
  }

  private void check(Result result) {
    if (TagMonitor.seconds(points.now(), result.sampled()) > MOST_AHEAD) {
      throw new BadInputException("the sample's time " + result.sampled() + " is in the future");
    }
    if (isTooOld(result.sampled())) {
      throw new BadInputException(
          "the sample of " + result.sampled() + " is older than tracking.laboratoryAge");
    }
    result
        .values()
        .forEach(
            (tag, value) -> {
              if (!(value >= tag.min() && value <= tag.max())) {
                throw Refusal.OUT_OF_RANGE.because(
                    (tag.name() + ": expected a value from " + shown(tag, tag.min()))
                        + (" to " + shown(tag, tag.max()) + ", found " + shown(tag, value)));
              }
            });
  }

  private static String shown(Tag tag, double si) {
    return Measure.show(tag.unit().fromSi(si)) + " " + tag.unit().symbol();
  }

  private String apply(
      Result result, Optional<PastState> past, Map<Tag, Standing> standings, boolean early) {
    PastState then =
        past.orElseGet(() -> PastState.present(tags, follower, monitor, presentQuality.get()));
    Map<Tag, Reading> readings = new LinkedHashMap<>();
    result
        .values()
        .forEach(
            (tag, value) -> readings.put(tag, new Reading(value, Quality.GOOD, result.sampled())));
    // A feed analysis that the model cannot take is refused here, before anything has changed.
    Conditions conditions = then.conditions().revisedBy(revisedInputs(then, result));
    double age = Math.max(0, TagMonitor.seconds(result.sampled(), points.now()));
    boolean guessed = past.isEmpty() && age >= JUST_NOW;
    String outcome;
    Map<Tag, Reading> fresh = new LinkedHashMap<>(readings);
    fresh.keySet().removeIf(tag -> standings.get(tag) != Standing.NEW);
    if (fresh.isEmpty()) {
      outcome = "shown as a correction; the filter has counted this sample already";
    } else if (early) {
      outcome = "shown; it will be learned from once that time is filled from the plant's history";
    } else if (!then.quality().isGood()) {
      outcome = "shown, but not learned from: the model's inputs were not good at that time";
    } else if (guessed && age > OLDEST_WITHOUT_RECORD) {
      outcome = "shown, but not learned from: the twin was not running at that time";
    } else {
      Lesson lesson = follower.learn(conditions, fresh, age, guessed ? DOUBT_WITHOUT_RECORD : 1);
      follower.predict();
      outcome =
          ("learned from " + lesson.used() + " values")
              + (lesson.rejected().isEmpty()
                  ? ""
                  : "; set aside " + String.join(", ", lesson.rejected()))
              + (guessed ? "; compared with the present, as the twin was not running then" : "");
    }
    show(
        readings,
        then.conditions(),
        then.quality().worst(guessed ? Quality.SUBSTITUTED : Quality.GOOD),
        result.sampled());
    return outcome;
  }

  private Map<Variable, Double> revisedInputs(PastState then, Result result) {
    if (result.values().keySet().stream().noneMatch(tag -> tag.role() == Tag.Role.INPUT)) {
      return Map.of();
    }
    Map<String, Double> values = new HashMap<>(then.inputTags());
    result.values().forEach((tag, value) -> values.put(tag.name(), value));
    return follower.mending.preview(tags.inputs(values), result.sampled());
  }

  /** A result that was overtaken by a newer sample's goes to the history alone. */
  private void show(Map<Tag, Reading> readings, Conditions then, Quality quality, Instant sampled) {
    readings.forEach(
        (tag, reading) -> {
          List<Change> changes = new ArrayList<>();
          if (tag.role() == Tag.Role.LABORATORY) {
            follower
                .plantPoints
                .residual(tag, readings, then::get, quality, sampled)
                .ifPresent(changes::add);
          }
          Instant newest = monitor.heard(tag).map(Reading::time).orElse(Instant.MIN);
          if (monitor.isLinked(tag) && !newest.isBefore(sampled)) {
            points.publish(changes);
          } else if (newest.isAfter(sampled)) {
            changes.add(follower.plantPoints.reading(tag, reading));
            journal.recorder().recordPast(changes);
          } else {
            monitor.hear(tag, reading);
            points.publish(changes);
          }
        });
  }

  void write(DataOutputStream out) throws IOException {
    counted.write(out);
    for (Tag tag : tags) {
      Optional<Reading> heard = monitor.isLinked(tag) ? Optional.empty() : monitor.heard(tag);
      if (heard.isPresent()) {
        out.writeBoolean(true);
        out.writeUTF(tag.name());
        out.writeDouble(heard.get().value());
        out.writeLong(heard.get().time().toEpochMilli());
      }
    }
    out.writeBoolean(false);
  }

  void read(DataInputStream in) throws IOException {
    counted.read(in);
    while (in.readBoolean()) {
      Optional<Tag> tag = tags.find(in.readUTF()).filter(found -> !monitor.isLinked(found));
      double value = in.readDouble();
      Instant time = Instant.ofEpochMilli(in.readLong());
      tag.ifPresent(
          found -> monitor.hear(found, Reading.checked(found, value, Quality.GOOD, time)));
    }
  }
}
