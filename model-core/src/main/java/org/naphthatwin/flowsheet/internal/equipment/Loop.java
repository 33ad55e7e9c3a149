package org.naphthatwin.flowsheet.internal.equipment;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.internal.Limits;

/** The variables of a PI controller with its valve, and of what it measures. */
record Loop(
    Type type,
    int setpoint,
    int manual,
    int manualOpening,
    int gain,
    int integralTime,
    int designOpening,
    int measured,
    int opening) {

  /**
   * What a loop holds, with its usual tuning. An integral time of zero follows from the hold-up.
   */
  enum Type {
    PRESSURE(Quantity.PRESSURE, 4, 100),
    TEMPERATURE(Quantity.TEMPERATURE, 1, 60),
    LEVEL(Quantity.FRACTION, 1.5, 0),
    DUTY(Quantity.POWER, 0.4, 4),
    MOLAR_FLOW(Quantity.MOLAR_FLOW, 0.4, 4),
    MASS_FLOW(Quantity.MASS_FLOW, 0.4, 4);

    final Quantity quantity;
    final double gain;
    final double integralTime;

    Type(Quantity quantity, double gain, double integralTime) {
      this.quantity = quantity;
      this.gain = gain;
      this.integralTime = integralTime;
    }
  }

  static final double HALF_FULL = 0.5;

  /**
   * @param held the input of the steady form that is its setpoint, or {@link Site#ABSENT}
   */
  static Loop declare(Site site, String word, Type type, int held) {
    String name = site.name() + "." + word;
    Quantity share = Quantity.FRACTION;
    Quantity one = Quantity.DIMENSIONLESS;
    boolean level = type == Type.LEVEL;
    double most = level ? 1 : Limits.MOST_TOTAL;
    return new Loop(
        type,
        held != Site.ABSENT
            ? site.follow(held)
            : site.input(
                word + ".setpoint",
                type.quantity,
                level ? HALF_FULL : 0,
                most,
                "Setpoint of " + name + (level ? "" : "; 0 takes it from the steady solution")),
        site.input(word + ".manual", one, 0, 1, "Mode of " + name + ": 0 automatic, 1 manual"),
        site.input(
            word + ".manualOpening", share, 0.5, 1, "Opening asked of " + name + " in manual"),
        site.follow(site.parameter(word + ".gain", one, type.gain, 0, 1e3, "Gain of " + name)),
        site.follow(
            site.parameter(
                word + ".integralTime",
                Quantity.TIME,
                type.integralTime,
                0,
                1e7,
                "Integral time of " + name + "; 0 takes the usual one")),
        site.parameter(
            word + ".designOpening",
            share,
            0.5,
            0.05,
            1,
            "Opening of " + name + " at the steady solution, which sizes its valve"),
        site.output(
            site.meaning(Kind.RESULT, word + ".measured"),
            type.quantity,
            most,
            "What " + name + " measures"),
        site.output(site.meaning(Kind.RESULT, word + ".opening"), share, 1, "Opening of " + name));
  }
}
