package org.naphthatwin.model.internal;

import java.util.function.Predicate;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;

/** Groups of inputs, parameters and states, from which a part says what moves its outputs. */
public final class Movers {
  public static final Predicate<Meaning> FLUID = of(Owner.FLUID);
  public static final Predicate<Meaning> BLENDING = of(Owner.BLENDING);

  /** The flows of every feed. */
  public static final Predicate<Meaning> FLOWS = known -> known.kind() == Kind.SPECIES_FLOW;

  /** All that sets the state of any feed. */
  public static final Predicate<Meaning> FEED_STATE =
      FLUID.or(known -> known.owner().type() == Owner.Type.STREAM);

  /** What units hold or are set to, unless they have declared it {@link Meaning#interior}. */
  public static final Predicate<Meaning> HELD =
      known -> known.owner().type() == Owner.Type.UNIT && !known.isInterior();

  /**
   * What sets the state of a stream behind a dynamic bed, which gives out what its last cell holds,
   * at the feed's pressure less the drops.
   */
  public static final Predicate<Meaning> HELD_STATE =
      HELD.or(FLUID).or(of(Owner.FEED, Kind.PRESSURE));

  private Movers() {}

  public static Predicate<Meaning> of(Owner owner) {
    return known -> known.owner().equals(owner);
  }

  public static Predicate<Meaning> of(Owner owner, Kind kind) {
    return known -> known.is(owner, kind);
  }
}
