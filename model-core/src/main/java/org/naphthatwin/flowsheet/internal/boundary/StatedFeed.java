package org.naphthatwin.flowsheet.internal.boundary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Owner;
import org.naphthatwin.reactor.internal.Cut;
import org.naphthatwin.reactor.internal.Mixture;

/**
 * A feed as its case states it.
 *
 * @param liquid whether it is part of the charge, whatever its phase at its own conditions
 */
@SuppressWarnings("ArrayRecordComponent") // They are never compared.
record StatedFeed(Owner stream, Node section, double[] flows, boolean liquid) {
  static final Key PHASE =
      Key.of(
          "phase",
          Form.words("liquid", "gas"),
          "A liquid is part of the charge, and a gas is not. By default it is liquid if most of its moles are C4 and heavier.");

  private static final String RATIO = "hydrogenRatio";
  private static final String MOLES = "molarFlow";
  private static final String VOLUME = "volumeFlow";
  private static final String BASIS = "basis";

  /** In the order given. A gas whose rate is a hydrogen ratio gets it once the charge is known. */
  static List<StatedFeed> read(Map<String, Node> sections, Charge charge) {
    List<StatedFeed> feeds = new ArrayList<>();
    sections.forEach((name, section) -> feeds.add(read(Owner.stream(name), section, charge)));
    double moles = 0;
    for (StatedFeed feed : feeds) {
      moles += feed.liquid ? charge.moles(feed.flows) : 0;
    }
    for (StatedFeed feed : feeds) {
      if (isByRatio(feed.stream, feed.section)) {
        feed.scaleToRatio(moles, charge.mixture());
      }
    }
    return feeds;
  }

  private static StatedFeed read(Owner stream, Node section, Charge charge) {
    if (stream.equals(Owner.FEED)) {
      return new StatedFeed(stream, section, FeedFlows.read(section, charge), true);
    }
    boolean surelyGas =
        PHASE.isIn(section)
            ? PHASE.text(section).equals("gas")
            : isGasOnly(stream, section, charge);
    double[] flows = FeedFlows.read(surelyGas ? asGas(stream, section) : section, charge);
    if (surelyGas || PHASE.isIn(section)) {
      return new StatedFeed(stream, section, flows, !surelyGas);
    }
    double excess =
        Mixture.sum(charge.mixture().table(one -> Cut.C4_PLUS.holds(one) ? 1 : -1), flows);
    if (excess == 0) {
      throw section.error("expected 'phase: liquid' or 'phase: gas', since its flows do not tell");
    }
    return new StatedFeed(stream, section, flows, excess > 0);
  }

  /** Whether it is stated as no liquid could be. */
  private static boolean isGasOnly(Owner stream, Node section, Charge charge) {
    boolean byVolume =
        section.find(BASIS).filter(basis -> basis.text().equals("volume")).isPresent();
    return isByRatio(stream, section)
        || hasGasVolume(section)
        || (byVolume
            && charge
                    .mixture()
                    .hydrogen(
                        charge
                            .mixture()
                            .species()
                            .amounts(section.section("composition"), share -> 1))
                > 0);
  }

  private static boolean isByRatio(Owner stream, Node section) {
    return !stream.equals(Owner.FEED)
        && section.has(RATIO)
        && !section.has("flows")
        && FeedFlows.RATES.stream().noneMatch(section::has);
  }

  private static boolean hasGasVolume(Node section) {
    return section
        .find(VOLUME)
        .flatMap(Node::measure)
        .flatMap(rate -> Quantity.MOLAR_FLOW.findUnit(rate.unit()))
        .isPresent();
  }

  /** The volume of a gas stands for its moles, in its rate and in its analysis. */
  private static Node asGas(Owner stream, Node section) {
    Map<String, Node> keys = new LinkedHashMap<>(section.entries());
    if (isByRatio(stream, section)) {
      keys.remove(RATIO);
      keys.put(MOLES, Node.scalar(section.location(), "1 mol/s"));
    } else if (hasGasVolume(section) && !section.has(MOLES)) {
      keys.remove(VOLUME);
      keys.put(MOLES, section.get(VOLUME));
    } else if (section.has(VOLUME) || section.has("LHSV")) {
      throw section.error(
          "expected the rate of a gas in moles, as a mass, or as a volume such as Nm3/h");
    }
    if (section.has(BASIS) && section.get(BASIS).text().equals("volume")) {
      keys.put(BASIS, Node.scalar(section.get(BASIS).location(), "mole"));
    }
    return Node.map(section.location(), keys);
  }

  private void scaleToRatio(double chargeMoles, Mixture mixture) {
    Node ratio = section.get(RATIO);
    double purity = mixture.hydrogen(flows);
    if (purity == 0) {
      throw ratio.error(
          "expected hydrogen in the composition of a gas whose rate is a hydrogen ratio");
    }
    double rate =
        ratio.value(Quantity.DIMENSIONLESS, 0, Charge.MOST_HYDROGEN_RATIO) * chargeMoles / purity;
    for (int i = 0; i < flows.length; i++) {
      flows[i] *= rate;
    }
  }
}
