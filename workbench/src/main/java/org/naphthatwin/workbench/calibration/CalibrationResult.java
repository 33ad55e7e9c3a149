package org.naphthatwin.workbench.calibration;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.naphthatwin.workbench.calibration.internal.fit.PlantData;
import org.naphthatwin.workbench.calibration.internal.samples.Suspect;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.AtomicFile;
import org.naphthatwin.workbench.internal.findings.Document;
import org.naphthatwin.workbench.internal.findings.Notice;
import org.naphthatwin.workbench.internal.table.UnitSystem;
import org.naphthatwin.workbench.internal.workbook.Spreadsheet;

/** What a calibration found. */
public final class CalibrationResult {
  private final Calibration calibration;
  private final PlantData data;
  private final Outcome outcome;

  CalibrationResult(Calibration calibration, PlantData data, Outcome outcome) {
    this.calibration = calibration;
    this.data = data;
    this.outcome = outcome;
  }

  /** A few sentences: whether the fit predicts better than the naive guess, and if not, why. */
  public List<String> verdict() {
    return tables().verdict().lines();
  }

  public List<Estimate> estimates() {
    return List.copyOf(outcome.estimates());
  }

  public List<Score> scores() {
    return Score.of(outcome.predictions());
  }

  public List<Prediction> predictions() {
    return List.copyOf(outcome.predictions());
  }

  /** The reasons to doubt each suspect row, by the row's label. */
  public Map<String, List<String>> suspects() {
    return outcome.fit().suspects().stream()
        .collect(
            Collectors.groupingBy(
                suspect -> suspect.sample().label(),
                LinkedHashMap::new,
                Collectors.mapping(Suspect::reason, Collectors.toList())));
  }

  /** A message for each row of the file that could not be used. */
  public List<String> unusableRows() {
    return List.copyOf(data.unusable());
  }

  /** What the reader assumed, and why the fit deserves caution. */
  public List<String> warnings() {
    return tables().notices().stream()
        .filter(notice -> notice.level() != Notice.Level.NO_RESULT)
        .map(notice -> notice.problem().text())
        .toList();
  }

  /** The case with the fitted values. */
  public Case fittedCase() {
    Map<String, Double> values = new LinkedHashMap<>();
    outcome.estimates().forEach(each -> values.put(each.variable().name(), each.value()));
    return calibration.plant().withValues(values);
  }

  /** Writes, whole or not at all, a case with the fitted values and the calibrated range. */
  public void writeCase(Path file) {
    new CalibratedCase(calibration, data, outcome).write(file);
  }

  /** Writes one self-contained HTML page. */
  public void writeReport(Path file) {
    new CalibrationReport(tables(), outcome).page(calibration.plant().model().name()).write(file);
  }

  /**
   * Writes every measured number beside its predictions, in plant units: as CSV, or as a workbook
   * if the name ends in .xlsx.
   */
  public void writePredictions(Path file) {
    if (Spreadsheet.isNamedBy(file)) {
      Spreadsheet.write(
          file,
          UnitSystem.PLANT,
          book -> book.add(new Document().table("Predictions", tables().predictions())));
    } else {
      AtomicFile.write(file, tables().predictions().toCsv());
    }
  }

  /** Tables for a terminal, in plant units. */
  public String toText() {
    return tables().document().toText();
  }

  /** One object with the parameters, errors and suspect rows, in SI. */
  public String toJson() {
    return tables().json();
  }

  /**
   * How the project's own modules reach the tables, whose type may change in any release.
   *
   * @throws ClassCastException for any other type
   */
  public <T> T unwrap(Class<T> type) {
    return type.cast(tables());
  }

  private CalibrationTables tables() {
    // A case that plainly describes another plant has warned of this when it was loaded.
    CaseTree tree = calibration.tree();
    return new CalibrationTables(
        data,
        outcome,
        calibration.hasUsersData() && !tree.describesAnotherPlant()
            ? tree.borrowedCorrections()
            : Optional.empty());
  }
}
