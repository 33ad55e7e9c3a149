package org.naphthatwin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TargetCommandsTest {
  private static final String HELD =
      " reformer --set WAIT=495degC --target product.RON=95 --adjust WAIT --format json";

  @TempDir Path folder;

  @Test
  void eachRowHasItsOwnTargetAndFindsItsOwnTemperature() throws IOException {
    Path rows =
        Files.writeString(
            folder.resolve("rows.csv"),
            "target.product.RON,feed.LHSV [1/h]\n94,1.5\n96,1.5\n96,2\n");
    JsonNode found = Ntwin.run("run" + HELD + " --inputs", rows).json();
    assertThat(found.get(0).get("product.RON").asDouble()).isCloseTo(94, within(1e-3));
    assertThat(found.get(2).get("product.RON").asDouble()).isCloseTo(96, within(1e-3));
    assertThat(found.findValues("WAIT"))
        .extracting(JsonNode::asDouble)
        .hasSize(3)
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aSweepVariesTheTargetAndShowsWhatIsAdjusted() throws IOException {
    JsonNode found = Ntwin.run("sweep" + HELD + " --vary target.product.RON=92:98:3").json();
    assertThat(found.get(2).get("product.RON").asDouble()).isCloseTo(98, within(1e-3));
    assertThat(found.findValues("WAIT"))
        .extracting(JsonNode::asDouble)
        .hasSize(3)
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aMissGivesNoResult() {
    Ntwin missed = Ntwin.run("run lead-lag --target product.RON=95 --adjust feed.T=120:150degC");
    assertThat(missed.status()).isEqualTo(1);
    assertThat(missed.out()).isEmpty();
    assertThat(missed.err()).contains("product.RON = 95 cannot be reached", "feed.T = 150 degC");
  }

  @Test
  void aTargetWithNothingToAdjustIsBadInput() {
    Ntwin refused = Ntwin.run("run lead-lag --target product.RON=80");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("expected --adjust");
  }
}
