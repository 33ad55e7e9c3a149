package org.naphthatwin.twin.internal.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The YAML in docs/training.md is true. */
class ManualExamplesTest {
  private static String block(String start) throws IOException {
    String page = Files.readString(Path.of(System.getProperty("ntwin.root"), "docs/training.md"));
    return Pattern.compile("(?s)```yaml\n(" + start + ".*?)```")
        .matcher(page)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private static byte[] afterAMove(Site site) {
    Session session = new Session(site);
    session.operate("op", "Control.inlet.SP", 440);
    session.advance(10);
    return session.save();
  }

  @Test
  void theScenarioLoads() throws IOException {
    assertThat(Scenario.read("shown.yaml", block("format"), Yaml.PENEX).goals()).hasSize(5);
  }

  @Test
  void theSettingsShownAreTheDefaults() throws IOException {
    Site shown = new Site(Rig.PENEX.model(), Yaml.node(block("training")).get("training"));
    assertThat(afterAMove(shown)).isEqualTo(afterAMove(Yaml.PENEX));
    assertThat(shown.specification()).isEqualTo(Yaml.PENEX.specification());
    assertThat(shown.newPlant().trip().limit()).isEqualTo(Yaml.PENEX.newPlant().trip().limit());
    assertThat(shown.backtrackCount()).isEqualTo(Yaml.PENEX.backtrackCount());
  }
}
