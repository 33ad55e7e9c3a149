package org.naphthatwin.fmu.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.modeldescription.internal.Fingerprint;
import org.naphthatwin.modeldescription.internal.FractionModel;
import org.naphthatwin.modeldescription.internal.UnusableValueException;
import org.naphthatwin.numerics.SolverException;
import org.teavm.interop.Address;
import org.teavm.interop.Export;
import org.teavm.interop.Function;
import org.teavm.interop.Import;

/** Answers the requests of {@code engine.h}, which documents them. The caller holds a lock. */
public final class Engine {
  /** In the order of EngineOperation. */
  private enum Operation {
    OPEN,
    CLOSE,
    RESET,
    SET,
    SET_WITH_STATES,
    SET_UNJUDGED,
    GET,
    GET_START,
    GET_INITIAL,
    SETTLE,
    STEP,
    NEW_WARNINGS,
    SAVE,
    RESTORE,
    CHECK_SAVED,
    GET_STATES,
    SET_STATES,
    GET_DERIVATIVES,
    GET_NOMINALS,
    DIFFERENTIATE,
    DIFFERENTIATE_INITIAL
  }

  // The values of EngineStatus.
  private static final int OK = 0;
  private static final int REFUSED = 1;
  private static final int UNSOLVED = 2;
  private static final int FAULT = 3;
  private static final int UNUSABLE = 4;

  private static final Operation[] OPERATIONS = Operation.values();
  private static final List<@Nullable Session> sessions = new ArrayList<>();
  private static byte[] lastEncoding = new byte[0];
  private static @Nullable Catalog lastCatalog;

  private Engine() {}

  /** Runs once, at the first call. Taking the export's address keeps it in the library. */
  public static void main(String[] arguments) {
    keep(Function.get(Entry.class, Engine.class, "call"));
  }

  abstract static class Entry extends Function {
    abstract int call(
        int operation,
        int session,
        double seconds,
        Address references,
        int count,
        Address knowns,
        Address input,
        int inputCount,
        Address output);
  }

  @Import(name = "bridge_keep")
  private static native void keep(Entry entry);

  @Export(name = "bridge_call")
  static int call(
      int operation,
      int handle,
      double seconds,
      Address references,
      int count,
      Address knowns,
      Address input,
      int inputCount,
      Address output) {
    try {
      Operation asked = OPERATIONS[operation];
      switch (asked) {
        case OPEN -> Memory.put(output, count, open(Memory.bytes(input, inputCount)));
        case CLOSE -> sessions.set(handle, null);
        case RESET -> session(handle).reset();
        case SET, SET_WITH_STATES, SET_UNJUDGED -> {
          Session session = session(handle);
          int[] targets = Memory.ints(references, count);
          double[] values = Memory.doubles(input, count);
          String warning =
              asked == Operation.SET_UNJUDGED
                  ? session.setUnjudged(targets, values)
                  : session.set(targets, values, asked == Operation.SET_WITH_STATES);
          if (!warning.isEmpty()) {
            Memory.reply(warning + "\n");
          }
        }
        case GET ->
            Memory.put(output, count, session(handle).get(Memory.ints(references, count), seconds));
        case GET_START ->
            Memory.put(
                output,
                count,
                session(handle).getStartValues(Memory.ints(references, count), seconds));
        case GET_INITIAL ->
            Memory.put(
                output,
                count,
                session(handle).getInitialValues(Memory.ints(references, count), seconds));
        case SETTLE -> session(handle).settle();
        case STEP -> session(handle).step(seconds);
        case NEW_WARNINGS -> Memory.reply(session(handle).newWarnings());
        case SAVE -> Memory.reply(session(handle).save());
        case RESTORE -> session(handle).restore(Memory.bytes(input, inputCount));
        case CHECK_SAVED -> session(handle).checkSaved(Memory.bytes(input, inputCount));
        case GET_STATES -> Memory.put(output, count, session(handle).states());
        case SET_STATES -> session(handle).setStates(Memory.doubles(input, inputCount));
        case GET_DERIVATIVES -> Memory.put(output, count, session(handle).derivatives());
        case GET_NOMINALS -> Memory.put(output, count, session(handle).catalog().nominals());
        case DIFFERENTIATE, DIFFERENTIATE_INITIAL ->
            Memory.put(
                output,
                count,
                DirectionalDerivative.of(
                    session(handle),
                    Memory.ints(references, count),
                    Memory.ints(knowns, inputCount),
                    Memory.doubles(input, inputCount),
                    asked == Operation.DIFFERENTIATE_INITIAL));
      }
      return OK;
    } catch (UnusableValueException e) {
      Memory.reply(String.valueOf(e.getMessage()));
      return UNUSABLE;
    } catch (BadInputException e) {
      Memory.reply(String.valueOf(e.getMessage()));
      return REFUSED;
    } catch (SolverException e) {
      Memory.reply(String.valueOf(e.getMessage()));
      return UNSOLVED;
    } catch (Throwable e) {
      Memory.reply("internal error: " + e);
      return FAULT;
    }
  }

  private static double[] open(byte[] encoding) {
    Catalog catalog = lastCatalog;
    if (catalog == null || !Arrays.equals(encoding, lastEncoding)) {
      catalog = new Catalog(FractionModel.decode(encoding));
      lastCatalog = catalog;
      lastEncoding = encoding;
    }
    Session session = new Session(catalog);
    Memory.reply(Fingerprint.token(encoding));
    int handle = sessions.indexOf(null);
    if (handle < 0) {
      handle = sessions.size();
      sessions.add(null);
    }
    sessions.set(handle, session);
    return new double[] {handle, catalog.stateCount()};
  }

  private static Session session(int handle) {
    return Objects.requireNonNull(sessions.get(handle));
  }
}
