package org.naphthatwin.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource({
    "TEMPERATURE, 162 degC, 435.15",
    "TEMPERATURE, 212°F, 373.15",
    "TEMPERATURE, 300, 300",
    "TEMPERATURE_DIFFERENCE, 9 degF, 5",
    "PRESSURE, 33.5 kgf/cm2g, 3386552.75",
    "PRESSURE, 100 PSIG, 790800.7293",
    "PRESSURE, 3.2e0 MPa, 3.2e6",
    "MOLAR_FLOW, 8.64 tonmol/d, 100",
    "VOLUME_FLOW, 86400 bbl/d, 0.158987294928",
    "VOLUME_FLOW, 3600 m³/h, 1",
    "MOLAR_ENERGY, 21 kcal/mol, 87864",
    "FRACTION, 12.5 %, 0.125"
  })
  void readsPlantUnits(Quantity quantity, String text, double si) {
    assertThat(quantity.parse(text)).isCloseTo(si, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "NaN",
        "Infinity",
        "1e999",
        "1e308 MPa",
        "bar",
        "1,5 bar",
        "3 degC",
        "0x10",
        "2 mPa"
      })
  void refusesWhatIsNoPressure(String text) {
    assertThatThrownBy(() -> Quantity.PRESSURE.parse(text)).isInstanceOf(BadInputException.class);
  }

  @Test
  void showsSixDigitsInThePlantsUnit() {
    assertThat(Quantity.TEMPERATURE.show(435.15)).isEqualTo("162 degC");
    assertThat(Quantity.PRESSURE.show(3386552.75)).isEqualTo("33.8655 bar");
    assertThat(Quantity.DIMENSIONLESS.show(-0.00123)).isEqualTo("-0.00123");
    assertThat(Quantity.DIMENSIONLESS.show(2.5e-12)).isEqualTo("2.5e-12");
    assertThat(Quantity.DIMENSIONLESS.show(Double.NaN)).isEqualTo("NaN");
  }

  @Property(seed = "1", tries = 5000)
  void anyTextIsAFiniteValueOrAClearError(
      @ForAll Quantity quantity,
      @ForAll
          @Chars({'0', '1', '9', '.', 'e', 'E', '-', '+', ' ', 'K', 'm', '%', '/', 's'})
          @StringLength(max = 10)
          String text) {
    try {
      assertThat(quantity.parse(text)).isFinite();
    } catch (BadInputException e) {
      assertThat(e.getMessage()).containsAnyOf("expected a finite", "is not a unit of");
    }
  }
}
