package org.naphthatwin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorsCommandTest {
  private static final List<String> YIELDS =
      List.of(
          "hydrogen",
          "methane",
          "ethane",
          "propane",
          "isobutane",
          "n-butane",
          "C5+ in other streams",
          "C5+ in product");

  private static JsonNode vectors(String line) throws IOException {
    Ntwin run = Ntwin.run("vectors " + line + " --format json");
    assertThat(run.status()).as(run.err()).isZero();
    return run.json();
  }

  @ParameterizedTest
  @ValueSource(strings = {"penex", "zirconia-dip --delta temperature=1K"})
  void theBaseSumsToTheChargeAndEachDeltaToNothing(String line) throws IOException {
    JsonNode rows = vectors(line);
    assertThat(rows.size()).isGreaterThan(1);
    for (JsonNode row : rows) {
      assertThat(YIELDS.stream().mapToDouble(name -> row.path(name).asDouble()).sum())
          .isCloseTo(row.get("vector").asText().equals("base") ? 1 : 0, within(1e-12));
    }
  }

  @Test
  void aVectorPredictsARunWithinItsRangeAndNotFarBeyond() throws IOException {
    JsonNode rows = vectors("reformer --octane 95 --delta RON=1 --delta naphthenes=4%");
    JsonNode octane = rows.get(1);
    int reach = octane.get("mostSteps").asInt();
    assertThat(reach).isBetween(1, 4);
    for (int steps : List.of(0, reach, reach + 2)) {
      JsonNode run =
          Ntwin.run(
                  "run reformer --set WAIT=500degC --adjust WAIT --format json --target product.RON="
                      + (95 + steps))
              .json()
              .get(0);
      ToDoubleFunction<String> line =
          name -> rows.get(0).get(name).asDouble() + steps * octane.get(name).asDouble();
      double miss =
          Math.abs(line.applyAsDouble("C5+ in product") - run.get("product.yield").asDouble());
      assertThat(miss <= 0.001)
          .as("a miss of %s at %d steps", miss, steps)
          .isEqualTo(steps <= reach);
      assertThat(line.applyAsDouble("hydrogen"))
          .isCloseTo(run.get("product.hydrogenYield").asDouble(), within(0.001));
    }
    JsonNode richer = rows.get(2);
    assertThat(richer.get("product.RON").asDouble()).isCloseTo(0, within(0.002));
    assertThat(richer.get("C5+ in product").asDouble()).isPositive();
    assertThat(richer.get("averageInletT").asDouble()).isNegative();
  }

  @ParameterizedTest
  @ValueSource(strings = {"naphthenes", "naphtenes=1%", "RON=0", "feed.P=1K", "feed.T=1K"})
  void aBadDeltaIsRefused(String delta) {
    Ntwin run = Ntwin.run("vectors penex --delta", delta);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--delta");
  }

  @Test
  void whatCannotBeSolvedIsNoVector(@TempDir Path folder) {
    Path page = folder.resolve("vectors.html");
    Ntwin run =
        Ntwin.run("vectors penex --delta naphthenes=95% --delta temperature=1K --report", page);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("naphthenes: no vector");
    assertThat(page).content().contains("<svg", "Linear ranges");
    assertThat(Ntwin.run("vectors penex --octane 99").err())
        .contains("no inlet temperature gives RON 99");
  }
}
