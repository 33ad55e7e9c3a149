package org.naphthatwin.flowsheet.internal.saved;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.model.Variable;
import org.naphthatwin.problem.Problem;

/**
 * The parameters that a state of format 1 set to other values than the case's. That format cannot
 * tell a parameter that the user changed from one that was refitted since, so each is warned of
 * until it is set.
 */
public final class CarriedParameters {
  private static final int MOST_NAMED = 3;

  private final List<String> names = new ArrayList<>();

  public List<String> names() {
    return names;
  }

  public void replace(List<String> others) {
    names.clear();
    names.addAll(others);
  }

  public void forget(Variable variable) {
    if (!names.isEmpty()) {
      names.remove(variable.name());
    }
  }

  public Optional<Problem> warning() {
    if (names.isEmpty()) {
      return Optional.empty();
    }
    int more = names.size() - MOST_NAMED;
    String listed =
        String.join(", ", names.stream().limit(MOST_NAMED).toList())
            + (more > 0 ? " and " + more + " more" : "");
    String text =
        "a state saved by release 0.1.0 brought back parameters that differ from this case's: "
            + listed
            + "; if the case was refitted since, that undoes the new fit until they are set again";
    return Optional.of(new Problem(Problem.Kind.OLD_PARAMETERS, "", names.get(0), text));
  }
}
