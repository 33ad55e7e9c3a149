package org.naphthatwin.fmu.cosim;

import static java.util.Objects.requireNonNull;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.javafmi.proxy.MethodExecutionException;
import org.javafmi.proxy.v2.CallbackFunctions;
import org.javafmi.proxy.v2.Fmu;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;

/** One running FMU of a system. A call that fails throws with what the FMU logged about it. */
final class Member implements AutoCloseable {
  private static final int CO_SIMULATION = 1;
  private static final int WARNING = 1;
  private static final int DISCARD = 2;
  private static final int FATAL = 4;
  private static final int LAST_SUCCESSFUL_TIME = 2;
  private static final int TERMINATED = 3;
  private static final int MOST_MESSAGES = 100;

  private final String name;
  private final Description description;
  private final Path library;
  private final Fmu fmu;
  private final Consumer<String> log;
  private final Progress progress;
  // The FMU holds its address, so it must stay reachable.
  private final CallbackFunctions callbacks = JavaFmi.callbacks(this::logged);
  private final Map<Port, Double> ownValues = new HashMap<>();
  private final Map<Port, Runnable> waiting = new LinkedHashMap<>();
  private @Nullable Pointer saved;
  private String lastMessage = "";
  private int messages;
  private boolean corrupt;
  private OptionalDouble endedAt = OptionalDouble.empty();

  /** Unpacks an FMU into a private folder and makes an instance of it. */
  Member(String name, Path archive, Path folder, Consumer<String> log, Progress progress)
      throws IOException {
    this.progress = progress;
    this.name = name;
    this.log = log;
    Archive.unpack(archive, folder);
    description = Description.read(folder);
    progress.enter(name, "loading");
    library = Binary.find(folder, description);
    fmu = JavaFmi.bind(library, folder);
    String resources = folder.resolve("resources").toUri().toASCIIString();
    try {
      fmu.instantiate(name, CO_SIMULATION, description.guid(), resources, callbacks, false, false);
    } catch (MethodExecutionException e) {
      throw new BadInputException("it refused to start" + lastMessage, e);
    }
    progress.leave();
  }

  private void logged(String message) {
    String line = message.replaceAll("\\p{Cntrl}+", " ").strip();
    lastMessage = ": " + line;
    if (++messages <= MOST_MESSAGES) {
      log.accept(name + lastMessage + (messages == MOST_MESSAGES ? " (no more are shown)" : ""));
    }
  }

  String name() {
    return name;
  }

  Description description() {
    return description;
  }

  /** What the system file, or else the FMU, gives a variable apart from any connection. */
  double ownValue(Port port) {
    return ownValues.getOrDefault(port, port.start().orElse(0.0));
  }

  boolean hasValueInSystem(Port port) {
    return ownValues.containsKey(port);
  }

  /** The FMU gets it when the standard allows: in initialization, or just before its next step. */
  void setOwnValue(Port port, double value) {
    ownValues.put(port, value);
    waiting.put(port, () -> set(port, value));
  }

  void setOwnText(Port port, String text) {
    int[] reference = {port.reference()};
    waiting.put(
        port,
        () -> check("setting " + port.name(), () -> fmu.setString(reference, new String[] {text})));
  }

  void sendOwnValues() {
    send(port -> true);
  }

  private void send(Predicate<Port> chosen) {
    List<Port> ports = waiting.keySet().stream().filter(chosen).toList();
    ports.forEach(port -> requireNonNull(waiting.remove(port)).run());
  }

  void set(Port port, double value) {
    int[] reference = {port.reference()};
    check(
        "setting " + port.name(),
        () ->
            switch (port.type()) {
              case REAL -> fmu.setReal(reference, new double[] {value});
              case BOOLEAN -> fmu.setBoolean(reference, new boolean[] {value != 0});
              default -> fmu.setInteger(reference, new int[] {(int) value});
            });
  }

  double get(Port port) {
    double value;
    progress.enter(name, "reading " + port.name());
    try {
      value =
          switch (port.type()) {
            case REAL -> fmu.getReal(port.reference())[0];
            case BOOLEAN -> fmu.getBoolean(port.reference())[0] ? 1 : 0;
            default -> fmu.getInteger(port.reference())[0];
          };
    } catch (RuntimeException e) {
      throw failure("reading " + port.name());
    }
    progress.leave();
    if (!Double.isFinite(value)) {
      throw new IllegalStateException(name + " gave " + value + " for " + port.name());
    }
    return value;
  }

  void enterInitialization() {
    // A first guess may be set only before initialization, and an input only from then on.
    send(port -> !port.isInput());
    check("setting up", () -> fmu.setUpExperiment(false, 0, 0, false, 0));
    check("starting", fmu::enterInitializationMode);
    sendOwnValues();
  }

  void exitInitialization() {
    check("initializing", fmu::exitInitializationMode);
  }

  void step(double from, double seconds) {
    check("stepping", () -> afterStep(fmu.doStep(from, seconds, true), from));
  }

  /** A discard is either the FMU's wish to end the simulation, or a step that it gave up. */
  private int afterStep(int status, double from) {
    if (status != DISCARD) {
      return status;
    }
    String reason = lastMessage;
    DoubleByReference time = new DoubleByReference(from);
    boolean known =
        JavaFmi.askStatus(fmu, library, "fmi2GetRealStatus", LAST_SUCCESSFUL_TIME, time);
    double reached = known && time.getValue() > from ? time.getValue() : from;
    IntByReference ends = new IntByReference(0);
    if (JavaFmi.askStatus(fmu, library, "fmi2GetBooleanStatus", TERMINATED, ends)
        && ends.getValue() != 0) {
      endedAt = OptionalDouble.of(reached);
      return WARNING;
    }
    lastMessage =
        reason + " (it gave the step up at " + Quantity.TIME.show(reached) + "; try a shorter one)";
    return status;
  }

  /** The time at which the FMU ended the simulation, if it did so in its last step. */
  OptionalDouble endedAt() {
    return endedAt;
  }

  void save() {
    progress.enter(name, "saving its state");
    saved = fmu.getFmuState(saved);
    progress.leave();
    if (saved == null) {
      throw failure("saving its state");
    }
  }

  void rollBack() {
    endedAt = OptionalDouble.empty();
    check("rolling back", () -> fmu.setFmuState(saved));
  }

  void terminate() {
    check("terminating", fmu::terminate);
  }

  private void check(String action, IntSupplier call) {
    progress.enter(name, action);
    int status = call.getAsInt();
    progress.leave();
    corrupt |= status == FATAL;
    if (status > WARNING) {
      throw failure(action);
    }
    lastMessage = "";
  }

  private IllegalStateException failure(String action) {
    return new IllegalStateException(name + " failed in " + action + lastMessage);
  }

  @Override
  public void close() {
    // The standard allows no call at all after a fatal status.
    if (!corrupt) {
      progress.enter(name, "closing");
      if (saved != null) {
        fmu.freeFmuState(saved);
      }
      fmu.free();
      progress.leave();
    }
  }
}
