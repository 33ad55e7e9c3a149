package org.naphthatwin.flowsheet.internal.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.Cut;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Family;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.internal.Reid;

/**
 * The analysis, octane numbers, vapor pressure, gravities and hydrogen purity of a reported stream.
 */
final class StreamQualities {
  /** In kg/m3 at 15.6 degC. */
  private static final double WATER_DENSITY = 999.016;

  private static final double AIR_MOLAR_MASS = 0.0289647;

  /** An output, from the stream's flows and the simulation's values. */
  private record Quality(int output, ToDoubleBiFunction<double[], double[]> value) {}

  private final Owner stream;
  private final Mixture mixture;
  private final Declarations table;
  private final List<Quality> qualities = new ArrayList<>();

  /** A feed's analysis is among what can be set, so it gets none here. */
  StreamQualities(
      Owner stream,
      boolean isFeed,
      Mixture mixture,
      @Nullable QualityOutputs product,
      Declarations table) {
    this.stream = stream;
    this.mixture = mixture;
    this.table = table;
    Quantity one = Quantity.DIMENSIONLESS;
    double[] moles = mixture.table(any -> 1);
    double[] volumes = mixture.table(Cut.C2_PLUS::volume);
    if (product != null) {
      add(
          Meaning.of(stream, Kind.RON),
          one,
          130,
          "Research octane number, if stabilized like the product,",
          product::research);
      add(
          Meaning.of(stream, Kind.MON),
          one,
          130,
          "Motor octane number, if stabilized like the product,",
          product::motor);
    }
    ratio(
        Kind.RVP,
        Quantity.PRESSURE,
        1e7,
        "Vapor pressure at 37.8 degC of the ethane and heavier",
        mixture.table(each -> Cut.C2_PLUS.holds(each) ? Reid.vaporPressure(each) : 0),
        mixture.table(each -> Cut.C2_PLUS.holds(each) ? 1 : 0));
    ratio(
        Kind.SPECIFIC_GRAVITY,
        one,
        2,
        "Density over water's at 15.6 degC, of the ethane and heavier",
        mixture.table(each -> Cut.C2_PLUS.mass(each) / WATER_DENSITY),
        volumes);
    ratio(
        Kind.GAS_GRAVITY,
        one,
        100,
        "Molar mass over air's",
        mixture.table(each -> each.molarMass() / AIR_MOLAR_MASS),
        moles);
    ratio(
        Kind.HYDROGEN_PURITY,
        Quantity.FRACTION,
        1,
        "Mole fraction of hydrogen",
        mixture.table(each -> each.family() == Family.HYDROGEN ? 1 : 0),
        moles);
    if (!isFeed) {
      analysis(Kind.MOLE_FRACTION, "Mole", moles);
      analysis(Kind.MASS_FRACTION, "Mass", mixture.table(Species::molarMass));
      analysis(Kind.VOLUME_FRACTION, "Liquid volume", volumes);
    }
  }

  void write(double[] flows, double[] values) {
    for (Quality quality : qualities) {
      values[quality.output()] = quality.value().applyAsDouble(flows, values);
    }
  }

  private void analysis(Kind kind, String basis, double[] sizes) {
    for (int k = 0; k < sizes.length; k++) {
      int i = k;
      Species one = mixture.species().get(i);
      add(
          Meaning.of(stream, kind, one.id()),
          Quantity.FRACTION,
          1,
          basis + " fraction of " + one.name(),
          (flows, values) -> Mixture.share(sizes[i] * flows[i], Mixture.sum(sizes, flows)));
    }
  }

  private void ratio(
      Kind kind, Quantity quantity, double most, String what, double[] part, double[] whole) {
    add(
        Meaning.of(stream, kind),
        quantity,
        most,
        what,
        (flows, values) -> Mixture.share(Mixture.sum(part, flows), Mixture.sum(whole, flows)));
  }

  /** The feed and the product have some of these in any case. */
  private void add(
      Meaning meaning,
      Quantity quantity,
      double most,
      String what,
      ToDoubleBiFunction<double[], double[]> value) {
    if (!table.has(meaning::equals)) {
      qualities.add(
          new Quality(
              table.output(meaning, quantity, 0, most, what + " in the stream " + stream.name()),
              value));
    }
  }
}
