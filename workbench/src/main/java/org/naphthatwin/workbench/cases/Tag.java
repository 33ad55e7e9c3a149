package org.naphthatwin.workbench.cases;

import java.util.List;
import java.util.Optional;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;

/**
 * A plant signal, and what it means to the model. Values of tags are SI.
 *
 * @param variable a variable of the model, or another name that {@link Inputs} accepts; for a lump,
 *     the variable of its first species
 * @param quantity that of the variable, but FRACTION for a share
 * @param unit the one that the plant uses; it turns a species' mass or volume flow into mol/s
 * @param share the basis, if the value is a share of an analysis rather than a flow
 * @param species the ids of the species that a flow or a share covers; several for a lump
 * @param nodeId where the plant's OPC UA server has it
 * @param min the least value that the instrument can show
 * @param max the greatest
 * @param staleness the seconds after which an unchanged value is stale; infinite if not stated
 */
public record Tag(
    String name,
    String variable,
    Role role,
    Quantity quantity,
    Unit unit,
    Optional<Basis> share,
    List<String> species,
    String description,
    Optional<String> nodeId,
    double min,
    double max,
    double staleness) {

  /** What the model does with a tag. */
  public enum Role {
    /** It drives the model. */
    INPUT,
    /** An instrument's reading, to compare with an output. */
    MEASUREMENT,
    /** A laboratory's result, which comes seldom and late. */
    LABORATORY
  }

  /**
   * A tag in the role that its variable suggests.
   *
   * @param variable such as {@code feed.T}, or {@code product.flow.MP2+MP3} for a lump
   * @param unit empty for a pure number
   */
  public static Tag of(Inputs inputs, String name, String variable, String unit) {
    return new TagFactory(inputs).of(name, variable, unit);
  }

  /** Whether this is a line of the product's {@link Analysis}. */
  public boolean isProductAnalysis() {
    return role == Role.LABORATORY
        && !species.isEmpty()
        && variable.equals(Meaning.of(Owner.PRODUCT, Kind.SPECIES_FLOW, species.get(0)).name());
  }

  /** The variable with the other species of a lump, as {@code product.flow.MP2+MP3}. */
  public String lumpedVariable() {
    return species.stream().skip(1).reduce(variable, (joined, id) -> joined + "+" + id);
  }

  /** The same signal, as a file writes it. */
  public Tag withUnit(Unit other) {
    return new Tag(
        name,
        variable,
        role,
        quantity,
        other,
        share,
        species,
        description,
        nodeId,
        min,
        max,
        staleness);
  }
}
