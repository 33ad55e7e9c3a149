// Written by ntwin modelica, which replaces this file. Keep your own models elsewhere.
package ${package} "Naphtha Twin's cases as blocks"
  type Species = enumeration(
${species});

  package Interfaces "Connectors and units"
    type Temperature = Real(unit = "K", displayUnit = "degC", start = 400, nominal = 100);
    type Pressure = Real(unit = "Pa", displayUnit = "bar", start = 2e6, nominal = 1e6);
    type MolarFlow = Real(unit = "mol/s");

    connector Inlet "A stream that enters a block"
      input Temperature T "Temperature";
      input Pressure P "Absolute pressure";
      input MolarFlow F[Species] "Flow of each species";
      annotation(Icon(graphics = {Ellipse(extent = {{-100, -100}, {100, 100}}, lineColor = {0, 90, 140}, fillColor = {0, 90, 140}, fillPattern = FillPattern.Solid)}));
    end Inlet;

    connector Outlet "A stream that leaves a block. Connect it to one inlet only."
      output Temperature T "Temperature";
      output Pressure P "Absolute pressure";
      output MolarFlow F[Species] "Flow of each species";
      annotation(Icon(graphics = {Ellipse(extent = {{-100, -100}, {100, 100}}, lineColor = {0, 90, 140}, fillColor = {255, 255, 255}, fillPattern = FillPattern.Solid)}));
    end Outlet;

    connector RealInput = input Real "A signal, as in the Modelica Standard Library"
      annotation(Icon(graphics = {Polygon(points = {{-100, 100}, {100, 0}, {-100, -100}, {-100, 100}}, lineColor = {0, 0, 127}, fillColor = {0, 0, 127}, fillPattern = FillPattern.Solid)}));

    connector RealOutput = output Real "A signal, as in the Modelica Standard Library"
      annotation(Icon(graphics = {Polygon(points = {{-100, 100}, {100, 0}, {-100, -100}, {-100, 100}}, lineColor = {0, 0, 127}, fillColor = {255, 255, 255}, fillPattern = FillPattern.Solid)}));

    partial block Named "Shows the name of a component"
      annotation(Icon(graphics = {Text(extent = {{-150, 110}, {150, 150}}, textString = "%name", textColor = {0, 0, 255})}));
    end Named;

    partial block Passage "Passes the flows of a stream on"
      extends Named;
      Inlet inlet annotation(Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
      Outlet outlet annotation(Placement(transformation(extent = {{90, -10}, {110, 10}})));
    equation
      outlet.F = inlet.F;
      annotation(Icon(graphics = {Line(points = {{-100, 0}, {100, 0}}, color = {0, 90, 140}), Ellipse(extent = {{-60, -60}, {60, 60}}, lineColor = {0, 90, 140}, fillColor = {255, 255, 255}, fillPattern = FillPattern.Solid)}));
    end Passage;
  end Interfaces;

${blocks}
  block Source "A stream of given conditions, which may vary in time. Its defaults are the feed of the first case."
    extends Interfaces.Named;
    input Interfaces.Temperature T = ${sourceT} "Temperature" annotation(Dialog);
    input Interfaces.Pressure P = ${sourceP} "Absolute pressure" annotation(Dialog);
    input Real load(unit = "1", min = 0) = 1 "Multiplies all flows" annotation(Dialog);
${sourceFlows}
    Interfaces.Outlet outlet annotation(Placement(transformation(extent = {{90, -10}, {110, 10}})));
  equation
    outlet.T = T;
    outlet.P = P;
    outlet.F = load * ${sourceVector};
    annotation(Icon(graphics = {Polygon(points = {{-80, 50}, {30, 50}, {90, 0}, {30, -50}, {-80, -50}, {-80, 50}}, lineColor = {0, 90, 140}, fillColor = {215, 232, 242}, fillPattern = FillPattern.Solid)}));
  end Source;

  package Feeds "Sources with the values of each case"
${feeds}
  end Feeds;

  block Sink "Ends a stream, and gives its totals"
    extends Interfaces.Named;
    Interfaces.Inlet inlet annotation(Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
    output Interfaces.MolarFlow molarFlow = sum(inlet.F) "Molar flow";
    output Real massFlow(unit = "kg/s") = inlet.F * Internal.molarMass "Mass flow";
    annotation(Icon(graphics = {Polygon(points = {{-90, 50}, {20, 50}, {80, 0}, {20, -50}, {-90, -50}, {-90, 50}}, lineColor = {0, 90, 140}, fillColor = {255, 255, 255}, fillPattern = FillPattern.Solid)}));
  end Sink;

  block Mixer "Joins two streams at the lower pressure, and keeps their enthalpy"
    extends Interfaces.Named;
    Interfaces.Inlet inlet1 annotation(Placement(transformation(extent = {{-110, 50}, {-90, 70}})));
    Interfaces.Inlet inlet2 annotation(Placement(transformation(extent = {{-110, -70}, {-90, -50}})));
    Interfaces.Outlet outlet annotation(Placement(transformation(extent = {{90, -10}, {110, 10}})));
  protected
    Internal.Instance fluid = Internal.Instance(getInstanceName(), Internal.resources(), ${fluid});
  equation
    outlet.F = inlet1.F + inlet2.F;
    outlet.P = min(inlet1.P, inlet2.P);
    outlet.T = Internal.mix(fluid, Internal.pack(inlet1.T, inlet1.P, inlet1.F), Internal.pack(inlet2.T, inlet2.P, inlet2.F));
    annotation(Icon(graphics = {Polygon(points = {{-90, 80}, {90, 0}, {-90, -80}, {-90, 80}}, lineColor = {0, 90, 140}, fillColor = {215, 232, 242}, fillPattern = FillPattern.Solid)}));
  end Mixer;

  block Splitter "Parts a stream in two of the same composition"
    extends Interfaces.Named;
    input Real fraction(unit = "1") = 0.5 "The share that leaves by outlet1" annotation(Dialog);
    Interfaces.Inlet inlet annotation(Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
    Interfaces.Outlet outlet1 annotation(Placement(transformation(extent = {{90, 50}, {110, 70}})));
    Interfaces.Outlet outlet2 annotation(Placement(transformation(extent = {{90, -70}, {110, -50}})));
  equation
    assert(fraction >= 0 and fraction <= 1, getInstanceName() + ": expected a fraction from 0 to 1, found " + String(fraction));
    outlet1.F = fraction * inlet.F;
    outlet2.F = (1 - fraction) * inlet.F;
    outlet1.T = inlet.T;
    outlet2.T = inlet.T;
    outlet1.P = inlet.P;
    outlet2.P = inlet.P;
    annotation(Icon(graphics = {Polygon(points = {{90, 80}, {-90, 0}, {90, -80}, {90, 80}}, lineColor = {0, 90, 140}, fillColor = {215, 232, 242}, fillPattern = FillPattern.Solid)}));
  end Splitter;

  block Conditioner "Brings a stream to a temperature and a pressure"
    extends Interfaces.Passage;
    input Interfaces.Temperature T = inlet.T "Temperature of the outlet" annotation(Dialog);
    input Interfaces.Pressure P = inlet.P "Pressure of the outlet" annotation(Dialog);
  equation
    outlet.T = T;
    outlet.P = P;
    annotation(Icon(graphics = {Text(extent = {{-50, -25}, {50, 25}}, textString = "T, P")}));
  end Conditioner;

  block Heater "Brings a stream to the temperature of a signal"
    extends Interfaces.Passage;
    Interfaces.RealInput T(unit = "K", displayUnit = "degC", start = 400) "Temperature of the outlet"
      annotation(Placement(transformation(origin = {0, -70}, extent = {{-10, -10}, {10, 10}}, rotation = 90)));
  equation
    outlet.T = T;
    outlet.P = inlet.P;
    annotation(Icon(graphics = {Line(points = {{-60, 0}, {-30, 0}, {-15, 30}, {15, -30}, {30, 0}, {60, 0}}, color = {190, 50, 30})}));
  end Heater;

  block Thermometer "Gives the temperature of a stream as a signal"
    extends Interfaces.Passage;
    Interfaces.RealOutput T(unit = "K", displayUnit = "degC") "Temperature"
      annotation(Placement(transformation(origin = {0, -70}, extent = {{-10, -10}, {10, 10}}, rotation = 270)));
  equation
    outlet.T = inlet.T;
    outlet.P = inlet.P;
    T = inlet.T;
    annotation(Icon(graphics = {Text(extent = {{-50, -25}, {50, 25}}, textString = "TI")}));
  end Thermometer;

  block PI "A proportional and integral controller, without limits"
    extends Interfaces.Named;
    input Real setpoint = 0 "The wanted measurement" annotation(Dialog);
    parameter Real gain = 1 "Change of the output over that of the error";
    parameter Real integralTime(unit = "s", min = 1e-9) = 600 "Time in which the integral repeats the gain's action";
    parameter Real bias = 0 "The output at the start, if there is no error";
    Interfaces.RealInput u "Measurement" annotation(Placement(transformation(extent = {{-120, -10}, {-100, 10}})));
    Interfaces.RealOutput y(start = bias) "Output" annotation(Placement(transformation(extent = {{100, -10}, {120, 10}})));
    Real integral(start = 0, fixed = true) "The integral's part of the output";
  equation
    der(integral) = gain * (setpoint - u) / integralTime;
    y = bias + gain * (setpoint - u) + integral;
    annotation(Icon(graphics = {Rectangle(extent = {{-100, -100}, {100, 100}}, lineColor = {0, 0, 127}, fillColor = {255, 255, 255}, fillPattern = FillPattern.Solid), Text(extent = {{-70, -40}, {70, 40}}, textString = "PI")}));
  end PI;

  package Examples "Models that run as they are"
${examples}
  end Examples;

  package Internal "The calls into the native library"
    constant Real molarMass[Species](each unit = "kg/mol") = ${molarMasses};

    function resources "The folder of the library and the models, wherever the package now lies"
      output String folder;
    algorithm
      folder := OpenModelica.Scripting.uriToFilename("modelica://${package}/Resources");
    end resources;

    class Instance "One instance of a case"
      extends ExternalObject;

      function constructor
        input String name;
        input String folder;
        input String modelName;
        input String token;
        input Integer references[:] "Of the parameters, the inputs and the outputs";
        input Integer inputCount;
        input Integer flowCount "How many of the last inputs are flows";
        input Real parameters[:];
        output Instance instance;
      external "C" instance = ntwin_open(name, folder, modelName, token, references, size(references, 1), inputCount, flowCount, parameters, size(parameters, 1))
        ${include};
      end constructor;

      function destructor
        input Instance instance;
      external "C" ntwin_close(instance)
        ${include};
      end destructor;
    end Instance;

    pure function settle "One output at the steady state of the inputs"
      input Instance instance;
      input Real u[:];
      input Integer number;
      output Real y;
    external "C" y = ntwin_settle(instance, u, number)
      ${include};
    end settle;

    impure function advance "Steps to a time since the start, with the inputs held"
      input Instance instance;
      input Real u[:];
      input Real elapsed;
      input Integer count;
      output Real y[count];
    external "C" ntwin_advance(instance, u, elapsed, y)
      ${include};
    end advance;

    function report "Passes on the warnings of a steady state, once for each cause"
      input Instance instance;
      input Real u[:];
    external "C" ntwin_report(instance, u)
      ${include};
    end report;

    pure function mix "The temperature of two packed streams, mixed"
      input Instance fluid;
      input Real first[:];
      input Real second[:];
      output Real T;
    protected
      Real mixed[size(first, 1)];
    external "C" T = ntwin_mix(fluid, first, second, mixed)
      ${include};
    end mix;

    function pack "A stream as the inputs of the fluid"
      input Real T;
      input Real P;
      input Real F[:];
      output Real u[size(F, 1) + 2];
    algorithm
      u[1] := T;
      u[2] := P;
      for i in 1:size(F, 1) loop
        u[i + 2] := max(0, F[i]);
      end for;
    end pack;

    function isTrace "Whether a flow is no more than the rounding of a stream"
      input Real one;
      input Real F[:];
      output Boolean trace;
    algorithm
      trace := one <= 1e-9 * (1 + abs(sum(F)));
    end isTrace;
  end Internal;

  annotation(Documentation(info = "<html>
<p>Each case is a block with a connector for each of its streams. A stream carries its temperature, its pressure and the flow of each species downstream, in SI units.</p>
<p>A steady block is a function of its inputs, so it may stand in an algebraic loop. A dynamic block starts at its steady state, and is sampled.</p>
<p>Begin with the examples. The licenses are in Resources/Licenses.</p>
</html>"));
end ${package};
