package org.naphthatwin.workbench.study.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.naphthatwin.problem.Problem;

class MessagesTest {
  private final Messages messages = new Messages(notice -> {});

  private void warn(int row, String... warnings) {
    messages.accept(
        "row " + row, Optional.empty(), Stream.of(warnings).map(MessagesTest::problem).toList());
  }

  private static Problem problem(String text) {
    return text.startsWith("bed")
        ? new Problem(Problem.Kind.RUNAWAY, text.substring(0, 4), "", text)
        : new Problem(Problem.Kind.OUTSIDE_WINDOW, "", "feed.T", text);
  }

  @Test
  void aNewKindOfWarningIsSaidHoweverLateItComes() {
    for (int row = 1; row <= 8; row++) {
      warn(row, "feed.T is 13" + row + ".5 degC");
    }
    warn(9, "feed.T is 190 degC", "bed1 has run away");
    warn(10, "bed1 has run away", "bed2 has run away");
    messages.finish("rows");
    assertThat(messages.kept())
        .hasSize(8)
        .endsWith(
            "warning: row 5: feed.T is 135.5 degC",
            "warning: row 9: bed1 has run away",
            "warning: row 10: bed2 has run away",
            "warning: 3 more rows have warnings");
  }

  @Test
  void oneMoreRowIsCountedInTheSingular() {
    warn(1, "feed.T is 190 degC");
    warn(2, "feed.T is 190 degC");
    messages.finish("rows");
    assertThat(messages.kept()).endsWith("warning: 1 more row has warnings");
  }

  @Test
  void warningsThatPersistAreSaidOnce() {
    for (int row = 1; row <= 3; row++) {
      warn(row, "feed.T is 190 degC");
    }
    messages.finish("rows");
    assertThat(messages.kept())
        .containsExactly(
            "warning: row 1: feed.T is 190 degC", "warning: 2 more rows have warnings");
  }
}
