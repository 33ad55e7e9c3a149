package org.naphthatwin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.naphthatwin.cli.Ntwin.run;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.workbench.cases.internal.BundledCases;

class MainTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "serve",
        "run",
        "fmu",
        "calibrate",
        "user",
        "cases",
        "validate",
        "compare",
        "sweep",
        "sensitivity",
        "optimize",
        "cosim",
        "trust"
      })
  void everyCommandIsListedCompletedAndHasHelp(String command) {
    assertThat(run("--help").out()).contains("\n  " + command + " ");
    assertThat(run("completion").out()).contains("_picocli_ntwin_" + command);
    Ntwin help = run(command + " --help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("Usage: ntwin " + command).doesNotContain("%%", "%n");
  }

  @Test
  void aCaseWithoutAnAnswerFailsAndNamesTheBed() {
    Ntwin result = run("run penex --set bed1.pressureDrop=40bar --format json");
    assertThat(result.status()).isNotZero();
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).startsWith("ntwin: ").contains("bed1").hasLineCount(1);
  }

  @Test
  void versionAndCases() {
    assertThat(run("--version").out()).matches("ntwin \\d+\\.\\d+\\.\\d+\\R");
    assertThat(run("cases").out()).contains(BundledCases.names());
    assertThat(run("cases penex").out()).contains("feed.T", "product.RON", "9600TIC006");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rnu                                    | did you mean 'run'?
          run penex --formt json                 | --format
          run penex --format xml                 | --format
          run pennex                             | did you mean 'penex'?
          run missing.yaml                       | missing.yaml: no such file
          run penex --inputs missing.csv         | missing.csv: cannot be read
          run penex --inputs .                   | found a folder
          run penex --variables product.ROM      | did you mean 'product.RON'?
          run penex --report no/such/a.html      | there is no folder
          run penex --dynamic                    | --inputs
          run penex --dynamic --inputs bundled:data/penex-days.csv | expected a column of times
          run flash --dynamic --until 1h         | dynamic
          run flash --profile                    | has no bed
          sweep penex                            | --vary
          sweep penex --vary feed.T=1:2:1        | points: expected a whole number from 2
          sweep --vary feed.T=400:500:2000 --vary feed.P=20:30bar:2000 | 1000000 points
          sweep --vary product.RON=80:90         | is an output
          optimize --vary feed.T=180:150degC     | least value first
          optimize --vary feed.T=400:450 --limit product.RON=80 | expected NAME<=VALUE
          optimize flash --vary feed.T=400:450   | product.RON
          """)
  void badInputGivesStatusTwoAndOneClearMessage(String line, String message) {
    Ntwin result = run(line);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).startsWith("ntwin: ").contains(message).doesNotContain("Exception");
  }
}
