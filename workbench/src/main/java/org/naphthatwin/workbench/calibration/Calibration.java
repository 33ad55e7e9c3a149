package org.naphthatwin.workbench.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.calibration.internal.fit.PlantData;
import org.naphthatwin.workbench.calibration.internal.fit.Setup;
import org.naphthatwin.workbench.calibration.internal.samples.Mending;
import org.naphthatwin.workbench.calibration.internal.search.FreeParameter;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.plant.ReadOptions;

/**
 * A calibration to run: a case, with any changes to its {@code calibration} section. It is
 * immutable.
 *
 * <pre>{@code
 * CalibrationResult result = Calibration.of(Case.load("penex")).withData("days.csv").run();
 * result.writeCase(Path.of("mine.yaml"));
 * }</pre>
 */
public final class Calibration {
  /** Hears of each fit as it begins. */
  @FunctionalInterface
  public interface Progress {
    Progress SILENT = (stage, done, total) -> {};

    void begins(String stage, int done, int total);

    /** Comes before each batch of rows is run, so that a long fit shows life. */
    default void isWorking() {}
  }

  private static final List<String> PLAIN_KEYS =
      List.of("objective", "method", "folds", "screen", "alpha");

  private final Case plant;
  private final Map<String, Node> changes;
  private final Optional<Source> data;
  private final ReadOptions reading;

  private Calibration(
      Case plant, Map<String, Node> changes, Optional<Source> data, ReadOptions reading) {
    this.plant = plant;
    this.changes = changes;
    this.data = data;
    this.reading = reading;
  }

  /** Refuses a case whose {@code calibration} section has a mistake. */
  public static Calibration of(Case plant) {
    Calibration calibration =
        new Calibration(plant, Map.of(), Optional.empty(), ReadOptions.DEFAULT);
    calibration.setup();
    return calibration;
  }

  /** A plant file in place of the case's own. */
  public Calibration withData(String file) {
    return new Calibration(plant, changes, Optional.of(Source.of(file)), reading);
  }

  public Calibration withReadOptions(ReadOptions options) {
    return new Calibration(plant, changes, data, options);
  }

  /** Names, families or patterns of the parameters to fit, in place of the case's. */
  public Calibration withFree(List<String> selectors) {
    Location place = new Location("--free", 0, "");
    return with(
        "free", Node.list(place, selectors.stream().map(s -> Node.scalar(place, s)).toList()));
  }

  /** Another value for a plain key of the section: objective, method, folds, screen or alpha. */
  public Calibration with(String key, String value) {
    if (!PLAIN_KEYS.contains(key)) {
      throw new BadInputException(Spelling.unknown("key", key, PLAIN_KEYS));
    }
    return with(key, Node.scalar(new Location("--" + key, 0, ""), value));
  }

  private Calibration with(String key, Node value) {
    Map<String, Node> changed = new LinkedHashMap<>(changes);
    changed.put(key, value);
    return new Calibration(plant, changed, data, reading);
  }

  public CalibrationResult run() {
    return run(Progress.SILENT);
  }

  /** Fits and cross-validates, on every core. */
  public CalibrationResult run(Progress progress) {
    Setup stated = setup();
    // A bundled list of parameters was chosen for the bundled rows, so it is adapted to others.
    boolean adapts = hasUsersData() && stated.inheritsFree() && stated.objective.isStatistical();
    Setup setup = adapts ? stated.weighingOctane() : stated;
    List<FreeParameter> free = setup.free();
    PlantData rows =
        read(setup)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "this case names no plant data; give a file with --data"));
    rows.refuseStated(free);
    List<FreeParameter> wanted = adapts ? setup.withOctaneOffsets(free, rows.samples()) : free;
    return new CalibrationResult(
        this, rows, Outcome.of(setup, wanted, adapts, rows.samples(), Mending.of(plant), progress));
  }

  boolean hasUsersData() {
    return data.or(tree()::calibrationData).flatMap(Source::path).isPresent();
  }

  Case plant() {
    return plant;
  }

  CaseTree tree() {
    return plant.unwrap(CaseTree.class);
  }

  Map<String, Node> changes() {
    return changes;
  }

  Setup setup() {
    Node section = tree().section(Setup.SECTION);
    for (Map.Entry<String, Node> change : changes.entrySet()) {
      section = section.with(change.getKey(), change.getValue());
    }
    return new Setup(plant.model(), section);
  }

  Optional<PlantData> read(Setup setup) {
    return data.or(tree()::calibrationData)
        .map(source -> PlantData.read(source, plant, reading, setup));
  }
}
