package org.naphthatwin.workbench.internal;

import java.util.List;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.SpeciesLibrary;

/** Finds the species of one case, its own included, by id, name or usual spelling. */
public record SpeciesNames(List<Species> species) {
  public Optional<Species> find(String spelling) {
    String id = SpeciesLibrary.find(spelling).map(Species::id).orElse(spelling);
    return species.stream()
        .filter(each -> each.id().equalsIgnoreCase(spelling))
        .findFirst()
        .or(
            () ->
                species.stream()
                    .filter(each -> each.id().equals(id) || each.name().equalsIgnoreCase(spelling))
                    .findFirst());
  }

  public Species get(String spelling) {
    List<String> ids = species.stream().map(Species::id).toList();
    return find(spelling)
        .orElseThrow(() -> new BadInputException(Spelling.unknown("species", spelling, ids)));
  }
}
