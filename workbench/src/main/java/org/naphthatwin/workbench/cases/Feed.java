package org.naphthatwin.workbench.cases;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.assay.Assay;
import org.naphthatwin.flowsheet.internal.assay.AssayLine;
import org.naphthatwin.flowsheet.internal.assay.Rebuilt;
import org.naphthatwin.flowsheet.internal.boundary.Charge;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.thermo.Species;

/**
 * The molar flows of a feed, seen as its hydrogen and the rest. In a gas, hydrogen is a species
 * like any other.
 */
final class Feed {
  private static final int MOST_PARTIAL_SHARES = 3;
  private static final double SUM_TOLERANCE = 0.03 + 1e-12;

  private final Owner owner;
  private final List<Species> species;
  private final Charge charge;
  private final double[] flows;
  private final int hydrogen;

  Feed(Model model, Charge charge, Owner owner, boolean isGas, double[] flows) {
    this.owner = owner;
    species = model.species();
    this.charge = charge;
    hydrogen = isGas ? -1 : charge.hydrogenIndex();
    this.flows = flows;
  }

  double flow(int index) {
    return flows[index];
  }

  boolean hasHydrogen() {
    return hydrogen >= 0;
  }

  int hydrogen() {
    return hydrogen;
  }

  double rate(FeedRate rate) {
    return rate == FeedRate.LHSV
        ? charge.spaceVelocity(flows)
        : withoutHydrogen(rate.basis())
            + (rate.countsHydrogen() ? hydrogenAmount(rate.basis()) : 0);
  }

  double hydrogenRatio() {
    return hasHydrogen() ? charge.hydrogenRatio(flows) : 0;
  }

  /** Of the charge; for hydrogen, of the whole feed. */
  double share(Basis basis, int index) {
    double total = withoutHydrogen(basis) + (index == hydrogen ? hydrogenAmount(basis) : 0);
    return total > 0 ? amount(basis, index) / total : 0;
  }

  /** What a laboratory would report of the charge. */
  double value(AssayLine line, Basis basis) {
    if (line.isPoint()) {
      throw new BadInputException(
          line.name() + " can be set as part of an assay, but a feed has no value of it");
    }
    if (line.isGravity()) {
      double mass = 0;
      for (int i = 0; i < flows.length; i++) {
        mass += amount(Basis.VOLUME, i) > 0 ? amount(Basis.MASS, i) : 0;
      }
      return Rebuilt.gravity(line, mass, charge.volume(flows));
    }
    double share = 0;
    for (int i = 0; i < flows.length; i++) {
      share += Rebuilt.counts(line, species.get(i)) ? share(basis, i) : 0;
    }
    return share;
  }

  private double amount(Basis basis, int index) {
    return flows[index] * basis.perMole(species.get(index));
  }

  private double hydrogenAmount(Basis basis) {
    return hasHydrogen() ? amount(basis, hydrogen) : 0;
  }

  /** What an analysis and a rate are of. By volume it is the charge, as gases have none. */
  private double withoutHydrogen(Basis basis) {
    if (basis == Basis.VOLUME) {
      return charge.volume(flows);
    }
    double total = 0;
    for (int i = 0; i < flows.length; i++) {
      total += i == hydrogen ? 0 : amount(basis, i);
    }
    return total;
  }

  private void scale(double factor) {
    for (int i = 0; i < flows.length; i++) {
      flows[i] *= factor;
    }
  }

  private void setHydrogenRatio(double ratio) {
    if (hasHydrogen()) {
      flows[hydrogen] = charge.hydrogenAt(ratio, flows);
    } else if (ratio > 0) {
      throw new BadInputException(Inputs.HYDROGEN_RATIO + ": this case has no hydrogen");
    }
  }

  /** Takes the shares, in an arbitrary total, and says whether they are a whole analysis. */
  private boolean setShares(Basis basis, Map<Integer, Double> shares) {
    double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    double others = 0;
    for (int i = 0; i < flows.length; i++) {
      others += i == hydrogen || shares.containsKey(i) ? 0 : amount(basis, i);
    }
    boolean partial = shares.size() <= MOST_PARTIAL_SHARES && sum < 1 - SUM_TOLERANCE && others > 0;
    if (!partial && Math.abs(sum - 1) > SUM_TOLERANCE) {
      throw new BadInputException(
          "the feed's analysis sums to " + Quantity.FRACTION.show(sum) + "; expected 97 to 103 %");
    }
    for (int i = 0; i < flows.length; i++) {
      double share = shares.getOrDefault(i, Double.NaN);
      double perMole = basis.perMole(species.get(i));
      if (Double.isNaN(share)) {
        flows[i] = partial ? flows[i] * (1 - sum) / others : 0;
      } else if (share > 0 && perMole == 0) {
        throw new BadInputException(
            species.get(i).id() + " has no liquid volume; give the analysis in mol% or wt%");
      } else {
        flows[i] = share > 0 ? share / perMole : 0;
      }
    }
    return !partial;
  }

  /** A new analysis, hydrogen ratio and rate. What it does not name stays as it was. */
  static final class Change {
    private final Feed usual;
    private final boolean hydrogenFlowGiven;
    private final Map<Integer, Double> shares = new HashMap<>();
    private final Map<AssayLine, Double> lines = new LinkedHashMap<>();
    private Map<String, String> notes = Map.of();
    private Basis basis = Basis.MOLE;
    private boolean hasBasis;
    private @Nullable FeedRate rate;
    private double total;
    private double ratio = Double.NaN;

    /** The usual feed lends its proportions to one that has stopped. */
    Change(Feed usual, boolean hydrogenFlowGiven) {
      this.usual = usual;
      this.hydrogenFlowGiven = hydrogenFlowGiven;
    }

    void share(Basis basis, int index, double value) {
      useBasis(basis);
      shares.put(index, value);
    }

    /** The basis counts only for a share. */
    void line(AssayLine line, Basis basis, double value) {
      if (line.isShare()) {
        useBasis(basis);
      }
      lines.put(line, value);
    }

    /** Once applied: what was assumed for an assay, by topic. */
    Map<String, String> notes() {
      return notes;
    }

    private void rebuildAssay() {
      Assay assay = new Assay(usual.species, basis::perMole);
      lines.forEach(assay::add);
      shares.forEach(assay::addSpecies);
      Rebuilt rebuilt = assay.rebuild();
      for (int i = 0; i < usual.flows.length; i++) {
        shares.put(i, rebuilt.shares()[i]);
      }
      notes = rebuilt.notes();
    }

    private void useBasis(Basis basis) {
      if (hasBasis && basis != this.basis) {
        throw new BadInputException(
            "the feed's analysis mixes " + this.basis.symbol() + " and " + basis.symbol());
      }
      this.basis = basis;
      hasBasis = true;
    }

    void rate(FeedRate rate, double value) {
      if (this.rate != null) {
        throw new BadInputException(
            this.rate.nameIn(usual.owner)
                + " and "
                + rate.nameIn(usual.owner)
                + " both set the feed rate; give one");
      }
      this.rate = rate;
      total = value;
    }

    void hydrogenRatio(double value) {
      if (hydrogenFlowGiven) {
        throw new BadInputException(
            Inputs.HYDROGEN_RATIO
                + " and "
                + Meaning.of(usual.owner, Kind.SPECIES_FLOW, usual.species.get(usual.hydrogen).id())
                    .name()
                + " both set the hydrogen; give one");
      }
      ratio = value;
    }

    void applyTo(Feed feed) {
      if (!lines.isEmpty()) {
        rebuildAssay();
      }
      double hydrogenFlow = feed.hydrogenAmount(Basis.MOLE);
      double before = feed.withoutHydrogen(basis);
      if (before == 0 && (rate != null || !shares.isEmpty())) {
        System.arraycopy(usual.flows, 0, feed.flows, 0, feed.flows.length);
      }
      double keptRatio = feed.hydrogenRatio();
      boolean hydrogenAnalysed = shares.getOrDefault(feed.hydrogen, 0.0) > 0;
      if (hydrogenAnalysed && !Double.isNaN(ratio)) {
        throw new BadInputException("expected hydrogen in the analysis or as a ratio, not both");
      }
      boolean whole = !shares.isEmpty() && feed.setShares(basis, shares);
      if (!shares.isEmpty() && feed.withoutHydrogen(basis) > 0) {
        feed.scale((rate == null ? before : 1) / feed.withoutHydrogen(basis));
      }
      if (!hydrogenAnalysed) {
        feed.setHydrogenRatio(Double.isNaN(ratio) ? keptRatio : ratio);
      }
      if (rate != null) {
        // Beside a whole analysis, a total is that of the analysed stream.
        scaleToRate(feed, rate, whole ? hydrogenAnalysed : rate.countsHydrogen(), hydrogenFlow);
      }
      if (hydrogenFlowGiven) {
        feed.flows[feed.hydrogen] = hydrogenFlow;
      }
    }

    private void scaleToRate(
        Feed feed, FeedRate rate, boolean countsHydrogen, double hydrogenFlow) {
      double wanted = rate == FeedRate.LHSV ? feed.charge.volumeAt(total) : total;
      double present = feed.withoutHydrogen(rate.basis());
      if (countsHydrogen && hydrogenFlowGiven) {
        wanted -= hydrogenFlow * rate.basis().perMole(feed.species.get(feed.hydrogen));
      } else if (countsHydrogen) {
        present += feed.hydrogenAmount(rate.basis());
      }
      if (wanted < 0 || (wanted > 0 && present == 0)) {
        throw new BadInputException(
            rate.nameIn(usual.owner) + ": the feed has no charge to bring to this rate");
      }
      feed.scale(wanted > 0 ? wanted / present : 0);
    }
  }
}
