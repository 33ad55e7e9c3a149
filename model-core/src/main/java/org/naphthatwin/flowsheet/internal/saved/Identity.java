package org.naphthatwin.flowsheet.internal.saved;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;

/**
 * What a model must share with a saved state. Each part is what the case means, whether it is
 * written out or left to a default.
 *
 * @param kinetics the name of the set; empty where nothing reacts
 * @param correlation the one that gives k_ij; empty where all are parameters
 */
public record Identity(
    String name, boolean dynamic, String kinetics, String equationOfState, String correlation) {

  void write(DataOutput out) throws IOException {
    out.writeUTF(name);
    out.writeBoolean(dynamic);
    out.writeUTF(kinetics);
    out.writeUTF(equationOfState);
    out.writeUTF(correlation);
  }

  /** Reads another, and refuses it if it differs from this one. */
  void expect(DataInput in) throws IOException {
    expect("case", in.readUTF(), name);
    expect("form", form(in.readBoolean()), form(dynamic));
    expect("set of kinetics", in.readUTF(), kinetics);
    expect("equation of state", in.readUTF(), equationOfState);
    expect("correlation of k_ij", in.readUTF(), correlation);
  }

  private void expect(String what, String found, String own) {
    if (!found.equals(own)) {
      throw refusal("its " + what + " is " + shown(found) + " and not " + shown(own));
    }
  }

  BadInputException refusal(String why) {
    return new BadInputException(
        "the saved state belongs to another model, not to the "
            + (form(dynamic) + " " + name + ": " + why));
  }

  private static String form(boolean dynamic) {
    return dynamic ? "dynamic" : "steady";
  }

  private static String shown(String word) {
    return word.isEmpty() ? "none" : Spelling.shorten(word);
  }
}
