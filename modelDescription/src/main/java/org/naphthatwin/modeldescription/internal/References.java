package org.naphthatwin.modeldescription.internal;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.naphthatwin.model.ContinuousState;

/**
 * The value references of what an FMU has beyond a model's variables. They lie from 2^30 to 2^31,
 * above the variables' own and within the signed integers that some importers use.
 */
public final class References {
  public static final int TIME = 1 << 30;
  private static final int SLOTS = (1 << 29) - 1;

  private References() {}

  /** An even number for each state, from its name. Of two that collide, the later moves up. */
  public static int[] ofStates(List<ContinuousState> states) {
    int[] references = new int[states.size()];
    Set<Integer> taken = new HashSet<>();
    for (int i = 0; i < references.length; i++) {
      byte[] name = states.get(i).name().getBytes(StandardCharsets.UTF_8);
      int slot = (int) ((Fingerprint.hash(name, 0) >>> 1) % SLOTS);
      while (!taken.add(slot)) {
        slot = (slot + 1) % SLOTS;
      }
      references[i] = TIME + 2 * (slot + 1);
    }
    return references;
  }

  /** The prefix keeps a lagging thermocouple apart from the output that shows it. */
  public static String stateName(ContinuousState state) {
    return "state." + state.name();
  }

  public static int ofDerivative(int stateReference) {
    return stateReference + 1;
  }
}
