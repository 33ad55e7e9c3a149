package org.naphthatwin.flowsheet.internal.saved;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.naphthatwin.model.ContinuousState;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.thermo.Species;

/** The names of what a saved state holds, in the order in which its numbers stand. */
public record StateLayout(
    List<String> species, List<String> units, List<String> inputs, List<String> states) {
  private static final int LONGEST_SHARED = 255;

  public static StateLayout of(Model model) {
    return new StateLayout(
        model.species().stream().map(Species::id).toList(),
        model.layout().units().stream().map(Layout.Equipment::name).toList(),
        model.variables().withRole(Variable.Role.INPUT).stream().map(Variable::name).toList(),
        model.continuousStates().stream().map(ContinuousState::name).toList());
  }

  void write(DataOutput out) throws IOException {
    for (List<String> names : List.of(species, units, inputs, states)) {
      write(names, out);
    }
  }

  /** Reads another layout, and refuses one that names anything which this one lacks. */
  StateLayout readPart(DataInput in, Identity identity) throws IOException {
    return new StateLayout(
        read(in, "species", species, identity),
        read(in, "unit", units, identity),
        read(in, "input", inputs, identity),
        read(in, "state", states, identity));
  }

  /** Each name is the length that it shares with the one before, and the rest. */
  private static void write(List<String> names, DataOutput out) throws IOException {
    out.writeInt(names.size());
    String last = "";
    for (String name : names) {
      int most = Math.min(LONGEST_SHARED, Math.min(last.length(), name.length()));
      int shared = 0;
      while (shared < most && last.charAt(shared) == name.charAt(shared)) {
        shared++;
      }
      out.writeByte(shared);
      out.writeUTF(name.substring(shared));
      last = name;
    }
  }

  private static List<String> read(DataInput in, String what, List<String> own, Identity identity)
      throws IOException {
    Set<String> unseen = new HashSet<>(own);
    List<String> names = new ArrayList<>();
    String last = "";
    for (int left = in.readInt(); left > 0; left--) {
      int shared = in.readUnsignedByte();
      if (shared > last.length()) {
        throw SavedState.ENVELOPE.damaged("it holds an impossible name");
      }
      last = last.substring(0, shared) + in.readUTF();
      if (!unseen.remove(last)) {
        throw identity.refusal("this case lacks its " + what + " " + Spelling.shorten(last));
      }
      names.add(last);
    }
    return names;
  }
}
