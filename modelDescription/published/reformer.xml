<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="reformer" guid="{2699b839-43cd-c9e9-764d-0d2d22d3faad}" description="Semi-regenerative reformer, four radial beds with reheating (Shakor 2011)" generationTool="Naphtha Twin" variableNamingConvention="structured" numberOfEventIndicators="0">
  <ModelExchange modelIdentifier="reformer" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
  <CoSimulation modelIdentifier="reformer" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
  <UnitDefinitions>
    <Unit name="1">
      <BaseUnit/>
      <DisplayUnit name="%" factor="100.0"/>
    </Unit>
    <Unit name="1/s">
      <BaseUnit s="-1"/>
      <DisplayUnit name="1/h" factor="3600.0"/>
    </Unit>
    <Unit name="J/mol">
      <BaseUnit kg="1" m="2" s="-2" mol="-1"/>
      <DisplayUnit name="kJ/mol" factor="0.001"/>
    </Unit>
    <Unit name="K">
      <BaseUnit K="1"/>
      <DisplayUnit name="degC" factor="1.0" offset="-273.15"/>
    </Unit>
    <Unit name="Pa">
      <BaseUnit kg="1" m="-1" s="-2"/>
      <DisplayUnit name="bar" factor="1.0E-5"/>
    </Unit>
    <Unit name="W">
      <BaseUnit kg="1" m="2" s="-3"/>
      <DisplayUnit name="kW" factor="0.001"/>
    </Unit>
    <Unit name="kg/mol">
      <BaseUnit kg="1" mol="-1"/>
      <DisplayUnit name="g/mol" factor="1000.0"/>
    </Unit>
    <Unit name="kg/s">
      <BaseUnit kg="1" s="-1"/>
      <DisplayUnit name="t/h" factor="3.6"/>
    </Unit>
    <Unit name="kmol/(kg.h)">
      <BaseUnit kg="-1" s="-1" mol="1" factor="0.2777777777777778"/>
    </Unit>
    <Unit name="m3/s">
      <BaseUnit m="3" s="-1"/>
      <DisplayUnit name="m3/h" factor="3600.0"/>
    </Unit>
    <Unit name="mol/s">
      <BaseUnit s="-1" mol="1"/>
      <DisplayUnit name="kmol/h" factor="3.6"/>
    </Unit>
    <Unit name="s">
      <BaseUnit s="1"/>
    </Unit>
  </UnitDefinitions>
  <LogCategories>
    <Category name="logStatusWarning" description="A result or an input that deserves caution"/>
    <Category name="logStatusDiscard" description="A bad value, or a point that has no answer"/>
    <Category name="logStatusError" description="Why a call was refused or failed"/>
    <Category name="logStatusFatal" description="Why the library cannot go on"/>
  </LogCategories>
  <DefaultExperiment startTime="0" stopTime="1" tolerance="1e-6" stepSize="1"/>
  <ModelVariables>
    <ScalarVariable name="feed.T" valueReference="228434140" causality="input" variability="continuous" description="Temperature of the feed">
      <Real unit="K" displayUnit="degC" start="768.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="feed.P" valueReference="161323664" causality="input" variability="continuous" description="Absolute pressure of the feed">
      <Real unit="Pa" displayUnit="bar" start="1000000.0" min="1000.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.H2" valueReference="650145142" causality="input" variability="continuous" description="Flow of hydrogen in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="2320.1535580496134" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.C1" valueReference="534180418" causality="input" variability="continuous" description="Flow of methane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.C2" valueReference="483847563" causality="input" variability="continuous" description="Flow of ethane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.C3" valueReference="500625176" causality="input" variability="continuous" description="Flow of propane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.iC4" valueReference="101975561" causality="input" variability="continuous" description="Flow of isobutane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC4" valueReference="476431566" causality="input" variability="continuous" description="Flow of n-butane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.iC5" valueReference="85197946" causality="input" variability="continuous" description="Flow of isopentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="1.6572525414640096" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC5" valueReference="493209185" causality="input" variability="continuous" description="Flow of n-pentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="1.4731133701902306" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MP2" valueReference="460317447" causality="input" variability="continuous" description="Flow of 2-methylpentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="26.884319005971708" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC6" valueReference="442876328" causality="input" variability="continuous" description="Flow of n-hexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="13.258020331712077" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MH2" valueReference="727427837" causality="input" variability="continuous" description="Flow of 2-methylhexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="42.35200939296913" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC7" valueReference="459653947" causality="input" variability="continuous" description="Flow of n-heptane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="12.742430652145494" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.iC8" valueReference="34865085" causality="input" variability="continuous" description="Flow of 2-methylheptane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="39.77406099513623" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC8" valueReference="409321090" causality="input" variability="continuous" description="Flow of n-octane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="11.784906961521845" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.iC9" valueReference="18087470" causality="input" variability="continuous" description="Flow of 2-methyloctane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="25.042927293233923" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC9" valueReference="426098709" causality="input" variability="continuous" description="Flow of n-nonane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="12.88974198916452" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.iC10" valueReference="1049443870" causality="input" variability="continuous" description="Flow of 2-methylnonane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC10" valueReference="809573159" causality="input" variability="continuous" description="Flow of n-decane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="19.887030497568116" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.iC11" valueReference="1066221485" causality="input" variability="continuous" description="Flow of 2-methyldecane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC11" valueReference="792795540" causality="input" variability="continuous" description="Flow of n-undecane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="9.943515248784058" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MCP" valueReference="189782761" causality="input" variability="continuous" description="Flow of methylcyclopentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.5892453480760923" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.CH" valueReference="651597956" causality="input" variability="continuous" description="Flow of cyclohexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="14.731133701902307" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MCH" valueReference="324003713" causality="input" variability="continuous" description="Flow of methylcyclohexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="19.518752155020554" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.N8" valueReference="347853810" causality="input" variability="continuous" description="Flow of ethylcyclohexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="14.731133701902307" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.N9" valueReference="331076193" causality="input" variability="continuous" description="Flow of n-propylcyclohexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="19.887030497568116" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.N10" valueReference="817870040" causality="input" variability="continuous" description="Flow of n-butylcyclohexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="4.235200939296913" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.N11" valueReference="834647659" causality="input" variability="continuous" description="Flow of n-pentylcyclohexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.BZ" valueReference="1054407911" causality="input" variability="continuous" description="Flow of benzene in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="4.051061768023135" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.TOL" valueReference="956026864" causality="input" variability="continuous" description="Flow of toluene in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="14.362855359354748" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.EB" valueReference="214419917" causality="input" variability="continuous" description="Flow of ethylbenzene in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="25.963623149602814" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.A9" valueReference="466775748" causality="input" variability="continuous" description="Flow of n-propylbenzene in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="20.071169668841893" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.A10" valueReference="321943247" causality="input" variability="continuous" description="Flow of n-butylbenzene in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="9.13330289517943" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.A11" valueReference="305165624" causality="input" variability="continuous" description="Flow of n-pentylbenzene in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="3.314505082928019" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="thermo.kijScale" valueReference="973468820" causality="parameter" variability="tunable" initial="exact" description="Multiplier of every k_ij">
      <Real unit="1" start="1.0" min="0.0" max="1.5"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dehydrogenation.activity" valueReference="83249798" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the dehydrogenation reactions">
      <Real unit="1" start="2.3965" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dehydrogenation.EShift" valueReference="160822820" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the dehydrogenation reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dehydrogenation.order" valueReference="853099754" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the dehydrogenation reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dehydrogenation.hydrogenOrder" valueReference="338397984" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the dehydrogenation reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dehydrogenation.pressureExponent" valueReference="178221000" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the dehydrogenation reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r50.k" valueReference="253242213" causality="parameter" variability="tunable" initial="exact" description="Rate constant of N11 &lt;=&gt; A11 + 3 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.674" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r50.E" valueReference="622349835" causality="parameter" variability="tunable" initial="exact" description="Activation energy of N11 &lt;=&gt; A11 + 3 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125520.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r51.k" valueReference="861322347" causality="parameter" variability="tunable" initial="exact" description="Rate constant of N10 &lt;=&gt; A10 + 3 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.32" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r51.E" valueReference="290883297" causality="parameter" variability="tunable" initial="exact" description="Activation energy of N10 &lt;=&gt; A10 + 3 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125520.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r52.k" valueReference="152538428" causality="parameter" variability="tunable" initial="exact" description="Rate constant of N9 &lt;=&gt; A9 + 3 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.221" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r52.E" valueReference="454509779" causality="parameter" variability="tunable" initial="exact" description="Activation energy of N9 &lt;=&gt; A9 + 3 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125520.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r53.k" valueReference="770961148" causality="parameter" variability="tunable" initial="exact" description="Rate constant of N8 &lt;=&gt; EB + 3 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.215" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r53.E" valueReference="133437423" causality="parameter" variability="tunable" initial="exact" description="Activation energy of N8 &lt;=&gt; EB + 3 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125520.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r54.k" valueReference="330848800" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCH &lt;=&gt; TOL + 3 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0788" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r54.E" valueReference="28851662" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCH &lt;=&gt; TOL + 3 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125520.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r55.k" valueReference="133629013" causality="parameter" variability="tunable" initial="exact" description="Rate constant of CH &lt;=&gt; BZ + 3 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.137" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r55.E" valueReference="502736631" causality="parameter" variability="tunable" initial="exact" description="Activation energy of CH &lt;=&gt; BZ + 3 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125520.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dehydrocyclization.activity" valueReference="846416072" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the dehydrocyclization reactions">
      <Real unit="1" start="0.470322" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dehydrocyclization.EShift" valueReference="998199875" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the dehydrocyclization reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dehydrocyclization.order" valueReference="309036522" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the dehydrocyclization reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dehydrocyclization.hydrogenOrder" valueReference="968901984" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the dehydrocyclization reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dehydrocyclization.pressureExponent" valueReference="256777602" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the dehydrocyclization reactions">
      <Real unit="1" start="-0.7" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r7.k" valueReference="317085478" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P6 &lt;=&gt; MCP + H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0042" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r7.E" valueReference="887498729" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P6 &lt;=&gt; MCP + H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="188280.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r56.k" valueReference="214579547" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P11 &lt;=&gt; A11 + 4 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0356" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r56.E" valueReference="919213750" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P11 &lt;=&gt; A11 + 4 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="188280.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r57.k" valueReference="38044938" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P10 &lt;=&gt; A10 + 4 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0243" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r57.E" valueReference="340042080" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P10 &lt;=&gt; A10 + 4 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="188280.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r58.k" valueReference="366341980" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P9 &lt;=&gt; A9 + 4 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.05" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r58.E" valueReference="1003891506" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P9 &lt;=&gt; A9 + 4 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="188280.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r59.k" valueReference="995210464" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P8 &lt;=&gt; EB + 4 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0266" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r59.E" valueReference="693213322" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P8 &lt;=&gt; EB + 4 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="188280.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r60.k" valueReference="513297939" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P7 &lt;=&gt; TOL + 4 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0076" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r60.E" valueReference="211300793" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P7 &lt;=&gt; TOL + 4 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="188280.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.isomerization.activity" valueReference="298362988" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the isomerization reactions">
      <Real unit="1" start="0.160862" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.isomerization.EShift" valueReference="711828359" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the isomerization reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.isomerization.order" valueReference="813810282" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the isomerization reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.isomerization.hydrogenOrder" valueReference="488418660" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the isomerization reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.isomerization.pressureExponent" valueReference="983554923" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the isomerization reactions">
      <Real unit="1" start="0.37" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r70.k" valueReference="555466227" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP &lt;=&gt; CH at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0238" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r70.E" valueReference="991658526" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP &lt;=&gt; CH">
      <Real unit="J/mol" displayUnit="kJ/mol" start="87864.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.paraffinCracking.activity" valueReference="797889053" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the paraffinCracking reactions">
      <Real unit="1" start="0.830839" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.paraffinCracking.EShift" valueReference="493718709" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the paraffinCracking reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.paraffinCracking.order" valueReference="158876538" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the paraffinCracking reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.paraffinCracking.hydrogenOrder" valueReference="202755830" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the paraffinCracking reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.paraffinCracking.pressureExponent" valueReference="257179067" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the paraffinCracking reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r8.k" valueReference="190170213" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P11 + H2 -&gt; P10 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0075" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r8.E" valueReference="559277831" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P11 + H2 -&gt; P10 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r9.k" valueReference="377047408" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P11 + H2 -&gt; P9 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.01" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r9.E" valueReference="75050270" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P11 + H2 -&gt; P9 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r10.k" valueReference="670523785" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P11 + H2 -&gt; P8 + C3 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0135" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r10.E" valueReference="100084743" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P11 + H2 -&gt; P8 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r11.k" valueReference="1010187804" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P11 + H2 -&gt; P7 + P4 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0135" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r11.E" valueReference="573969710" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P11 + H2 -&gt; P7 + P4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r12.k" valueReference="554177155" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P11 + H2 -&gt; P6 + P5 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0191" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r12.E" valueReference="990395245" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P11 + H2 -&gt; P6 + P5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r13.k" valueReference="919826609" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P10 + H2 -&gt; P9 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0015" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r13.E" valueReference="416523832" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P10 + H2 -&gt; P9 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r14.k" valueReference="50836301" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P10 + H2 -&gt; P8 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0054" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r14.E" valueReference="688385827" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P10 + H2 -&gt; P8 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r15.k" valueReference="669259027" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P10 + H2 -&gt; P7 + C3 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.016" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r15.E" valueReference="367261881" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P10 + H2 -&gt; P7 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r16.k" valueReference="1028994053" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P10 + H2 -&gt; P6 + P4 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0095" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r16.E" valueReference="525691274" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P10 + H2 -&gt; P6 + P4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r17.k" valueReference="573778116" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P10 + H2 -&gt; 2 P5 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0095" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r17.E" valueReference="204670502" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P10 + H2 -&gt; 2 P5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r18.k" valueReference="15317330" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P9 + H2 -&gt; P8 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.003" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r18.E" valueReference="787087804" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P9 + H2 -&gt; P8 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r19.k" valueReference="902181958" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P9 + H2 -&gt; P7 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0039" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r19.E" valueReference="197521956" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P9 + H2 -&gt; P7 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r20.k" valueReference="513450503" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P9 + H2 -&gt; P6 + C3 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0068" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r20.E" valueReference="882532324" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P9 + H2 -&gt; P6 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r21.k" valueReference="700224530" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P9 + H2 -&gt; P5 + P4 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0058" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r21.E" valueReference="398253183" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P9 + H2 -&gt; P5 + P4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r22.k" valueReference="397103865" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P8 + H2 -&gt; P7 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0019" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r22.E" valueReference="699101011" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P8 + H2 -&gt; P7 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r23.k" valueReference="583981064" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P8 + H2 -&gt; P6 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0056" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r23.E" valueReference="214873446" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P8 + H2 -&gt; P6 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r24.k" valueReference="167298842" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P8 + H2 -&gt; P5 + C3 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0034" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r24.E" valueReference="670627408" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P8 + H2 -&gt; P5 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r25.k" valueReference="622617943" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P8 + H2 -&gt; 2 P4 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.007" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r25.E" valueReference="991699770" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P8 + H2 -&gt; 2 P4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r26.k" valueReference="66620844" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P7 + H2 -&gt; P6 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0027" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r26.E" valueReference="502838942" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P7 + H2 -&gt; P6 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r27.k" valueReference="511494189" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P7 + H2 -&gt; P5 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0018" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r27.E" valueReference="813465536" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P7 + H2 -&gt; P5 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r28.k" valueReference="621353181" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P7 + H2 -&gt; P4 + C3 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0043" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r28.E" valueReference="185135087" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P7 + H2 -&gt; P4 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r29.k" valueReference="281792328" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P6 + H2 -&gt; P5 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0018" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r29.E" valueReference="785095111" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P6 + H2 -&gt; P5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r30.k" valueReference="492102948" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P6 + H2 -&gt; P4 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0016" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r30.E" valueReference="1062516203" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P6 + H2 -&gt; P4 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r31.k" valueReference="36783845" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P6 + H2 -&gt; 2 C3 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0025" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r31.E" valueReference="741443847" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P6 + H2 -&gt; 2 C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r32.k" valueReference="608372205" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P5 + H2 -&gt; P4 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0018" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r32.E" valueReference="172154115" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P5 + H2 -&gt; P4 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r33.k" valueReference="153053104" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P5 + H2 -&gt; C3 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0022" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r33.E" valueReference="924823578" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P5 + H2 -&gt; C3 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="146440.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.naphtheneCracking.activity" valueReference="565333401" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the naphtheneCracking reactions">
      <Real unit="1" start="1.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.naphtheneCracking.EShift" valueReference="878366194" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the naphtheneCracking reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.naphtheneCracking.order" valueReference="968364382" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the naphtheneCracking reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.naphtheneCracking.hydrogenOrder" valueReference="877479568" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the naphtheneCracking reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.naphtheneCracking.pressureExponent" valueReference="637848952" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the naphtheneCracking reactions">
      <Real unit="1" start="0.433" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r41.k" valueReference="1069030093" causality="parameter" variability="tunable" initial="exact" description="Rate constant of N11 + H2 -&gt; N10 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0134" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r41.E" valueReference="297285410" causality="parameter" variability="tunable" initial="exact" description="Activation energy of N11 + H2 -&gt; N10 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="230120.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r42.k" valueReference="704149562" causality="parameter" variability="tunable" initial="exact" description="Rate constant of N11 + H2 -&gt; N9 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0134" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r42.E" valueReference="133710512" causality="parameter" variability="tunable" initial="exact" description="Activation energy of N11 + H2 -&gt; N9 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="230120.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r43.k" valueReference="85623670" causality="parameter" variability="tunable" initial="exact" description="Rate constant of N11 + H2 -&gt; N8 + C3 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.008" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r43.E" valueReference="454731288" causality="parameter" variability="tunable" initial="exact" description="Activation energy of N11 + H2 -&gt; N8 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="230120.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r44.k" valueReference="954639769" causality="parameter" variability="tunable" initial="exact" description="Rate constant of N10 + H2 -&gt; N9 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0134" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r44.E" valueReference="182869299" causality="parameter" variability="tunable" initial="exact" description="Activation energy of N10 + H2 -&gt; N9 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="230120.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r45.k" valueReference="67775147" causality="parameter" variability="tunable" initial="exact" description="Rate constant of N10 + H2 -&gt; N8 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0134" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r45.E" valueReference="772435141" causality="parameter" variability="tunable" initial="exact" description="Activation energy of N10 + H2 -&gt; N8 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="230120.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r46.k" valueReference="1050198055" causality="parameter" variability="tunable" initial="exact" description="Rate constant of N10 + H2 -&gt; MCH + C3 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.008" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r46.E" valueReference="345563846" causality="parameter" variability="tunable" initial="exact" description="Activation energy of N10 + H2 -&gt; MCH + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="230120.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r47.k" valueReference="163333425" causality="parameter" variability="tunable" initial="exact" description="Rate constant of N9 + H2 -&gt; N8 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0127" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r47.E" valueReference="935078108" causality="parameter" variability="tunable" initial="exact" description="Activation energy of N9 + H2 -&gt; N8 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="230120.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r48.k" valueReference="721691045" causality="parameter" variability="tunable" initial="exact" description="Rate constant of N9 + H2 -&gt; MCH + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0127" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r48.E" valueReference="352609220" causality="parameter" variability="tunable" initial="exact" description="Activation energy of N9 + H2 -&gt; MCH + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="230120.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r49.k" valueReference="103268327" causality="parameter" variability="tunable" initial="exact" description="Rate constant of N8 + H2 -&gt; MCH + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="7.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r49.E" valueReference="673681578" causality="parameter" variability="tunable" initial="exact" description="Activation energy of N8 + H2 -&gt; MCH + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="230120.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dealkylation.activity" valueReference="869347749" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the dealkylation reactions">
      <Real unit="1" start="6.23538" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dealkylation.EShift" valueReference="764088332" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the dealkylation reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dealkylation.order" valueReference="226569234" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the dealkylation reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dealkylation.hydrogenOrder" valueReference="690261359" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the dealkylation reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dealkylation.pressureExponent" valueReference="456597203" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the dealkylation reactions">
      <Real unit="1" start="0.5" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r61.k" valueReference="968617038" causality="parameter" variability="tunable" initial="exact" description="Rate constant of A11 + H2 -&gt; A10 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="6.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r61.E" valueReference="532424739" causality="parameter" variability="tunable" initial="exact" description="Activation energy of A11 + H2 -&gt; A10 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="167360.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r62.k" valueReference="417817028" causality="parameter" variability="tunable" initial="exact" description="Rate constant of A11 + H2 -&gt; A9 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="6.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r62.E" valueReference="48709414" causality="parameter" variability="tunable" initial="exact" description="Activation energy of A11 + H2 -&gt; A9 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="167360.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r63.k" valueReference="873032965" causality="parameter" variability="tunable" initial="exact" description="Rate constant of A10 + H2 -&gt; A9 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="6.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r63.E" valueReference="369730186" causality="parameter" variability="tunable" initial="exact" description="Activation energy of A10 + H2 -&gt; A9 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="167360.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r64.k" valueReference="854226716" causality="parameter" variability="tunable" initial="exact" description="Rate constant of A10 + H2 -&gt; EB + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="6.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r64.E" valueReference="418008622" causality="parameter" variability="tunable" initial="exact" description="Activation energy of A10 + H2 -&gt; EB + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="167360.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r65.k" valueReference="514562697" causality="parameter" variability="tunable" initial="exact" description="Rate constant of A10 + H2 -&gt; TOL + C3 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r65.E" valueReference="1017865476" causality="parameter" variability="tunable" initial="exact" description="Activation energy of A10 + H2 -&gt; TOL + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="167360.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r66.k" valueReference="763865521" causality="parameter" variability="tunable" initial="exact" description="Rate constant of A9 + H2 -&gt; EB + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="5.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r66.E" valueReference="260562744" causality="parameter" variability="tunable" initial="exact" description="Activation energy of A9 + H2 -&gt; EB + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="167360.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r67.k" valueReference="398216067" causality="parameter" variability="tunable" initial="exact" description="Rate constant of A9 + H2 -&gt; TOL + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="5.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r67.E" valueReference="834434157" causality="parameter" variability="tunable" initial="exact" description="Activation energy of A9 + H2 -&gt; TOL + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="167360.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r68.k" valueReference="400172377" causality="parameter" variability="tunable" initial="exact" description="Rate constant of EB + H2 -&gt; TOL + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="1.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r68.E" valueReference="903500947" causality="parameter" variability="tunable" initial="exact" description="Activation energy of EB + H2 -&gt; TOL + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="167360.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringClosure.activity" valueReference="552574332" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the ringClosure reactions">
      <Real unit="1" start="1.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringClosure.EShift" valueReference="9083366" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the ringClosure reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringClosure.order" valueReference="248110267" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the ringClosure reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringClosure.hydrogenOrder" valueReference="910112277" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the ringClosure reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringClosure.pressureExponent" valueReference="977449950" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the ringClosure reactions">
      <Real unit="1" start="-0.7" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r1.k" valueReference="1032253867" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P11 &lt;=&gt; N11 + H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="6.51E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r1.E" valueReference="461840612" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P11 &lt;=&gt; N11 + H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="188280.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r2.k" valueReference="207814864" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P10 &lt;=&gt; N10 + H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="5.53E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r2.E" valueReference="778228121" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P10 &lt;=&gt; N10 + H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="188280.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r3.k" valueReference="936798753" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P9 &lt;=&gt; N9 + H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="6.62E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r3.E" valueReference="299249231" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P9 &lt;=&gt; N9 + H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="188280.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r4.k" valueReference="1051777457" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P8 &lt;=&gt; N8 + H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="3.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r4.E" valueReference="749806104" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P8 &lt;=&gt; N8 + H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="188280.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r5.k" valueReference="433354735" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P7 &lt;=&gt; MCH + H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="3.83E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r5.E" valueReference="1070878466" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P7 &lt;=&gt; MCH + H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="188280.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r6.k" valueReference="935508198" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P6 &lt;=&gt; CH + H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="2.63E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r6.E" valueReference="566426373" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P6 &lt;=&gt; CH + H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="188280.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.coking.rate" valueReference="98562835" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the formation of coke">
      <Real unit="1" start="1.0" min="0.0" max="1000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.coking.E" valueReference="525219175" causality="parameter" variability="tunable" initial="exact" description="Activation energy of coking">
      <Real unit="J/mol" displayUnit="kJ/mol" start="130000.0" min="0.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.coking.pressureOrder" valueReference="156696908" causality="parameter" variability="tunable" initial="exact" description="Inverse order of coking in the pressure of hydrogen">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.coking.ratioOrder" valueReference="179432690" causality="parameter" variability="tunable" initial="exact" description="Inverse order of coking in the hydrogen ratio">
      <Real unit="1" start="0.7" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.coking.heavyEndEffect" valueReference="198017208" causality="parameter" variability="tunable" initial="exact" description="Percent more coke for each point more of heavy end">
      <Real unit="1" start="2.0" min="0.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.activity" valueReference="811382288" causality="input" variability="continuous" description="Multiplier on every rate in bed1">
      <Real unit="1" start="1.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.timeOnStream" valueReference="417564082" causality="input" variability="continuous" description="Time that bed1 has coked and taken poison at the present feed">
      <Real unit="s" start="0.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.inletRise" valueReference="625459210" causality="input" variability="continuous" description="How far the inlet of bed1 has been raised during its time on stream">
      <Real unit="K" relativeQuantity="true" start="0.0" min="0.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.friction" valueReference="52078990" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the Ergun pressure drop of bed1">
      <Real unit="1" start="1.0" min="0.0" max="1000.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T1Position" valueReference="1035443653" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 1 of bed1">
      <Real unit="1" displayUnit="%" start="0.16666666666666666" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T1Offset" valueReference="1002467118" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 1 of bed1">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T1" valueReference="76083222" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 1 of bed1, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T2Position" valueReference="358584641" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 2 of bed1">
      <Real unit="1" displayUnit="%" start="0.3333333333333333" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T2Offset" valueReference="45722336" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 2 of bed1">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T2" valueReference="126416079" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 2 of bed1, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T3Position" valueReference="1059611140" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 3 of bed1">
      <Real unit="1" displayUnit="%" start="0.5" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T3Offset" valueReference="1018773743" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 3 of bed1">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T3" valueReference="109638456" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 3 of bed1, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T4Position" valueReference="759904698" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 4 of bed1">
      <Real unit="1" displayUnit="%" start="0.6666666666666666" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T4Offset" valueReference="987450267" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 4 of bed1">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T4" valueReference="25750361" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 4 of bed1, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T5Position" valueReference="343895448" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 5 of bed1">
      <Real unit="1" displayUnit="%" start="0.8333333333333334" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T5Offset" valueReference="209978808" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 5 of bed1">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T5" valueReference="8972746" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 5 of bed1, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.inletT" valueReference="987872553" causality="output" variability="continuous" initial="calculated" description="Inlet temperature of bed1">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.outletT" valueReference="1053505299" causality="output" variability="continuous" initial="calculated" description="Outlet temperature of bed1">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.maxT" valueReference="901577525" causality="output" variability="continuous" initial="calculated" description="Highest temperature at the inlet, thermocouples and outlet of bed1">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.deltaT" valueReference="18055853" causality="output" variability="continuous" initial="calculated" description="Outlet minus inlet temperature of bed1">
      <Real unit="K" relativeQuantity="true"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.deltaP" valueReference="1024687202" causality="output" variability="continuous" initial="calculated" description="Inlet minus outlet pressure of bed1">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.remainingActivity" valueReference="445881998" causality="output" variability="continuous" initial="calculated" description="Share of its activity that the most deactivated family keeps in bed1">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.T" valueReference="935112010" causality="input" variability="continuous" description="Outlet temperature asked of heater1">
      <Real unit="K" displayUnit="degC" start="768.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.duty" valueReference="591835817" causality="output" variability="continuous" initial="calculated" description="Heat added by heater1; negative when it cools">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.activity" valueReference="794150592" causality="input" variability="continuous" description="Multiplier on every rate in bed2">
      <Real unit="1" start="1.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.timeOnStream" valueReference="227253433" causality="input" variability="continuous" description="Time that bed2 has coked and taken poison at the present feed">
      <Real unit="s" start="0.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.inletRise" valueReference="164461305" causality="input" variability="continuous" description="How far the inlet of bed2 has been raised during its time on stream">
      <Real unit="K" relativeQuantity="true" start="0.0" min="0.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.friction" valueReference="862762766" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the Ergun pressure drop of bed2">
      <Real unit="1" start="1.0" min="0.0" max="1000.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.T1Position" valueReference="647656873" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 1 of bed2">
      <Real unit="1" displayUnit="%" start="0.16666666666666666" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.T1Offset" valueReference="482700011" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 1 of bed2">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.T1" valueReference="274299304" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 1 of bed2, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.T2Position" valueReference="482344249" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 2 of bed2">
      <Real unit="1" displayUnit="%" start="0.3333333333333333" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.T2Offset" valueReference="840908170" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 2 of bed2">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.T2" valueReference="291076925" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 2 of bed2, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.T3Position" valueReference="1003956567" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 3 of bed2">
      <Real unit="1" displayUnit="%" start="0.5" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.T3Offset" valueReference="863665678" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 3 of bed2">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.T3" valueReference="307854546" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 3 of bed2, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.T4Position" valueReference="94513908" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 4 of bed2">
      <Real unit="1" displayUnit="%" start="0.6666666666666666" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.T4Offset" valueReference="650889021" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 4 of bed2">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.T4" valueReference="324632167" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 4 of bed2, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.T5Position" valueReference="345012999" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 5 of bed2">
      <Real unit="1" displayUnit="%" start="0.8333333333333334" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.T5Offset" valueReference="707733550" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 5 of bed2">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.T5" valueReference="341409780" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 5 of bed2, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.inletT" valueReference="497252368" causality="output" variability="continuous" initial="calculated" description="Inlet temperature of bed2">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.outletT" valueReference="1014328801" causality="output" variability="continuous" initial="calculated" description="Outlet temperature of bed2">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.maxT" valueReference="569289930" causality="output" variability="continuous" initial="calculated" description="Highest temperature at the inlet, thermocouples and outlet of bed2">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.deltaT" valueReference="225388443" causality="output" variability="continuous" initial="calculated" description="Outlet minus inlet temperature of bed2">
      <Real unit="K" relativeQuantity="true"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.deltaP" valueReference="158277967" causality="output" variability="continuous" initial="calculated" description="Inlet minus outlet pressure of bed2">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.remainingActivity" valueReference="726515494" causality="output" variability="continuous" initial="calculated" description="Share of its activity that the most deactivated family keeps in bed2">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="heater2.T" valueReference="791544261" causality="input" variability="continuous" description="Outlet temperature asked of heater2">
      <Real unit="K" displayUnit="degC" start="768.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="heater2.duty" valueReference="597692150" causality="output" variability="continuous" initial="calculated" description="Heat added by heater2; negative when it cools">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.activity" valueReference="198573706" causality="input" variability="continuous" description="Multiplier on every rate in bed3">
      <Real unit="1" start="1.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.timeOnStream" valueReference="584095041" causality="input" variability="continuous" description="Time that bed3 has coked and taken poison at the present feed">
      <Real unit="s" start="0.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.inletRise" valueReference="776847604" causality="input" variability="continuous" description="How far the inlet of bed3 has been raised during its time on stream">
      <Real unit="K" relativeQuantity="true" start="0.0" min="0.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.friction" valueReference="247299711" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the Ergun pressure drop of bed3">
      <Real unit="1" start="1.0" min="0.0" max="1000.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.T1Position" valueReference="990488878" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 1 of bed3">
      <Real unit="1" displayUnit="%" start="0.16666666666666666" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.T1Offset" valueReference="838211349" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 1 of bed3">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.T1" valueReference="212569714" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 1 of bed3, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.T2Position" valueReference="47282044" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 2 of bed3">
      <Real unit="1" displayUnit="%" start="0.3333333333333333" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.T2Offset" valueReference="996913095" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 2 of bed3">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.T2" valueReference="195792095" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 2 of bed3, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.T3Position" valueReference="715227822" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 3 of bed3">
      <Real unit="1" displayUnit="%" start="0.5" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.T3Offset" valueReference="156000373" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 3 of bed3">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.T3" valueReference="179014476" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 3 of bed3, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.T4Position" valueReference="873128588" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 4 of bed3">
      <Real unit="1" displayUnit="%" start="0.6666666666666666" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.T4Offset" valueReference="124306438" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 4 of bed3">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.T4" valueReference="162236857" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 4 of bed3, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.T5Position" valueReference="491219664" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 5 of bed3">
      <Real unit="1" displayUnit="%" start="0.8333333333333334" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.T5Offset" valueReference="533914272" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 5 of bed3">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.T5" valueReference="145459238" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 5 of bed3, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.inletT" valueReference="30305462" causality="output" variability="continuous" initial="calculated" description="Inlet temperature of bed3">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.outletT" valueReference="192133714" causality="output" variability="continuous" initial="calculated" description="Outlet temperature of bed3">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.maxT" valueReference="794837371" causality="output" variability="continuous" initial="calculated" description="Highest temperature at the inlet, thermocouples and outlet of bed3">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.deltaT" valueReference="140289721" causality="output" variability="continuous" initial="calculated" description="Outlet minus inlet temperature of bed3">
      <Real unit="K" relativeQuantity="true"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.deltaP" valueReference="207400197" causality="output" variability="continuous" initial="calculated" description="Inlet minus outlet pressure of bed3">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.remainingActivity" valueReference="675972516" causality="output" variability="continuous" initial="calculated" description="Share of its activity that the most deactivated family keeps in bed3">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="heater3.T" valueReference="235636817" causality="input" variability="continuous" description="Outlet temperature asked of heater3">
      <Real unit="K" displayUnit="degC" start="768.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="heater3.duty" valueReference="279792770" causality="output" variability="continuous" initial="calculated" description="Heat added by heater3; negative when it cools">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.activity" valueReference="92790671" causality="input" variability="continuous" description="Multiplier on every rate in bed4">
      <Real unit="1" start="1.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.timeOnStream" valueReference="108352301" causality="input" variability="continuous" description="Time that bed4 has coked and taken poison at the present feed">
      <Real unit="s" start="0.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.inletRise" valueReference="702240788" causality="input" variability="continuous" description="How far the inlet of bed4 has been raised during its time on stream">
      <Real unit="K" relativeQuantity="true" start="0.0" min="0.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.friction" valueReference="6317906" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the Ergun pressure drop of bed4">
      <Real unit="1" start="1.0" min="0.0" max="1000.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.T1Position" valueReference="157058764" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 1 of bed4">
      <Real unit="1" displayUnit="%" start="0.16666666666666666" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.T1Offset" valueReference="34854470" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 1 of bed4">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.T1" valueReference="325991930" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 1 of bed4, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.T2Position" valueReference="261585890" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 2 of bed4">
      <Real unit="1" displayUnit="%" start="0.3333333333333333" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.T2Offset" valueReference="498187779" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 2 of bed4">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.T2" valueReference="275659075" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 2 of bed4, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.T3Position" valueReference="581528993" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 3 of bed4">
      <Real unit="1" displayUnit="%" start="0.5" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.T3Offset" valueReference="1016335520" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 3 of bed4">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.T3" valueReference="292436688" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 3 of bed4, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.T4Position" valueReference="844562285" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 4 of bed4">
      <Real unit="1" displayUnit="%" start="0.6666666666666666" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.T4Offset" valueReference="458317654" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 4 of bed4">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.T4" valueReference="376324785" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 4 of bed4, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.T5Position" valueReference="642722473" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 5 of bed4">
      <Real unit="1" displayUnit="%" start="0.8333333333333334" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.T5Offset" valueReference="254163560" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 5 of bed4">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.T5" valueReference="393102406" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 5 of bed4, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.inletT" valueReference="385179347" causality="output" variability="continuous" initial="calculated" description="Inlet temperature of bed4">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.outletT" valueReference="570121379" causality="output" variability="continuous" initial="calculated" description="Outlet temperature of bed4">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.maxT" valueReference="878773122" causality="output" variability="continuous" initial="calculated" description="Highest temperature at the inlet, thermocouples and outlet of bed4">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.deltaT" valueReference="177990321" causality="output" variability="continuous" initial="calculated" description="Outlet minus inlet temperature of bed4">
      <Real unit="K" relativeQuantity="true"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.deltaP" valueReference="245100797" causality="output" variability="continuous" initial="calculated" description="Inlet minus outlet pressure of bed4">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.remainingActivity" valueReference="928562270" causality="output" variability="continuous" initial="calculated" description="Share of its activity that the most deactivated family keeps in bed4">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.iC4" valueReference="731675554" causality="parameter" variability="tunable" initial="exact" description="Research octane number of iC4 in a blend">
      <Real unit="1" start="102.1" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.nC4" valueReference="453904240" causality="parameter" variability="tunable" initial="exact" description="Research octane number of nC4 in a blend">
      <Real unit="1" start="93.6" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.iC5" valueReference="714897933" causality="parameter" variability="tunable" initial="exact" description="Research octane number of iC5 in a blend">
      <Real unit="1" start="92.3" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.nC5" valueReference="470681859" causality="parameter" variability="tunable" initial="exact" description="Research octane number of nC5 in a blend">
      <Real unit="1" start="61.7" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.MP2" valueReference="721055596" causality="parameter" variability="tunable" initial="exact" description="Research octane number of MP2 in a blend">
      <Real unit="1" start="79.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.nC6" valueReference="487459478" causality="parameter" variability="tunable" initial="exact" description="Research octane number of nC6 in a blend">
      <Real unit="1" start="24.8" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.MH2" valueReference="988165990" causality="parameter" variability="tunable" initial="exact" description="Research octane number of MH2 in a blend">
      <Real unit="1" start="63.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.nC7" valueReference="504237097" causality="parameter" variability="tunable" initial="exact" description="Research octane number of nC7 in a blend">
      <Real unit="1" start="0.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.iC8" valueReference="664565078" causality="parameter" variability="tunable" initial="exact" description="Research octane number of iC8 in a blend">
      <Real unit="1" start="47.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.nC8" valueReference="655235668" causality="parameter" variability="tunable" initial="exact" description="Research octane number of nC8 in a blend">
      <Real unit="1" start="-15.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.iC9" valueReference="647787457" causality="parameter" variability="tunable" initial="exact" description="Research octane number of iC9 in a blend">
      <Real unit="1" start="31.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.nC9" valueReference="672013287" causality="parameter" variability="tunable" initial="exact" description="Research octane number of nC9 in a blend">
      <Real unit="1" start="-20.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.iC10" valueReference="173942494" causality="parameter" variability="tunable" initial="exact" description="Research octane number of iC10 in a blend">
      <Real unit="1" start="15.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.nC10" valueReference="891446510" causality="parameter" variability="tunable" initial="exact" description="Research octane number of nC10 in a blend">
      <Real unit="1" start="-20.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.iC11" valueReference="190720113" causality="parameter" variability="tunable" initial="exact" description="Research octane number of iC11 in a blend">
      <Real unit="1" start="0.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.nC11" valueReference="874668889" causality="parameter" variability="tunable" initial="exact" description="Research octane number of nC11 in a blend">
      <Real unit="1" start="-20.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.MCP" valueReference="114328570" causality="parameter" variability="tunable" initial="exact" description="Research octane number of MCP in a blend">
      <Real unit="1" start="91.3" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.CH" valueReference="17757536" causality="parameter" variability="tunable" initial="exact" description="Research octane number of CH in a blend">
      <Real unit="1" start="83.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.MCH" valueReference="516991426" causality="parameter" variability="tunable" initial="exact" description="Research octane number of MCH in a blend">
      <Real unit="1" start="74.8" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.N8" valueReference="1057477047" causality="parameter" variability="tunable" initial="exact" description="Research octane number of N8 in a blend">
      <Real unit="1" start="65.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.N9" valueReference="1040699424" causality="parameter" variability="tunable" initial="exact" description="Research octane number of N9 in a blend">
      <Real unit="1" start="44.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.N10" valueReference="140520767" causality="parameter" variability="tunable" initial="exact" description="Research octane number of N10 in a blend">
      <Real unit="1" start="44.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.N11" valueReference="157298384" causality="parameter" variability="tunable" initial="exact" description="Research octane number of N11 in a blend">
      <Real unit="1" start="44.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.BZ" valueReference="353457011" causality="parameter" variability="tunable" initial="exact" description="Research octane number of BZ in a blend">
      <Real unit="1" start="102.7" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.TOL" valueReference="665149262" causality="parameter" variability="tunable" initial="exact" description="Research octane number of TOL in a blend">
      <Real unit="1" start="118.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.EB" valueReference="723377483" causality="parameter" variability="tunable" initial="exact" description="Research octane number of EB in a blend">
      <Real unit="1" start="112.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.A9" valueReference="1041538071" causality="parameter" variability="tunable" initial="exact" description="Research octane number of A9 in a blend">
      <Real unit="1" start="110.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.A10" valueReference="797273894" causality="parameter" variability="tunable" initial="exact" description="Research octane number of A10 in a blend">
      <Real unit="1" start="109.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.A11" valueReference="780496277" causality="parameter" variability="tunable" initial="exact" description="Research octane number of A11 in a blend">
      <Real unit="1" start="109.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.iC4" valueReference="688395873" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of iC4 in a blend">
      <Real unit="1" start="97.6" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.nC4" valueReference="966115603" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of nC4 in a blend">
      <Real unit="1" start="90.1" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.iC5" valueReference="705173490" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of iC5 in a blend">
      <Real unit="1" start="90.3" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.nC5" valueReference="949337980" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of nC5 in a blend">
      <Real unit="1" start="61.9" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.MP2" valueReference="572753072" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of MP2 in a blend">
      <Real unit="1" start="79.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.nC6" valueReference="932560361" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of nC6 in a blend">
      <Real unit="1" start="26.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.MH2" valueReference="308202538" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of MH2 in a blend">
      <Real unit="1" start="65.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.nC7" valueReference="915782746" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of nC7 in a blend">
      <Real unit="1" start="0.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.iC8" valueReference="889727301" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of iC8 in a blend">
      <Real unit="1" start="51.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.nC8" valueReference="899005127" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of nC8 in a blend">
      <Real unit="1" start="-20.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.iC9" valueReference="906504918" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of iC9 in a blend">
      <Real unit="1" start="37.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.nC9" valueReference="882227504" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of nC9 in a blend">
      <Real unit="1" start="-20.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.iC10" valueReference="96948636" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of iC10 in a blend">
      <Real unit="1" start="23.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.nC10" valueReference="432449677" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of nC10 in a blend">
      <Real unit="1" start="-20.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.iC11" valueReference="80171019" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of iC11 in a blend">
      <Real unit="1" start="9.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.nC11" valueReference="449227298" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of nC11 in a blend">
      <Real unit="1" start="-20.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.MCP" valueReference="776203073" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of MCP in a blend">
      <Real unit="1" start="80.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.CH" valueReference="935270766" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of CH in a blend">
      <Real unit="1" start="77.2" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.MCH" valueReference="105124106" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of MCH in a blend">
      <Real unit="1" start="71.1" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.N8" valueReference="161459098" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of N8 in a blend">
      <Real unit="1" start="63.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.N9" valueReference="178236717" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of N9 in a blend">
      <Real unit="1" start="42.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.N10" valueReference="105505724" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of N10 in a blend">
      <Real unit="1" start="42.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.N11" valueReference="88728111" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of N11 in a blend">
      <Real unit="1" start="42.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.BZ" valueReference="532460817" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of BZ in a blend">
      <Real unit="1" start="105.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.TOL" valueReference="910184394" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of TOL in a blend">
      <Real unit="1" start="103.5" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.EB" valueReference="431033835" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of EB in a blend">
      <Real unit="1" start="96.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.A9" valueReference="180009512" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of A9 in a blend">
      <Real unit="1" start="96.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.A10" valueReference="769611271" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of A10 in a blend">
      <Real unit="1" start="96.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.A11" valueReference="786388888" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of A11 in a blend">
      <Real unit="1" start="96.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.iC4" valueReference="704237031" causality="parameter" variability="tunable" initial="exact" description="Weight of iC4 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.nC4" valueReference="329832610" causality="parameter" variability="tunable" initial="exact" description="Weight of nC4 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.iC5" valueReference="721014648" causality="parameter" variability="tunable" initial="exact" description="Weight of iC5 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.nC5" valueReference="313054993" causality="parameter" variability="tunable" initial="exact" description="Weight of nC5 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.MP2" valueReference="76813279" causality="parameter" variability="tunable" initial="exact" description="Weight of MP2 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.nC6" valueReference="363387848" causality="parameter" variability="tunable" initial="exact" description="Weight of nC6 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.MH2" valueReference="346586693" causality="parameter" variability="tunable" initial="exact" description="Weight of MH2 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.nC7" valueReference="346610231" causality="parameter" variability="tunable" initial="exact" description="Weight of nC7 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.iC8" valueReference="905568459" causality="parameter" variability="tunable" initial="exact" description="Weight of iC8 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.nC8" valueReference="531164038" causality="parameter" variability="tunable" initial="exact" description="Weight of nC8 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.iC9" valueReference="922346076" causality="parameter" variability="tunable" initial="exact" description="Weight of iC9 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.nC9" valueReference="514386421" causality="parameter" variability="tunable" initial="exact" description="Weight of nC9 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.iC10" valueReference="676057261" causality="parameter" variability="tunable" initial="exact" description="Weight of iC10 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.nC10" valueReference="399806727" causality="parameter" variability="tunable" initial="exact" description="Weight of nC10 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.iC11" valueReference="659279646" causality="parameter" variability="tunable" initial="exact" description="Weight of iC11 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.nC11" valueReference="416584340" causality="parameter" variability="tunable" initial="exact" description="Weight of nC11 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.MCP" valueReference="750650783" causality="parameter" variability="tunable" initial="exact" description="Weight of MCP in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.CH" valueReference="632338496" causality="parameter" variability="tunable" initial="exact" description="Weight of CH in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.MCH" valueReference="884871735" causality="parameter" variability="tunable" initial="exact" description="Weight of MCH in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.N8" valueReference="936082646" causality="parameter" variability="tunable" initial="exact" description="Weight of N8 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.N9" valueReference="952860261" causality="parameter" variability="tunable" initial="exact" description="Weight of N9 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.N10" valueReference="256144492" causality="parameter" variability="tunable" initial="exact" description="Weight of N10 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.N11" valueReference="239366875" causality="parameter" variability="tunable" initial="exact" description="Weight of N11 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.BZ" valueReference="296639023" causality="parameter" variability="tunable" initial="exact" description="Weight of BZ in a blend">
      <Real unit="1" start="1.26" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.TOL" valueReference="891723201" causality="parameter" variability="tunable" initial="exact" description="Weight of TOL in a blend">
      <Real unit="1" start="1.26" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.EB" valueReference="62885188" causality="parameter" variability="tunable" initial="exact" description="Weight of EB in a blend">
      <Real unit="1" start="2.14" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.A9" valueReference="817160704" causality="parameter" variability="tunable" initial="exact" description="Weight of A9 in a blend">
      <Real unit="1" start="2.14" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.A10" valueReference="752071291" causality="parameter" variability="tunable" initial="exact" description="Weight of A10 in a blend">
      <Real unit="1" start="2.14" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.A11" valueReference="768848904" causality="parameter" variability="tunable" initial="exact" description="Weight of A11 in a blend">
      <Real unit="1" start="2.14" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RONOffset" valueReference="666186124" causality="parameter" variability="tunable" initial="exact" description="Laboratory's RON minus that of the blend">
      <Real unit="1" start="0.0" min="-20.0" max="20.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MONOffset" valueReference="321903997" causality="parameter" variability="tunable" initial="exact" description="Laboratory's MON minus that of the blend">
      <Real unit="1" start="0.0" min="-20.0" max="20.0"/>
    </ScalarVariable>
    <ScalarVariable name="product.RON" valueReference="553066020" causality="output" variability="continuous" initial="calculated" description="Research octane number of the stabilized product">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="product.MON" valueReference="701766333" causality="output" variability="continuous" initial="calculated" description="Motor octane number of the stabilized product">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="product.RVP" valueReference="1021309163" causality="output" variability="continuous" initial="calculated" description="Vapor pressure at 37.8 degC of the stabilized product">
      <Real unit="Pa" displayUnit="bar"/>
    </ScalarVariable>
    <ScalarVariable name="product.yield" valueReference="855664368" causality="output" variability="continuous" initial="calculated" description="Mass of the stabilized product over the feed's hydrocarbons">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="product.aromaticsYield" valueReference="325661335" causality="output" variability="continuous" initial="calculated" description="Mass of the product's aromatics over the feed's hydrocarbons">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="product.hydrogenYield" valueReference="988555175" causality="output" variability="continuous" initial="calculated" description="Net mass of hydrogen made over the feed's hydrocarbons">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="product.stabilizedFlow" valueReference="980844108" causality="output" variability="continuous" initial="calculated" description="Flow of the stabilized product at 15.6 degC">
      <Real unit="m3/s" displayUnit="m3/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.benzene" valueReference="426776861" causality="output" variability="continuous" initial="calculated" description="Volume fraction of benzene in the stabilized product">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="product.aromatics" valueReference="836200654" causality="output" variability="continuous" initial="calculated" description="Volume fraction of aromatics in the stabilized product">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="product.PIN" valueReference="431176525" causality="output" variability="continuous" initial="calculated" description="Paraffin isomerization number: the iC5, DMB22 and DMB23 ratios summed">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="product.iC5Ratio" valueReference="914326829" causality="output" variability="continuous" initial="calculated" description="Isopentane in the C5 paraffins of the product">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="product.DMB22Ratio" valueReference="835825056" causality="output" variability="continuous" initial="calculated" description="2,2-Dimethylbutane in the C6 paraffins of the product">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="product.DMB23Ratio" valueReference="251819662" causality="output" variability="continuous" initial="calculated" description="2,3-Dimethylbutane in the C6 paraffins of the product">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="product.MPRatio" valueReference="489011733" causality="output" variability="continuous" initial="calculated" description="Methylpentanes in the C6 paraffins of the product">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="feed.RON" valueReference="718844132" causality="output" variability="continuous" initial="calculated" description="Research octane number of the feed, stabilized likewise">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="feed.xFactor" valueReference="172638437" causality="output" variability="continuous" initial="calculated" description="Mass fraction of C6 rings and C7+ in the feed's hydrocarbons">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="product.T" valueReference="329389428" causality="output" variability="continuous" initial="calculated" description="Temperature of the product">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="product.P" valueReference="396499904" causality="output" variability="continuous" initial="calculated" description="Absolute pressure of the product">
      <Real unit="Pa" displayUnit="bar"/>
    </ScalarVariable>
    <ScalarVariable name="product.vaporFraction" valueReference="169542683" causality="output" variability="continuous" initial="calculated" description="Molar vapor fraction of the product">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.H2" valueReference="475036947" causality="output" variability="continuous" initial="calculated" description="Flow of hydrogen in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.C1" valueReference="457420685" causality="output" variability="continuous" initial="calculated" description="Flow of methane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.C2" valueReference="507753540" causality="output" variability="continuous" initial="calculated" description="Flow of ethane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.C3" valueReference="490975923" causality="output" variability="continuous" initial="calculated" description="Flow of propane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.iC4" valueReference="228565096" causality="output" variability="continuous" initial="calculated" description="Flow of isobutane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.nC4" valueReference="1043142841" causality="output" variability="continuous" initial="calculated" description="Flow of n-butane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.iC5" valueReference="245342715" causality="output" variability="continuous" initial="calculated" description="Flow of isopentane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.nC5" valueReference="1026365222" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.MP2" valueReference="776683033" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylpentane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.nC6" valueReference="1009587603" causality="output" variability="continuous" initial="calculated" description="Flow of n-hexane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.MH2" valueReference="1046404865" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylhexane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.nC7" valueReference="992809984" causality="output" variability="continuous" initial="calculated" description="Flow of n-heptane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.iC8" valueReference="161454620" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylheptane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.nC8" valueReference="170732444" causality="output" variability="continuous" initial="calculated" description="Flow of n-octane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.iC9" valueReference="178232239" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methyloctane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.nC9" valueReference="153954827" causality="output" variability="continuous" initial="calculated" description="Flow of n-nonane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.iC10" valueReference="139866966" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylnonane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.nC10" valueReference="470093541" causality="output" variability="continuous" initial="calculated" description="Flow of n-decane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.iC11" valueReference="123089345" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methyldecane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.nC11" valueReference="486871162" causality="output" variability="continuous" initial="calculated" description="Flow of n-undecane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.MCP" valueReference="443275017" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclopentane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.CH" valueReference="339977350" causality="output" variability="continuous" initial="calculated" description="Flow of cyclohexane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.MCH" valueReference="40612161" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclohexane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.N8" valueReference="642467361" causality="output" variability="continuous" initial="calculated" description="Flow of ethylcyclohexane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.N9" valueReference="659244982" causality="output" variability="continuous" initial="calculated" description="Flow of n-propylcyclohexane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.N10" valueReference="815136967" causality="output" variability="continuous" initial="calculated" description="Flow of n-butylcyclohexane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.N11" valueReference="798359348" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentylcyclohexane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.BZ" valueReference="1010909224" causality="output" variability="continuous" initial="calculated" description="Flow of benzene in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.TOL" valueReference="80973696" causality="output" variability="continuous" initial="calculated" description="Flow of toluene in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.EB" valueReference="641040336" causality="output" variability="continuous" initial="calculated" description="Flow of ethylbenzene in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.A9" valueReference="658457923" causality="output" variability="continuous" initial="calculated" description="Flow of n-propylbenzene in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.A10" valueReference="179172190" causality="output" variability="continuous" initial="calculated" description="Flow of n-butylbenzene in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.A11" valueReference="195949809" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentylbenzene in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.molarFlow" valueReference="1016092049" causality="output" variability="continuous" initial="calculated" description="Total molar flow of the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.massFlow" valueReference="69629320" causality="output" variability="continuous" initial="calculated" description="Total mass flow of the product">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.molarMass" valueReference="100170886" causality="output" variability="continuous" initial="calculated" description="Mean molar mass of the product">
      <Real unit="kg/mol" displayUnit="g/mol"/>
    </ScalarVariable>
    <ScalarVariable name="product.enthalpyFlow" valueReference="877436251" causality="output" variability="continuous" initial="calculated" description="Enthalpy flow of the product, from the elements in their standard states at 298.15 K">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="product.volumeFlow" valueReference="681742945" causality="output" variability="continuous" initial="calculated" description="Flow of the hydrocarbons of the product as liquid at 15.6 degC">
      <Real unit="m3/s" displayUnit="m3/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.hydrogenRatio" valueReference="11601323" causality="output" variability="continuous" initial="calculated" description="Moles of hydrogen for each mole of hydrocarbon in the product, up to 1000">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="feed.vaporFraction" valueReference="206948164" causality="output" variability="continuous" initial="calculated" description="Molar vapor fraction of the feed">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="feed.molarFlow" valueReference="1001997594" causality="output" variability="continuous" initial="calculated" description="Total molar flow of the feed">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="feed.massFlow" valueReference="990454709" causality="output" variability="continuous" initial="calculated" description="Total mass flow of the feed">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="feed.molarMass" valueReference="893357216" causality="output" variability="continuous" initial="calculated" description="Mean molar mass of the feed">
      <Real unit="kg/mol" displayUnit="g/mol"/>
    </ScalarVariable>
    <ScalarVariable name="feed.enthalpyFlow" valueReference="399710781" causality="output" variability="continuous" initial="calculated" description="Enthalpy flow of the feed, from the elements in their standard states at 298.15 K">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="feed.volumeFlow" valueReference="63039990" causality="output" variability="continuous" initial="calculated" description="Flow of the hydrocarbons of the feed as liquid at 15.6 degC">
      <Real unit="m3/s" displayUnit="m3/h"/>
    </ScalarVariable>
    <ScalarVariable name="feed.hydrogenRatio" valueReference="241427392" causality="output" variability="continuous" initial="calculated" description="Moles of hydrogen in all feeds for each mole of the liquid charge, up to 1000">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="feed.LHSV" valueReference="210129975" causality="output" variability="continuous" initial="calculated" description="Standard liquid volume of feed over the volume of all beds">
      <Real unit="1/s" displayUnit="1/h"/>
    </ScalarVariable>
    <ScalarVariable name="hydrogenConsumption" valueReference="137294599" causality="output" variability="continuous" initial="calculated" description="Hydrogen fed minus hydrogen leaving; negative when it is made">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="feed.benzeneTrust" valueReference="242615967" causality="parameter" variability="tunable" initial="exact" description="Weight of the benzene analysis against the typical value">
      <Real unit="1" displayUnit="%" start="1.0" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.benzeneTypical" valueReference="560468623" causality="parameter" variability="tunable" initial="exact" description="Typical mole fraction of benzene in the hydrocarbons">
      <Real unit="1" displayUnit="%" start="0.0" min="0.0" max="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="feed.benzeneSpread" valueReference="614880983" causality="parameter" variability="tunable" initial="exact" description="Distance from the typical benzene beyond which the analysis is believed">
      <Real unit="1" displayUnit="%" start="0.01" min="1.0E-4" max="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="feed.benzeneBias" valueReference="539355074" causality="parameter" variability="tunable" initial="exact" description="Real minus analyzed mole fraction of benzene">
      <Real unit="1" displayUnit="%" start="0.0" min="-0.2" max="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="feed.unsaturates" valueReference="841554884" causality="parameter" variability="tunable" initial="exact" description="Unmeasured unsaturates, as the mole fraction of benzene with their heat">
      <Real unit="1" displayUnit="%" start="0.0" min="0.0" max="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="feed.unsaturatesPerHydrogen" valueReference="531383913" causality="parameter" variability="tunable" initial="exact" description="Further unsaturates, as benzene, for each mole of hydrogen above the typical ratio">
      <Real unit="1" start="0.0" min="0.0" max="0.3333333333333333"/>
    </ScalarVariable>
    <ScalarVariable name="feed.hydrogenTypical" valueReference="247099374" causality="parameter" variability="tunable" initial="exact" description="Typical moles of hydrogen for each mole of hydrocarbons">
      <Real unit="1" start="0.0" min="0.0" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.correctedBenzene" valueReference="295591259" causality="output" variability="continuous" initial="calculated" description="Flow of benzene and unsaturates after the feed corrections">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="feed.correctionEnthalpyFlow" valueReference="331345825" causality="output" variability="continuous" initial="calculated" description="Enthalpy that the feed corrections add">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="atomClosure" valueReference="878163036" causality="output" variability="continuous" initial="calculated" description="Worst relative imbalance of an element">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="enthalpyClosure" valueReference="480240862" causality="output" variability="continuous" initial="calculated" description="Relative imbalance of enthalpy">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="outOfRange" valueReference="583807183" causality="output" variability="continuous" initial="calculated" description="Number of variables outside the calibrated range or the catalyst's window">
      <Real unit="1"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="207"/>
      <Unknown index="210"/>
      <Unknown index="213"/>
      <Unknown index="216"/>
      <Unknown index="219"/>
      <Unknown index="220"/>
      <Unknown index="221"/>
      <Unknown index="222"/>
      <Unknown index="223"/>
      <Unknown index="224"/>
      <Unknown index="225"/>
      <Unknown index="227"/>
      <Unknown index="234"/>
      <Unknown index="237"/>
      <Unknown index="240"/>
      <Unknown index="243"/>
      <Unknown index="246"/>
      <Unknown index="247"/>
      <Unknown index="248"/>
      <Unknown index="249"/>
      <Unknown index="250"/>
      <Unknown index="251"/>
      <Unknown index="252"/>
      <Unknown index="254"/>
      <Unknown index="261"/>
      <Unknown index="264"/>
      <Unknown index="267"/>
      <Unknown index="270"/>
      <Unknown index="273"/>
      <Unknown index="274"/>
      <Unknown index="275"/>
      <Unknown index="276"/>
      <Unknown index="277"/>
      <Unknown index="278"/>
      <Unknown index="279"/>
      <Unknown index="281"/>
      <Unknown index="288"/>
      <Unknown index="291"/>
      <Unknown index="294"/>
      <Unknown index="297"/>
      <Unknown index="300"/>
      <Unknown index="301"/>
      <Unknown index="302"/>
      <Unknown index="303"/>
      <Unknown index="304"/>
      <Unknown index="305"/>
      <Unknown index="306"/>
      <Unknown index="396"/>
      <Unknown index="397"/>
      <Unknown index="398"/>
      <Unknown index="399"/>
      <Unknown index="400"/>
      <Unknown index="401"/>
      <Unknown index="402"/>
      <Unknown index="403"/>
      <Unknown index="404"/>
      <Unknown index="405"/>
      <Unknown index="406"/>
      <Unknown index="407"/>
      <Unknown index="408"/>
      <Unknown index="409"/>
      <Unknown index="410" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="411" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="412"/>
      <Unknown index="413"/>
      <Unknown index="414"/>
      <Unknown index="415"/>
      <Unknown index="416"/>
      <Unknown index="417"/>
      <Unknown index="418"/>
      <Unknown index="419"/>
      <Unknown index="420"/>
      <Unknown index="421"/>
      <Unknown index="422"/>
      <Unknown index="423"/>
      <Unknown index="424"/>
      <Unknown index="425"/>
      <Unknown index="426"/>
      <Unknown index="427"/>
      <Unknown index="428"/>
      <Unknown index="429"/>
      <Unknown index="430"/>
      <Unknown index="431"/>
      <Unknown index="432"/>
      <Unknown index="433"/>
      <Unknown index="434"/>
      <Unknown index="435"/>
      <Unknown index="436"/>
      <Unknown index="437"/>
      <Unknown index="438"/>
      <Unknown index="439"/>
      <Unknown index="440"/>
      <Unknown index="441"/>
      <Unknown index="442"/>
      <Unknown index="443"/>
      <Unknown index="444"/>
      <Unknown index="445"/>
      <Unknown index="446"/>
      <Unknown index="447"/>
      <Unknown index="448"/>
      <Unknown index="449"/>
      <Unknown index="450"/>
      <Unknown index="451"/>
      <Unknown index="452"/>
      <Unknown index="453"/>
      <Unknown index="454" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="455" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="456" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="457" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="458" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="459" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="460" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="461" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="462"/>
      <Unknown index="470" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="471" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="472"/>
      <Unknown index="473"/>
      <Unknown index="474"/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="207"/>
      <Unknown index="210"/>
      <Unknown index="213"/>
      <Unknown index="216"/>
      <Unknown index="219"/>
      <Unknown index="220"/>
      <Unknown index="221"/>
      <Unknown index="222"/>
      <Unknown index="223"/>
      <Unknown index="224"/>
      <Unknown index="225"/>
      <Unknown index="227"/>
      <Unknown index="234"/>
      <Unknown index="237"/>
      <Unknown index="240"/>
      <Unknown index="243"/>
      <Unknown index="246"/>
      <Unknown index="247"/>
      <Unknown index="248"/>
      <Unknown index="249"/>
      <Unknown index="250"/>
      <Unknown index="251"/>
      <Unknown index="252"/>
      <Unknown index="254"/>
      <Unknown index="261"/>
      <Unknown index="264"/>
      <Unknown index="267"/>
      <Unknown index="270"/>
      <Unknown index="273"/>
      <Unknown index="274"/>
      <Unknown index="275"/>
      <Unknown index="276"/>
      <Unknown index="277"/>
      <Unknown index="278"/>
      <Unknown index="279"/>
      <Unknown index="281"/>
      <Unknown index="288"/>
      <Unknown index="291"/>
      <Unknown index="294"/>
      <Unknown index="297"/>
      <Unknown index="300"/>
      <Unknown index="301"/>
      <Unknown index="302"/>
      <Unknown index="303"/>
      <Unknown index="304"/>
      <Unknown index="305"/>
      <Unknown index="306"/>
      <Unknown index="396"/>
      <Unknown index="397"/>
      <Unknown index="398"/>
      <Unknown index="399"/>
      <Unknown index="400"/>
      <Unknown index="401"/>
      <Unknown index="402"/>
      <Unknown index="403"/>
      <Unknown index="404"/>
      <Unknown index="405"/>
      <Unknown index="406"/>
      <Unknown index="407"/>
      <Unknown index="408"/>
      <Unknown index="409"/>
      <Unknown index="410" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 307 308 309 310 311 312 313 314 315 316 317 318 319 320 321 322 323 324 325 326 327 328 329 330 331 332 333 334 335 336 337 338 339 340 341 342 343 344 345 346 347 348 349 350 351 352 353 354 355 356 357 358 359 360 361 362 363 364 365 366 367 368 369 370 371 372 373 374 375 376 377 378 379 380 381 382 383 384 385 386 387 388 389 390 391 392 393 394 395"/>
      <Unknown index="411" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="412"/>
      <Unknown index="413"/>
      <Unknown index="414"/>
      <Unknown index="415"/>
      <Unknown index="416"/>
      <Unknown index="417"/>
      <Unknown index="418"/>
      <Unknown index="419"/>
      <Unknown index="420"/>
      <Unknown index="421"/>
      <Unknown index="422"/>
      <Unknown index="423"/>
      <Unknown index="424"/>
      <Unknown index="425"/>
      <Unknown index="426"/>
      <Unknown index="427"/>
      <Unknown index="428"/>
      <Unknown index="429"/>
      <Unknown index="430"/>
      <Unknown index="431"/>
      <Unknown index="432"/>
      <Unknown index="433"/>
      <Unknown index="434"/>
      <Unknown index="435"/>
      <Unknown index="436"/>
      <Unknown index="437"/>
      <Unknown index="438"/>
      <Unknown index="439"/>
      <Unknown index="440"/>
      <Unknown index="441"/>
      <Unknown index="442"/>
      <Unknown index="443"/>
      <Unknown index="444"/>
      <Unknown index="445"/>
      <Unknown index="446"/>
      <Unknown index="447"/>
      <Unknown index="448"/>
      <Unknown index="449"/>
      <Unknown index="450"/>
      <Unknown index="451"/>
      <Unknown index="452"/>
      <Unknown index="453"/>
      <Unknown index="454" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 463 464 465 466 467 468 469"/>
      <Unknown index="455" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="456" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="457" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="458" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 463 464 465 466 467 468 469"/>
      <Unknown index="459" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="460" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="461" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35"/>
      <Unknown index="462"/>
      <Unknown index="470" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 463 464 465 466 467 468 469"/>
      <Unknown index="471" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 463 464 465 466 467 468 469"/>
      <Unknown index="472"/>
      <Unknown index="473"/>
      <Unknown index="474"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
