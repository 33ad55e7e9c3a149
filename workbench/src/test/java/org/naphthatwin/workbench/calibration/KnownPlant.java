package org.naphthatwin.workbench.calibration;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.thermo.SpeciesLibrary;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.Numbers;

/** A small real reactor whose parameters are known, and noisy plant files made with it. */
final class KnownPlant {
  static final Map<String, Double> TRUTH =
      Map.of(
          "kinetics.pentanes.activity", 1.6,
          "kinetics.pentanes.EShift", -9e3,
          "kinetics.hexanes.activity", 0.7,
          "bed1.T1Offset", 0.8);

  static final List<String> SPECIES = List.of("iC5", "nC5", "MP2", "nC6");

  private static final double TEMPERATURE_SD = 0.3;
  private static final double PERCENT_SD = 0.3;

  private static final String CASE =
      """
      format: 1
      name: known
      species: [H2, iC5, nC5, MP2, nC6]
      thermo: {eos: PR}
      kinetics:
        sets:
          default:
            phase: vapor
            basis: mole-fraction
            rateUnit: mol/(kg.s)
            referenceT: 250 degC
            families:
              pentanes: {E: 100 kJ/mol}
              hexanes: {E: 100 kJ/mol}
            reactions:
              r1: {equation: nC5 <=> iC5, family: pentanes, k: 0.003}
              r2: {equation: nC6 <=> MP2, family: hexanes, k: 0.006}
      feed:
        T: 250 degC
        P: 20 bar
        LHSV: 1.5 1/h
        basis: mass
        composition: {nC5: 50 %, nC6: 50 %}
        hydrogenRatio: 2
      units:
        bed1: {type: bed, length: 6 m, diameter: 2 m, bulkDensity: 750 kg/m3, pressureDrop: 0.2 bar, thermocouples: 1}
      calibration:
        free: [activities, kinetics.pentanes.EShift, offsets]
        folds: 0
        measurements:
          product.T: {sd: 0.3 K}
          bed1.T1: {sd: 0.3 K}
          analysis: {analysis: C5+, sd: 0.3 %}
      """;

  final Case unfitted;

  private final Path folder;
  private final Simulation truth;

  KnownPlant(Path folder) {
    this.folder = folder;
    unfitted = Case.load(write("known.yaml", CASE));
    truth = unfitted.withValues(TRUTH).model().newSimulation();
  }

  /** The case with more keys under {@code calibration}, each line indented by two. */
  Case with(String calibration) {
    return Case.load(
        write("changed.yaml", "extends: known.yaml\ncalibration:\n  " + calibration + "\n"));
  }

  /**
   * Rows of day, feed.T, bed1.T1, product.T and the analysis in wt%; noise 1 is as the case states.
   */
  List<double[]> rows(int count, double noise, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<double[]> rows = new ArrayList<>();
    for (int day = 1; day <= count; day++) {
      double[] row = new double[4 + SPECIES.size()];
      row[0] = day;
      row[1] = 508 + 30 * (day * 0.618 % 1);
      truth.set("feed.T", row[1]);
      row[2] = truth.get("bed1.T1") + noise * TEMPERATURE_SD * random.nextGaussian();
      row[3] = truth.get("product.T") + noise * TEMPERATURE_SD * random.nextGaussian();
      double total = SPECIES.stream().mapToDouble(this::mass).sum();
      for (int i = 0; i < SPECIES.size(); i++) {
        row[4 + i] =
            100 * mass(SPECIES.get(i)) / total + noise * PERCENT_SD * random.nextGaussian();
      }
      rows.add(row);
    }
    return rows;
  }

  private double mass(String species) {
    return truth.get("product.flow." + species) * SpeciesLibrary.get(species).molarMass();
  }

  /** NaN becomes an empty cell. */
  String file(List<double[]> rows) {
    StringBuilder text = new StringBuilder("day,feed.T [K],bed1.T1 [K],product.T [K]");
    SPECIES.forEach(id -> text.append(",product.flow.").append(id).append(" [wt%]"));
    for (double[] row : rows) {
      text.append('\n')
          .append(Arrays.stream(row).mapToObj(Numbers::exact).collect(Collectors.joining(",")));
    }
    return write("rows.csv", text + "\n").toString();
  }

  Calibration on(List<double[]> rows) {
    return Calibration.of(unfitted).withData(file(rows));
  }

  private Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
