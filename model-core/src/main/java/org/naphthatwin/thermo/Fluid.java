package org.naphthatwin.thermo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;

/**
 * Species, an equation of state and the k_ij of its van der Waals mixing rule. Immutable.
 *
 * <pre>{@code
 * Fluid fluid = Fluid.of("H2", "n-pentane", "benzene").withHydrogenCorrelation(0);
 * PhaseState state = fluid.flash(new double[] {0.2, 0.7, 0.1}, 430, 33e5);
 * }</pre>
 */
public final class Fluid {
  private final List<Species> species;
  private final EquationOfState equationOfState;
  private final double[] interactions;

  /** A fluid whose k_ij are all zero. */
  public Fluid(List<Species> species, EquationOfState equationOfState) {
    this(List.copyOf(species), equationOfState, new double[species.size() * species.size()]);
    if (species.isEmpty()) {
      throw new BadInputException("expected at least one species");
    }
    Set<String> ids = new HashSet<>();
    for (Species one : species) {
      if (!ids.add(one.id())) {
        throw new BadInputException("the species " + one.id() + " is listed twice");
      }
    }
  }

  private Fluid(List<Species> species, EquationOfState equationOfState, double[] interactions) {
    this.species = species;
    this.equationOfState = equationOfState;
    this.interactions = interactions;
  }

  /** Species of the library, with SRK and no k_ij. */
  public static Fluid of(String... spellings) {
    List<Species> species = new ArrayList<>();
    for (String spelling : spellings) {
      species.add(SpeciesLibrary.get(spelling));
    }
    return new Fluid(species, EquationOfState.SRK);
  }

  public List<Species> species() {
    return species;
  }

  public int size() {
    return species.size();
  }

  public EquationOfState equationOfState() {
    return equationOfState;
  }

  /** The k_ij of two species. */
  public double interaction(int i, int j) {
    return interactions[i * size() + j];
  }

  /** The position of a species, by its id or by any spelling that the library knows. */
  public int indexOf(String spelling) {
    List<String> ids = species.stream().map(Species::id).toList();
    int index = ids.indexOf(spelling);
    if (index < 0) {
      index = ids.indexOf(SpeciesLibrary.find(spelling).map(Species::id).orElse(spelling));
    }
    if (index < 0) {
      throw new BadInputException(Spelling.unknown("species", spelling, ids));
    }
    return index;
  }

  public Fluid withEquationOfState(EquationOfState other) {
    return new Fluid(species, other, interactions);
  }

  public Fluid withInteraction(String first, String second, double value) {
    return withInteraction(indexOf(first), indexOf(second), value);
  }

  public Fluid withInteraction(int i, int j, double value) {
    if (i == j || !Double.isFinite(value)) {
      throw new BadInputException("expected a finite k_ij between two different species");
    }
    double[] changed = interactions.clone();
    changed[i * size() + j] = value;
    changed[j * size() + i] = value;
    return new Fluid(species, equationOfState, changed);
  }

  /** This fluid with every k_ij multiplied by a factor. */
  public Fluid withScaledInteractions(double factor) {
    if (!Double.isFinite(factor)) {
      throw new BadInputException("expected a finite factor for k_ij");
    }
    double[] changed = interactions.clone();
    for (int i = 0; i < changed.length; i++) {
      changed[i] *= factor;
    }
    return new Fluid(species, equationOfState, changed);
  }

  /**
   * Sets k_ij between hydrogen and each hydrocarbon by Acar (2015), equations 3.26 to 3.28: 0.3852
   * - 0.00241 C + (0.002245 + 1.96e-5 C) Tb, with Tb in degrees Fahrenheit and C in percent. The
   * correlation belongs with SRK.
   *
   * @param aromatics their mass fraction in the hydrocarbons
   */
  public Fluid withHydrogenCorrelation(double aromatics) {
    if (!(aromatics >= 0 && aromatics <= 1)) {
      throw new BadInputException("expected a fraction of aromatics from 0 to 1");
    }
    double percent = 100 * aromatics;
    double[] changed = interactions.clone();
    for (int h = 0; h < size(); h++) {
      for (int i = 0; i < size(); i++) {
        if (species.get(h).family() == Family.HYDROGEN && species.get(i).isHydrocarbon()) {
          double fahrenheit = 1.8 * species.get(i).boilingPoint() - 459.67;
          double value = 0.3852 - 0.00241 * percent + (0.002245 + 1.96e-5 * percent) * fahrenheit;
          changed[h * size() + i] = value;
          changed[i * size() + h] = value;
        }
      }
    }
    return new Fluid(species, equationOfState, changed);
  }

  /** One flash at a temperature and pressure, in K and Pa. For many, keep a {@link Flash}. */
  public PhaseState flash(double[] moles, double temperature, double pressure) {
    PhaseState state = new PhaseState(size());
    new Flash(this).atTemperature(moles, temperature, pressure, state);
    return state;
  }
}
