# The vapor-phase unit of Annam (2022), Tables 3.1, 3.2 and 3.4, before calibration.
format: 1
name: three-bed
description: Three vapor-phase isomerization beds with a cooler before the last (Annam 2022)

species: [H2, C1, C2, C3, iC4, nC4, iC5, nC5, CP, DMB22, DMB23, MP2, MP3, nC6, MCP, BZ, CH, nC7,
  MH2, MCH, TOL]
thermo: {eos: PR}

kinetics:
  include: kinetics/annam.yaml
  sets:
    default:
      referenceT: 155 degC
      # These small beds do the work of lead-lag's large ones, so the rates start higher; cracking is set
      # so that a few percent of the feed crack at the top of the window.
      families:
        butanes: {activity: 25}
        pentanes: {activity: 25}
        hexanes: {activity: 25}
        methylShift: {activity: 25}
        branching: {activity: 25}
        neohexane: {activity: 10}
        naphthenes: {activity: 25}
        saturation: {activity: 5}
        ringOpening: {activity: 10}
        cracking: {activity: 1.5}
        heptaneCracking: {activity: 15}

# The mole fractions are those of the thesis's listing; Table 3.4 misprints four of them.
feed:
  T: 147 degC
  P: 3200 kPa
  molarFlow: 5653 kmol/h
  basis: mole
  composition:
    nC5: 3.44159 %
    iC5: 1.17811 %
    nC6: 2.99787 %
    MP2: 3.31195 %
    MP3: 2.59909 %
    DMB22: 0.12351 %
    DMB23: 0.66698 %
    CH: 0.14816 %
    BZ: 0.20635 %
    H2: 80.48019 %
    MCP: 0.94313 %
    CP: 0.24066 %
    nC4: 0.02616 %
    iC4: 0.09156 %
    C3: 0.21380 %
    C2: 0.59166 %
    C1: 2.73924 %

# The beds are twice as long as printed, since the printed length leaves the voids out.
units:
  bed1: {type: bed, length: 1.47 m, diameter: 2.5 m, catalystMass: 9 t, voidFraction: 0.5, pressureDrop: ergun}
  bed2: {type: bed, length: 1.47 m, diameter: 2.5 m, catalystMass: 9 t, voidFraction: 0.5, pressureDrop: ergun}
  cooler1: {type: cooler, T: 147 degC}
  bed3: {type: bed, length: 1.47 m, diameter: 2.5 m, catalystMass: 9 t, voidFraction: 0.5, pressureDrop: ergun}

# MH2 stands for all branched heptanes, at their equilibrium between 150 and 180 degC.
quality:
  RON: {MH2: 71}
  MON: {MH2: 73}

# Assumed: a unit with recycled hydrogen at this temperature runs on sulfated zirconia, so the window
# is Chekantsev's for that catalyst.
ranges:
  catalyst:
    feed.T: [130 degC, 180 degC]
    bed3.inletT: [130 degC, 180 degC]
    bed1.maxT: [130 degC, 180 degC]
    bed2.maxT: [130 degC, 180 degC]
    bed3.maxT: [130 degC, 180 degC]

calibration:
  data: data/three-bed-ratios.csv
  free:
    - kinetics.pentanes.activity
    - kinetics.hexanes.activity
    - kinetics.neohexane.activity
  measurements:
    product.iC5Ratio: {sd: 0.5 %}
    product.DMB22Ratio: {sd: 0.5 %}
    product.MPRatio: {sd: 0.5 %}
    # 12.8 % lies past equilibrium, which allows about 9.5.
    product.DMB23Ratio: {weight: 0}
    product.RON: {weight: 0}
  objective: squares
  screen: false

validation: {include: validation/three-bed.yaml}
