package org.naphthatwin.problem;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A warning about a result, or the reason that there is none. The text is for people and stands by
 * itself. Programs read the kind, the unit and the variable, and never the text. Immutable.
 */
public final class Problem implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The cause. A release may add kinds, and give a narrower one where it gave a general one. */
  public enum Kind {
    /** Input that the user can correct, of no narrower kind. */
    BAD_INPUT,
    UNKNOWN_VARIABLE,
    /** A value that the variable cannot be set to. */
    BAD_VALUE,
    /** A row of plant data that cannot be used. */
    BAD_ROW,

    /** A variable lies outside the range that the case was calibrated on. */
    OUTSIDE_CALIBRATION,
    /** A variable lies outside the catalyst's operating window. */
    OUTSIDE_WINDOW,
    /** A restored state brought back parameters that may have been refitted since. */
    OLD_PARAMETERS,
    /** No point of a search meets a limit. */
    LIMIT_MISSED,

    RUNAWAY,
    /** A bed cracks most of its liquid to gas. */
    CRACKING,
    OUT_OF_HYDROGEN,
    /** A bed that should hold liquid has none left at its outlet. */
    DRY_BED,
    /** The pressure drop uses up the pressure. */
    PRESSURE_LOST,
    /** A stream rises in pressure with no pump or compressor. */
    PRESSURE_GAINED,
    /** A unit whose inlet is already past the temperature or the pressure asked of it. */
    IDLE,
    /** The liquid charge holds much gas, which counts as naphtha. */
    GAS_IN_CHARGE,
    /** A unit is at its greatest duty, and misses its temperature. */
    AT_LIMIT,
    /** A pump takes in vapor, or a compressor liquid. */
    WRONG_PHASE,
    /** No value of what is adjusted meets a target. */
    TARGET_MISSED,
    /** A unit gets less flow than is asked of it. */
    SHORT_OF_FLOW,
    /** No separation meets the specification. */
    IMPOSSIBLE_SPLIT,
    /** A recycle takes in more of a species than leaves it. */
    BUILD_UP,
    /** The fluid has no such state, or none that the model covers. */
    NO_STATE,
    /** A method gave up, and no physical cause is known. */
    NOT_CONVERGED,

    /** A remark, such as what a reader assumed. */
    NOTE
  }

  private final Kind kind;
  private final String unit;
  private final String variable;
  private final String text;

  /** Of no one unit or variable. */
  public Problem(Kind kind, String text) {
    this(kind, "", "", text);
  }

  public Problem(Kind kind, String unit, String variable, String text) {
    this.kind = kind;
    this.unit = unit;
    this.variable = variable;
    this.text = text;
  }

  public Kind kind() {
    return kind;
  }

  /** The name of the flowsheet's unit where it arose, such as bed1; empty if there is none. */
  public String unit() {
    return unit;
  }

  /** The name of the variable to look at or to change; empty if there is none. */
  public String variable() {
    return variable;
  }

  public String text() {
    return text;
  }

  /** Equal for problems that differ only in their figures, which can be merged. Not for display. */
  public String topic() {
    return kind + "|" + unit + "|" + variable;
  }

  /** The same problem, with its text after a place such as a file's line or a case's name. */
  public Problem at(String place) {
    return new Problem(kind, unit, variable, place + ": " + text);
  }

  /** The same problem as that of a unit, whose name then begins the text. */
  public Problem inUnit(String name) {
    return new Problem(
        kind, name, variable, text.startsWith(name + ":") ? text : name + ": " + text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem that
        && kind == that.kind
        && unit.equals(that.unit)
        && variable.equals(that.variable)
        && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
