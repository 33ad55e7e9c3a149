package org.naphthatwin.thermo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.thermo.SharedTable.number;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Against flashes by other programs. */
class ReferenceFlashTest {
  private static final Fluid PENEX = Mixtures.PENEX;

  @Test
  void matchesEveryReferenceRowColdWarmAndByEnthalpy() throws IOException {
    List<Map<String, String>> rows = SharedTable.read("reference/flash-reference.csv");
    assertThat(rows).isNotEmpty();
    PhaseState warm = new PhaseState(PENEX.size());
    PhaseState byEnthalpy = new PhaseState(PENEX.size());
    for (Map<String, String> row : rows) {
      Fluid fluid = PENEX.withEquationOfState(EquationOfState.valueOf(row.get("eos")));
      double[] moles = amounts(row, "z.", "");
      double temperature = number(row, "T_K");
      double pressure = number(row, "P_Pa");
      PhaseState cold = fluid.flash(moles, temperature, pressure);
      check(row, cold);
      Flash flash = new Flash(fluid);
      flash.atTemperature(moles, temperature, pressure, warm);
      check(row, warm);
      flash.atEnthalpy(moles, cold.enthalpy(), pressure, byEnthalpy);
      check(row, byEnthalpy);
    }
  }

  @Test
  void hydrogenCorrelationMatchesHysysOnThePlantFeeds() throws IOException {
    DoubleSummaryStatistics errors = hysysErrors(withAcarsConstants().withHydrogenCorrelation(0));
    assertThat(errors.getCount()).isEqualTo(46);
    assertThat(errors.getAverage()).isLessThan(0.001);
    assertThat(errors.getMax()).isLessThan(0.0025);
    assertThat(hysysErrors(withAcarsConstants()).getAverage()).isGreaterThan(0.01);
  }

  private static Fluid withAcarsConstants() throws IOException {
    List<Species> species = new ArrayList<>();
    for (Map<String, String> row : SharedTable.read("papers/acar-2015/components.csv")) {
      Species ours = SpeciesLibrary.get(row.get("id"));
      species.add(
          new Species(
              ours.id(),
              ours.name(),
              ours.family(),
              ours.formula(),
              number(row, "Tc_K"),
              1e5 * number(row, "Pc_bar"),
              number(row, "omega"),
              ours.boilingPoint(),
              ours.idealGas(),
              ours.liquidDensity(),
              ours.ron(),
              ours.mon(),
              "Acar"));
    }
    return new Fluid(species, EquationOfState.SRK);
  }

  private static DoubleSummaryStatistics hysysErrors(Fluid fluid) throws IOException {
    List<Map<String, String>> days = SharedTable.read("papers/acar-2015/plant-days.csv");
    List<Map<String, String>> hysys = SharedTable.read("papers/acar-2015/flash-hysys.csv");
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (int d = 0; d < days.size(); d++) {
      Map<String, String> day = days.get(d);
      assertThat(day.get("day")).isEqualTo(hysys.get(d).get("day"));
      PhaseState state =
          fluid.flash(
              amounts(day, "feed.flow.", " [tonmol/d]"),
              number(day, "9600TIC006 [degC]") + 273.15,
              number(day, "9600PI056 [kgf/cm2g]") * 98066.5 + 101325);
      errors.accept(Math.abs(state.vaporFraction() - number(hysys.get(d), "vf_hysys")));
    }

    return errors;
  }

  private static double[] amounts(Map<String, String> row, String prefix, String suffix) {
    return PENEX.species().stream()
        .mapToDouble(one -> number(row, prefix + one.id() + suffix))
        .toArray();
  }

  private static void check(Map<String, String> row, PhaseState state) {
    assertThat(state.phases()).as(row.get("case")).isEqualTo((int) number(row, "phases"));
    check(row, "T_K", state.temperature(), 1e-6);
    check(row, "vapour_fraction", state.vaporFraction(), 1e-6);
    check(row, "Z_liquid", state.liquidZ(), 1e-6);
    check(row, "Z_vapour", state.vaporZ(), 1e-6);
    check(row, "H_residual_J_per_mol", state.residualEnthalpy(), 0.01);
  }

  private static void check(Map<String, String> row, String column, double ours, double tolerance) {
    if (!row.get(column).isEmpty()) {
      assertThat(ours)
          .as(row.get("case") + " " + column)
          .isCloseTo(number(row, column), within(tolerance));
    }
  }
}
