package org.naphthatwin.reactor.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.thermo.Element;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.thermo.PhaseState;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.SpeciesLibrary;
import org.naphthatwin.thermo.internal.SpeciesIndex;

/** Sums over amounts of a case's species: mass, atoms, standard liquid volume. Immutable. */
public final class Mixture {
  /** These are unlike the rest of their families, so they stand in for no other species. */
  private static final List<String> ATYPICAL = List.of("TMH9", "OLEF");

  private final SpeciesIndex species;
  private final int hydrogen;
  private final double[] masses;
  private final double[] hydrocarbons;
  private final double[] hydrocarbonMasses;
  private final double[] liquidVolumes;
  private final double[] formationEnthalpies;
  private final double[][] atoms = new double[Element.values().length][];

  public Mixture(SpeciesIndex species) {
    this.species = species;
    hydrogen = species.find("H2");
    masses = table(Species::molarMass);
    hydrocarbons = table(one -> Cut.HYDROCARBONS.holds(one) ? 1 : 0);
    hydrocarbonMasses = table(Cut.HYDROCARBONS::mass);
    liquidVolumes = table(Mixture::liquidVolume);
    formationEnthalpies = table(one -> one.enthalpy(298.15));
    for (Element element : Element.values()) {
      atoms[slot(element)] = table(one -> one.atoms(element));
    }
  }

  /** A property of each species, as weights for {@link #sum}. */
  public double[] table(ToDoubleFunction<Species> property) {
    double[] table = new double[species.size()];
    for (int i = 0; i < table.length; i++) {
      table[i] = property.applyAsDouble(species.get(i));
    }
    return table;
  }

  public static double sum(double[] weights, double[] amounts) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * amounts[i];
    }
    return sum;
  }

  /** A share, which is zero where there is nothing to share. */
  public static double share(double part, double whole) {
    return whole > ProcessStream.LEAST_FLOW ? part / whole : 0;
  }

  public SpeciesIndex species() {
    return species;
  }

  public int size() {
    return masses.length;
  }

  public double mass(double[] amounts) {
    return sum(masses, amounts);
  }

  public double hydrogen(double[] amounts) {
    return hydrogen < 0 ? 0 : amounts[hydrogen];
  }

  public double hydrocarbonMoles(double[] amounts) {
    return sum(hydrocarbons, amounts);
  }

  public double hydrocarbonMass(double[] amounts) {
    return sum(hydrocarbonMasses, amounts);
  }

  /** The volume of the hydrocarbons as liquid at 15.6 C. Methane has none. */
  public double standardVolume(double[] amounts) {
    return sum(liquidVolumes, amounts);
  }

  public double formationEnthalpy(double[] amounts) {
    return sum(formationEnthalpies, amounts);
  }

  public int elements() {
    return atoms.length;
  }

  public double atoms(int element, double[] amounts) {
    return sum(atoms[element], amounts);
  }

  double[] atomsBySpecies(int element) {
    return atoms[element];
  }

  /** The moles in one m3 of both phases together. */
  public static double molarDensity(PhaseState state) {
    double vapor = state.vaporFraction();
    double compressibility =
        (vapor > 0 ? vapor * state.vaporZ() : 0) + (vapor < 1 ? (1 - vapor) * state.liquidZ() : 0);
    return state.pressure() / (compressibility * IdealGas.GAS_CONSTANT * state.temperature());
  }

  /** The standard liquid volume of one mole of a hydrocarbon. */
  public static double liquidVolume(Species one) {
    if (!Cut.C2_PLUS.holds(one)) {
      return 0;
    }
    return one.molarMass()
        / standIn(one, Species::liquidDensity)
            .flatMap(Mixture::density)
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** The species itself if it has a property, else the nearest in size of its family that does. */
  public static Optional<Species> standIn(Species one, Function<Species, OptionalDouble> property) {
    if (property.apply(one).isPresent()) {
      return Optional.of(one);
    }
    Species nearest = null;
    for (Species other : SpeciesLibrary.all()) {
      if (ATYPICAL.contains(other.id())) {
        continue;
      }
      boolean nearer =
          nearest == null
              || Math.abs(other.carbon() - one.carbon())
                  < Math.abs(nearest.carbon() - one.carbon());
      if (other.family() == one.family() && property.apply(other).isPresent() && nearer) {
        nearest = other;
      }
    }
    return Optional.ofNullable(nearest);
  }

  private static Optional<Double> density(Species one) {
    return Optional.of(one.liquidDensity().getAsDouble());
  }

  @SuppressWarnings("EnumOrdinal") // Only an index into a private array.
  private static int slot(Element element) {
    return element.ordinal();
  }
}
