package org.naphthatwin.workbench.validation.internal;

import java.util.List;
import java.util.Optional;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.workbench.validation.internal.Contender.Errors;
import org.naphthatwin.workbench.validation.internal.Contender.Role;

/**
 * One set of data, with what each contender makes of it.
 *
 * @param plant the name of the case
 * @param about what the data are
 * @param note what a reader must know to judge them; may be empty
 */
public record Comparison(
    String plant,
    String name,
    String about,
    String note,
    List<Datum> data,
    List<Contender> contenders,
    List<Target> targets) {

  public List<String> measurements() {
    return data.stream().map(Datum::measurement).distinct().toList();
  }

  public Optional<Contender> contender(Role role) {
    return contenders.stream().filter(each -> each.role() == role).findFirst();
  }

  public Errors errors(Contender contender, String measurement) {
    return contender.errors(dataOf(measurement));
  }

  /** The measurements whose target is missed. */
  public List<String> missed() {
    return targets.stream().filter(target -> !isMet(target)).map(Target::measurement).toList();
  }

  /** The case as it stands. */
  Contender ours() {
    return contender(Role.OURS).orElseThrow();
  }

  /** Targets and baselines judge the held-out values, where there are any. */
  Contender judged() {
    return contender(Role.CROSS_VALIDATED).orElseGet(this::ours);
  }

  boolean isMet(Target target) {
    List<Datum> judged = dataOf(target.measurement());
    return target.isMetBy(judged().errors(judged), judged.size());
  }

  List<Datum> dataOf(String measurement) {
    return data.stream().filter(datum -> datum.measurement().equals(measurement)).toList();
  }

  /** The quantity of a measurement's errors. */
  Quantity errorQuantity(String measurement) {
    return dataOf(measurement).get(0).quantity().difference();
  }
}
