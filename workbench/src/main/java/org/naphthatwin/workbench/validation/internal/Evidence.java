package org.naphthatwin.workbench.validation.internal;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.naphthatwin.workbench.cases.Case;

/** Numbers to reproduce, and the runs that reproduce them. */
interface Evidence {
  List<Datum> data();

  /** What a variant of the case gives for the data. A run that cannot be solved gives nothing. */
  Map<Datum.Key, Double> compute(UnaryOperator<Case> variant);
}
