package org.naphthatwin.workbench.study.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.cases.Case;

/** Runs one feed through several cases. */
public final class Comparison {
  private static final int MOST_CASES = 24;

  /** The search for each case's best point, as the user typed it. */
  public record Search(String goal, List<String> bounds, List<String> limits) {}

  private final List<Contender> contenders = new ArrayList<>();
  private final String feedSource;
  private final boolean ownRates;
  private final Optional<Search> search;

  /**
   * Solves every case.
   *
   * @param feedSource the case whose feed all take
   * @param ownRates whether each keeps its own feed rate
   * @param settings for every case
   */
  public Comparison(
      List<String> cases,
      String feedSource,
      boolean ownRates,
      List<String> settings,
      Optional<Search> search) {
    if (cases.size() > MOST_CASES) {
      throw new BadInputException(
          "expected at most " + MOST_CASES + " cases, found " + cases.size());
    }
    this.feedSource = feedSource;
    this.ownRates = ownRates;
    this.search = search;
    Case source = load(feedSource, settings);
    List<Case> plants = cases.stream().map(name -> load(name, settings)).toList();
    for (int c = 0; c < cases.size(); c++) {
      Case plant = plants.get(c);
      String name = plant.model().name();
      boolean unique =
          plants.stream().filter(other -> other.model().name().equals(name)).count() == 1;
      String label = unique ? name : cases.get(c);
      contenders.add(about(label, () -> solve(label, source, plant)));
    }
  }

  /** The usual figures, and after them the variables that these names or patterns find. */
  public ComparisonView view(List<String> variables) {
    String feed =
        "All take the feed of "
            + feedSource
            + (ownRates ? ", each at its own rate" : "")
            + ", and keep their own hydrogen ratio and pressure.";
    return new ComparisonView(
        contenders,
        variables,
        feed + search.map(by -> " Each is optimized for " + by.goal() + ".").orElse(""));
  }

  public boolean isFeasible() {
    return contenders.stream().allMatch(Contender::isFeasible);
  }

  private Contender solve(String label, Case source, Case plant) {
    if (plant.model().layout().beds().isEmpty()) {
      throw new BadInputException("the case has no reactor to compare");
    }
    List<Problem> notices = new ArrayList<>();
    Contender contender =
        new Contender(label, CommonFeed.give(source, plant, ownRates, notices::add));
    search.ifPresent(by -> contender.optimize(by.goal(), by.bounds(), by.limits()));
    contender.notices.addAll(notices);
    contender.notices.addAll(contender.simulation.problems());
    return contender;
  }

  private static Case load(String name, List<String> settings) {
    Case plant = Case.load(name);
    return about(
        name,
        () ->
            plant.withSettings(
                settings.stream().map(text -> Contender.atReactor(plant.model(), text)).toList()));
  }

  /** Says which case a failure belongs to. */
  private static <T> T about(String label, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new BadInputException(e.problem().at(label), e);
    } catch (SolverException e) {
      throw new SolverException(e.problem().at(label), e);
    }
  }
}
