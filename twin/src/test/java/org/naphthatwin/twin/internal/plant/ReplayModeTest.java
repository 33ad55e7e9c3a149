package org.naphthatwin.twin.internal.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.Checks;
import org.naphthatwin.twin.internal.Rig;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.twin.internal.point.Type;
import org.naphthatwin.workbench.calibration.internal.samples.Mender;
import org.naphthatwin.workbench.calibration.internal.samples.Mending;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.PlantRow;
import org.naphthatwin.workbench.plant.ReadOptions;

class ReplayModeTest {
  private static final Case PENEX = Case.load("penex");
  private static final Source DAYS = PENEX.unwrap(CaseTree.class).replay().orElseThrow();

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private Rig rig(Source source, Model model) {
    Recording recording = new Recording(source, PENEX, ReadOptions.DEFAULT, notices::add);
    return new Rig(folder, PENEX, Rig.START, twin -> new ReplayMode(twin, PENEX, model, recording));
  }

  private Source file(String text) {
    return Source.of(Rig.write(folder.resolve("days.csv"), text));
  }

  @Test
  void eachDayShowsWhatARunGivesAndTheReplayLoops() {
    try (Rig rig = rig(DAYS, PENEX.model());
        PlantFile days = PlantFile.open(DAYS.name(), PENEX, ReadOptions.DEFAULT)) {
      double firstEstimate = rig.number("Estimate.bed1.activity");
      Mender mender = Mending.mender(PENEX, days.columns());
      List<String> mended = new ArrayList<>();
      for (PlantRow day : days) {
        Simulation run = PENEX.model().newSimulation();
        mender.take(day.inputs(), day.time()).inputs().forEach(run::set);
        if (rig.sample("Twin.Warnings").value().toString().contains("mended from")) {
          mended.add(day.label());
        }
        for (Variable output : PENEX.model().variables().withRole(Variable.Role.OUTPUT)) {
          assertThat(rig.number("Model." + output.name()))
              .isEqualTo(Point.unitOf(output.quantity()).fromSi(run.get(output)));
        }
        for (Tag tag : PENEX.tags()) {
          assertThat(rig.number("Residual." + tag.name()))
              .isEqualTo(rig.number("Plant." + tag.name()) - rig.number("Model." + tag.variable()));
        }
        assertThat(rig.sample("Plant.9600TI018").time()).isEqualTo(rig.clock.instant());
        rig.step(2);
      }
      assertThat(mended).containsExactly("1", "5", "24", "36", "58");
      assertThat(rig.number("Plant.9600TIC006")).isEqualTo(173.23);
      assertThat(rig.number("Estimate.bed1.activity")).isEqualTo(firstEstimate);
      for (Point point : rig.twin.points().all()) {
        assertThat(rig.quality(point.id())).as(point.id()).isEqualTo(Quality.GOOD);
        assertThat(point.type() != Type.NUMBER || Double.isFinite(point.high() - point.low()))
            .as("the range of " + point)
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1 d, 86400", "14 d, 1209600"})
  void undatedRowsLieAsFarApartAsTheCaseSays(String spacing, double seconds) {
    Case plant = Rig.penexWith(folder, "tracking: {spacing: " + spacing + "}");
    Source rows = file("9600TIC006,9600TI018\n163,183\n163,\n");
    Recording days = new Recording(rows, plant, ReadOptions.DEFAULT, notices::add);
    try (Rig rig =
        new Rig(
            folder, plant, Rig.START, twin -> new ReplayMode(twin, plant, plant.model(), days))) {
      double learned = rig.number("Estimate.feed.benzeneBias");
      assertThat(learned).isGreaterThan(0.001);
      rig.step(2);
      assertThat(rig.number("Estimate.feed.benzeneBias"))
          .isCloseTo(learned * Math.exp(-seconds / (10 * 86400)), within(1e-9));
    }
  }

  @Test
  void aRestartResumesWithTheEstimatesUnlessTheFileIsAnother() {
    double estimate;
    try (Rig rig = rig(DAYS, PENEX.model())) {
      rig.step(6);
      estimate = rig.number("Estimate.bed1.activity");
    }
    try (Rig rig = rig(DAYS, PENEX.model())) {
      assertThat(rig.number("Estimate.bed1.activity")).isEqualTo(estimate).isNotEqualTo(1);
      assertThat(rig.sample("Twin.Status").value()).asString().contains("row 4 of 46");
    }
    try (Rig rig = rig(file("9600TIC006,9600TI018\n160,175\n161,176\n"), PENEX.model())) {
      assertThat(rig.number("Plant.9600TIC006")).isEqualTo(160);
    }
  }

  @Test
  void aSnapshotOutlivesANewCalibrationWhichItThenShows() {
    double estimate;
    try (Rig rig = rig(DAYS, PENEX.model())) {
      rig.step(6);
      estimate = rig.number("Estimate.bed1.activity");
      rig.call(Checks.INSTRUCTOR, "Simulator.SaveSnapshot", "day 4");
      rig.step(6);
    }
    Case refitted = Rig.penexWith(folder, "name: penex\nvalues: {feed.benzeneBias: 0.4 %}\n");
    Recording days = new Recording(DAYS, refitted, ReadOptions.DEFAULT, notices::add);
    try (Rig rig =
        new Rig(
            folder,
            refitted,
            Rig.START,
            twin -> new ReplayMode(twin, refitted, refitted.model(), days))) {
      rig.call(Checks.INSTRUCTOR, "Simulator.RestoreSnapshot", "day 4");
      assertThat(rig.sample("Twin.Status").value()).asString().contains("row 4 of 46");
      assertThat(rig.number("Estimate.bed1.activity")).isCloseTo(estimate, within(1e-12));
      assertThat(rig.number("Model.feed.benzeneBias")).isEqualTo(0.004);
    }
  }

  @Test
  void aBadRowGivesNoPredictionAndTeachesNothing() {
    Source days = file("9600TIC006,9600TI018\n160,175\nI/O Timeout,190\n162,Bad Input\n162,900\n");
    try (Rig rig = rig(days, PENEX.model())) {
      assertThat(notices).anyMatch(notice -> notice.contains("days.csv:3"));
      double learned = rig.number("Estimate.bed1.activity");
      rig.step(2);
      assertThat(rig.sample("Plant.9600TIC006").value()).isNull();
      assertThat(rig.sample("Model.product.T").value()).isNull();
      assertThat(rig.quality("Model.product.T").isBad()).isTrue();
      assertThat(rig.quality("Residual.9600TI018").isBad()).isTrue();
      rig.step(2);
      assertThat(rig.alarm("BadInput").active()).isTrue();
      assertThat(rig.quality("Model.product.T")).isEqualTo(Quality.GOOD);
      assertThat(rig.quality("Residual.9600TI018").isBad()).isTrue();
      rig.step(2);
      assertThat(rig.quality("Plant.9600TI018").isBad()).isTrue();
      assertThat(rig.number("Estimate.bed1.activity")).isCloseTo(learned, within(1e-12));
    }
    assertThatThrownBy(() -> rig(file("9600TIC006,9600TI018\nShutdown,3\n"), PENEX.model()))
        .hasMessageContaining("no row can be replayed");
  }

  @Test
  void timedRowsKeepTheirSpacingAndCanDriveTheDynamicModel() {
    Source rows =
        file(
            """
            time,9600TIC006
            2024-03-01T00:00:00Z,160
            2024-03-01T00:00:10Z,170
            2024-03-01T06:00:10Z,170
            """);
    Simulation settled = PENEX.model().newSimulation();
    settled.set("feed.T", 443.15);
    try (Rig rig = rig(rows, PENEX.model().dynamic())) {
      double cold = rig.number("Model.product.T");
      rig.step(9.5);
      assertThat(rig.number("Plant.9600TIC006")).isEqualTo(160);
      rig.step(5);
      assertThat(rig.number("Plant.9600TIC006")).isEqualTo(170);
      assertThat(rig.number("Model.product.T")).isCloseTo(cold, within(0.5));
      rig.call(Checks.INSTRUCTOR, "Simulator.Step", 6 * 3600);
      assertThat(rig.number("Model.product.T"))
          .isCloseTo(settled.get("product.T") - 273.15, within(0.2));
    }
  }

  @Test
  void aSampleStaysOnShowUntilTheNext() {
    Source rows =
        file("time,9600TIC006,lab.iC5\n2024-03-01T00:00:00Z,160,3\n2024-03-01T00:01:00Z,161,\n");
    try (Rig rig = rig(rows, PENEX.model())) {
      rig.step(60);
      assertThat(rig.number("Plant.9600TIC006")).isEqualTo(161);
      assertThat(rig.sample("Plant.lab.iC5")).isEqualTo(new Sample(125.0, Quality.GOOD, Rig.START));
    }
  }

  @Test
  void anAnalysisInSharesIsComparedAsShares() {
    Simulation run = PENEX.model().newSimulation();
    double share = run.get("product.iC5Ratio");
    Source rows = file("product.flow.iC5 [mol%],product.flow.nC5 [mol%]\n20,10\n");
    try (Rig rig = rig(rows, PENEX.model())) {
      assertThat(rig.number("Residual.lab.iC5")).isCloseTo(0.2 - 0.3 * share, within(1e-9));
    }
  }
}
