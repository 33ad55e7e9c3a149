package org.naphthatwin.modeldescription.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;

/**
 * Which knowns can move an unknown at one instant, so that a host sees no algebraic loop where
 * there is none. The part that declares an output says what moves it; where it does not, there is
 * no list, which in FMI means every known. DependenciesTest moves all that a list leaves out.
 */
final class Dependencies {
  private final List<FmiVariable> variables;
  private final boolean dynamic;
  private final boolean takesOwnSteps;
  private final StateCoupling coupling;

  Dependencies(Model model, List<FmiVariable> variables) {
    this.variables = variables;
    this.dynamic = model.isDynamic();
    this.takesOwnSteps = ModelDescription.takesOwnSteps(model);
    this.coupling = new StateCoupling(model);
  }

  /**
   * The positions of the knowns of the unknown at a position, in rising order. During
   * initialization a dynamic model is at its steady state, so its outputs follow the inputs as a
   * steady one's do.
   */
  Optional<List<Integer>> of(int position, boolean initializing) {
    if (takesOwnSteps) {
      // Trips and controllers let any input move any output, even a feed's.
      return Optional.empty();
    }
    FmiVariable unknown = variables.get(position);
    Optional<Predicate<Meaning>> movers =
        unknown.kind() == FmiVariable.Kind.DERIVATIVE && !initializing
            ? variables.get(position - 1).meaning().flatMap(coupling::movers)
            : unknown.meaning().flatMap(meaning -> meaning.movers(dynamic && !initializing));
    return movers.map(this::positions);
  }

  private List<Integer> positions(Predicate<Meaning> movers) {
    return IntStream.range(0, variables.size())
        .filter(i -> variables.get(i).kind().isKnown())
        .filter(i -> variables.get(i).meaning().filter(movers).isPresent())
        .boxed()
        .toList();
  }
}
