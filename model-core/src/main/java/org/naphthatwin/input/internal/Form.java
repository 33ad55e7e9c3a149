package org.naphthatwin.input.internal;

import java.util.List;
import org.naphthatwin.input.Quantity;

/** What a value of a case looks like. The readers and the published schema both follow it. */
public sealed interface Form
    permits Keys,
        Form.Amount,
        Form.Whole,
        Form.Words,
        Form.Plain,
        Form.ListOf,
        Form.MapOf,
        Form.Either {

  /** A number with its unit, within bounds given in SI. */
  record Amount(Quantity quantity, double least, double most) implements Form {
    public double read(Node value) {
      return value.value(quantity, least, most);
    }
  }

  record Whole(int least, int most) implements Form {}

  /** One of a few words. */
  record Words(List<String> words) implements Form {}

  /** The forms that need no more said. */
  enum Plain implements Form {
    TEXT,
    FLAG,
    /** A number whose quantity follows from the rest of the case, such as a variable's. */
    MEASURE,
    /** A section that another module declares. */
    FOREIGN
  }

  record ListOf(Form item) implements Form {}

  /** A map whose keys the case chooses, such as names of species or units. */
  record MapOf(Form value) implements Form {}

  record Either(List<Form> forms) implements Form {}

  static Form words(String... words) {
    return new Words(List.of(words));
  }

  static Form either(Form... forms) {
    return new Either(List.of(forms));
  }

  static Form oneOrList(Form item) {
    return either(item, new ListOf(item));
  }
}
