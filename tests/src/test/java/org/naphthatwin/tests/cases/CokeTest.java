package org.naphthatwin.tests.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.calibration.Calibration;
import org.naphthatwin.workbench.calibration.Estimate;
import org.naphthatwin.workbench.cases.Case;

/** The reformer's coke, and the cycle that follows from it. */
class CokeTest {
  static final List<String> INLETS = List.of("feed.T", "heater1.T", "heater2.T", "heater3.T");
  private static final List<String> BEDS = List.of("bed1", "bed2", "bed3", "bed4");
  private static final double DAY = 86_400;
  private static final int STEP_DAYS = 10;

  private record Day(int day, double celsius) {}

  private static Simulation reformer(String... settings) {
    return Case.load("reformer").withSettings(List.of(settings)).model().newSimulation();
  }

  private static double after200Days(Simulation run, String bed) {
    run.set(bed + ".timeOnStream", 200 * DAY);
    return run.get(bed + ".remainingActivity");
  }

  /**
   * Holds the octane by all inlets, until they reach 525 degC. It sums each bed's coke step by
   * step, and so owes nothing to the closed form behind inletRise.
   */
  private static List<Day> cycle(double octane, String... settings) {
    Simulation run = reformer(settings);
    double[] coke = new double[BEDS.size()];
    double[] rates = new double[BEDS.size()];
    List<Day> days = new ArrayList<>();
    double celsius = 500;
    for (int day = 0; celsius < 525 && day < 2000; day += STEP_DAYS) {
      for (int trial = 0; trial < (day == 0 ? 12 : 4); trial++) {
        for (String inlet : INLETS) {
          run.set(inlet, celsius + 273.15);
        }
        for (int b = 0; b < coke.length; b++) {
          run.set(BEDS.get(b) + ".timeOnStream", day == 0 ? 1 : coke[b] / rates[b]);
        }
        for (int b = 0; b < coke.length; b++) {
          rates[b] =
              -Math.log(run.get(BEDS.get(b) + ".remainingActivity"))
                  / run.get(BEDS.get(b) + ".timeOnStream");
        }
        celsius += (octane - run.get("product.RON")) / 0.35;
      }
      days.add(new Day(day, celsius));
      for (int b = 0; b < coke.length; b++) {
        coke[b] += rates[b] * STEP_DAYS * DAY;
      }
    }
    return days;
  }

  @Test
  void aHotterBedCokesFaster() {
    assertThat(after200Days(reformer("feed.T=480 degC"), "bed1")).isCloseTo(0.79, within(0.02));
    assertThat(after200Days(reformer("feed.T=520 degC"), "bed1")).isCloseTo(0.51, within(0.02));
  }

  @Test
  void eachBedCokesByItsOwnInlet() {
    Simulation run = reformer("heater3.T=520 degC");
    assertThat(after200Days(run, "bed1")).isEqualTo(after200Days(reformer(), "bed1"));
    assertThat(after200Days(run, "bed4")).isLessThan(after200Days(reformer(), "bed4") - 0.1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "feed.P=7 bar",
        "feed.hydrogenRatio=4",
        "feed.flow.nC11=100 kmol/h",
        "feed.flow.A11=40 kmol/h"
      })
  void lessHydrogenOrAHeavierEndCokesEveryBedFaster(String setting) {
    for (String bed : BEDS) {
      assertThat(after200Days(reformer(setting), bed))
          .as(bed)
          .isLessThan(after200Days(reformer(), bed) - 0.005);
    }
  }

  @Test
  void aBedWithoutHydrogenCokesAtAFiniteRate() {
    Simulation run = reformer("feed.flow.H2=0", "bed1.timeOnStream=1 h");
    assertThat(run.get("bed1.remainingActivity")).isBetween(0.5, 0.95);
  }

  @Test
  void aDynamicBedAgesAsTheSteadyOneDoes() {
    Simulation run =
        Case.load("reformer")
            .withSettings(List.of("dynamics.aging=true", "feed.T=520 degC"))
            .model()
            .dynamic()
            .newSimulation();
    run.step(DAY / 4);
    double steady =
        reformer("feed.T=520 degC", "bed1.timeOnStream=6 h").get("bed1.remainingActivity");
    assertThat(1 - run.get("bed1.remainingActivity")).isCloseTo(1 - steady, withinPercentage(0.1));
  }

  @Test
  void aRiseOfTheInletIsRefusedWhereCokeIgnoresTemperature() {
    assertThatThrownBy(
            () -> Case.load("penex").withSettings(List.of("units.bed1.inletRise=5 K")).model())
        .hasMessageContaining("kinetics.coking.severity");
  }

  @ParameterizedTest
  @CsvSource({"default, 330, 400", "typical, 180, 730"})
  void aCycleLastsAsLongAsAPlantsAndSeverityShortensIt(String set, int least, int most) {
    int mild = STEP_DAYS * (cycle(95, "kinetics.set=" + set).size() - 1);
    int severe = STEP_DAYS * (cycle(98, "kinetics.set=" + set).size() - 1);
    System.out.println(set + ": " + mild + " days at RON 95, " + severe + " at RON 98");
    assertThat(mild).isBetween(least, most);
    assertThat(severe).isBetween(mild / 3, mild * 3 / 4);
  }

  @Test
  void oneCyclesRecordGivesBackTheRateOfCoking(@TempDir Path folder) throws IOException {
    List<Day> days = cycle(95, "kinetics.coking.rate=1.5");
    List<String> lines = new ArrayList<>();
    StringBuilder heading = new StringBuilder("day");
    INLETS.forEach(inlet -> heading.append(',').append(inlet).append(" [degC]"));
    BEDS.forEach(bed -> heading.append(',').append(bed).append(".timeOnStream [d]"));
    BEDS.forEach(bed -> heading.append(',').append(bed).append(".inletRise [K]"));
    lines.add(heading + ",product.RON");
    for (int k = 0; k < days.size(); k += 3) {
      Day day = days.get(k);
      lines.add(
          day.day()
              + String.format(Locale.ROOT, ",%.1f", day.celsius()).repeat(4)
              + ("," + day.day()).repeat(4)
              + String.format(Locale.ROOT, ",%.1f", day.celsius() - days.get(0).celsius()).repeat(4)
              + ",95");
    }
    Path record = Files.write(folder.resolve("cycle.csv"), lines);
    List<Estimate> estimates =
        Calibration.of(Case.load("reformer"))
            .withData(record.toString())
            .withFree(List.of("coking"))
            .with("folds", "0")
            .run()
            .estimates();
    assertThat(estimates).hasSize(1);
    assertThat(estimates.get(0).value()).isCloseTo(1.5, withinPercentage(4));
  }
}
