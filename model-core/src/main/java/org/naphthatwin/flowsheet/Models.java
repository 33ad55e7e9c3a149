package org.naphthatwin.flowsheet;

import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.model.Model;

/** Makes models without the workbench, which is what reads case files. */
public final class Models {
  private Models() {}

  /** The model, steady or dynamic, that gave these bytes from {@link Model#encode}. */
  public static Model decode(byte[] bytes) {
    return Flowsheets.decode(bytes);
  }
}
