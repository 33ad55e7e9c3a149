package org.naphthatwin.flowsheet.internal;

import java.util.List;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Model;

/** Makes models from cases. */
public final class Flowsheets {
  /** The top-level keys of a case that describe the model. Others are for other modules. */
  public static final List<String> KEYS =
      List.of(
          "name",
          "description",
          "species",
          "thermo",
          "kinetics",
          "feed",
          "units",
          "leaving",
          "quality",
          "solver",
          "dynamics",
          "ranges",
          "values");

  private Flowsheets() {}

  /** The steady model of a case, whose other top-level keys are passed over. */
  public static Model read(Node root) {
    return new FlowsheetModel(new Flowsheet(root), false);
  }

  /** The model, steady or dynamic, that gave these bytes from {@link Model#encode}. */
  public static Model decode(byte[] bytes) {
    return FlowsheetModel.decode(bytes);
  }
}
