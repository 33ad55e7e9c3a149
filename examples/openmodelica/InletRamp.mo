model InletRamp "The Penex reactor while its inlet temperature rises by 10 K"
  // importFMU makes this class of penex.fmu, with underscores for the dots in names.
  penex_me_FMU reactor;

  parameter Real load = 1 "Feed rate over that of plant day 42";
  Real inlet(unit = "K") = 431.15 + 10 * min(1, max(0, (time - 600) / 2400));
  Real octane = reactor.product_RON;
  Real rise(unit = "K") = reactor.product_T - inlet;
equation
  // Modelica needs an equation for every input. All are SI: K, Pa and mol/s.
  reactor.feed_T = inlet;
  reactor.feed_P = 34e5;
  reactor.feed_poison = 0;
  reactor.bed1_activity = 1;
  reactor.bed1_timeOnStream = 0;
  reactor.feed_flow_H2 = load * 51.042;
  reactor.feed_flow_C1 = load * 1.736;
  reactor.feed_flow_C2 = load * 1.968;
  reactor.feed_flow_C3 = load * 1.157;
  reactor.feed_flow_iC4 = load * 1.042;
  reactor.feed_flow_nC4 = load * 16.088;
  reactor.feed_flow_iC5 = load * 35.417;
  reactor.feed_flow_nC5 = load * 46.644;
  reactor.feed_flow_CP = load * 0.000;
  reactor.feed_flow_DMB22 = load * 1.042;
  reactor.feed_flow_DMB23 = load * 18.981;
  reactor.feed_flow_MP2 = load * 72.917;
  reactor.feed_flow_MP3 = load * 50.116;
  reactor.feed_flow_nC6 = load * 59.722;
  reactor.feed_flow_MCP = load * 25.926;
  reactor.feed_flow_BZ = load * 4.398;
  reactor.feed_flow_CH = load * 12.616;
  reactor.feed_flow_nC7 = load * 18.287;
  reactor.feed_flow_MH2 = 0;
  reactor.feed_flow_MCH = 0;
  reactor.feed_flow_TOL = 0;
  annotation(experiment(StopTime = 3600, Interval = 60, Tolerance = 1e-6));
end InletRamp;
