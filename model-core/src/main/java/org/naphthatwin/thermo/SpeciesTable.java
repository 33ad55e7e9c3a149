package org.naphthatwin.thermo;

import static org.naphthatwin.thermo.Family.AROMATIC;
import static org.naphthatwin.thermo.Family.HYDROGEN;
import static org.naphthatwin.thermo.Family.ISO_PARAFFIN;
import static org.naphthatwin.thermo.Family.NAPHTHENE;
import static org.naphthatwin.thermo.Family.NORMAL_PARAFFIN;
import static org.naphthatwin.thermo.Family.OTHER;

import java.util.List;
import java.util.OptionalDouble;
import org.naphthatwin.numerics.internal.Elementary;

/**
 * The constants of the library's species, in SI. Heat capacities are quartics fitted to the TRC
 * correlation from 298 to 900 K. The set is self-consistent: a heat of formation from another table
 * would shift the isomer equilibria visibly.
 */
final class SpeciesTable {
  private static final String VOM_LEHN = "vom Lehn et al. 2021";
  private static final String COMBUST_DB = "Kessler's CombustDB";
  private static final String MEAN_OF_ISOMERS = "the rounded mean of the measured isomers";

  private SpeciesTable() {}

  static List<Species> species() {
    return List.of(
        row("H2", "hydrogen", HYDROGEN, ch(0, 2))
            .critical(33.19, 1313000, -0.215993)
            .boils(20.39)
            .gas(0, 130.571, 22.105, 46.86, -112.08, 115.194, -42.031)
            .fromChemSep(),
        row("C1", "methane", NORMAL_PARAFFIN, ch(1, 4))
            .critical(190.56, 4599000, 0.011)
            .boils(111.66)
            .gas(-74520, 186.27, 32.551, -36.612, 208.741, -187.344, 55.348)
            .fromChemSep(),
        row("C2", "ethane", NORMAL_PARAFFIN, ch(2, 6))
            .critical(305.32, 4872000, 0.099)
            .boils(184.55)
            .gas(-83820, 229.12, 22.634, 50.412, 255.307, -335.383, 130.302)
            .density(360)
            .octane(111, 100.7, VOM_LEHN)
            .fromChemSep(),
        row("C3", "propane", NORMAL_PARAFFIN, ch(3, 8))
            .critical(369.83, 4248000, 0.152)
            .boils(231.02)
            .gas(-104680, 270.2, 18.003, 140.248, 267.994, -432.489, 181.913)
            .density(507.8)
            .octane(112.5, 97.1, VOM_LEHN)
            .fromChemSep(),
        row("iC4", "isobutane", ISO_PARAFFIN, ch(4, 10))
            .critical(407.85, 3640000, 0.186)
            .boils(261.34)
            .gas(-134990, 295.5, 16.304, 221.9, 303.756, -554.536, 242.582)
            .density(563.8)
            .octane(102.1, 97.6, VOM_LEHN)
            .fromChemSep(),
        row("nC4", "n-butane", NORMAL_PARAFFIN, ch(4, 10))
            .critical(425.12, 3796000, 0.199)
            .boils(272.66)
            .gas(-125790, 309.91, 31.077, 149.824, 425.186, -645.121, 267.857)
            .density(584.8)
            .octane(93.6, 90.1, VOM_LEHN)
            .fromChemSep(),
        row("iC5", "isopentane", ISO_PARAFFIN, ch(5, 12))
            .critical(460.39, 3381000, 0.229)
            .boils(300.99)
            .gas(-153700, 343.74, 11.967, 344.65, 148.637, -393.963, 175.934)
            .density(626.9)
            .octane(92.3, 90.3, VOM_LEHN)
            .fromChemSep(),
        row("nC5", "n-pentane", NORMAL_PARAFFIN, ch(5, 12))
            .critical(469.7, 3370000, 0.251)
            .boils(309.22)
            .gas(-146760, 349.45, 37.969, 172.397, 562.428, -828.123, 338.579)
            .density(630.7)
            .octane(61.7, 61.9, VOM_LEHN)
            .fromChemSep(),
        row("CP", "cyclopentane", NAPHTHENE, ch(5, 10))
            .critical(511.6, 4508000, 0.194)
            .boils(322.38)
            .gas(-77030, 292.9, -20.214, 292.965, 346.109, -644.534, 276.67)
            .density(749.8)
            .octane(101.3, 85, VOM_LEHN)
            .fromChemSep(),
        row("DMB22", "2,2-dimethylbutane", ISO_PARAFFIN, ch(6, 14))
            .critical(488.7, 3080000, 0.233)
            .boils(322.87)
            .gas(-184680, 358.34, 8.628, 437.725, 136.615, -428.23, 194.319)
            .density(653.1)
            .octane(91.8, 93.4, VOM_LEHN)
            .fromChemSep(),
        row("DMB23", "2,3-dimethylbutane", ISO_PARAFFIN, ch(6, 14))
            .critical(499.9, 3130000, 0.248)
            .boils(331.12)
            .gas(-176800, 365.92, -17.716, 612.776, -292.275, 4.602, 33.623)
            .density(665.6)
            .octane(103.5, 94.3, VOM_LEHN)
            .fromChemSep(),
        row("MP2", "2-methylpentane", ISO_PARAFFIN, ch(6, 14))
            .critical(497.5, 3010000, 0.278)
            .boils(333.4)
            .gas(-174550, 380.89, 5.538, 463.392, 92.456, -427.326, 204.211)
            .density(657.2)
            .octane(73.4, 73.5, VOM_LEHN)
            .fromChemSep(),
        row("MP3", "3-methylpentane", ISO_PARAFFIN, ch(6, 14))
            .critical(504.4, 3120000, 0.273)
            .boils(336.4)
            .gas(-172000, 383, 7.107, 441.272, 132.088, -450.762, 207.364)
            .density(669.4)
            .octane(74.5, 74.3, VOM_LEHN)
            .fromChemSep(),
        row("nC6", "n-hexane", NORMAL_PARAFFIN, ch(6, 14))
            .critical(507.6, 3025000, 0.297)
            .boils(341.88)
            .gas(-166940, 388.74, 42.893, 209.457, 692.262, -1046.217, 435.175)
            .density(665)
            .octane(24.8, 26, VOM_LEHN)
            .fromChemSep(),
        row("MCP", "methylcyclopentane", NAPHTHENE, ch(6, 12))
            .critical(532.79, 3784000, 0.227)
            .boils(344.98)
            .gas(-106200, 339.9, 3.137, 236.606, 671.855, -1027.609, 421.962)
            .density(753.6)
            .octane(91.3, 80, VOM_LEHN)
            .fromChemSep(),
        row("BZ", "benzene", AROMATIC, ch(6, 6))
            .critical(562.05, 4895000, 0.209)
            .boils(353.24)
            .gas(82880, 269.3, -37.056, 466.827, -193.757, -117.272, 93.429)
            .density(882.2)
            .octane(120, 115, VOM_LEHN)
            .fromChemSep(),
        row("CH", "cyclohexane", NAPHTHENE, ch(6, 12))
            .critical(553.5, 4073000, 0.211)
            .boils(353.93)
            .gas(-123300, 297.276, 0.822, 196.091, 846.688, -1209.111, 483.247)
            .density(781.6)
            .octane(83, 77.2, VOM_LEHN)
            .fromChemSep(),
        row("nC7", "n-heptane", NORMAL_PARAFFIN, ch(7, 16))
            .critical(540.2, 2740000, 0.35)
            .boils(371.57)
            .gas(-187650, 427.98, 46.134, 260.577, 783.202, -1220.099, 514.719)
            .density(688.8)
            .octane(0, 0, VOM_LEHN)
            .fromChemSep(),
        row("neoC5", "neopentane", ISO_PARAFFIN, ch(5, 12))
            .critical(433.75, 3199000, 0.197)
            .boils(282.65)
            .gas(-168070, 305.89, -10.682, 529.744, -344.08, 176.924, -54.585)
            .density(596)
            .octane(85.5, 80.2, VOM_LEHN)
            .fromChemSep(),
        row("MH2", "2-methylhexane", ISO_PARAFFIN, ch(7, 16))
            .critical(530.1, 2730000, 0.331)
            .boils(363.18)
            .gas(-194720, 420.41, 8.6, 520.221, 149.526, -549.535, 259.648)
            .density(681.7)
            .octane(42.4, 46.4, VOM_LEHN)
            .fromChemSep(),
        row("MH3", "3-methylhexane", ISO_PARAFFIN, ch(7, 16))
            .critical(535.2, 2810000, 0.323)
            .boils(365)
            .gas(-191330, 425.93, 0.174, 568.103, 47.999, -454.027, 226.024)
            .density(691.6)
            .octane(52, 55.8, VOM_LEHN)
            .fromChemSep(),
        row("EP3", "3-ethylpentane", ISO_PARAFFIN, ch(7, 16))
            .critical(540.5, 2890000, 0.311)
            .boils(366.63)
            .gas(-189661, 411.54, 34.937, 358.581, 503.003, -891.305, 382.408)
            .density(703.9)
            .octane(65, 69.3, VOM_LEHN)
            .fromChemSep(),
        row("DMP22", "2,2-dimethylpentane", ISO_PARAFFIN, ch(7, 16))
            .critical(520.4, 2770000, 0.287)
            .boils(352.32)
            .gas(-206146, 392.58, -11.828, 660.371, -140.096, -270.149, 162.712)
            .density(681.4)
            .octane(92.8, 95.6, VOM_LEHN)
            .fromChemSep(),
        row("DMP23", "2,3-dimethylpentane", ISO_PARAFFIN, ch(7, 16))
            .critical(537.3, 2910000, 0.297)
            .boils(362.91)
            .gas(-194100, 414.55, -34.476, 788.713, -481.553, 106.873, 11.927)
            .density(698.8)
            .octane(91.1, 88.5, VOM_LEHN)
            .fromChemSep(),
        row("DMP24", "2,4-dimethylpentane", ISO_PARAFFIN, ch(7, 16))
            .critical(519.7, 2740000, 0.304)
            .boils(353.62)
            .gas(-201670, 397, -26.741, 818.541, -584.316, 210.724, -24.119)
            .density(675.8)
            .octane(83.1, 83.8, VOM_LEHN)
            .fromChemSep(),
        row("DMP33", "3,3-dimethylpentane", ISO_PARAFFIN, ch(7, 16))
            .critical(536.3, 2950000, 0.269)
            .boils(359.19)
            .gas(-201460, 398.15, -9.746, 647.16, -137.458, -238.797, 140.407)
            .density(695.7)
            .octane(80.8, 86.6, VOM_LEHN)
            .fromChemSep(),
        row("TMB223", "2,2,3-trimethylbutane", ISO_PARAFFIN, ch(7, 16))
            .critical(531.1, 2950000, 0.25)
            .boils(354.01)
            .gas(-204765, 383.34, -14.889, 675.478, -240.071, -93.741, 76.872)
            .density(693.3)
            .octane(112.1, 101.3, VOM_LEHN)
            .fromChemSep(),
        row("MCH", "methylcyclohexane", NAPHTHENE, ch(7, 14))
            .critical(572.19, 3471000, 0.235)
            .boils(374.09)
            .gas(-154800, 343.3, -27.395, 548.22, 144.416, -559.492, 260.551)
            .density(774.2)
            .octane(74.8, 71.1, VOM_LEHN)
            .fromChemSep(),
        row("TOL", "toluene", AROMATIC, ch(7, 8))
            .critical(591.75, 4108000, 0.264)
            .boils(383.79)
            .gas(50170, 320.99, -14.047, 383.151, 180.745, -548.056, 261.061)
            .density(873.1)
            .octane(120.1, 103.5, VOM_LEHN)
            .fromChemSep(),
        row("EB", "ethylbenzene", AROMATIC, ch(8, 10))
            .critical(617.15, 3609000, 0.304)
            .boils(409.36)
            .gas(29920, 360.63, -7.605, 425.336, 273.794, -701.464, 326.038)
            .density(873.1)
            .octane(107.4, 97.9, VOM_LEHN)
            .fromChemSep(),
        row("oX", "o-xylene", AROMATIC, ch(8, 10))
            .critical(630.3, 3732000, 0.312)
            .boils(417.59)
            .gas(19080, 353.83, 13.306, 377.136, 207.282, -510.489, 225.316)
            .density(883.5)
            .octane(Double.NaN, 100, VOM_LEHN)
            .fromChemSep(),
        row("mX", "m-xylene", AROMATIC, ch(8, 10))
            .critical(617, 3541000, 0.327)
            .boils(412.34)
            .gas(17320, 358.54, -1.396, 403.437, 227.669, -576.943, 259.302)
            .density(867.9)
            .octane(117.5, 115, VOM_LEHN)
            .fromChemSep(),
        row("pX", "p-xylene", AROMATIC, ch(8, 10))
            .critical(616.2, 3511000, 0.322)
            .boils(411.53)
            .gas(18030, 352.165, -7.573, 439.724, 167.442, -534.756, 248.324)
            .density(864.5)
            .octane(116.4, 109.6, VOM_LEHN)
            .fromChemSep(),
        row("nC8", "n-octane", NORMAL_PARAFFIN, ch(8, 18))
            .critical(568.7, 2490000, 0.397)
            .boils(398.82)
            .gas(-208750, 467.23, 47.934, 324.937, 830.752, -1336.069, 567.482)
            .density(706.6)
            .fromChemSep(),
        row("iC8", "2-methylheptane", ISO_PARAFFIN, ch(8, 18))
            .critical(559.6, 2480000, 0.378)
            .boils(390.8)
            .gas(-215400, 459.57, 18.842, 518.162, 382.341, -877.7, 397.762)
            .density(702)
            .octane(21.7, 23.8, VOM_LEHN)
            .fromChemSep(),
        row("N8", "ethylcyclohexane", NAPHTHENE, ch(8, 16))
            .critical(609.15, 3040000, 0.245525)
            .boils(404.945)
            .gas(-171500, 382.6, -14.101, 587.805, 205.001, -661.956, 302.684)
            .density(791.5)
            .octane(45.6, 40.8, VOM_LEHN)
            .fromChemSep(),
        row("nC9", "n-nonane", NORMAL_PARAFFIN, ch(9, 20))
            .critical(594.6, 2290000, 0.443)
            .boils(423.97)
            .gas(-228740, 506.4, 53.875, 358.846, 957.924, -1539.584, 654.345)
            .density(721.9)
            .fromChemSep(),
        row("iC9", "2-methyloctane", ISO_PARAFFIN, ch(9, 20))
            .critical(587, 2310000, 0.423)
            .boils(416.44)
            .gas(-234800, 496.8, 18.199, 598.353, 390.586, -953.837, 436.557)
            .density(716.7)
            .fromChemSep(),
        row("N9", "n-propylcyclohexane", NAPHTHENE, ch(9, 18))
            .critical(639.15, 2807000, 0.259535)
            .boils(429.897)
            .gas(-193300, 419.53, -8.301, 627.95, 306.675, -829.335, 373.249)
            .density(797.2)
            .octane(17.8, 14, COMBUST_DB)
            .fromChemSep(),
        row("A9", "n-propylbenzene", AROMATIC, ch(9, 12))
            .critical(638.35, 3200000, 0.345)
            .boils(432.35)
            .gas(7900, 400.14, 1.484, 462.024, 372.245, -867.607, 398.379)
            .density(866.9)
            .octane(111, 98.7, VOM_LEHN)
            .fromChemSep(),
        row("nC10", "n-decane", NORMAL_PARAFFIN, ch(10, 22))
            .critical(617.7, 2110000, 0.491)
            .boils(447.3)
            .gas(-249460, 545.7, 57.68, 404.068, 1069.888, -1741.578, 746.501)
            .density(735.6)
            .fromChemSep(),
        row("iC10", "2-methylnonane", ISO_PARAFFIN, ch(10, 22))
            .critical(621, 2050000, 0.472342)
            .boils(440.15)
            .gas(-256520, 538.02, 21.502, 657.108, 444.078, -1064.824, 481.986)
            .density(730.1)
            .fromChemSep(),
        row("N10", "n-butylcyclohexane", NAPHTHENE, ch(10, 20))
            .critical(667, 2570000, 0.274326)
            .boils(454.131)
            .gas(-213170, 458.48, -4.046, 678.663, 380.079, -964.72, 431.043)
            .density(802.5)
            .fromChemSep(),
        row("A10", "n-butylbenzene", AROMATIC, ch(10, 14))
            .critical(660.5, 2890000, 0.393)
            .boils(456.42)
            .gas(-13140, 439.49, 7.451, 489.433, 498.689, -1036.98, 465.254)
            .density(864.9)
            .octane(104.4, 95.3, VOM_LEHN)
            .fromChemSep(),
        row("nC11", "n-undecane", NORMAL_PARAFFIN, ch(11, 24))
            .critical(639, 1980000, 0.538)
            .boils(469.08)
            .gas(-270430, 584.93, 63.901, 433.276, 1216.986, -1973.767, 847.246)
            .density(743.5)
            .fromChemSep(),
        row("iC11", "2-methyldecane", ISO_PARAFFIN, ch(11, 24))
            .critical(631.76, 1948000, 0.507)
            .boils(462.35)
            .gas(-275650, 582.43, 27.476, 684.605, 606.774, -1328.283, 600.91)
            .fromYaws(),
        row("N11", "n-pentylcyclohexane", NAPHTHENE, ch(11, 22))
            .critical(674.01, 2336000, 0.413)
            .boils(477.15)
            .gas(-234400, 499.35, 0.397, 726.814, 464.374, -1115.452, 495.682)
            .fromYaws(),
        row("A11", "n-pentylbenzene", AROMATIC, ch(11, 16))
            .critical(679.9, 2604000, 0.438)
            .boils(476.15)
            .gas(-33900, 479.7, 13.931, 516.428, 651.519, -1277.438, 569.805)
            .octane(89.2, 81.7, VOM_LEHN)
            .fromYaws(),
        row("TMP224", "2,2,4-trimethylpentane", ISO_PARAFFIN, ch(8, 18))
            .critical(543.9, 2570000, 0.304)
            .boils(372.39)
            .gas(-224010, 422.96, -11.475, 743.491, -192.244, -217.767, 133.233)
            .density(698.6)
            .octane(100, 100, "by definition")
            .fromChemSep(),
        // Lumps of gasoline: one member gives the constants, and all of them the octane numbers.
        row("TMP8", "2,3,4-trimethylpentane", ISO_PARAFFIN, ch(8, 18))
            .critical(566.3, 2730000, 0.316)
            .boils(386.62)
            .gas(-217320, 428.4, -43.7, 1018.137, -914.266, 535.05, -148.496)
            .density(723.1)
            .octane(104, 97, MEAN_OF_ISOMERS)
            .fromChemSep(),
        row("DMH8", "2,4-dimethylhexane", ISO_PARAFFIN, ch(8, 18))
            .critical(553.5, 2560000, 0.344)
            .boils(382.58)
            .gas(-219409, 447.6, -28.106, 902.406, -597.401, 167.676, -0.804)
            .density(700.4)
            .octane(66, 71, MEAN_OF_ISOMERS)
            .fromChemSep(),
        row("TMH9", "2,2,5-trimethylhexane", ISO_PARAFFIN, ch(9, 20))
            .critical(568.05, 2330000, 0.3571)
            .boils(397.24)
            .gas(-253300, 461.7, -23.389, 874.072, -280.305, -214.196, 148.307)
            .density(711.7)
            .octane(86, 89, MEAN_OF_ISOMERS)
            .fromChemSep(),
        row("N7", "trans-1,3-dimethylcyclopentane", NAPHTHENE, ch(7, 14))
            .critical(553, 3400000, 0.253)
            .boils(363.9)
            .gas(-133600, 366.81, -12.088, 451.393, 327.567, -725.216, 316.347)
            .density(752.7)
            .octane(79, 73, MEAN_OF_ISOMERS)
            .fromChemSep(),
        row("OLEF", "1-hexene", OTHER, ch(6, 12))
            .critical(504, 3143000, 0.281)
            .boils(336.63)
            .gas(-41670, 386.3, 19.631, 334.932, 288.525, -624.517, 279.733)
            .density(678.9)
            .octane(82, 69, "fitted to blends with olefins")
            .fromChemSep(),
        row("N2", "nitrogen", OTHER, new Formula(0, 0, 2, 0, 0))
            .critical(126.2, 3398000, 0.037)
            .boils(77.35)
            .gas(0, 191.5, 29.954, -5.196, 5.41, 11.661, -9.251)
            .fromChemSep(),
        row("H2O", "water", OTHER, new Formula(0, 2, 0, 1, 0))
            .critical(647.14, 22064000, 0.344)
            .boils(373.15)
            .gas(-241814, 188.724, 35.575, -22.614, 71.186, -66.746, 24.045)
            .density(999)
            .fromChemSep(),
        row("H2S", "hydrogen sulfide", OTHER, new Formula(0, 2, 0, 0, 1))
            .critical(373.53, 8962910, 0.0941677)
            .boils(212.8)
            .gas(-20630, 205.6, 32.801, -4.767, 36.524, -19.558, 1.619)
            .density(799.7)
            .fromChemSep());
  }

  private static Formula ch(int carbon, int hydrogen) {
    return new Formula(carbon, hydrogen, 0, 0, 0);
  }

  private static Row row(String id, String name, Family family, Formula formula) {
    return new Row(id, name, family, formula);
  }

  private static final class Row {
    private final String id;
    private final String name;
    private final Family family;
    private final Formula formula;
    private double criticalTemperature;
    private double criticalPressure;
    private double acentricFactor;
    private double boilingPoint;
    private double formationEnthalpy;
    private double entropy;
    private double[] cp = {};
    private OptionalDouble density = OptionalDouble.empty();
    private OptionalDouble ron = OptionalDouble.empty();
    private OptionalDouble mon = OptionalDouble.empty();
    private String octaneSource = "";

    Row(String id, String name, Family family, Formula formula) {
      this.id = id;
      this.name = name;
      this.family = family;
      this.formula = formula;
    }

    Row critical(double temperature, double pressure, double omega) {
      criticalTemperature = temperature;
      criticalPressure = pressure;
      acentricFactor = omega;
      return this;
    }

    Row boils(double temperature) {
      boilingPoint = temperature;
      return this;
    }

    Row gas(double formationEnthalpy, double entropy, double... cp) {
      this.formationEnthalpy = formationEnthalpy;
      this.entropy = entropy;
      this.cp = cp;
      return this;
    }

    Row density(double value) {
      density = OptionalDouble.of(value);
      return this;
    }

    Row octane(double research, double motor, String source) {
      ron = Double.isNaN(research) ? OptionalDouble.empty() : OptionalDouble.of(research);
      mon = OptionalDouble.of(motor);
      octaneSource = "; octane: " + source;
      return this;
    }

    Species fromChemSep() {
      return build("ChemSep 8.32 (Kooijman and Taylor)", entropy);
    }

    /** Yaws states entropies at 1 bar. */
    Species fromYaws() {
      return build(
          "Yaws",
          entropy - IdealGas.GAS_CONSTANT * Elementary.log(Species.STANDARD_PRESSURE / 1e5));
    }

    private Species build(String source, double standardEntropy) {
      return new Species(
          id,
          name,
          family,
          formula,
          criticalTemperature,
          criticalPressure,
          acentricFactor,
          boilingPoint,
          new IdealGas(formationEnthalpy, standardEntropy, cp[0], cp[1], cp[2], cp[3], cp[4]),
          density,
          ron,
          mon,
          source + "; Cp: TRC" + octaneSource);
    }
  }
}
