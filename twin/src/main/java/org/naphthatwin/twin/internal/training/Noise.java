package org.naphthatwin.twin.internal.training;

import java.util.Random;
import java.util.SplittableRandom;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;

/**
 * The white noise of transmitters. It is a function of the seed, the signal and the scan alone, so
 * it has no state, and who reads a signal, or how often, changes nothing.
 *
 * @param temperature the standard deviation of a thermocouple, in K
 * @param relative that of any other transmitter, as a share of its reading
 */
record Noise(double temperature, double relative) {
  private static final long ODD_CONSTANT = 0x2545F4914F6CDD1DL;

  static Noise read(Node node) {
    TrainingKeys.NOISE.check(node);
    return new Noise(
        TrainingKeys.TEMPERATURE_NOISE.value(node), TrainingKeys.RELATIVE_NOISE.value(node));
  }

  double add(double value, Quantity quantity, String signal, long seed, long scan) {
    long key = (seed * ODD_CONSTANT + signal.hashCode()) * ODD_CONSTANT + scan;
    // Random's Gaussian is fixed by its specification, but its seeds need mixing first.
    double deviate = new Random(new SplittableRandom(key).nextLong()).nextGaussian();
    boolean thermal = quantity.difference() == Quantity.TEMPERATURE_DIFFERENCE;
    return value + deviate * (thermal ? temperature : relative * Math.abs(value));
  }
}
