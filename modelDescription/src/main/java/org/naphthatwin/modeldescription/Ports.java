package org.naphthatwin.modeldescription;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which variables a host shows as the pins of an FMU, and in which form its streams cross.
 * Immutable.
 *
 * <p>An entry of a list is a variable's name, a pattern in which {@code *} stands for any text, or
 * the name of a stream, for its temperature, pressure and what flows in it. The export refuses an
 * entry that matches nothing.
 */
public final class Ports {
  private static final Ports ALL = new Ports(null, null, StreamForm.FLOWS);

  private final @Nullable List<String> inputs;
  private final @Nullable List<String> outputs;
  private final StreamForm streams;

  private Ports(@Nullable List<String> inputs, @Nullable List<String> outputs, StreamForm streams) {
    this.inputs = inputs;
    this.outputs = outputs;
    this.streams = streams;
  }

  /** Every input and output of the model, with a flow for each species. */
  public static Ports all() {
    return ALL;
  }

  /** Only these are inputs, and a parameter may be among them. The others become parameters. */
  public Ports withInputs(List<String> names) {
    return new Ports(List.copyOf(names), outputs, streams);
  }

  /** Only these are outputs. The others become local variables, which a host can still read. */
  public Ports withOutputs(List<String> names) {
    return new Ports(inputs, List.copyOf(names), streams);
  }

  public Ports withStreams(StreamForm form) {
    return new Ports(inputs, outputs, form);
  }

  /** Empty if no choice was made. */
  public Optional<List<String>> inputs() {
    return Optional.ofNullable(inputs);
  }

  /** Empty if no choice was made. */
  public Optional<List<String>> outputs() {
    return Optional.ofNullable(outputs);
  }

  public StreamForm streams() {
    return streams;
  }
}
