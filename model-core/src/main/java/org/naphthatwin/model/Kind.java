package org.naphthatwin.model;

/**
 * What a variable or a continuous state is, and how its name is spelled after its owner's. In a
 * spelling, {@code *} stands for {@link Meaning#subject} and {@code #} for {@link Meaning#number}.
 * A release may add kinds.
 */
public enum Kind {
  /** Of a stream, or the one that a unit is asked to hold. */
  TEMPERATURE("T"),
  /** Of a stream, or the one that a unit is asked to hold. */
  PRESSURE("P"),
  /** The molar flow of the species that is the subject. */
  SPECIES_FLOW("flow.*"),
  VAPOR_FRACTION("vaporFraction"),
  MOLAR_FLOW("molarFlow"),
  MASS_FLOW("massFlow"),
  VOLUME_FLOW("volumeFlow"),
  ENTHALPY_FLOW("enthalpyFlow"),
  MOLAR_MASS("molarMass"),
  HYDROGEN_RATIO("hydrogenRatio"),
  SPACE_VELOCITY("LHSV"),
  POISON("poison"),

  // Other ways to state a feed. The totals leave out the hydrogen, and the subject is a species.
  CHARGE_MASS_FLOW("chargeMassFlow"),
  CHARGE_MOLAR_FLOW("chargeMolarFlow"),
  MOLE_FRACTION("moleFraction.*"),
  MASS_FRACTION("massFraction.*"),
  VOLUME_FRACTION("volumeFraction.*"),

  // The correction of a feed's analysis.
  BENZENE_BIAS("benzeneBias"),
  /** Any other constant of the correction. */
  FEED_CORRECTION("*"),
  CORRECTED_BENZENE("correctedBenzene"),
  CORRECTION_ENTHALPY("correctionEnthalpyFlow"),

  // The qualities of a stream.
  RON("RON"),
  MON("MON"),
  RVP("RVP"),
  BENZENE("benzene"),
  AROMATICS("aromatics"),
  PIN("PIN"),
  /** The share of the isomers that are the subject in the paraffins of their size. */
  ISOMER_RATIO("*Ratio"),
  X_FACTOR("xFactor"),
  SPECIFIC_GRAVITY("specificGravity"),
  GAS_GRAVITY("gasGravity"),
  HYDROGEN_PURITY("hydrogenPurity"),
  STABILIZED_FLOW("stabilizedFlow"),
  YIELD("yield"),
  AROMATICS_YIELD("aromaticsYield"),
  HYDROGEN_YIELD("hydrogenYield"),

  // A bed.
  ACTIVITY("activity"),
  REMAINING_ACTIVITY("remainingActivity"),
  FEED_PROCESSED("feedProcessed"),
  TIME_ON_STREAM("timeOnStream"),
  /** How far the inlet temperature has been raised since the catalyst was fresh. */
  INLET_RISE("inletRise"),
  FRICTION("friction"),
  FIXED_PRESSURE_DROP("pressureDrop"),
  THERMOCOUPLE("T#"),
  THERMOCOUPLE_POSITION("T#Position"),
  THERMOCOUPLE_OFFSET("T#Offset"),
  INLET_TEMPERATURE("inletT"),
  INLET_OFFSET("inletOffset"),
  OUTLET_TEMPERATURE("outletT"),
  PEAK_TEMPERATURE("maxT"),
  TEMPERATURE_RISE("deltaT"),
  PRESSURE_DROP("deltaP"),

  // A column.
  REFLUX_RATIO("refluxRatio"),

  // Any unit, or the case. The subject is the unit's own word for the variable.
  /** Heat that is added, removed or passed on. */
  DUTY("*"),
  WORK("*"),
  /** An input or a parameter that only its owner understands. */
  SETTING("*"),
  /** An output that only its owner understands. */
  RESULT("*"),

  // The kinetics. The subject is a family, a reaction or, for a Gibbs shift, a species.
  FAMILY_ACTIVITY("*.activity"),
  FAMILY_ENERGY_SHIFT("*.EShift"),
  FAMILY_ORDER("*.order"),
  FAMILY_HYDROGEN_ORDER("*.hydrogenOrder"),
  FAMILY_PRESSURE_EXPONENT("*.pressureExponent"),
  RATE_CONSTANT("*.k"),
  ACTIVATION_ENERGY("*.E"),
  GIBBS_SHIFT("*.GShift"),
  /** The multiplier on the formation of coke. */
  COKING_RATE("coking.rate"),
  /** How coking follows a condition. The subject is the constant's key. */
  COKING_RESPONSE("coking.*"),

  // The fluid.
  INTERACTION_SCALE("kijScale"),
  /** The subject is the two species, with a dot between them. */
  INTERACTION("kij.*"),

  /** How far the octane numbers of two families depart from blending linearly. */
  BLENDING_INTERACTION("*"),

  // How the species that is the subject counts in a blend.
  BLENDING_RON("RON.*"),
  BLENDING_MON("MON.*"),
  BLENDING_WEIGHT("weight.*"),
  /** What a laboratory reads above the blend's octane number, which is the subject. */
  BLENDING_OFFSET("*Offset"),

  // The case as a whole.
  /** The beds' inlet temperatures, averaged by their mass of catalyst. */
  WAIT("WAIT"),
  /** The same average of the inlet temperatures that the beds do have. */
  REACHED_WAIT("reachedWAIT"),
  /** What is asked of the output whose name is the subject. */
  TARGET("target.*"),
  /** Hydrogen into the first bed, for each mole of the liquid charge. */
  CHARGE_HYDROGEN_RATIO("chargeHydrogenRatio"),
  HYDROGEN_CONSUMPTION("hydrogenConsumption"),
  REACTOR_LOAD("reactorLoad"),
  REACTOR_SPACE_VELOCITY("reactorLHSV"),
  REACTOR_HYDROGEN_RATIO("reactorHydrogenRatio"),
  RECYCLE_RATIO("recycleRatio"),
  RECYCLE_PASSES("recyclePasses"),
  HEATING("heatingDuty"),
  COOLING("coolingDuty"),
  ATOM_CLOSURE("atomClosure"),
  ENTHALPY_CLOSURE("enthalpyClosure"),
  OUT_OF_RANGE("outOfRange"),

  // Continuous states.
  /** The amount of the species that is the subject, in a bed's cell. */
  CELL_HOLD_UP("cell#.holdUp.*"),
  CELL_HEAT("cell#.heat"),
  CELL_PRESSURE_DROP("cell#.deltaP"),
  /** The lagging temperature of a thermocouple. */
  SENSOR("sensor#"),
  /** A state that only its owner understands. */
  STATE("*");

  private final String spelling;
  private final int numberAt;
  private final int subjectAt;

  Kind(String spelling) {
    this.spelling = spelling;
    numberAt = spelling.indexOf('#');
    subjectAt = spelling.indexOf('*');
  }

  boolean takesSubject() {
    return subjectAt >= 0;
  }

  boolean takesNumber() {
    return numberAt >= 0;
  }

  /** Appends the name to what its owner gave. */
  String spell(StringBuilder name, int number, String subject) {
    for (int i = 0; i < spelling.length(); i++) {
      if (i == numberAt) {
        name.append(number);
      } else if (i == subjectAt) {
        name.append(subject);
      } else {
        name.append(spelling.charAt(i));
      }
    }
    return name.toString();
  }
}
