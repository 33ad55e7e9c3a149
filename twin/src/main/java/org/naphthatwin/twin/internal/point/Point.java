package org.naphthatwin.twin.internal.point;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Role;

/**
 * One row of the table of live values. Faces see and write values in the point's {@link #unit}; the
 * twin's own side of it, the builder and {@link #sample}, takes SI.
 */
public final class Point {
  private static final MathContext DIGITS = new MathContext(13);

  private final int index;
  private final Builder row;

  Point(int index, Builder row) {
    this.index = index;
    this.row = row;
  }

  public static Builder number(String id, Quantity quantity, String description) {
    return new Builder(id, Type.NUMBER, quantity, description);
  }

  public static Builder flag(String id, String description) {
    return new Builder(id, Type.BOOLEAN, Quantity.DIMENSIONLESS, description);
  }

  public static Builder text(String id, String description) {
    return new Builder(id, Type.TEXT, Quantity.DIMENSIONLESS, description);
  }

  /** The unit of points of this quantity: the plant's, but fractions run to 1 and time is in s. */
  public static Unit unitOf(Quantity quantity) {
    return quantity == Quantity.FRACTION || quantity == Quantity.TIME
        ? quantity.si()
        : quantity.display();
  }

  /** A converted value without the noise in its last digits, so that 173.23 stays 173.23. */
  private static double tidy(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).round(DIGITS).doubleValue() : value;
  }

  /** The position in the table. */
  public int index() {
    return index;
  }

  /** The string NodeId, such as {@code Model.feed.T}. */
  public String id() {
    return row.id;
  }

  /** The folders above it, from the top, such as Model, feed. */
  public List<String> folder() {
    return row.folder;
  }

  /** Its name in that folder. */
  public String name() {
    String prefix = String.join(".", row.folder) + ".";
    return row.id.startsWith(prefix)
        ? row.id.substring(prefix.length())
        : row.id.substring(row.id.indexOf('.') + 1);
  }

  public Type type() {
    return row.type;
  }

  public Quantity quantity() {
    return row.quantity;
  }

  public Unit unit() {
    return unitOf(row.quantity);
  }

  /** The low end of its range, in its unit; infinite where it has none. */
  public double low() {
    return tidy(unit().fromSi(row.low));
  }

  public double high() {
    return tidy(unit().fromSi(row.high));
  }

  public String description() {
    return row.description;
  }

  /** The model variable that it shows, measures or estimates. */
  public Optional<String> variable() {
    return Optional.ofNullable(row.variable);
  }

  public boolean isHistorized() {
    return row.historized;
  }

  /** The least role that may know of it. */
  public Role readRole() {
    return row.readRole;
  }

  /** The least role that may write it; empty if nobody may. */
  public Optional<Role> writeRole() {
    return Optional.ofNullable(row.writeRole);
  }

  /** A change to an SI value. One that is not finite becomes no value, and bad. */
  public Change sample(double si, Quality quality, Instant time) {
    return Double.isFinite(si)
        ? new Change(this, new Sample(shown(si), quality, time))
        : absent(quality.worst(Quality.NO_DATA), time);
  }

  /** An SI value as this point shows it. */
  public double shown(double si) {
    return row.given ? tidy(unit().fromSi(si)) : unit().fromSi(si);
  }

  public Change sample(boolean flag, Instant time) {
    return new Change(this, new Sample(flag, Quality.GOOD, time));
  }

  public Change sample(String text, Instant time) {
    return new Change(this, new Sample(text, Quality.GOOD, time));
  }

  /** A change to no value. */
  public Change absent(Quality quality, Instant time) {
    return new Change(this, new Sample(null, quality, time));
  }

  boolean isWrittenSlowly() {
    return row.slow;
  }

  void write(Actor actor, Object value) {
    row.writer.accept(actor, value);
  }

  @Override
  public String toString() {
    return row.id;
  }

  /**
   * Describes a point for {@link Points#add}. Writers run on the model thread, after all checks.
   */
  public static final class Builder {
    private final String id;
    private final Type type;
    private final Quantity quantity;
    private final String description;
    private List<String> folder;
    private double low = Double.NEGATIVE_INFINITY;
    private double high = Double.POSITIVE_INFINITY;
    private @Nullable String variable;
    private boolean historized;
    private boolean slow;
    private boolean given;
    private Role readRole = Role.VIEWER;
    private @Nullable Role writeRole;
    private BiConsumer<Actor, Object> writer = (actor, value) -> {};

    private Builder(String id, Type type, Quantity quantity, String description) {
      this.id = id;
      this.type = type;
      this.quantity = quantity;
      this.description = description;
      folder = Ids.folder(id);
    }

    /** Replaces the folder that the dots of the id give. */
    public Builder folder(String... path) {
      folder = List.of(path);
      return this;
    }

    /** The range in SI. A write beyond it is refused. */
    public Builder range(double low, double high) {
      this.low = low;
      this.high = high;
      return this;
    }

    public Builder variable(String name) {
      variable = name;
      return this;
    }

    /** Marks a value that someone gave in this unit, and who expects to read back the same. */
    public Builder given() {
      given = true;
      return this;
    }

    public Builder historized() {
      historized = true;
      return this;
    }

    public Builder visibleTo(Role least) {
      readRole = least;
      return this;
    }

    /** Makes a number writable. The writer gets SI, within the range. */
    public Builder writeNumber(Role least, ObjDoubleConsumer<Actor> target) {
      return writable(
          least,
          (actor, value) -> {
            // A value at the very end of the range may round past it on conversion.
            double si = unitOf(quantity).toSi((Double) value);
            target.accept(actor, Math.max(low, Math.min(high, si)));
          });
    }

    public Builder writeFlag(Role least, BiConsumer<Actor, Boolean> target) {
      return writable(least, (actor, value) -> target.accept(actor, (Boolean) value));
    }

    public Builder writeText(Role least, BiConsumer<Actor, String> target) {
      return writable(least, (actor, value) -> target.accept(actor, (String) value));
    }

    /** Runs the writer on the caller's thread, from which it visits the model thread briefly. */
    public Builder writtenSlowly() {
      slow = true;
      return this;
    }

    private Builder writable(Role least, BiConsumer<Actor, Object> target) {
      writeRole = least;
      writer = target;
      given = true;
      return this;
    }
  }
}
