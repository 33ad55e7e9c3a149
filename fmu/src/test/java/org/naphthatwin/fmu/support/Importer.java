package org.naphthatwin.fmu.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.modeldescription.FmiVersion;

/** One instance of an export in this process, driven through either version of FMI. */
public final class Importer implements AutoCloseable {
  public static final int OK = 0;
  public static final int WARNING = 1;
  public static final int DISCARD = 2;
  public static final int ERROR = 3;

  /** FMI 2's logger, without the arguments of its format. */
  public interface Logger2 extends Callback {
    void log(Pointer environment, String instance, int status, String category, String format);
  }

  /** FMI 3's logger. */
  public interface Logger3 extends Callback {
    void log(Pointer environment, int status, String category, String message);
  }

  public final List<String> log = new ArrayList<>();

  private final Export export;
  private final boolean isFmi2;
  private final NativeLibrary library;
  private final Logger2 logger2 =
      (e, name, status, category, text) -> log.add(category + " " + text);
  private final Logger3 logger3 = (e, status, category, text) -> log.add(category + " " + text);
  private final Memory callbacks = new Memory(5 * 8);
  private final Pointer instance;
  private double time;

  public Importer(Export export, boolean modelExchange, String token, String location) {
    // FMI 2 gives its reasons with logging off too.
    this(export, modelExchange, token, location, export.version() == FmiVersion.FMI3);
  }

  public Importer(
      Export export, boolean modelExchange, String token, String location, boolean logging) {
    int on = logging ? 1 : 0;
    this.export = export;
    isFmi2 = export.version() == FmiVersion.FMI2;
    library =
        NativeLibrary.getInstance(
            export.library(Platform.LINUX64).toString(),
            Map.of(Library.OPTION_STRING_ENCODING, "UTF-8"));
    callbacks.clear();
    callbacks.setPointer(0, CallbackReference.getFunctionPointer(logger2));
    if (isFmi2) {
      instance =
          create("fmi2Instantiate", "a", modelExchange ? 0 : 1, token, location, callbacks, 0, on);
    } else if (modelExchange) {
      instance = create("fmi3InstantiateModelExchange", "a", token, location, 0, on, null, logger3);
    } else {
      instance =
          create(
              "fmi3InstantiateCoSimulation",
              "a",
              token,
              location,
              0,
              on,
              0,
              0,
              null,
              0L,
              null,
              logger3,
              null);
    }
  }

  public static Importer cosimulation(Export export) {
    return new Importer(export, false, export.token(), export.resources());
  }

  public static Importer modelExchange(Export export) {
    return new Importer(export, true, export.token(), export.resources());
  }

  private Pointer create(String function, Object... arguments) {
    return library.getFunction(function).invokePointer(arguments);
  }

  public boolean exists() {
    return instance != null;
  }

  /** Calls a function that has one name in both versions, or two with a bar between them. */
  public int call(String names, Object... arguments) {
    String name =
        isFmi2 ? "fmi2" + names.replaceAll("\\|.*", "") : "fmi3" + names.replaceAll(".*\\|", "");
    return library
        .getFunction(name)
        .invokeInt(Stream.concat(Stream.of((Object) instance), Arrays.stream(arguments)).toArray());
  }

  public Importer ok(int status) {
    assertThat(status).as(log.toString()).isEqualTo(OK);
    return this;
  }

  public String lastMessage() {
    return log.get(log.size() - 1);
  }

  /** A stop that is NaN is none. */
  public Importer enterInitialization(double start, double stop) {
    time = start;
    int hasStop = Double.isNaN(stop) ? 0 : 1;
    ok(call("SetupExperiment|EnterInitializationMode", 0, 0.0, start, hasStop, stop));
    return isFmi2 ? ok(call("EnterInitializationMode")) : this;
  }

  public Importer initialize() {
    return enterInitialization(0, Double.NaN).ok(call("ExitInitializationMode"));
  }

  /** Goes from event mode to continuous-time mode. */
  public Importer integrate() {
    ok(call("NewDiscreteStates|UpdateDiscreteStates", new long[4], null, null, null, null, null));
    return ok(call("EnterContinuousTimeMode"));
  }

  public int tryGet(String name) {
    return call("GetReal|GetFloat64", new int[] {export.reference(name)}, 1L, new double[1], 1L);
  }

  public int trySet(String name, double value) {
    return call(
        "SetReal|SetFloat64", new int[] {export.reference(name)}, 1L, new double[] {value}, 1L);
  }

  public Importer set(String name, double value) {
    return ok(trySet(name, value));
  }

  public double get(String name) {
    return get(new int[] {export.reference(name)})[0];
  }

  public double[] get(int[] references) {
    double[] values = new double[references.length];
    ok(call("GetReal|GetFloat64", references, (long) values.length, values, (long) values.length));
    return values;
  }

  public double[] outputs() {
    return get(export.outputs().stream().mapToInt(variable -> variable.reference()).toArray());
  }

  public int tryStep(double from, double seconds) {
    return call("DoStep", from, seconds, 0, new byte[1], new byte[1], new byte[1], new double[1]);
  }

  public Importer step(double seconds) {
    ok(tryStep(time, seconds));
    time += seconds;
    return this;
  }

  /** A vector of Model Exchange, which has a value for each continuous state. */
  public double[] vector(String function) {
    double[] values = new double[export.model().continuousStates().size()];
    ok(call(function, values, (long) values.length));
    return values;
  }

  public int trySetStates(double[] states) {
    return call("SetContinuousStates", states, (long) states.length);
  }

  public double[] derivativesAt(double[] states) {
    return ok(trySetStates(states)).vector("GetDerivatives|GetContinuousStateDerivatives");
  }

  public int tryDifferentiate(int[] unknowns, int[] knowns, double[] seeds, double[] result) {
    long rows = unknowns.length;
    long columns = knowns.length;
    return isFmi2
        ? call("GetDirectionalDerivative", unknowns, rows, knowns, columns, seeds, result)
        : call(
            "GetDirectionalDerivative",
            unknowns,
            rows,
            knowns,
            columns,
            seeds,
            columns,
            result,
            rows);
  }

  /** The serialized state. */
  public byte[] save() {
    PointerByReference state = new PointerByReference();
    long[] size = new long[1];
    ok(call("GetFMUstate|GetFMUState", state));
    ok(call("SerializedFMUstateSize|SerializedFMUStateSize", state.getValue(), size));
    byte[] bytes = new byte[(int) size[0]];
    ok(call("SerializeFMUstate|SerializeFMUState", state.getValue(), bytes, size[0]));
    ok(call("FreeFMUstate|FreeFMUState", state));
    assertThat(state.getValue()).isNull();
    return bytes;
  }

  public int tryRestore(byte[] bytes, double savedTime) {
    PointerByReference state = new PointerByReference();
    int status = call("DeSerializeFMUstate|DeserializeFMUState", bytes, (long) bytes.length, state);
    if (status <= WARNING) {
      status = Math.max(status, call("SetFMUstate|SetFMUState", state.getValue()));
      ok(call("FreeFMUstate|FreeFMUState", state));
      time = savedTime;
    }
    return status;
  }

  @Override
  public void close() {
    call("FreeInstance");
  }
}
