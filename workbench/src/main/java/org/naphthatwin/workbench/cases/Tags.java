package org.naphthatwin.workbench.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;

/** A table of plant tags: a case's, or the columns of a plant file. */
public final class Tags implements Iterable<Tag> {
  private final Inputs inputs;
  private final List<Tag> all;
  private final Map<String, Tag> byName = new HashMap<>();

  /** Refuses tags that contradict each other. */
  public Tags(Inputs inputs, List<Tag> all) {
    this.inputs = inputs;
    this.all = List.copyOf(all);
    all.forEach(tag -> byName.put(tag.name(), tag));
    checkConsistent();
  }

  static Tags read(Node table, Inputs inputs) {
    List<Tag> all = new ArrayList<>();
    TagFactory factory = new TagFactory(inputs);
    table.entries().forEach((name, node) -> all.add(factory.read(name, node)));
    return table.checked(() -> new Tags(inputs, all));
  }

  /** Refuses two tags that drive the same thing, and an analysis on two bases. */
  private void checkConsistent() {
    Map<String, Tag> drivers = new HashMap<>();
    Map<Owner, Tag> analyses = new HashMap<>();
    for (Tag tag : all) {
      String driven = tag.role() == Tag.Role.INPUT ? inputs.subject(tag.variable()) : null;
      Tag rival = driven == null ? null : drivers.put(driven, tag);
      if (rival != null) {
        throw new BadInputException(
            rival.name() + " and " + tag.name() + " both set " + driven + "; keep one");
      }
      boolean analysed = tag.isProductAnalysis() || tag.share().isPresent();
      Tag other =
          analysed ? analyses.putIfAbsent(inputs.meaning(tag.variable()).owner(), tag) : null;
      if (other != null && !other.share().equals(tag.share())) {
        throw new BadInputException(
            "expected one basis for an analysis, but "
                + (other.name() + " is in " + other.unit().symbol())
                + (" and " + tag.name() + " in " + tag.unit().symbol()));
      }
    }
  }

  public List<Tag> all() {
    return all;
  }

  public List<Tag> withRole(Tag.Role role) {
    return all.stream().filter(tag -> tag.role() == role).toList();
  }

  public Optional<Tag> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /**
   * The model's inputs for these tag values, with the feed's rate and analysis turned into flows.
   * Tags that are absent or NaN set nothing.
   *
   * @throws BadInputException for a value that the model cannot take
   */
  public Map<Variable, Double> inputs(Map<String, Double> values) {
    return inputs(values, (topic, note) -> {});
  }

  /**
   * As {@link #inputs(Map)}, and tells what it assumes to build a feed from an assay. Each note
   * comes after its topic, which notes share that differ only in their figures.
   */
  public Map<Variable, Double> inputs(
      Map<String, Double> values, BiConsumer<String, String> notes) {
    Map<String, Double> settings = new LinkedHashMap<>();
    for (Tag tag : all) {
      Double value = tag.role() == Tag.Role.INPUT ? values.get(tag.name()) : null;
      if (value != null && !value.isNaN()) {
        settings.put(inputs.nameOf(tag), value);
      }
    }
    return inputs.resolve(settings, Variable::start, notes);
  }

  /** The measured outputs among these tag values, without the product's analysis. */
  public Map<Variable, Double> measured(Map<String, Double> values) {
    Map<Variable, Double> measured = new LinkedHashMap<>();
    for (Tag tag : all) {
      Double value = values.get(tag.name());
      if (tag.role() != Tag.Role.INPUT
          && !tag.isProductAnalysis()
          && value != null
          && !value.isNaN()) {
        measured.putIfAbsent(inputs.model().variables().get(tag.variable()), value);
      }
    }
    return measured;
  }

  /** The product's analysis among these tag values, if any line of it is there. */
  public Optional<Analysis> analysis(Map<String, Double> values) {
    Map<List<String>, Double> amounts = new LinkedHashMap<>();
    Tag first = null;
    for (Tag tag : all) {
      Double value = tag.isProductAnalysis() ? values.get(tag.name()) : null;
      if (value != null && !value.isNaN()) {
        first = first == null ? tag : first;
        amounts.putIfAbsent(tag.species(), value);
      }
    }
    return first == null
        ? Optional.empty()
        : Optional.of(
            new Analysis(first.share().orElse(Basis.MOLE), Collections.unmodifiableMap(amounts)));
  }

  @Override
  public Iterator<Tag> iterator() {
    return all.iterator();
  }
}
