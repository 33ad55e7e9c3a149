package org.naphthatwin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code optimize} on prices. */
class MarginTest {
  private static final String REFORMER =
      "optimize reformer --vary feed.T+heater1.T+heater2.T+heater3.T=480:520degC --format json"
          + " --price feed=600/t --price product=800/t --price gas=300/t --price hydrogen=1500/t"
          + " --price fuel=9/GJ --variables product.*,feed.*,heater*,hydrogenConsumption --price octane=";

  @Test
  void theMarginIsTheSumOfItsPricesAndInputsMoveTogether() throws IOException {
    JsonNode best = Ntwin.run(REFORMER + "5/t@95").json().get(0);
    ToDoubleFunction<String> of = name -> best.get(name).asDouble();
    double charge =
        of.applyAsDouble("feed.massFlow") - 0.00201588 * of.applyAsDouble("feed.flow.H2");
    double product = charge * of.applyAsDouble("product.yield");
    double hydrogen = charge * of.applyAsDouble("product.hydrogenYield");
    double heat =
        IntStream.of(1, 2, 3).mapToDouble(k -> of.applyAsDouble("heater" + k + ".duty")).sum();
    double perSecond =
        (0.8 + 0.005 * (of.applyAsDouble("product.RON") - 95)) * product
            + 1.5 * hydrogen
            + 0.3 * (charge - product - hydrogen)
            - 0.6 * charge
            - 9e-9 * heat;
    assertThat(of.applyAsDouble("objective")).isCloseTo(86_400 * perSecond, withinPercentage(0.05));
    assertThat(best.get("heater3.T")).isEqualTo(best.get("feed.T"));

    JsonNode dearer = Ntwin.run(REFORMER + "15/t@95").json().get(0);
    assertThat(dearer.get("feed.T").asDouble()).isGreaterThan(of.applyAsDouble("feed.T") + 2);
  }

  @ParameterizedTest
  @CsvSource({
    "feed=600, NAME=PRICE/UNIT",
    "feed=600/GJ, for each bbl",
    "hydrogn=1/kg, hydrogen",
    "octane=1/bbl, @95",
    "fuel=9/GJ, no heater"
  })
  void aBadPriceIsRefused(String price, String hint) {
    Ntwin run = Ntwin.run("optimize penex --vary feed.T=150:170degC --price", price);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--price", hint);
  }

  @Test
  void inputsOfTwoQuantitiesCannotMoveTogether() {
    assertThat(Ntwin.run("optimize penex --vary feed.T+feed.P=150:170degC").err())
        .contains("feed.P cannot take the values of feed.T");
  }
}
