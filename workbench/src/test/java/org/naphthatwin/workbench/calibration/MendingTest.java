package org.naphthatwin.workbench.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.calibration.internal.samples.Mender;
import org.naphthatwin.workbench.calibration.internal.samples.Mending;
import org.naphthatwin.workbench.cases.Case;

class MendingTest {
  private static final Case PENEX = Case.load("penex");
  private static final Variable BENZENE = flow("BZ");

  private final Mender mender = Mending.mender(PENEX, PENEX.tags());

  private static Variable flow(String species) {
    return PENEX.model().variables().get("feed.flow." + species);
  }

  /** The case's feed, with multiples of its benzene and its isopentane. */
  private static Map<Variable, Double> feed(double benzene, double isopentane) {
    Map<Variable, Double> feed = new HashMap<>();
    PENEX
        .model()
        .variables()
        .all(Owner.FEED, Kind.SPECIES_FLOW)
        .forEach(v -> feed.put(v, v.start()));
    feed.put(BENZENE, benzene * BENZENE.start());
    feed.put(flow("iC5"), isopentane * flow("iC5").start());
    return feed;
  }

  private boolean mends(Map<Variable, Double> feed, long second) {
    return !mender.take(feed, Optional.of(Instant.ofEpochSecond(second))).reports().isEmpty();
  }

  @Test
  void linesInDoubtGetTheirMedianSharesAndNoOtherFlowMoves() {
    Map<Variable, Double> given = feed(0, 1);
    given.put(flow("DMB22"), flow("DMB23").start());
    Mender.Mended mended = mender.take(given, Optional.empty());
    assertThat(mended.reports()).containsOnlyKeys("BZ", "DMB22");
    Map<String, Double> lines = Mending.analysis(PENEX.model(), mended.inputs());
    double total = lines.values().stream().mapToDouble(amount -> amount).sum();
    assertThat(lines.get("BZ") / total).isCloseTo(0.012589, within(1e-9));
    assertThat(lines.get("DMB22") / total).isCloseTo(0.0040627, within(1e-9));
    given.keySet().removeAll(List.of(BENZENE, flow("DMB22")));
    assertThat(mended.inputs()).containsAllEntriesOf(given);
  }

  @Test
  void merelyHighBenzenePasses() {
    assertThat(mender.take(feed(5, 1), Optional.empty()).inputs()).isEqualTo(feed(5, 1));
  }

  @Test
  void aDoubtIsBelievedOnlyWhenAnotherAnalysisRepeatsIt() {
    assertThat(mends(feed(0, 1), 0)).isTrue();
    assertThat(mends(feed(0, 1.1), 2)).as("a later line of the same sample").isTrue();
    Map<Variable, Double> faster = feed(0, 1.1);
    faster.replaceAll((variable, value) -> 1.2 * value);
    assertThat(mends(faster, 3600)).as("the same analysis at another rate").isTrue();
    assertThat(mends(feed(0, 1), 86400)).isFalse();
    assertThat(mends(feed(1, 1), 2 * 86400)).isFalse();
    assertThat(mends(feed(0, 1), 3 * 86400)).isTrue();
  }

  @Test
  void theSwitchTurnsItOffAndABadStatisticIsRefused() {
    Case off = PENEX.withSettings(List.of("mending.enabled=false"));
    assertThat(Mending.mender(off, off.tags()).take(feed(0, 1), Optional.empty()).reports())
        .isEmpty();
    assertThatThrownBy(
            () -> Mending.of(PENEX.withSettings(List.of("mending.usual.BZ.median=120 %"))))
        .hasMessageContainingAll("median", "expected");
  }
}
