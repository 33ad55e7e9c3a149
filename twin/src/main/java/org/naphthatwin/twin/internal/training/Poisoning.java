package org.naphthatwin.twin.internal.training;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Variable;

/**
 * What water and sulfur in the feed do to the catalyst. Water wears the activity down for good, far
 * faster than in a plant, so that it shows within a drill. It also goes to the case's own poisoning
 * law, if there is one. Sulfur holds the activity at {@code 1 / (1 + sulfur / halving)} while it
 * lasts, and is stripped off afterwards. Each bed guards the next, which sees half as much. The
 * constants are for teaching; they are fitted to no plant.
 */
final class Poisoning {
  private static final double HALVING_SULFUR = 5e-6;
  private static final double SULFUR_LAG = 900;
  // The mole fraction of water, times seconds at design feed, that leaves 1/e of the activity.
  private static final double WATER_DOSE = 20e-6 * 7200;

  private final List<String> beds;
  private final List<Variable> activities;
  private final Optional<Variable> poison;
  private final double[] unpoisoned;
  private final double[] afterWater;
  private final double[] afterSulfur;
  private double backgroundPoison;

  Poisoning(Design design) {
    beds = design.model().layout().beds().stream().map(Layout.Bed::name).toList();
    activities =
        design.model().layout().beds().stream()
            .map(bed -> design.variable(bed.name() + ".activity"))
            .toList();
    poison = design.model().variables().find("feed.poison");
    backgroundPoison = poison.map(Variable::start).orElse(0.0);
    unpoisoned = activities.stream().mapToDouble(Variable::start).toArray();
    afterWater = new double[unpoisoned.length];
    afterSulfur = new double[unpoisoned.length];
    Arrays.fill(afterWater, 1);
    Arrays.fill(afterSulfur, 1);
  }

  /** Takes the value of an input from which faults then count, if it is one of these. */
  void setBase(Variable input, double value) {
    if (activities.contains(input)) {
      unpoisoned[activities.indexOf(input)] = value;
    } else if (poison.filter(input::equals).isPresent()) {
      backgroundPoison = value;
    }
  }

  void act(Handover model, Faults faults, double relativeFeed, double seconds) {
    double water = faults.size(Malfunction.WATER_POISONING);
    double sulfur = faults.size(Malfunction.SULFUR_POISONING) * relativeFeed;
    if (poison.isPresent()) {
      model.set(poison.get(), backgroundPoison + water);
    }
    double dose = water * relativeFeed * seconds / WATER_DOSE;
    for (int bed = 0; bed < unpoisoned.length; bed++) {
      afterWater[bed] *= StrictMath.exp(-dose);
      afterSulfur[bed] =
          Lag.follow(afterSulfur[bed], 1 / (1 + sulfur / HALVING_SULFUR), SULFUR_LAG, seconds);
      model.set(activities.get(bed), unpoisoned[bed] * afterWater[bed] * afterSulfur[bed]);
      dose /= 2;
      sulfur /= 2;
    }
  }

  void transfer(Archive archive, List<String> savedUnits) {
    archive.numbers(unpoisoned, beds, savedUnits);
    archive.numbers(afterWater, beds, savedUnits);
    archive.numbers(afterSulfur, beds, savedUnits);
    backgroundPoison = archive.number(backgroundPoison);
  }
}
