package org.naphthatwin.workbench.calibration;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.workbench.calibration.internal.fit.PlantData;
import org.naphthatwin.workbench.calibration.internal.fit.Screening;
import org.naphthatwin.workbench.calibration.internal.fit.Setup;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;
import org.naphthatwin.workbench.calibration.internal.samples.Suspect;
import org.naphthatwin.workbench.calibration.internal.search.FreeParameter;
import org.naphthatwin.workbench.calibration.internal.search.Loss;
import org.naphthatwin.workbench.calibration.internal.search.Position;
import org.naphthatwin.workbench.calibration.internal.search.Predictor;
import org.naphthatwin.workbench.cases.Analysis;
import org.naphthatwin.workbench.cases.Basis;
import org.naphthatwin.workbench.internal.table.Table;
import org.naphthatwin.workbench.measurement.internal.Observation;

/** Parameters ranked by what plant data can tell of them, and a small subset that they identify. */
public final class Sensitivity {
  /** What is taken as measured in a case that has no data, besides the product's analysis. */
  private static final List<Kind> USUAL_READINGS = List.of(Kind.TEMPERATURE, Kind.RON, Kind.YIELD);

  private final Calibration calibration;
  private final Optional<PlantData> data;
  private final List<Influence> ranking;
  private final Optional<Table> comparison;

  private Sensitivity(
      Calibration calibration,
      Optional<PlantData> data,
      List<Influence> ranking,
      Optional<Table> comparison) {
    this.calibration = calibration;
    this.data = data;
    this.ranking = ranking;
    this.comparison = comparison;
  }

  /**
   * Ranks the calibration's free parameters at the case's values: on its trusted rows, or without
   * data at the case's own operating point.
   *
   * @param most the size of the subset, at most
   */
  public static Sensitivity of(Calibration calibration, int most) {
    if (most < 1) {
      throw new BadInputException("expected a subset of at least 1 parameter, found " + most);
    }
    Setup setup = calibration.setup();
    List<FreeParameter> free = setup.free();
    Optional<PlantData> data = calibration.read(setup);
    data.ifPresent(rows -> rows.refuseStated(free));
    List<Sample> samples = data.map(PlantData::samples).orElseGet(() -> List.of(ownPoint(setup)));
    double[] point =
        free.stream().mapToDouble(each -> each.nearest(each.variable().start())).toArray();
    Position position = new Position(new Predictor(setup.model, free, () -> {}), point);
    List<Suspect> suspects = setup.screens ? Screening.beforeFit(samples, setup.model) : List.of();
    Loss loss = setup.standardized(position.solved(samples), suspects);
    if (loss.terms().isEmpty()) {
      throw new BadInputException(
          "nothing to rank by: no measurement has a weight and a prediction");
    }
    return new Sensitivity(
        calibration, data, SubsetSelection.rank(loss, position, most), Optional.empty());
  }

  private static Sample ownPoint(Setup setup) {
    Variables variables = setup.model.variables();
    Simulation run = setup.model.newSimulation();
    Map<Variable, Double> readings = new HashMap<>();
    USUAL_READINGS.forEach(
        kind -> variables.find(Owner.PRODUCT, kind).ifPresent(v -> readings.put(v, run.get(v))));
    Map<List<String>, Double> amounts = new LinkedHashMap<>();
    for (Variable flow : variables.all(Owner.PRODUCT, Kind.SPECIES_FLOW)) {
      amounts.put(List.of(variables.meaning(flow).subject()), run.get(flow));
    }
    List<Observation> observations =
        setup.measurements.observe(readings, Optional.of(new Analysis(Basis.MOLE, amounts)));
    return new Sample(0, "", "", Optional.empty(), Map.of(), List.of(), observations);
  }

  /** The subset in the order picked, then the other parameters by their effect. */
  public List<Influence> ranking() {
    return List.copyOf(ranking);
  }

  public List<String> subset() {
    return tables().subset();
  }

  /** A message for each row of the file that could not be used. */
  public List<String> unusableRows() {
    return data.map(rows -> List.copyOf(rows.unusable())).orElse(List.of());
  }

  /** What the reader assumed. */
  public List<String> warnings() {
    return data.map(rows -> List.copyOf(rows.notices())).orElse(List.of());
  }

  /**
   * This with the errors of two calibrations side by side: of the subset, and of all parameters.
   */
  public Sensitivity compared(Calibration.Progress progress) {
    List<Score> few = calibration.withFree(requireSubset()).run(progress).scores();
    List<Score> all = calibration.run(progress).scores();
    Table table = SensitivityTables.sideBySide(few, all);
    return new Sensitivity(calibration, data, ranking, Optional.of(table));
  }

  private List<String> requireSubset() {
    if (subset().isEmpty()) {
      throw new BadInputException("these measurements identify none of the parameters");
    }
    return subset();
  }

  /** Writes a case that frees the subset, for {@code calibrate}. */
  public void writeCase(Path file) {
    Node free = Objects.requireNonNull(calibration.withFree(requireSubset()).changes().get("free"));
    calibration
        .tree()
        .writeDerived(
            file,
            Map.of(),
            Map.of(Setup.SECTION, Node.map(free.location(), Map.of("free", free))),
            List.of("Written by ntwin sensitivity: the parameters that the data identify."));
  }

  public String toText() {
    return tables().document().toText();
  }

  public String toCsv() {
    return tables().table().toCsv();
  }

  public String toJson() {
    return tables().table().toJson();
  }

  /** Writes one self-contained HTML page. */
  public void writeReport(Path file) {
    tables().page(calibration.plant().model().name()).write(file);
  }

  /**
   * How the project's own modules reach the tables, whose type may change in any release.
   *
   * @throws ClassCastException for any other type
   */
  public <T> T unwrap(Class<T> type) {
    return type.cast(tables());
  }

  private SensitivityTables tables() {
    return new SensitivityTables(data, ranking, comparison);
  }
}
