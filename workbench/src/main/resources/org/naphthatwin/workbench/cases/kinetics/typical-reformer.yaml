# One kinetics set: a typical semi-regenerative reformer. It RESTS ON EXPERIENCE, and on no plant's data.
# Shakor's one published point fixes no response to severity or pressure and no yield, so the activities,
# energies and exponents here are tuned to the ranges that plants show (docs/validation.md lists them).
include: shakor-reversible.yaml
source: Shakor's network with paraffin isomerization, tuned to experience of typical plants.
# An isoparaffin stands for all its branched isomers. These leave 32 % of the hexanes normal at
# equilibrium, 24 % of the heptanes and 21 % of the heavier paraffins, about as in Shakor's reformate.
gibbsShifts: {MP2: -2.8 kJ/mol, MH2: -5.8 kJ/mol, iC8: -7.3 kJ/mol, iC9: -9.5 kJ/mol, iC10: -6.9 kJ/mol,
  iC11: -4.9 kJ/mol}
families:
  # As fitted to Shakor's plant.
  dehydrogenation: {activity: 2.4}
  isomerization: {activity: 0.16}
  dehydrocyclization: {activity: 0.92, E: 53.5 kcal/mol, pressureExponent: -0.83}
  ringClosure: {activity: 0.2}
  paraffinCracking: {activity: 0.82, E: 55 kcal/mol, pressureExponent: -0.88}
  dealkylation: {activity: 26}
  paraffinIsomerization: {E: 21 kcal/mol}
reactions:
  # One way, since their reverses cost too much yield at a high pressure.
  r56: {equation: P11 -> A11 + 4 H2}
  r57: {equation: P10 -> A10 + 4 H2}
  r58: {equation: P9 -> A9 + 4 H2}
  r59: {equation: P8 -> EB + 4 H2}
  r60: {equation: P7 -> TOL + 4 H2}
  # Assumed: fast enough that the heavier paraffins end near equilibrium.
  r72: {equation: nC4 <=> iC4, family: paraffinIsomerization, k: 0.01}
  r73: {equation: nC5 <=> iC5, family: paraffinIsomerization, k: 0.05}
  r74: {equation: nC6 <=> MP2, family: paraffinIsomerization, k: 0.1}
  r75: {equation: nC7 <=> MH2, family: paraffinIsomerization, k: 0.15}
  r76: {equation: nC8 <=> iC8, family: paraffinIsomerization, k: 0.2}
  r77: {equation: nC9 <=> iC9, family: paraffinIsomerization, k: 0.2}
  r78: {equation: nC10 <=> iC10, family: paraffinIsomerization, k: 0.2}
  r79: {equation: nC11 <=> iC11, family: paraffinIsomerization, k: 0.2}
