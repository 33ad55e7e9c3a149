package org.naphthatwin.tests.kinetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.naphthatwin.tests.kinetics.Network.MOLE_FRACTIONS;
import static org.naphthatwin.tests.kinetics.Network.R;
import static org.naphthatwin.tests.kinetics.Network.gas;
import static org.naphthatwin.tests.kinetics.Network.indexOf;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.kinetics.internal.ReactingFluid;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.SpeciesLibrary;

class RateLawTest {
  private static final Percentage EXACT = withinPercentage(1e-9);

  /** Powers other than the first carry a trace of 1e-5 in the mole fraction. */
  private static final Percentage BUT_FOR_THE_TRACE = withinPercentage(0.03);

  private static final String PARTIAL_PRESSURES =
      "basis: partial-pressure, reference: 1 bar, rateUnit: mol/(kg.s)";
  private static final String PENTANE = "equation: nC5 -> iC5, k: 2";
  private static final Map<String, Double> MIXTURE =
      Map.of("H2", 0.5, "nC5", 0.2, "nC6", 0.15, "nC7", 0.05, "CH", 0.1);

  private static double gibbs(String id, double temperature) {
    return SpeciesLibrary.get(id).gibbs(temperature);
  }

  @Test
  void theThreeFormsOfTheConstantAreOneArrheniusLaw() {
    double expected = 1e9 * Math.exp(-90e3 / (R * 540)) * 0.2;
    String atReference = "k: " + 1e9 * Math.exp(-90e3 / (R * 500));
    for (String constant : new String[] {"k0: 1e9", "lnK0: " + Math.log(1e9), atReference}) {
      Network network =
          Network.of(MOLE_FRACTIONS, "E: 90 kJ/mol", "equation: nC5 -> iC5, " + constant);
      assertThat(network.consumption("nC5", gas(540, 20, MIXTURE))).isCloseTo(expected, EXACT);
    }
  }

  @Test
  void aFamilysParametersScaleTheRateAndTurnItAboutTheReferenceTemperature() {
    Network network =
        Network.of(MOLE_FRACTIONS, "E: 90 kJ/mol", PENTANE)
            .with("kinetics.f.activity", 3)
            .with("kinetics.f.EShift", -90e3);
    assertThat(network.consumption("nC5", gas(600, 20, MIXTURE))).isCloseTo(3 * 2 * 0.2, EXACT);
  }

  static Stream<Arguments> bases() {
    double carbon = 0.2 * 5 + 0.15 * 6 + 0.05 * 7 + 0.1 * 6;
    return Stream.of(
        Arguments.of("basis: mole-fraction, reference: 10 %, rateUnit: mol/(kg.h)", 2.0 / 3600),
        Arguments.of(PARTIAL_PRESSURES, 0.2 * 20),
        Arguments.of(
            "basis: concentration, reference: 1 kmol/m3, rateUnit: kmol/(m3.s)",
            0.2 * 20e5 / (R * 500)),
        Arguments.of(
            "basis: feed-ratio, reference: 7, rateUnit: kmol/(kg.h)", 0.2 * 7 / carbon / 3.6));
  }

  @ParameterizedTest
  @MethodSource("bases")
  void eachBasisAndUnitGivesItsDrivingMeasure(String basis, double perConstant) {
    assertThat(Network.of(basis, "E: 0 J/mol", PENTANE).consumption("nC5", gas(500, 20, MIXTURE)))
        .isCloseTo(2 * perConstant, BUT_FOR_THE_TRACE);
  }

  @Test
  void ordersAndThePressureExponentArePowers() {
    Network network =
        Network.of(
            PARTIAL_PRESSURES + ", referenceP: 10 bar",
            "E: 0 J/mol, order: 0.9412, hydrogenOrder: 3.279, pressureExponent: -0.7",
            "equation: CH + H2 -> nC6, k: 2");
    assertThat(network.consumption("CH", gas(500, 20, MIXTURE)))
        .isCloseTo(
            2 * Math.pow(2, 0.9412) * Math.pow(10, 3.279) * Math.pow(2, -0.7), BUT_FOR_THE_TRACE);
  }

  private static String term(double constant, String orders) {
    return "{K: " + constant + ", orders: {" + orders + "}}";
  }

  /** Each equation's denominator as terms, and as Acar prints it, with his Table 2.4. */
  static Stream<Arguments> acar() {
    double h2 = 10;
    double c5 = 4;
    double c6 = 3;
    double c7 = 1;
    double ch = 2;
    return Stream.of(
        Arguments.of("2.1", "nC6 -> MP2", term(0.4, "nC6: 1"), (c6 / h2) / (1 + 0.4 * c6 / h2)),
        Arguments.of(
            "2.2",
            "nC5 -> iC5",
            term(19.7, "H2: 1, nC5: 1") + ", " + term(34.3, "nC5: 1"),
            c5 / (h2 + 19.7 * h2 * c5 + 34.3 * c5)),
        Arguments.of(
            "2.3",
            "nC5 -> iC5",
            term(19.7, "nC5: 1") + ", " + term(58.4, "nC6: 1"),
            c5 / (h2 + 19.7 * c5 + 58.4 * c6)),
        Arguments.of(
            "2.4",
            "nC6 -> MP2",
            term(231.1, "H2: 1, nC6: 1") + ", " + term(34.3, "H2: 1, nC5: 1"),
            c6 / (h2 * (1 + 231.1 * c6 + 34.3 * c5))),
        Arguments.of(
            "2.5",
            "nC6 -> MP2",
            term(0.5, "H2: 1, nC6: 1") + ", " + term(1.3, "H2: 1, nC7: 1"),
            c6 / (h2 * (1 + 0.5 * c6 + 1.3 * c7))),
        Arguments.of(
            "2.6",
            "nC7 -> MH2",
            term(1.3, "H2: 1, nC7: 1") + ", " + term(0.5, "H2: 1, nC6: 1"),
            c7 / (h2 * (1 + 1.3 * c7 + 0.5 * c6))),
        Arguments.of(
            "2.7",
            "nC6 -> MP2",
            term(1.8, "H2: 1, nC6: 1") + ", " + term(7.1, "H2: 1, CH: 1"),
            c6 / (h2 * (1 + 1.8 * c6 + 7.1 * ch))),
        Arguments.of(
            "2.8",
            "CH -> MCP",
            term(7.1, "H2: 1, CH: 1") + ", " + term(1.8, "H2: 1, nC6: 1"),
            ch / (h2 * (1 + 7.1 * ch + 1.8 * c6))));
  }

  @ParameterizedTest(name = "equation {0}")
  @MethodSource("acar")
  void langmuirHinshelwoodCoversAcarsEquations(
      String number, String equation, String terms, double expected) {
    Network network =
        Network.of(
            PARTIAL_PRESSURES,
            "E: 0 J/mol, inhibition: {terms: [" + term(1, "H2: 1") + ", " + terms + "]}",
            "equation: " + equation + ", k: 1");
    assertThat(network.consumption(equation.split(" ", 2)[0], gas(500, 20, MIXTURE)))
        .as(number)
        .isCloseTo(expected, BUT_FOR_THE_TRACE);
  }

  @Test
  void theLimitOfEquationTwoOneIsAPowerLawInTheRatioToHydrogen() {
    Network network =
        Network.of(
            PARTIAL_PRESSURES,
            "E: 0 J/mol, order: 0.6, hydrogenOrder: -0.6",
            "equation: nC6 -> MP2, k: 1");
    assertThat(network.consumption("nC6", gas(500, 20, MIXTURE)))
        .isCloseTo(Math.pow(0.3, 0.6), BUT_FOR_THE_TRACE);
  }

  @Test
  void adsorptionWeakensWithHeatAndTheDenominatorTakesItsPower() {
    Network network =
        Network.of(
            MOLE_FRACTIONS,
            "E: 0 J/mol",
            PENTANE
                + ", inhibition: {power: 2, terms: [{K: 1}, {K: 8, heat: 40 kJ/mol, orders: {CH: 1}}]}");
    double adsorbed = 8 * Math.exp(40e3 / R * (1 / 550.0 - 1 / 500.0)) * 0.1;
    assertThat(network.consumption("nC5", gas(550, 20, MIXTURE)))
        .isCloseTo(2 * 0.2 / Math.pow(1 + adsorbed, 2), BUT_FOR_THE_TRACE);
  }

  @Property(seed = "11", tries = 60)
  void aReversibleStepTurnsAtTheGibbsEquilibriumWhateverItsOrders(
      @ForAll @DoubleRange(min = 520, max = 750) double temperature,
      @ForAll @DoubleRange(min = 2, max = 40) double bar,
      @ForAll @DoubleRange(min = 0, max = 3) double order) {
    Network network =
        Network.of(
                PARTIAL_PRESSURES,
                "E: 50 kJ/mol, pressureExponent: 0.4",
                "equation: BZ + 3 H2 <=> CH, k: 1")
            .with("kinetics.f.order", order)
            .with("kinetics.f.hydrogenOrder", 3 - order);
    double change =
        gibbs("CH", temperature) - gibbs("BZ", temperature) - 3 * gibbs("H2", temperature);
    double hydrogenFugacity = 0.8 * bar * 1e5 / Species.STANDARD_PRESSURE * Math.exp(0.05);
    double ratio = Math.exp(-change / (R * temperature)) * Math.pow(hydrogenFugacity, 3);
    for (double excess : new double[] {1 + 1e-8, 1 - 1e-8}) {
      double benzene = 0.2 / (1 + ratio);
      ReactingFluid gas =
          gas(temperature, bar, Map.of("H2", 0.8, "BZ", benzene * excess, "CH", benzene * ratio));
      gas.lnFugacityCoefficients[indexOf("H2")] = 0.05;
      assertThat(Math.signum(network.consumption("BZ", gas))).isEqualTo(Math.signum(excess - 1));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.5, 3, 200})
  void theEffectivenessIsTanhPhiOverPhiOfTheGeneralModulus(double phi) {
    Network network = Network.of(MOLE_FRACTIONS, "E: 0 J/mol, order: 2", PENTANE);
    ReactingFluid gas = gas(500, 20, MIXTURE);
    double free = network.consumption("nC5", gas);
    gas.poreResistances = new double[gas.fractions.length];
    gas.poreResistances[indexOf("nC5")] = phi * phi / ((2 + 1) / 2.0 * free / 0.2);
    assertThat(network.consumption("nC5", gas)).isCloseTo(free * Math.tanh(phi) / phi, EXACT);
  }

  @Test
  void aLumpReactsAsEachMemberAndIsMadeInItsShares() {
    Network network =
        Network.of(
            MOLE_FRACTIONS + ", lumps: {P5: {nC5: 40 %, iC5: 60 %}, P6: {nC6: 30 %, MP2: 70 %}}",
            "E: 0 J/mol, hydrogenOrder: 1",
            "equation: P6 + H2 -> P5 + C1, k: 2");
    double[] formation = network.formation(gas(500, 20, Map.of("H2", 0.5, "nC6", 0.4, "MP2", 0.1)));
    assertThat(formation)
        .containsExactly(
            new double[] {-0.5, 0.5, 0, 0.3, 0.2, -0.1, -0.4, 0, 0, 0, 0, 0}, within(1e-15));
  }

  @Property(seed = "11", tries = 100)
  void atomsBalanceAndNothingAbsentIsConsumed(@ForAll long seed) {
    Network network =
        new Network(
            MOLE_FRACTIONS
                + ", families: {iso: {E: 80 kJ/mol, order: 0.3, hydrogenOrder: -1},"
                + " metal: {E: 50 kJ/mol, order: 0, hydrogenOrder: 0}}, reactions: {"
                + "r1: {equation: nC5 <=> iC5, family: iso, k: 1},"
                + "r2: {equation: nC6 -> MP2, family: iso, k: 3},"
                + "r3: {equation: MP2 -> nC6, family: iso, k: 1},"
                + "r4: {equation: BZ + 3 H2 <=> CH, family: metal, k: 1},"
                + "r5: {equation: nC6 + H2 -> 0.5 C1 + C3 + 0.5 nC5, family: metal, k: 1}}",
            "");
    Random random = new Random(seed);
    ReactingFluid gas = gas(400 + 200 * random.nextDouble(), 30, Map.of());
    Arrays.setAll(gas.fractions, i -> random.nextBoolean() ? 0 : 0.2 * random.nextDouble());
    double[] formation = network.formation(gas);
    double carbon = 0;
    double mass = 0;
    double size = 0;
    for (int i = 0; i < formation.length; i++) {
      assertThat(gas.fractions[i] > 0 || formation[i] >= 0).isTrue();
      carbon += formation[i] * Network.SPECIES.get(i).carbon();
      mass += formation[i] * Network.SPECIES.get(i).molarMass();
      size += Math.abs(formation[i]);
    }
    assertThat(Math.abs(carbon) + Math.abs(mass)).isLessThanOrEqualTo(1e-14 * size);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "equation: BZ + 2 H2 -> CH, k: 1 | H atoms on both sides, found 10 on the left and 12",
        "equation: nC6 + H2 -> nC5, k: 1 | C atoms on both sides",
        "equation: nC5 -> iC9, k: 1 | iC9",
        "equation: nC5 + H2 -> iC5 + H2, k: 1 | H2 stands on both sides",
        "equation: nC6 + H2 <=> 0.5 C1 + C3 + 0.5 nC5, k: 1 | whole coefficients",
        "equation: CH + H2 <=> P6, k: 1 | no Gibbs energy",
        "equation: nC5 -> iC5, k: 1, k0: 1 | exactly one of k",
        "equation: nC5 -> iC5, k: -1 | reactions.r.k",
        "equation: nC5 -> iC5, k: 1, inhibition: {terms: []} | 1 to 64 terms"
      })
  void aFaultyReactionIsRefusedWithItsPlace(String reaction, String message) {
    String basis = MOLE_FRACTIONS + ", lumps: {P6: {nC6: 30 %, MP2: 70 %}}";
    assertThatThrownBy(() -> Network.of(basis, "E: 0 J/mol", reaction))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("test:1")
        .hasMessageContaining(message);
  }
}
