package org.naphthatwin.thermo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;

/** The built-in species, found by id, name or a laboratory's usual spelling. */
public final class SpeciesLibrary {
  /** An id and then its other spellings, beyond those that {@link #key} makes equal. */
  private static final String[][] ALIASES = {
    {"C1", "CH4", "nC1"},
    {"C2", "C2H6", "nC2"},
    {"C3", "C3H8", "nC3", "n-propane"},
    {"iC4", "iB", "i-butane", "iso-C4", "2-methylpropane", "iC4H10"},
    {"nC4", "nB", "butane", "nC4H10"},
    {"iC5", "iP", "i-pentane", "iso-C5", "2-methylbutane", "2MB", "iC5H12"},
    {"nC5", "nP", "pentane", "nC5H12"},
    {"neoC5", "2,2-dimethylpropane"},
    {"CP", "cyclo-C5", "cC5"},
    {"DMB22", "22DMB", "22DMC4", "neohexane"},
    {"DMB23", "23DMB", "23DMC4", "diisopropyl"},
    {"MP2", "2MP", "2MC5", "isohexane"},
    {"MP3", "3MP", "3MC5"},
    {"nC6", "hexane", "nC6H14"},
    {"MCP", "MCC5"},
    {"BZ", "C6H6", "A6"},
    {"CH", "cyclo-C6", "cC6"},
    {"nC7", "heptane", "nC7H16"},
    {"MH2", "2MH", "2MC6"},
    {"MH3", "3MH", "3MC6"},
    {"EP3", "3EP", "3EC5"},
    {"DMP22", "22DMP", "22DMC5"},
    {"DMP23", "23DMP", "23DMC5"},
    {"DMP24", "24DMP", "24DMC5"},
    {"DMP33", "33DMP", "33DMC5"},
    {"TMB223", "223TMB", "223TMC4", "triptane"},
    {"MCH", "MCC6"},
    {"TOL", "methylbenzene", "A7"},
    {"oX", "ortho-xylene", "1,2-dimethylbenzene"},
    {"mX", "meta-xylene", "1,3-dimethylbenzene"},
    {"pX", "para-xylene", "1,4-dimethylbenzene"},
    {"nC8", "octane"},
    {"N8", "ECH"},
    {"nC9", "nonane"},
    {"N9", "propylcyclohexane"},
    {"A9", "propylbenzene"},
    {"nC10", "decane"},
    {"N10", "butylcyclohexane"},
    {"A10", "butylbenzene"},
    {"nC11", "undecane"},
    {"N11", "pentylcyclohexane"},
    {"A11", "pentylbenzene"},
    {"TMP224", "224TMP", "224TMC5", "isooctane"},
    {"H2S", "hydrogen sulphide"}
  };

  private static final List<Species> ALL = SpeciesTable.species();
  private static final Map<String, Species> BY_KEY = index();

  private SpeciesLibrary() {}

  public static List<Species> all() {
    return ALL;
  }

  /** Ignores case, spaces, hyphens and commas: {@code 2,2-DMB} and {@code 22dmb} are DMB22. */
  public static Optional<Species> find(String spelling) {
    return Optional.ofNullable(BY_KEY.get(key(spelling)));
  }

  /** As {@link #find}; an unknown species is refused with the nearest known one. */
  public static Species get(String spelling) {
    Species species = BY_KEY.get(key(spelling));
    if (species == null) {
      List<String> ids = ALL.stream().map(Species::id).toList();
      List<String> names = ALL.stream().map(Species::name).toList();
      boolean isName = Spelling.nearest(spelling, names).isPresent();
      throw new BadInputException(Spelling.unknown("species", spelling, isName ? names : ids));
    }
    return species;
  }

  private static Map<String, Species> index() {
    Map<String, Species> index = new HashMap<>();
    for (Species species : ALL) {
      index.put(key(species.id()), species);
      index.put(key(species.name()), species);
    }
    for (String[] spellings : ALIASES) {
      Species species = index.get(key(spellings[0]));
      for (String spelling : spellings) {
        index.put(key(spelling), species);
      }
    }
    return index;
  }

  private static String key(String spelling) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < spelling.length(); i++) {
      char c = spelling.charAt(i);
      if (" -_,.\u00a0\u2010\u2011\u2013".indexOf(c) < 0) {
        key.append(c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : c);
      }
    }
    return key.toString();
  }
}
