package org.naphthatwin.thermo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.naphthatwin.thermo.SharedTable.number;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpeciesLibraryTest {
  @Test
  void holdsTheReferenceTable() throws IOException {
    List<Map<String, String>> rows = SharedTable.read("reference/species.csv");
    assertThat(SpeciesLibrary.all())
        .extracting(Species::id)
        .filteredOn(id -> rows.stream().noneMatch(row -> row.get("id").equals(id)))
        .containsExactly("TMP224", "TMP8", "DMH8", "TMH9", "N7", "OLEF");
    for (Map<String, String> row : rows) {
      Species species = SpeciesLibrary.get(row.get("name"));
      assertThat(SpeciesLibrary.get(row.get("id"))).isSameAs(species);
      assertThat(species.id()).isEqualTo(row.get("id"));
      assertThat(1e3 * species.molarMass())
          .isCloseTo(number(row, "molar_mass_g_per_mol"), within(1e-9));
      assertThat(species.criticalTemperature()).isEqualTo(number(row, "Tc_K"));
      assertThat(species.criticalPressure()).isEqualTo(number(row, "Pc_Pa"));
      assertThat(species.acentricFactor()).isEqualTo(number(row, "omega"));
      assertThat(species.enthalpy(298.15)).isCloseTo(number(row, "Hf298_J_per_mol"), within(1e-9));
      assertThat(species.ron()).isEqualTo(optional(row, "RON"));
      assertThat(species.mon()).isEqualTo(optional(row, "MON"));
      assertThat(species.liquidDensity())
          .isEqualTo(optional(row, "liquid_density_15.6C_kg_per_m3"));
      for (String kelvin : List.of("298.15", "400", "500", "600", "700", "800", "900")) {
        assertThat(species.heatCapacity(Double.parseDouble(kelvin)))
            .isCloseTo(number(row, "Cp" + kelvin + "_J_per_mol_K"), withinPercentage(0.1));
      }
    }
  }

  @Test
  void idealGasPropertiesAreConsistentAndPositive() {
    for (Species species : SpeciesLibrary.all()) {
      for (int kelvin = 100; kelvin <= 1500; kelvin += 50) {
        double cp = species.heatCapacity(kelvin);
        double entropy = (species.gibbs(kelvin - 1e-3) - species.gibbs(kelvin + 1e-3)) / 2e-3;
        assertThat(cp).isGreaterThan(2.5 * IdealGas.GAS_CONSTANT);
        assertThat((species.enthalpy(kelvin + 1e-3) - species.enthalpy(kelvin - 1e-3)) / 2e-3)
            .isCloseTo(cp, within(1e-3));
        assertThat(entropy).isCloseTo(species.idealGas().entropy(kelvin), within(1e-3));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"100, 82.5", "150, 78.3", "200, 74.5", "300, 68.3"})
  void givesTheKnownEquilibriumOfThePentanes(double celsius, double percent) {
    double kelvin = celsius + 273.15;
    double change =
        SpeciesLibrary.get("iC5").gibbs(kelvin) - SpeciesLibrary.get("nC5").gibbs(kelvin);
    assertThat(100 / (1 + Math.exp(change / (IdealGas.GAS_CONSTANT * kelvin))))
        .isCloseTo(percent, within(0.06));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "22DMB|DMB22",
        "2,2-DMB|DMB22",
        "2,2-Dimethylbutane|DMB22",
        "n-C5|nC5",
        "I-PENTANE|iC5",
        "2MP|MP2",
        "ch4|C1",
        "CH|CH",
        "n2|N2"
      })
  void knowsTheUsualSpellings(String spelling, String id) {
    assertThat(SpeciesLibrary.get(spelling).id()).isEqualTo(id);
  }

  @Test
  void guessesNoIsomerAndSuggestsTheNearestName() {
    assertThat(SpeciesLibrary.find("C5")).isEmpty();
    assertThatThrownBy(() -> SpeciesLibrary.get("bezene"))
        .hasMessageContaining("did you mean 'benzene'");
  }

  private static OptionalDouble optional(Map<String, String> row, String column) {
    return row.get(column).isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(number(row, column));
  }
}
