package org.naphthatwin.kinetics.internal;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;

/** The keys of a case's {@code kinetics} section, from a reaction's up to the section's own. */
public final class KineticsKeys {
  static final Key ENERGY =
      Key.amount(
          "E",
          Quantity.MOLAR_ENERGY,
          0,
          1e6,
          "The activation energy. A reaction's replaces its family's.");
  static final Key INHIBITION =
      Key.of(
          "inhibition",
          Inhibition.KEYS,
          "A Langmuir-Hinshelwood denominator. A reaction's replaces its family's.");

  static final Key EQUATION =
      Key.text(
          "equation",
          "It is written as BZ + 3 H2 -> CH, or as nC5 <=> iC5 to stop at equilibrium.");
  static final Key FAMILY_NAME = Key.text("family", "The name of the reaction's family.");
  static final Key CONSTANT = Key.number("k", 0, 1e60, "The rate constant at referenceT.");
  static final Key FACTOR =
      Key.number("k0", 1e-200, 1e200, "The pre-exponential factor, in place of k.");
  static final Key LOG_FACTOR =
      Key.number("lnK0", -460, 460, "The logarithm of k0, in place of k.");
  static final Key ORDERS =
      Key.amounts(
          "orders", Quantity.DIMENSIONLESS, -4, 10, "Orders by species, in place of the family's.");
  static final Keys REACTION =
      Keys.of(EQUATION, FAMILY_NAME, CONSTANT, FACTOR, LOG_FACTOR, ENERGY, ORDERS, INHIBITION);

  static final Key SITE =
      Key.choice(
              "site",
              ReactionFamily.Site.values(),
              "The site that the family needs, for coke and poison.")
          .or("acid");
  static final Key ACTIVITY =
      Key.number("activity", 0, 1e9, "A multiplier on the family's rates.").or(1);
  static final Key ORDER =
      Key.number("order", 0, 4, "The order in reactants other than hydrogen.").or(1);
  static final Key HYDROGEN_ORDER =
      Key.number(
          "hydrogenOrder",
          -4,
          10,
          "The order in hydrogen. By default 1 if the family consumes it, or else 0.");
  static final Key PRESSURE_EXPONENT =
      Key.number("pressureExponent", -4, 4, "The exponent on P / referenceP.").or(0);
  static final Key HALF_LIFE = halfLife("halfLife", "the family's");
  static final Key COKE_EXPONENT =
      Key.number("cokeExponent", 0, 10, "The exponent on the share of sites that coke leaves free.")
          .or(1);
  static final Keys FAMILY =
      Keys.of(
          SITE,
          ENERGY,
          ACTIVITY,
          ORDER,
          HYDROGEN_ORDER,
          PRESSURE_EXPONENT,
          INHIBITION,
          HALF_LIFE,
          COKE_EXPONENT);

  static final Key SOURCE = Key.text("source", "Where the set comes from, as free text.").or("");
  static final Key LUMPS =
      Key.of(
          "lumps",
          new Form.MapOf(new Form.MapOf(Stoichiometry.SHARE)),
          "Isomers that react alike, with the shares in which they are made.");
  static final Key GIBBS_SHIFTS =
      Key.amounts(
          "gibbsShifts",
          Quantity.MOLAR_ENERGY,
          -1e4,
          1e4,
          "Corrections of Gibbs energies at referenceT, by species.");
  static final Key FAMILIES =
      Key.of("families", new Form.MapOf(FAMILY), "The families of reactions, by name.");
  static final Key REACTIONS =
      Key.of("reactions", new Form.MapOf(REACTION), "The reactions, by name.");
  static final Key VALUES =
      Key.of(
          "values",
          new Form.MapOf(Form.Plain.MEASURE),
          "Start values of the kinetics.* parameters of this set alone.");
  static final Keys SET =
      Keys.of(SOURCE).and(RateBasis.KEYS).and(LUMPS, GIBBS_SHIFTS, FAMILIES, REACTIONS, VALUES);

  static final Key SET_NAME = Key.text("set", "The name of the set in use.").or("default");
  static final Key SETS =
      Key.of("sets", new Form.MapOf(SET), "Whole networks of reactions, by name.");
  static final Key ACID_HALF_LIFE = halfLife("acid", "the acid sites'");
  static final Key METAL_HALF_LIFE = halfLife("metal", "the metal sites'");
  static final Key HALF_LIVES =
      Key.of(
          "halfLife",
          Keys.of(ACID_HALF_LIFE, METAL_HALF_LIFE),
          "The half-lives of the families that state none.");
  public static final Keys SECTION = Keys.of(SET_NAME, SETS, HALF_LIVES).and(Deactivation.KEYS);

  private KineticsKeys() {}

  private static Key halfLife(String name, String whose) {
    return Key.amount(
        name,
        Quantity.VOLUME,
        1e-9,
        1e15,
        "The volume of feed that halves " + whose + " activity.");
  }
}
