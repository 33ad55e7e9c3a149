package org.naphthatwin.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the part that declares a variable says of it: whose it is, what it is, which keys of the
 * case give its value, and what moves it. Its name follows from the first two. Immutable. Two
 * meanings are equal if they are of the same thing, so one can be made to look a variable up.
 */
public final class Meaning {
  /**
   * A key of the case that gives a variable its start, unless a {@code values} map does.
   *
   * @param path from the top of the case, which may lack this key
   * @param direct whether the key holds this variable's own value and nothing else
   */
  public record Source(List<String> path, boolean direct) {}

  /** A source as it was declared. An FMU never asks for its path, so that is built on demand. */
  private static final class Link {
    final String[] keys;
    final boolean direct;
    final @Nullable Link earlier;

    Link(String[] keys, boolean direct, @Nullable Link earlier) {
      this.keys = keys;
      this.direct = direct;
      this.earlier = earlier;
    }
  }

  private static final int USUAL_LENGTH = 40;

  private final Owner owner;
  private final Kind kind;
  private final int number;
  private final String subject;
  private boolean prefixed = true;
  private boolean interior;
  private @Nullable Link lastSource;
  private @Nullable Predicate<Meaning> movers;
  private @Nullable Predicate<Meaning> instantMovers;

  private Meaning(Owner owner, Kind kind, int number, String subject) {
    this.owner = owner;
    this.kind = kind;
    this.number = number;
    this.subject = subject;
  }

  public static Meaning of(Owner owner, Kind kind) {
    return of(owner, kind, 0, "");
  }

  public static Meaning of(Owner owner, Kind kind, String subject) {
    return of(owner, kind, 0, subject);
  }

  public static Meaning of(Owner owner, Kind kind, int number) {
    return of(owner, kind, number, "");
  }

  /**
   * Refuses a number or a subject that the kind does not take, and the lack of one that it does.
   */
  public static Meaning of(Owner owner, Kind kind, int number, String subject) {
    if (kind.takesNumber() != (number > 0) || kind.takesSubject() == subject.isEmpty()) {
      throw new IllegalArgumentException(
          kind + " does not go with the number " + number + " and the subject '" + subject + "'");
    }
    return new Meaning(owner, kind, number, subject);
  }

  public Owner owner() {
    return owner;
  }

  public Kind kind() {
    return kind;
  }

  /** Which thermocouple or cell, counted from 1; else 0. */
  public int number() {
    return number;
  }

  /** The species, family, reaction or word that tells this from others of its kind; else empty. */
  public String subject() {
    return subject;
  }

  public boolean is(Owner owner, Kind kind) {
    return this.kind == kind && this.owner.equals(owner);
  }

  /** The name without its owner's, as {@code flow.H2}. */
  public String localName() {
    return kind.spell(new StringBuilder(USUAL_LENGTH), number, subject);
  }

  /** The variable's name, as {@code feed.flow.H2}. */
  public String name() {
    if (!prefixed || owner.name().isEmpty()) {
      return localName();
    }
    return kind.spell(
        new StringBuilder(USUAL_LENGTH).append(owner.name()).append('.'), number, subject);
  }

  public List<Source> sources() {
    List<Source> sources = new ArrayList<>();
    for (Link link = lastSource; link != null; link = link.earlier) {
      List<String> path = new ArrayList<>(owner.section());
      path.addAll(List.of(link.keys));
      sources.add(0, new Source(List.copyOf(path), link.direct));
    }
    return List.copyOf(sources);
  }

  /**
   * Tells the inputs, parameters and states that can move this output. It may admit too many but
   * never too few. Empty where any of them may.
   *
   * @param atOnce whether to count only what moves it in a dynamic model while no time passes
   */
  public Optional<Predicate<Meaning>> movers(boolean atOnce) {
    return Optional.ofNullable(atOnce && instantMovers != null ? instantMovers : movers);
  }

  public boolean isInterior() {
    return interior;
  }

  /** Adds the key, below the owner's section of the case, that holds this variable's value. */
  public Meaning statedAt(String... keys) {
    return withSource(keys, true);
  }

  /** Adds a key, below the owner's section, from which the value is worked out or is shared. */
  public Meaning derivedFrom(String... keys) {
    return withSource(keys, false);
  }

  /** Says that nothing else moves this output, in any form of the model. */
  public Meaning movedBy(Predicate<Meaning> knowns) {
    Meaning copy = copy();
    copy.movers = knowns;
    return copy;
  }

  /** Says that in a dynamic model all else moves this output only as time passes. */
  public Meaning movedAtOnceBy(Predicate<Meaning> knowns) {
    Meaning copy = copy();
    copy.instantMovers = knowns;
    return copy;
  }

  /**
   * Says of a unit's input, parameter or state that in a dynamic model it changes what leaves the
   * unit only as time passes; and of a stream's output, that the stream lies inside the model.
   */
  public Meaning interior() {
    Meaning copy = copy();
    copy.interior = true;
    return copy;
  }

  /** Leaves the owner out of the name, for a unit that is the whole case. */
  public Meaning withoutPrefix() {
    Meaning copy = copy();
    copy.prefixed = false;
    return copy;
  }

  private Meaning withSource(String[] keys, boolean direct) {
    Meaning copy = copy();
    copy.lastSource = new Link(keys.clone(), direct, lastSource);
    return copy;
  }

  private Meaning copy() {
    Meaning copy = new Meaning(owner, kind, number, subject);
    copy.prefixed = prefixed;
    copy.interior = interior;
    copy.lastSource = lastSource;
    copy.movers = movers;
    copy.instantMovers = instantMovers;
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Meaning that
        && is(that.owner, that.kind)
        && number == that.number
        && subject.equals(that.subject);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * (31 * owner.name().hashCode() + kind.name().hashCode()) + number)
        + subject.hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
