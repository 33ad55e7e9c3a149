package org.naphthatwin.flowsheet.internal.assay;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.thermo.Family;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.SpeciesLibrary;

/**
 * A species that stands for its family at its carbon number.
 *
 * @param usual its wt% of that carbon number in a usual straight-run naphtha
 * @param host the position of the case's species that it is counted as
 */
record Lump(Species species, double usual, int host) {
  static final int HEAVIEST = 11;

  /**
   * By carbon number from 4. The shares were fitted on three quarters of the 382 naphthas of
   * Dobbelaere et al. (2022); see docs/feed-assays.md.
   */
  private static final String[][] IDS = {
    {"nC4", "iC4"},
    {"nC5", "iC5", "CP"},
    {"nC6", "MP2", "MCP", "CH", "BZ"},
    {"nC7", "MH2", "MCH", "TOL"},
    {"nC8", "iC8", "N8", "EB"},
    {"nC9", "iC9", "N9", "A9"},
    {"nC10", "iC10", "N10", "A10"},
    {"nC11", "iC11", "N11", "A11"}
  };

  private static final double[][] SHARES = {
    {96, 4},
    {57, 37, 6},
    {31, 43, 9, 11, 6},
    {27, 33, 31, 9},
    {28, 29, 29, 14},
    {27, 35, 24, 14},
    {34, 45, 13, 8},
    {35, 58, 4, 3}
  };

  // How straight-run isohexanes divide, from experience, for a case that tells them apart.
  private static final String[] ISOHEXANES = {"DMB22", "DMB23", "MP2", "MP3"};
  private static final double[] ISOHEXANE_SHARES = {0.02, 0.08, 0.52, 0.38};

  /** The lumps from C4 to C11, for a case with these species. */
  static List<Lump> all(List<Species> ofCase) {
    List<Lump> lumps = new ArrayList<>();
    boolean divides = ofCase.stream().anyMatch(one -> one.id().equals("MP3"));
    for (int c = 0; c < IDS.length; c++) {
      for (int k = 0; k < IDS[c].length; k++) {
        if (divides && IDS[c][k].equals("MP2")) {
          for (int m = 0; m < ISOHEXANES.length; m++) {
            lumps.add(of(ISOHEXANES[m], SHARES[c][k] * ISOHEXANE_SHARES[m], ofCase));
          }
        } else {
          lumps.add(of(IDS[c][k], SHARES[c][k], ofCase));
        }
      }
    }
    return lumps;
  }

  /** Hosted by itself, or else by the nearest in carbon number, family and boiling point. */
  static Lump of(String id, double usual, List<Species> ofCase) {
    Species lump = SpeciesLibrary.get(id);
    int host = -1;
    for (int i = 0; i < ofCase.size(); i++) {
      Species one = ofCase.get(i);
      if (one.id().equals(id)) {
        return new Lump(one, usual, i);
      }
      if (one.isHydrocarbon()
          && (host < 0 || distance(lump, one) < distance(lump, ofCase.get(host)))) {
        host = i;
      }
    }
    if (host < 0) {
      throw new BadInputException("an assay needs a case with hydrocarbons");
    }
    return new Lump(lump, usual, host);
  }

  /** Whether a species is of a group's family. Olefins count as the paraffins that they become. */
  static boolean isOf(AssayLine.Measured group, Species one) {
    Family family = one.family();
    return switch (group) {
      case PARAFFINS -> family == Family.NORMAL_PARAFFIN || family == Family.ISO_PARAFFIN;
      case NORMAL, OLEFINS -> family == Family.NORMAL_PARAFFIN;
      case ISO -> family == Family.ISO_PARAFFIN;
      case NAPHTHENES -> family == Family.NAPHTHENE;
      case AROMATICS -> family == Family.AROMATIC;
      default -> false;
    };
  }

  private static double distance(Species lump, Species one) {
    return 1e6 * Math.abs(one.carbon() - lump.carbon())
        + (one.family() == lump.family() ? 0 : 1e3)
        + Math.abs(one.boilingPoint() - lump.boilingPoint());
  }
}
