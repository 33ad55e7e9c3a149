package org.naphthatwin.tests.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.bench.PlantDays;
import org.naphthatwin.bench.PlantDays.Method;
import org.naphthatwin.bench.PlantDays.Score;
import org.naphthatwin.bench.PlantDays.Split;

/** Guards the errors on the real plant days that docs/twin.md gives. */
class PredictionTest {
  @TempDir Path folder;

  private static void assertErrors(PlantDays days, Method method, double... errors) {
    Score[] scores = Score.values();
    for (int i = 0; i < scores.length; i++) {
      Score score = scores[i];
      assertThat(days.error(method, score).value())
          .as("%s, %s", method, score)
          .isCloseTo(errors[i], within(0.02));
    }
  }

  @Test
  void interleaved() throws IOException {
    PlantDays days = new PlantDays(Split.INTERLEAVED, List.of(), folder);
    assertErrors(days, Method.MENDED, 1.16, 0.54, 1.05, 0.57, 0.74);
  }

  @Test
  void forwardWithBandsThatCover() throws IOException {
    PlantDays days = new PlantDays(Split.FORWARD, List.of(Method.FILTER), folder);
    assertErrors(days, Method.MENDED, 1.16, 0.53, 1.10, 0.76, 0.73);
    assertErrors(days, Method.FILTER, 1.08, 0.53, 1.14, 0.72, 0.74);
    assertThat(days.mended())
        .map(line -> line.split(":", -1)[0])
        .containsExactly("day 24", "day 36", "day 58");
    List<Score> banded = List.of(Score.OUTLET, Score.IC5, Score.DMB22, Score.RON);
    assertThat(banded).map(days::covered).containsExactly(36L, 35L, 33L, 35L);
    assertThat(days.halfWidth(Score.RON)).isCloseTo(1.6, within(0.05));
  }

  @Test
  void theLaterHalfFromTheEarlier() throws IOException {
    PlantDays days = new PlantDays(Split.HALF, List.of(Method.FILTER), folder);
    assertErrors(days, Method.FILTER, 1.23, 0.55, 1.25, 0.73, 0.81);
  }
}
