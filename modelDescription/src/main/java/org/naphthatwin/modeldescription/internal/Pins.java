package org.naphthatwin.modeldescription.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.modeldescription.Ports;
import org.naphthatwin.modeldescription.StreamForm;
import org.naphthatwin.text.internal.Spelling;

/**
 * A model as an FMU shows it: in the chosen form of its streams, with the variables that are pins.
 */
public final class Pins {
  private final Model model;
  private final Variables table;
  private final StreamForm form;
  private final Set<Variable> pins = new HashSet<>();

  public Pins(Model plain, Ports ports) {
    form = ports.streams();
    model = FractionModel.of(plain, form);
    table = model.variables();
    ports
        .inputs()
        .ifPresentOrElse(
            entries -> entries.forEach(entry -> pins.addAll(chosen(entry, true))),
            () -> pins.addAll(table.withRole(Variable.Role.INPUT)));
    ports
        .outputs()
        .ifPresentOrElse(
            entries -> entries.forEach(entry -> pins.addAll(chosen(entry, false))),
            () -> pins.addAll(select(this::isUsualOutput)));
  }

  public Model model() {
    return model;
  }

  public boolean contains(Variable variable) {
    return pins.contains(variable);
  }

  /** The variables that pass a test, in the table's order. */
  public List<Variable> select(Predicate<Variable> test) {
    return table.all().stream().filter(test).toList();
  }

  StreamForm form() {
    return form;
  }

  /** All that states a stream, whether they are pins or not. */
  List<Variable> members(Owner stream) {
    Set<Kind> kinds =
        switch (form) {
          case FLOWS -> Set.of(Kind.SPECIES_FLOW);
          case MASS -> Set.of(Kind.MASS_FLOW, Kind.MASS_FRACTION);
          case MOLE -> Set.of(Kind.MOLAR_FLOW, Kind.MOLE_FRACTION);
        };
    return table.where(
        meaning ->
            meaning.owner().equals(stream)
                && (isCondition(meaning) || kinds.contains(meaning.kind())));
  }

  private static boolean isCondition(Meaning meaning) {
    return meaning.kind() == Kind.TEMPERATURE || meaning.kind() == Kind.PRESSURE;
  }

  private boolean isUsualOutput(Variable variable) {
    Meaning meaning = table.meaning(variable);
    boolean isRestated =
        form != StreamForm.FLOWS
            && meaning.kind() == Kind.SPECIES_FLOW
            && table.streams().contains(meaning.owner());
    return !variable.isSettable() && !isRestated;
  }

  private List<Variable> chosen(String entry, boolean settable) {
    String side = settable ? "inputs" : "outputs";
    List<Variable> named =
        table.streamsWithFlows().stream()
            .filter(stream -> stream.name().equals(entry))
            .findFirst()
            .map(this::members)
            .orElseGet(() -> select(variable -> matches(entry, variable.name())));
    if (named.isEmpty()) {
      List<String> names = table.all().stream().map(Variable::name).toList();
      throw new BadInputException(side + ": " + Spelling.unknown("variable", entry, names));
    }
    List<Variable> fitting = named.stream().filter(one -> one.isSettable() == settable).toList();
    if (fitting.isEmpty()) {
      throw new BadInputException(
          side
              + ": '"
              + Spelling.shorten(entry)
              + (settable
                  ? "' is calculated in this export; expected an input or a parameter"
                  : "' is set by the host in this export; expected an output"));
    }
    // A pattern such as feed.* is not meant to make pins of the constants that it matches too.
    List<Variable> usual =
        fitting.stream().filter(one -> one.role() != Variable.Role.PARAMETER).toList();
    return usual.isEmpty() ? fitting : usual;
  }

  private static boolean matches(String pattern, String name) {
    String[] parts = pattern.split("\\*", -1);
    if (parts.length == 1 || !name.startsWith(parts[0])) {
      return name.equals(pattern);
    }
    int at = parts[0].length();
    for (int i = 1; i < parts.length - 1; i++) {
      int found = name.indexOf(parts[i], at);
      if (found < 0) {
        return false;
      }
      at = found + parts[i].length();
    }
    return name.substring(at).endsWith(parts[parts.length - 1]);
  }
}
