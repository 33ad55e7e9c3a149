package org.naphthatwin.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.problem.Problem.Kind;
import org.naphthatwin.workbench.cases.Case;

class ProblemsTest {
  private static Simulation run(String name) {
    return Case.load(name).model().newSimulation();
  }

  private static void assertIs(Problem problem, Kind kind, String unit, String variable) {
    assertThat(List.of(problem.kind(), problem.unit(), problem.variable()))
        .containsExactly(kind, unit, variable);
  }

  @Test
  void aWarningNamesItsKindItsUnitAndAVariableOfTheModel() {
    Simulation run = run("zirconia");
    run.set("feed.T", 473.15);
    run.set("bed1.activity", 100);
    assertThat(run.problems())
        .extracting(Problem::kind, Problem::unit, Problem::variable)
        .contains(
            tuple(Kind.OUTSIDE_WINDOW, "", "feed.T"),
            tuple(Kind.RUNAWAY, "bed1", "bed1.deltaT"),
            tuple(Kind.OUT_OF_HYDROGEN, "bed1", ""));
    assertThat(run.problems()).map(Problem::text).isEqualTo(run.warnings());
  }

  @Test
  void warningsThatDifferOnlyInTheirFiguresShareATopic() {
    Simulation run = run("zirconia");
    run.set("feed.T", 380);
    List<Problem> first = run.problems();
    run.set("feed.T", 381);
    assertThat(run.problems()).isNotEmpty().doesNotContainAnyElementsOf(first);
    assertThat(run.problems())
        .map(Problem::topic)
        .doesNotHaveDuplicates()
        .isEqualTo(first.stream().map(Problem::topic).toList());
  }

  @Test
  void aFailureKeepsItsCauseOnItsWayOutOfTheFlowsheet() {
    Simulation run = run("reformer");
    run.set("feed.P", 1e5);
    run.set("bed1.friction", run.model().variables().get("bed1.friction").max());
    SolverException failure = catchThrowableOfType(SolverException.class, run::problems);
    assertIs(failure.problem(), Kind.PRESSURE_LOST, "bed1", "bed1.deltaP");
    assertThat(failure).hasMessage(failure.problem().text());
  }

  @Test
  void aRefusalNamesTheVariableEvenBehindTheKeyThatSetIt() {
    Case plant = Case.load("zirconia");
    assertIs(
        catchThrowableOfType(BadInputException.class, () -> run("zirconia").get("feed.t"))
            .problem(),
        Kind.UNKNOWN_VARIABLE,
        "",
        "feed.t");
    assertIs(
        catchThrowableOfType(
                BadInputException.class, () -> plant.withSettings(List.of("feed.T=1K")))
            .problem(),
        Kind.BAD_VALUE,
        "",
        "feed.T");
  }

  @Test
  void askingForWarningsAllocatesNothingWhenThereAreNone() {
    Simulation run = run("zirconia");
    assertThat(run.warnings()).isEmpty();
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    int calls = 1000;
    int found = 0;
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < calls; i++) {
      found += run.problems().size() + run.warnings().size();
    }
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(found).isZero();
    assertThat(bytes).isLessThan(calls);
  }
}
