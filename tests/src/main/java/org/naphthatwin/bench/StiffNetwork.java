package org.naphthatwin.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.naphthatwin.workbench.cases.Case;

/**
 * A made-up case of any size, which says nothing of a real catalyst. Heptane isomers form a ring
 * with cross links whose rate constants span six decades, and each cracks slowly.
 */
public final class StiffNetwork {
  private static final String CASE =
      """
      format: 1
      name: stiff
      species: [H2, C3, iC4, nC7, SPECIES]
      thermo: {eos: PR}
      kinetics:
        sets:
          default:
            phase: vapor
            basis: mole-fraction
            rateUnit: mol/(kg.s)
            referenceT: 260 degC
            families:
              isomerization: {E: 110 kJ/mol}
              cracking: {E: 150 kJ/mol}
            reactions: {REACTIONS}
      feed: {T: 260 degC, P: 20 bar, LHSV: 1.5 1/h, basis: mass, composition: {nC7: 100 %}, hydrogenRatio: 3}
      units:
        bed1: {type: bed, length: 6 m, diameter: 2 m, bulkDensity: 750 kg/m3, pressureDrop: none}
      """;

  private StiffNetwork() {}

  /** It has two and a half reactions for each isomer, of which there are six or more. */
  public static Case of(int isomers) {
    try {
      Path file = Files.createTempFile("stiff", ".yaml");
      try {
        return Case.load(Files.writeString(file, text(isomers)));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(int isomers) {
    Random random = new Random(1);
    List<String> species = new ArrayList<>();
    List<String> steps = new ArrayList<>();
    add(steps, "nC7 <=> X0", "isomerization", 0.05);
    for (int i = 0; i < isomers; i++) {
      species.add(
          String.format(
              Locale.ROOT,
              "{id: X%d, like: MH2, Hf: %.2f kJ/mol}",
              i,
              random.nextDouble(-198, -192)));
      for (int ahead : i % 2 == 0 ? List.of(1, 5) : List.of(1)) {
        String equation = "X" + i + " <=> X" + (i + ahead) % isomers;
        add(steps, equation, "isomerization", Math.pow(10, random.nextDouble(-2, 4)));
      }
      add(
          steps,
          "X" + i + " + H2 -> C3 + iC4",
          "cracking",
          Math.pow(10, random.nextDouble(-4, -3)));
    }
    return CASE.replace("SPECIES", String.join(", ", species))
        .replace("REACTIONS", String.join(", ", steps));
  }

  private static void add(List<String> steps, String equation, String family, double constant) {
    steps.add(
        String.format(
            Locale.ROOT,
            "r%d: {equation: %s, family: %s, k: %.3e}",
            steps.size(),
            equation,
            family,
            constant));
  }
}
