<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="reformer-unit" guid="{3cd157a0-caa0-0122-e5cf-d39d8986d90c}" description="Whole reformer, with four beds, recycle gas, separator and stabilizer" generationTool="Naphtha Twin" variableNamingConvention="structured" numberOfEventIndicators="0">
  <ModelExchange modelIdentifier="reformer_unit" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
  <CoSimulation modelIdentifier="reformer_unit" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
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
    <Unit name="W/K">
      <BaseUnit kg="1" m="2" s="-3" K="-1"/>
      <DisplayUnit name="kW/K" factor="0.001"/>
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
      <Real unit="K" displayUnit="degC" start="363.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="feed.P" valueReference="161323664" causality="input" variability="continuous" description="Absolute pressure of the feed">
      <Real unit="Pa" displayUnit="bar" start="400000.0" min="1000.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.H2" valueReference="650145142" causality="input" variability="continuous" description="Flow of hydrogen in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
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
      <Real unit="1" start="2.4" min="0.0" max="1.0E9"/>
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
      <Real unit="1" start="0.92" min="0.0" max="1.0E9"/>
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
      <Real unit="1" start="-0.83" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r7.k" valueReference="317085478" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P6 &lt;=&gt; MCP + H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0042" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r7.E" valueReference="887498729" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P6 &lt;=&gt; MCP + H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="246856.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r56.k" valueReference="214579547" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P11 -&gt; A11 + 4 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0356" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r56.E" valueReference="919213750" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P11 -&gt; A11 + 4 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="246856.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r57.k" valueReference="38044938" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P10 -&gt; A10 + 4 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0243" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r57.E" valueReference="340042080" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P10 -&gt; A10 + 4 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="246856.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r58.k" valueReference="366341980" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P9 -&gt; A9 + 4 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.05" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r58.E" valueReference="1003891506" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P9 -&gt; A9 + 4 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="246856.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r59.k" valueReference="995210464" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P8 -&gt; EB + 4 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0266" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r59.E" valueReference="693213322" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P8 -&gt; EB + 4 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="246856.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r60.k" valueReference="513297939" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P7 -&gt; TOL + 4 H2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0076" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r60.E" valueReference="211300793" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P7 -&gt; TOL + 4 H2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="246856.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.isomerization.activity" valueReference="298362988" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the isomerization reactions">
      <Real unit="1" start="0.16" min="0.0" max="1.0E9"/>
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
      <Real unit="1" start="0.82" min="0.0" max="1.0E9"/>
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
      <Real unit="1" start="-0.76" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r8.k" valueReference="190170213" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P11 + H2 -&gt; P10 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0075" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r8.E" valueReference="559277831" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P11 + H2 -&gt; P10 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r9.k" valueReference="377047408" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P11 + H2 -&gt; P9 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.01" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r9.E" valueReference="75050270" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P11 + H2 -&gt; P9 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r10.k" valueReference="670523785" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P11 + H2 -&gt; P8 + C3 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0135" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r10.E" valueReference="100084743" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P11 + H2 -&gt; P8 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r11.k" valueReference="1010187804" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P11 + H2 -&gt; P7 + P4 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0135" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r11.E" valueReference="573969710" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P11 + H2 -&gt; P7 + P4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r12.k" valueReference="554177155" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P11 + H2 -&gt; P6 + P5 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0191" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r12.E" valueReference="990395245" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P11 + H2 -&gt; P6 + P5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r13.k" valueReference="919826609" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P10 + H2 -&gt; P9 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0015" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r13.E" valueReference="416523832" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P10 + H2 -&gt; P9 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r14.k" valueReference="50836301" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P10 + H2 -&gt; P8 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0054" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r14.E" valueReference="688385827" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P10 + H2 -&gt; P8 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r15.k" valueReference="669259027" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P10 + H2 -&gt; P7 + C3 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.016" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r15.E" valueReference="367261881" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P10 + H2 -&gt; P7 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r16.k" valueReference="1028994053" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P10 + H2 -&gt; P6 + P4 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0095" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r16.E" valueReference="525691274" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P10 + H2 -&gt; P6 + P4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r17.k" valueReference="573778116" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P10 + H2 -&gt; 2 P5 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0095" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r17.E" valueReference="204670502" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P10 + H2 -&gt; 2 P5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r18.k" valueReference="15317330" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P9 + H2 -&gt; P8 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.003" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r18.E" valueReference="787087804" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P9 + H2 -&gt; P8 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r19.k" valueReference="902181958" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P9 + H2 -&gt; P7 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0039" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r19.E" valueReference="197521956" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P9 + H2 -&gt; P7 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r20.k" valueReference="513450503" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P9 + H2 -&gt; P6 + C3 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0068" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r20.E" valueReference="882532324" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P9 + H2 -&gt; P6 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r21.k" valueReference="700224530" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P9 + H2 -&gt; P5 + P4 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0058" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r21.E" valueReference="398253183" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P9 + H2 -&gt; P5 + P4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r22.k" valueReference="397103865" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P8 + H2 -&gt; P7 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0019" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r22.E" valueReference="699101011" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P8 + H2 -&gt; P7 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r23.k" valueReference="583981064" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P8 + H2 -&gt; P6 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0056" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r23.E" valueReference="214873446" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P8 + H2 -&gt; P6 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r24.k" valueReference="167298842" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P8 + H2 -&gt; P5 + C3 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0034" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r24.E" valueReference="670627408" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P8 + H2 -&gt; P5 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r25.k" valueReference="622617943" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P8 + H2 -&gt; 2 P4 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.007" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r25.E" valueReference="991699770" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P8 + H2 -&gt; 2 P4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r26.k" valueReference="66620844" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P7 + H2 -&gt; P6 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0027" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r26.E" valueReference="502838942" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P7 + H2 -&gt; P6 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r27.k" valueReference="511494189" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P7 + H2 -&gt; P5 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0018" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r27.E" valueReference="813465536" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P7 + H2 -&gt; P5 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r28.k" valueReference="621353181" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P7 + H2 -&gt; P4 + C3 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0043" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r28.E" valueReference="185135087" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P7 + H2 -&gt; P4 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r29.k" valueReference="281792328" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P6 + H2 -&gt; P5 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0018" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r29.E" valueReference="785095111" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P6 + H2 -&gt; P5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r30.k" valueReference="492102948" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P6 + H2 -&gt; P4 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0016" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r30.E" valueReference="1062516203" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P6 + H2 -&gt; P4 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r31.k" valueReference="36783845" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P6 + H2 -&gt; 2 C3 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0025" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r31.E" valueReference="741443847" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P6 + H2 -&gt; 2 C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r32.k" valueReference="608372205" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P5 + H2 -&gt; P4 + C1 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0018" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r32.E" valueReference="172154115" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P5 + H2 -&gt; P4 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r33.k" valueReference="153053104" causality="parameter" variability="tunable" initial="exact" description="Rate constant of P5 + H2 -&gt; C3 + C2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.0022" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r33.E" valueReference="924823578" causality="parameter" variability="tunable" initial="exact" description="Activation energy of P5 + H2 -&gt; C3 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="251040.0" min="0.0" max="1000000.0"/>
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
      <Real unit="1" start="26.0" min="0.0" max="1.0E9"/>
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
      <Real unit="1" start="0.2" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.paraffinIsomerization.activity" valueReference="876020885" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the paraffinIsomerization reactions">
      <Real unit="1" start="1.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.paraffinIsomerization.EShift" valueReference="705616188" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the paraffinIsomerization reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.paraffinIsomerization.order" valueReference="308354956" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the paraffinIsomerization reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.paraffinIsomerization.hydrogenOrder" valueReference="997369503" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the paraffinIsomerization reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.paraffinIsomerization.pressureExponent" valueReference="432810254" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the paraffinIsomerization reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r72.k" valueReference="671735480" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC4 &lt;=&gt; iC4 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.01" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r72.E" valueReference="101296438" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC4 &lt;=&gt; iC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="87864.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r73.k" valueReference="1021716300" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC5 &lt;=&gt; iC5 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.05" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r73.E" valueReference="585523999" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC5 &lt;=&gt; iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="87864.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r74.k" valueReference="1019863156" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 &lt;=&gt; MP2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.1" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r74.E" valueReference="516560377" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 &lt;=&gt; MP2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="87864.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r75.k" valueReference="574989813" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC7 &lt;=&gt; MH2 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.15" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r75.E" valueReference="205882199" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC7 &lt;=&gt; MH2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="87864.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r76.k" valueReference="62467965" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC8 &lt;=&gt; iC8 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.2" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r76.E" valueReference="699991696" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC8 &lt;=&gt; iC8">
      <Real unit="J/mol" displayUnit="kJ/mol" start="87864.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r77.k" valueReference="670444931" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC9 &lt;=&gt; iC9 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.2" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r77.E" valueReference="368473578" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC9 &lt;=&gt; iC9">
      <Real unit="J/mol" displayUnit="kJ/mol" start="87864.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r78.k" valueReference="984344185" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC10 &lt;=&gt; iC10 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.2" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r78.E" valueReference="615262358" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC10 &lt;=&gt; iC10">
      <Real unit="J/mol" displayUnit="kJ/mol" start="87864.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r79.k" valueReference="787124392" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC11 &lt;=&gt; iC11 at 492.85 degC, in kmol/(kg.h)">
      <Real unit="kmol/(kg.h)" start="0.2" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r79.E" valueReference="15353922" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC11 &lt;=&gt; iC11">
      <Real unit="J/mol" displayUnit="kJ/mol" start="87864.0" min="0.0" max="1000000.0"/>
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
    <ScalarVariable name="kinetics.MP2.GShift" valueReference="400005417" causality="parameter" variability="tunable" initial="exact" description="Added to the Gibbs energy of MP2 at the reference temperature">
      <Real unit="J/mol" displayUnit="kJ/mol" start="-2800.0" min="-10000.0" max="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.MH2.GShift" valueReference="775491201" causality="parameter" variability="tunable" initial="exact" description="Added to the Gibbs energy of MH2 at the reference temperature">
      <Real unit="J/mol" displayUnit="kJ/mol" start="-5800.0" min="-10000.0" max="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.iC8.GShift" valueReference="588908159" causality="parameter" variability="tunable" initial="exact" description="Added to the Gibbs energy of iC8 at the reference temperature">
      <Real unit="J/mol" displayUnit="kJ/mol" start="-7300.0" min="-10000.0" max="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.iC9.GShift" valueReference="1070640661" causality="parameter" variability="tunable" initial="exact" description="Added to the Gibbs energy of iC9 at the reference temperature">
      <Real unit="J/mol" displayUnit="kJ/mol" start="-9500.0" min="-10000.0" max="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.iC10.GShift" valueReference="1051965005" causality="parameter" variability="tunable" initial="exact" description="Added to the Gibbs energy of iC10 at the reference temperature">
      <Real unit="J/mol" displayUnit="kJ/mol" start="-6900.0" min="-10000.0" max="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.iC11.GShift" valueReference="693615959" causality="parameter" variability="tunable" initial="exact" description="Added to the Gibbs energy of iC11 at the reference temperature">
      <Real unit="J/mol" displayUnit="kJ/mol" start="-4900.0" min="-10000.0" max="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="chargePump.P" valueReference="214797505" causality="input" variability="continuous" description="Absolute pressure of chargePump">
      <Real unit="Pa" displayUnit="bar" start="1070000.0" min="1000.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="chargePump.efficiency" valueReference="547993371" causality="parameter" variability="tunable" initial="exact" description="Isentropic efficiency of chargePump">
      <Real unit="1" displayUnit="%" start="0.75" min="0.05" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="chargePump.work" valueReference="482324999" causality="output" variability="continuous" initial="calculated" description="Shaft power of chargePump">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="chargePump.outletT" valueReference="435633136" causality="output" variability="continuous" initial="calculated" description="Outlet temperature of chargePump">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="exchanger1.duty" valueReference="644022071" causality="output" variability="continuous" initial="calculated" description="Heat passed from the hot to the cold side of exchanger1">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="exchanger1.UA" valueReference="374264437" causality="parameter" variability="tunable" initial="exact" description="Coefficient times area of exchanger1">
      <Real unit="W/K" displayUnit="kW/K" start="1500000.0" min="0.0" max="1.0E10"/>
    </ScalarVariable>
    <ScalarVariable name="exchanger1.coldPressureDrop" valueReference="315044422" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in the cold side of exchanger1">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="40000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="exchanger1.hotPressureDrop" valueReference="1019048811" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in the hot side of exchanger1">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="40000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.T" valueReference="935112010" causality="output" variability="continuous" initial="calculated" description="Outlet temperature asked of heater1, as set by WAIT">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.duty" valueReference="591835817" causality="output" variability="continuous" initial="calculated" description="Heat added by heater1; negative when it cools">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.pressureDrop" valueReference="491093874" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in heater1">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="30000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.efficiency" valueReference="373638412" causality="parameter" variability="tunable" initial="exact" description="Share of its fuel's heat that reaches the stream in heater1">
      <Real unit="1" displayUnit="%" start="0.88" min="0.05" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.firedDuty" valueReference="632546704" causality="output" variability="continuous" initial="calculated" description="Heat of the fuel burned in heater1">
      <Real unit="W" displayUnit="kW"/>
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
    <ScalarVariable name="heater2.T" valueReference="791544261" causality="output" variability="continuous" initial="calculated" description="Outlet temperature asked of heater2, as set by WAIT">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="heater2.duty" valueReference="597692150" causality="output" variability="continuous" initial="calculated" description="Heat added by heater2; negative when it cools">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="heater2.pressureDrop" valueReference="699928171" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in heater2">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="30000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="heater2.efficiency" valueReference="796105817" causality="parameter" variability="tunable" initial="exact" description="Share of its fuel's heat that reaches the stream in heater2">
      <Real unit="1" displayUnit="%" start="0.88" min="0.05" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="heater2.firedDuty" valueReference="13846004" causality="output" variability="continuous" initial="calculated" description="Heat of the fuel burned in heater2">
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
    <ScalarVariable name="heater3.T" valueReference="235636817" causality="output" variability="continuous" initial="calculated" description="Outlet temperature asked of heater3, as set by WAIT">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="heater3.duty" valueReference="279792770" causality="output" variability="continuous" initial="calculated" description="Heat added by heater3; negative when it cools">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="heater3.pressureDrop" valueReference="441079142" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in heater3">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="30000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="heater3.efficiency" valueReference="424623883" causality="parameter" variability="tunable" initial="exact" description="Share of its fuel's heat that reaches the stream in heater3">
      <Real unit="1" displayUnit="%" start="0.88" min="0.05" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="heater3.firedDuty" valueReference="837147866" causality="output" variability="continuous" initial="calculated" description="Heat of the fuel burned in heater3">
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
    <ScalarVariable name="heater4.T" valueReference="1010827382" causality="output" variability="continuous" initial="calculated" description="Outlet temperature asked of heater4, as set by WAIT">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="heater4.duty" valueReference="641904505" causality="output" variability="continuous" initial="calculated" description="Heat added by heater4; negative when it cools">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="heater4.pressureDrop" valueReference="145311155" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in heater4">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="30000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="heater4.efficiency" valueReference="243757923" causality="parameter" variability="tunable" initial="exact" description="Share of its fuel's heat that reaches the stream in heater4">
      <Real unit="1" displayUnit="%" start="0.88" min="0.05" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="heater4.firedDuty" valueReference="863863893" causality="output" variability="continuous" initial="calculated" description="Heat of the fuel burned in heater4">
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
    <ScalarVariable name="effluentCooler.T" valueReference="132458039" causality="input" variability="continuous" description="Outlet temperature asked of effluentCooler">
      <Real unit="K" displayUnit="degC" start="311.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="effluentCooler.duty" valueReference="183596359" causality="output" variability="continuous" initial="calculated" description="Heat added by effluentCooler; negative when it cools">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="effluentCooler.pressureDrop" valueReference="534090265" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in effluentCooler">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="30000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="separator.phases" valueReference="402400203" causality="output" variability="continuous" initial="calculated" description="Number of phases; 0 when nothing flows">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="separator.vapor.Z" valueReference="807589762" causality="output" variability="continuous" initial="calculated" description="Compressibility factor of the vapor, or of the only phase">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="separator.liquid.Z" valueReference="587932005" causality="output" variability="continuous" initial="calculated" description="Compressibility factor of the liquid, or of the only phase">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="separator.residualEnthalpy" valueReference="303582371" causality="output" variability="continuous" initial="calculated" description="Enthalpy minus the ideal gas's, for each mole of feed">
      <Real unit="J/mol" displayUnit="kJ/mol"/>
    </ScalarVariable>
    <ScalarVariable name="gasSplitter.suctionFlow" valueReference="199708633" causality="input" variability="continuous" description="Flow asked for suction of gasSplitter">
      <Real unit="mol/s" displayUnit="kmol/h" start="2361.1111111111113" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="compressor.P" valueReference="490829265" causality="input" variability="continuous" description="Absolute pressure of compressor">
      <Real unit="Pa" displayUnit="bar" start="1070000.0" min="1000.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="compressor.efficiency" valueReference="68735058" causality="parameter" variability="tunable" initial="exact" description="Isentropic efficiency of compressor">
      <Real unit="1" displayUnit="%" start="0.75" min="0.05" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="compressor.work" valueReference="396533658" causality="output" variability="continuous" initial="calculated" description="Shaft power of compressor">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="compressor.outletT" valueReference="1020797716" causality="output" variability="continuous" initial="calculated" description="Outlet temperature of compressor">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="netGasCompressor.pressureRise" valueReference="829552495" causality="input" variability="continuous" description="Pressure added by netGasCompressor">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="2500000.0" min="0.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="netGasCompressor.efficiency" valueReference="723147168" causality="parameter" variability="tunable" initial="exact" description="Isentropic efficiency of netGasCompressor">
      <Real unit="1" displayUnit="%" start="0.75" min="0.05" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="netGasCompressor.work" valueReference="429093577" causality="output" variability="continuous" initial="calculated" description="Shaft power of netGasCompressor">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="netGasCompressor.outletT" valueReference="456634597" causality="output" variability="continuous" initial="calculated" description="Outlet temperature of netGasCompressor">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="separatorPump.pressureRise" valueReference="895685661" causality="input" variability="continuous" description="Pressure added by separatorPump">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="2500000.0" min="0.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="separatorPump.efficiency" valueReference="944828128" causality="parameter" variability="tunable" initial="exact" description="Isentropic efficiency of separatorPump">
      <Real unit="1" displayUnit="%" start="0.75" min="0.05" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="separatorPump.work" valueReference="1018603055" causality="output" variability="continuous" initial="calculated" description="Shaft power of separatorPump">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="separatorPump.outletT" valueReference="734924262" causality="output" variability="continuous" initial="calculated" description="Outlet temperature of separatorPump">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="recontactCooler.T" valueReference="972148165" causality="input" variability="continuous" description="Outlet temperature asked of recontactCooler">
      <Real unit="K" displayUnit="degC" start="305.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="recontactCooler.duty" valueReference="983618295" causality="output" variability="continuous" initial="calculated" description="Heat added by recontactCooler; negative when it cools">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="recontactCooler.pressureDrop" valueReference="764236394" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in recontactCooler">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="30000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="recontactDrum.phases" valueReference="928203185" causality="output" variability="continuous" initial="calculated" description="Number of phases; 0 when nothing flows">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="recontactDrum.vapor.Z" valueReference="663269211" causality="output" variability="continuous" initial="calculated" description="Compressibility factor of the vapor, or of the only phase">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="recontactDrum.liquid.Z" valueReference="21832013" causality="output" variability="continuous" initial="calculated" description="Compressibility factor of the liquid, or of the only phase">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="recontactDrum.residualEnthalpy" valueReference="607802361" causality="output" variability="continuous" initial="calculated" description="Enthalpy minus the ideal gas's, for each mole of feed">
      <Real unit="J/mol" displayUnit="kJ/mol"/>
    </ScalarVariable>
    <ScalarVariable name="letdown.pressureDrop" valueReference="894238014" causality="input" variability="continuous" description="Pressure lost in letdown">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="1500000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="letdown.outletT" valueReference="316044971" causality="output" variability="continuous" initial="calculated" description="Outlet temperature of letdown">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizerExchanger.duty" valueReference="179479523" causality="output" variability="continuous" initial="calculated" description="Heat passed from the hot to the cold side of stabilizerExchanger">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizerExchanger.UA" valueReference="985644016" causality="parameter" variability="tunable" initial="exact" description="Coefficient times area of stabilizerExchanger">
      <Real unit="W/K" displayUnit="kW/K" start="110000.0" min="0.0" max="1.0E10"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizerExchanger.coldPressureDrop" valueReference="888077241" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in the cold side of stabilizerExchanger">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="50000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizerExchanger.hotPressureDrop" valueReference="501761997" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in the hot side of stabilizerExchanger">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="50000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.P" valueReference="730765578" causality="input" variability="continuous" description="Absolute pressure of stabilizer">
      <Real unit="Pa" displayUnit="bar" start="1400000.0" min="1000.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.deltaP" valueReference="779490267" causality="input" variability="continuous" description="Pressure drop over the stages of stabilizer">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="30000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.refluxToFeed" valueReference="1013885213" causality="input" variability="continuous" description="The mass of reflux over that of the tower's feed, in stabilizer">
      <Real unit="1" start="0.15" min="0.001" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.bottomsC4" valueReference="844186087" causality="input" variability="continuous" description="The mole fraction of C4 and lighter species in the bottoms, in stabilizer">
      <Real unit="1" displayUnit="%" start="0.01" min="1.0E-6" max="0.999999"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.refluxRatio" valueReference="62873628" causality="output" variability="continuous" initial="calculated" description="Moles of reflux for each mole of distillate, in stabilizer">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.reflux" valueReference="835629942" causality="output" variability="continuous" initial="calculated" description="The mass flow of reflux, in stabilizer">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.distillate" valueReference="541367243" causality="output" variability="continuous" initial="calculated" description="The mass flow of the top product, in stabilizer">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.bottoms" valueReference="661940290" causality="output" variability="continuous" initial="calculated" description="The mass flow of the bottoms, in stabilizer">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.reboilerDuty" valueReference="865058615" causality="output" variability="continuous" initial="calculated" description="Heat added by the reboiler of stabilizer">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.condenserDuty" valueReference="4532966" causality="output" variability="continuous" initial="calculated" description="Heat added, and so negative, by the condenser of stabilizer">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.topT" valueReference="1067537670" causality="output" variability="continuous" initial="calculated" description="Condenser temperature of stabilizer">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.bottomT" valueReference="41168387" causality="output" variability="continuous" initial="calculated" description="Reboiler temperature of stabilizer">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="productCooler.T" valueReference="818852903" causality="input" variability="continuous" description="Outlet temperature asked of productCooler">
      <Real unit="K" displayUnit="degC" start="311.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="productCooler.duty" valueReference="225534868" causality="output" variability="continuous" initial="calculated" description="Heat added by productCooler; negative when it cools">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="productCooler.pressureDrop" valueReference="1032747211" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in productCooler">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="50000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="WAIT" valueReference="246381986" causality="input" variability="continuous" description="Inlet temperature asked of the beds, averaged by their mass of catalyst">
      <Real unit="K" displayUnit="degC" start="770.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.inletOffset" valueReference="189671984" causality="input" variability="continuous" description="Inlet of bed1 above WAIT, about the mean of all offsets">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-100.0" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.inletOffset" valueReference="844144319" causality="input" variability="continuous" description="Inlet of bed2 above WAIT, about the mean of all offsets">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-100.0" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.inletOffset" valueReference="893005843" causality="input" variability="continuous" description="Inlet of bed3 above WAIT, about the mean of all offsets">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-100.0" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed4.inletOffset" valueReference="260416020" causality="input" variability="continuous" description="Inlet of bed4 above WAIT, about the mean of all offsets">
      <Real unit="K" relativeQuantity="true" start="0.0" min="-100.0" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="reachedWAIT" valueReference="294573302" causality="output" variability="continuous" initial="calculated" description="Average inlet temperature that the beds have; it is WAIT unless a heater is idle, late or at its limit">
      <Real unit="K" displayUnit="degC"/>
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
    <ScalarVariable name="netGas.T" valueReference="291818990" causality="output" variability="continuous" initial="calculated" description="Temperature of the netGas">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.P" valueReference="224708514" causality="output" variability="continuous" initial="calculated" description="Absolute pressure of the netGas">
      <Real unit="Pa" displayUnit="bar"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.vaporFraction" valueReference="65629014" causality="output" variability="continuous" initial="calculated" description="Molar vapor fraction of the netGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.H2" valueReference="1022989861" causality="output" variability="continuous" initial="calculated" description="Flow of hydrogen in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.C1" valueReference="907025137" causality="output" variability="continuous" initial="calculated" description="Flow of methane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.C2" valueReference="856692280" causality="output" variability="continuous" initial="calculated" description="Flow of ethane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.C3" valueReference="873469899" causality="output" variability="continuous" initial="calculated" description="Flow of propane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.iC4" valueReference="318556187" causality="output" variability="continuous" initial="calculated" description="Flow of isobutane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.nC4" valueReference="672223836" causality="output" variability="continuous" initial="calculated" description="Flow of n-butane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.iC5" valueReference="301778568" causality="output" variability="continuous" initial="calculated" description="Flow of isopentane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.nC5" valueReference="689001459" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.MP2" valueReference="650938423" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylpentane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.nC6" valueReference="638668602" causality="output" variability="continuous" initial="calculated" description="Flow of n-hexane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.MH2" valueReference="923271693" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylhexane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.nC7" valueReference="655446217" causality="output" variability="continuous" initial="calculated" description="Flow of n-heptane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.iC8" valueReference="251445711" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylheptane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.nC8" valueReference="605113360" causality="output" variability="continuous" initial="calculated" description="Flow of n-octane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.iC9" valueReference="234668092" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methyloctane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.nC9" valueReference="621890983" causality="output" variability="continuous" initial="calculated" description="Flow of n-nonane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.iC10" valueReference="16157422" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylnonane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.nC10" valueReference="1062257270" causality="output" variability="continuous" initial="calculated" description="Flow of n-decane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.iC11" valueReference="32935037" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methyldecane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.nC11" valueReference="1045479653" causality="output" variability="continuous" initial="calculated" description="Flow of n-undecane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.MCP" valueReference="385549240" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclopentane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.CH" valueReference="487558869" causality="output" variability="continuous" initial="calculated" description="Flow of cyclohexane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.MCH" valueReference="1056628209" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclohexane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.N8" valueReference="720698529" causality="output" variability="continuous" initial="calculated" description="Flow of ethylcyclohexane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.N9" valueReference="703920914" causality="output" variability="continuous" initial="calculated" description="Flow of n-propylcyclohexane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.N10" valueReference="1018885194" causality="output" variability="continuous" initial="calculated" description="Flow of n-butylcyclohexane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.N11" valueReference="1035662809" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentylcyclohexane in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.BZ" valueReference="353510805" causality="output" variability="continuous" initial="calculated" description="Flow of benzene in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.TOL" valueReference="110307458" causality="output" variability="continuous" initial="calculated" description="Flow of toluene in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.EB" valueReference="50380830" causality="output" variability="continuous" initial="calculated" description="Flow of ethylbenzene in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.A9" valueReference="839568885" causality="output" variability="continuous" initial="calculated" description="Flow of n-propylbenzene in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.A10" valueReference="502170045" causality="output" variability="continuous" initial="calculated" description="Flow of n-butylbenzene in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.flow.A11" valueReference="485392426" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentylbenzene in the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.molarFlow" valueReference="700222154" causality="output" variability="continuous" initial="calculated" description="Total molar flow of the netGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.massFlow" valueReference="571040102" causality="output" variability="continuous" initial="calculated" description="Total mass flow of the netGas">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.molarMass" valueReference="627935600" causality="output" variability="continuous" initial="calculated" description="Mean molar mass of the netGas">
      <Real unit="kg/mol" displayUnit="g/mol"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.enthalpyFlow" valueReference="26190092" causality="output" variability="continuous" initial="calculated" description="Enthalpy flow of the netGas, from the elements in their standard states at 298.15 K">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.volumeFlow" valueReference="147117861" causality="output" variability="continuous" initial="calculated" description="Flow of the hydrocarbons of the netGas as liquid at 15.6 degC">
      <Real unit="m3/s" displayUnit="m3/h"/>
    </ScalarVariable>
    <ScalarVariable name="netGas.hydrogenRatio" valueReference="552323440" causality="output" variability="continuous" initial="calculated" description="Moles of hydrogen for each mole of hydrocarbon in the netGas, up to 1000">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.T" valueReference="268066695" causality="output" variability="continuous" initial="calculated" description="Temperature of the lightEnds">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.P" valueReference="200956219" causality="output" variability="continuous" initial="calculated" description="Absolute pressure of the lightEnds">
      <Real unit="Pa" displayUnit="bar"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.vaporFraction" valueReference="641244620" causality="output" variability="continuous" initial="calculated" description="Molar vapor fraction of the lightEnds">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.H2" valueReference="526096028" causality="output" variability="continuous" initial="calculated" description="Flow of hydrogen in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.C1" valueReference="407519866" causality="output" variability="continuous" initial="calculated" description="Flow of methane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.C2" valueReference="357187011" causality="output" variability="continuous" initial="calculated" description="Flow of ethane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.C3" valueReference="373964624" causality="output" variability="continuous" initial="calculated" description="Flow of propane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.iC4" valueReference="604165410" causality="output" variability="continuous" initial="calculated" description="Flow of isobutane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.nC4" valueReference="978569831" causality="output" variability="continuous" initial="calculated" description="Flow of n-butane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.iC5" valueReference="587387793" causality="output" variability="continuous" initial="calculated" description="Flow of isopentane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.nC5" valueReference="995347448" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.MP2" valueReference="547329116" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylpentane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.nC6" valueReference="945014593" causality="output" variability="continuous" initial="calculated" description="Flow of n-hexane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.MH2" valueReference="280167140" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylhexane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.nC7" valueReference="961792210" causality="output" variability="continuous" initial="calculated" description="Flow of n-heptane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.iC8" valueReference="805496838" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylheptane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.nC8" valueReference="106159432" causality="output" variability="continuous" initial="calculated" description="Flow of n-octane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.iC9" valueReference="788719221" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methyloctane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.nC9" valueReference="122937055" causality="output" variability="continuous" initial="calculated" description="Flow of n-nonane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.iC10" valueReference="360517252" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylnonane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.nC10" valueReference="636767788" causality="output" variability="continuous" initial="calculated" description="Flow of n-decane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.iC11" valueReference="377294871" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methyldecane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.nC11" valueReference="619990175" causality="output" variability="continuous" initial="calculated" description="Flow of n-undecane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.MCP" valueReference="818823747" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclopentane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.CH" valueReference="256521293" causality="output" variability="continuous" initial="calculated" description="Flow of cyclohexane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.MCH" valueReference="684602795" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclohexane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.N8" valueReference="492246600" causality="output" variability="continuous" initial="calculated" description="Flow of ethylcyclohexane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.N9" valueReference="475468987" causality="output" variability="continuous" initial="calculated" description="Flow of n-propylcyclohexane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.N10" valueReference="352432433" causality="output" variability="continuous" initial="calculated" description="Flow of n-butylcyclohexane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.N11" valueReference="369210050" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentylcyclohexane in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.BZ" valueReference="122524815" causality="output" variability="continuous" initial="calculated" description="Flow of benzene in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.TOL" valueReference="1035740920" causality="output" variability="continuous" initial="calculated" description="Flow of toluene in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.EB" valueReference="624694759" causality="output" variability="continuous" initial="calculated" description="Flow of ethylbenzene in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.A9" valueReference="608557100" causality="output" variability="continuous" initial="calculated" description="Flow of n-propylbenzene in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.A10" valueReference="688353494" causality="output" variability="continuous" initial="calculated" description="Flow of n-butylbenzene in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.flow.A11" valueReference="671575873" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentylbenzene in the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.molarFlow" valueReference="371686960" causality="output" variability="continuous" initial="calculated" description="Total molar flow of the lightEnds">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.massFlow" valueReference="646910876" causality="output" variability="continuous" initial="calculated" description="Total mass flow of the lightEnds">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.molarMass" valueReference="699293129" causality="output" variability="continuous" initial="calculated" description="Mean molar mass of the lightEnds">
      <Real unit="kg/mol" displayUnit="g/mol"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.enthalpyFlow" valueReference="910403959" causality="output" variability="continuous" initial="calculated" description="Enthalpy flow of the lightEnds, from the elements in their standard states at 298.15 K">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.volumeFlow" valueReference="148719327" causality="output" variability="continuous" initial="calculated" description="Flow of the hydrocarbons of the lightEnds as liquid at 15.6 degC">
      <Real unit="m3/s" displayUnit="m3/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightEnds.hydrogenRatio" valueReference="472276427" causality="output" variability="continuous" initial="calculated" description="Moles of hydrogen for each mole of hydrocarbon in the lightEnds, up to 1000">
      <Real unit="1"/>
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
    <ScalarVariable name="recycleGas.T" valueReference="316908030" causality="output" variability="continuous" initial="calculated" description="Temperature of the recycleGas">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.P" valueReference="249797554" causality="output" variability="continuous" initial="calculated" description="Absolute pressure of the recycleGas">
      <Real unit="Pa" displayUnit="bar"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.vaporFraction" valueReference="946009415" causality="output" variability="continuous" initial="calculated" description="Molar vapor fraction of the recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.H2" valueReference="1026500769" causality="output" variability="continuous" initial="calculated" description="Flow of hydrogen in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.C1" valueReference="976954969" causality="output" variability="continuous" initial="calculated" description="Flow of methane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.C2" valueReference="993732588" causality="output" variability="continuous" initial="calculated" description="Flow of ethane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.C3" valueReference="1010510211" causality="output" variability="continuous" initial="calculated" description="Flow of propane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.iC4" valueReference="795025634" causality="output" variability="continuous" initial="calculated" description="Flow of isobutane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.nC4" valueReference="558831024" causality="output" variability="continuous" initial="calculated" description="Flow of n-butane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.iC5" valueReference="778248013" causality="output" variability="continuous" initial="calculated" description="Flow of isopentane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.nC5" valueReference="575608643" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.MP2" valueReference="825982380" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylpentane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.nC6" valueReference="592386262" causality="output" variability="continuous" initial="calculated" description="Flow of n-hexane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.MH2" valueReference="19350951" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylhexane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.nC7" valueReference="609163881" causality="output" variability="continuous" initial="calculated" description="Flow of n-heptane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.iC8" valueReference="727915158" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylheptane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.nC8" valueReference="760162452" causality="output" variability="continuous" initial="calculated" description="Flow of n-octane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.iC9" valueReference="711137537" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methyloctane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.nC9" valueReference="776940071" causality="output" variability="continuous" initial="calculated" description="Flow of n-nonane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.iC10" valueReference="1007962782" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylnonane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.nC10" valueReference="227267501" causality="output" variability="continuous" initial="calculated" description="Flow of n-decane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.iC11" valueReference="1024740401" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methyldecane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.nC11" valueReference="210489882" causality="output" variability="continuous" initial="calculated" description="Flow of n-undecane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.MCP" valueReference="219203768" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclopentane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.CH" valueReference="20682272" causality="output" variability="continuous" initial="calculated" description="Flow of cyclohexane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.MCH" valueReference="621866624" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclohexane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.N8" valueReference="1060350197" causality="output" variability="continuous" initial="calculated" description="Flow of ethylcyclohexane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.N9" valueReference="1043572578" causality="output" variability="continuous" initial="calculated" description="Flow of n-propylcyclohexane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.N10" valueReference="224659199" causality="output" variability="continuous" initial="calculated" description="Flow of n-butylcyclohexane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.N11" valueReference="241436816" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentylcyclohexane in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.BZ" valueReference="356381747" causality="output" variability="continuous" initial="calculated" description="Flow of benzene in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.TOL" valueReference="728550924" causality="output" variability="continuous" initial="calculated" description="Flow of toluene in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.EB" valueReference="726302219" causality="output" variability="continuous" initial="calculated" description="Flow of ethylbenzene in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.A9" valueReference="1044411221" causality="output" variability="continuous" initial="calculated" description="Flow of n-propylbenzene in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.A10" valueReference="881412326" causality="output" variability="continuous" initial="calculated" description="Flow of n-butylbenzene in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.flow.A11" valueReference="864634709" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentylbenzene in the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.molarFlow" valueReference="299191840" causality="output" variability="continuous" initial="calculated" description="Total molar flow of the recycleGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFlow" valueReference="194151056" causality="output" variability="continuous" initial="calculated" description="Total mass flow of the recycleGas">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.molarMass" valueReference="275699247" causality="output" variability="continuous" initial="calculated" description="Mean molar mass of the recycleGas">
      <Real unit="kg/mol" displayUnit="g/mol"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.enthalpyFlow" valueReference="579605796" causality="output" variability="continuous" initial="calculated" description="Enthalpy flow of the recycleGas, from the elements in their standard states at 298.15 K">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFlow" valueReference="882271639" causality="output" variability="continuous" initial="calculated" description="Flow of the hydrocarbons of the recycleGas as liquid at 15.6 degC">
      <Real unit="m3/s" displayUnit="m3/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.hydrogenRatio" valueReference="730941774" causality="output" variability="continuous" initial="calculated" description="Moles of hydrogen for each mole of hydrocarbon in the recycleGas, up to 1000">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.RON" valueReference="1068459365" causality="output" variability="continuous" initial="calculated" description="Research octane number, if stabilized like the product, in the stream recycleGas">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.MON" valueReference="697511544" causality="output" variability="continuous" initial="calculated" description="Motor octane number, if stabilized like the product, in the stream recycleGas">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.RVP" valueReference="267172116" causality="output" variability="continuous" initial="calculated" description="Vapor pressure at 37.8 degC of the ethane and heavier in the stream recycleGas">
      <Real unit="Pa" displayUnit="bar"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.specificGravity" valueReference="815242599" causality="output" variability="continuous" initial="calculated" description="Density over water's at 15.6 degC, of the ethane and heavier in the stream recycleGas">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.gasGravity" valueReference="470485936" causality="output" variability="continuous" initial="calculated" description="Molar mass over air's in the stream recycleGas">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.hydrogenPurity" valueReference="490090202" causality="output" variability="continuous" initial="calculated" description="Mole fraction of hydrogen in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.H2" valueReference="684072389" causality="output" variability="continuous" initial="calculated" description="Mole fraction of hydrogen in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.C1" valueReference="669067569" causality="output" variability="continuous" initial="calculated" description="Mole fraction of methane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.C2" valueReference="719400424" causality="output" variability="continuous" initial="calculated" description="Mole fraction of ethane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.C3" valueReference="702622807" causality="output" variability="continuous" initial="calculated" description="Mole fraction of propane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.iC4" valueReference="777783836" causality="output" variability="continuous" initial="calculated" description="Mole fraction of isobutane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.nC4" valueReference="329561028" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-butane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.iC5" valueReference="794561455" causality="output" variability="continuous" initial="calculated" description="Mole fraction of isopentane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.nC5" valueReference="312783411" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-pentane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.MP2" valueReference="385609359" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 2-methylpentane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.nC6" valueReference="296005790" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-hexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.MH2" valueReference="113276085" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 2-methylhexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.nC7" valueReference="279228173" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-heptane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.iC8" valueReference="844894312" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 2-methylheptane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.nC8" valueReference="396671504" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-octane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.iC9" valueReference="861671931" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 2-methyloctane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.nC9" valueReference="379893887" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-nonane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.iC10" valueReference="349987243" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 2-methylnonane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.nC10" valueReference="591036896" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-decane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.iC11" valueReference="333209620" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 2-methyldecane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.nC11" valueReference="607814519" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-undecane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.MCP" valueReference="583888060" causality="output" variability="continuous" initial="calculated" description="Mole fraction of methylcyclopentane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.CH" valueReference="14792008" causality="output" variability="continuous" initial="calculated" description="Mole fraction of cyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.MCH" valueReference="449667108" causality="output" variability="continuous" initial="calculated" description="Mole fraction of methylcyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.N8" valueReference="852834317" causality="output" variability="continuous" initial="calculated" description="Mole fraction of ethylcyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.N9" valueReference="869611938" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-propylcyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.N10" valueReference="966144186" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-butylcyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.N11" valueReference="949366569" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-pentylcyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.BZ" valueReference="417281982" causality="output" variability="continuous" initial="calculated" description="Mole fraction of benzene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.TOL" valueReference="617210086" causality="output" variability="continuous" initial="calculated" description="Mole fraction of toluene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.EB" valueReference="48615645" causality="output" variability="continuous" initial="calculated" description="Mole fraction of ethylbenzene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.A9" valueReference="870053221" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-propylbenzene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.A10" valueReference="156686155" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-butylbenzene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.moleFraction.A11" valueReference="173463772" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-pentylbenzene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.H2" valueReference="609233815" causality="output" variability="continuous" initial="calculated" description="Mass fraction of hydrogen in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.C1" valueReference="493269091" causality="output" variability="continuous" initial="calculated" description="Mass fraction of methane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.C2" valueReference="442936234" causality="output" variability="continuous" initial="calculated" description="Mass fraction of ethane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.C3" valueReference="459713849" causality="output" variability="continuous" initial="calculated" description="Mass fraction of propane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.iC4" valueReference="161962667" causality="output" variability="continuous" initial="calculated" description="Mass fraction of isobutane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.nC4" valueReference="515630316" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-butane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.iC5" valueReference="145185048" causality="output" variability="continuous" initial="calculated" description="Mass fraction of isopentane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.nC5" valueReference="532407939" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-pentane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.MP2" valueReference="626418918" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 2-methylpentane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.nC6" valueReference="482075082" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-hexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.MH2" valueReference="893580894" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 2-methylhexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.nC7" valueReference="498852697" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-heptane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.iC8" valueReference="94852191" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 2-methylheptane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.nC8" valueReference="448519840" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-octane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.iC9" valueReference="78074572" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 2-methyloctane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.nC9" valueReference="465297463" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-nonane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.iC10" valueReference="1065029948" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 2-methylnonane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.nC10" valueReference="1037439557" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-decane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.iC11" valueReference="8065742" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 2-methyldecane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.nC11" valueReference="1020661942" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-undecane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.MCP" valueReference="355858443" causality="output" variability="continuous" initial="calculated" description="Mass fraction of methylcyclopentane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.CH" valueReference="610712420" causality="output" variability="continuous" initial="calculated" description="Mass fraction of cyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.MCH" valueReference="490079395" causality="output" variability="continuous" initial="calculated" description="Mass fraction of methylcyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.N8" valueReference="306890897" causality="output" variability="continuous" initial="calculated" description="Mass fraction of ethylcyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.N9" valueReference="290113282" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-propylcyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.N10" valueReference="952840571" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-butylcyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.N11" valueReference="969618184" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-pentylcyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.BZ" valueReference="1013522375" causality="output" variability="continuous" initial="calculated" description="Mass fraction of benzene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.TOL" valueReference="6784019" causality="output" variability="continuous" initial="calculated" description="Mass fraction of toluene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.EB" valueReference="173534381" causality="output" variability="continuous" initial="calculated" description="Mass fraction of ethylbenzene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.A9" valueReference="425812839" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-propylbenzene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.A10" valueReference="456913772" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-butylbenzene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.massFraction.A11" valueReference="440136155" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-pentylbenzene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.H2" valueReference="636247599" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of hydrogen in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.C1" valueReference="584090357" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of methane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.C2" valueReference="600867976" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of ethane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.C3" valueReference="617645599" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of propane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.iC4" valueReference="1055594814" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of isobutane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.nC4" valueReference="409235861" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-butane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.iC5" valueReference="1038817193" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of isopentane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.nC5" valueReference="426013478" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-pentane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.MP2" valueReference="669068986" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 2-methylpentane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.nC6" valueReference="442791099" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-hexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.MH2" valueReference="396735712" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 2-methylhexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.nC7" valueReference="459568716" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-heptane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.iC8" valueReference="854263386" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 2-methylheptane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.nC8" valueReference="207904433" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-octane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.iC9" valueReference="837485765" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 2-methyloctane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.nC9" valueReference="224682050" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-nonane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.iC10" valueReference="453799977" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 2-methylnonane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.nC10" valueReference="404190704" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-decane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.iC11" valueReference="470577598" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 2-methyldecane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.nC11" valueReference="387413087" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-undecane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.MCP" valueReference="62341956" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of methylcyclopentane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.CH" valueReference="164701468" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of cyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.MCH" valueReference="465004812" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of methylcyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.N8" valueReference="400375195" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of ethylcyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.N9" valueReference="383597572" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-propylcyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.N10" valueReference="72968681" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-butylcyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.N11" valueReference="89746302" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-pentylcyclohexane in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.BZ" valueReference="1037233165" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of benzene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.TOL" valueReference="733686347" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of toluene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.EB" valueReference="63715775" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of ethylbenzene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.A9" valueReference="383104705" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-propylbenzene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.A10" valueReference="861586778" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-butylbenzene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycleGas.volumeFraction.A11" valueReference="844809161" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-pentylbenzene in the stream recycleGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="pumped.T" valueReference="832969163" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream pumped">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="pumped.massFlow" valueReference="435048444" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream pumped">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="combined.T" valueReference="820122440" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream combined">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="combined.massFlow" valueReference="1055256701" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream combined">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="effluent.T" valueReference="410582054" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream effluent">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="effluent.massFlow" valueReference="450186648" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream effluent">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="preheated.T" valueReference="142654632" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream preheated">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="preheated.massFlow" valueReference="474750267" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream preheated">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="heater1Out.T" valueReference="67434589" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream heater1Out">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="heater1Out.massFlow" valueReference="55438900" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream heater1Out">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="bed1Out.T" valueReference="750577714" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream bed1Out">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed1Out.massFlow" valueReference="657336515" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream bed1Out">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="heater2Out.T" valueReference="695775272" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream heater2Out">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="heater2Out.massFlow" valueReference="996287837" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream heater2Out">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="bed2Out.T" valueReference="564969213" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream bed2Out">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed2Out.massFlow" valueReference="525466232" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream bed2Out">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="heater3Out.T" valueReference="120423403" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream heater3Out">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="heater3Out.massFlow" valueReference="386050502" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream heater3Out">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="bed3Out.T" valueReference="24212079" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream bed3Out">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed3Out.massFlow" valueReference="64148449" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream bed3Out">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="heater4Out.T" valueReference="603673931" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream heater4Out">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="heater4Out.massFlow" valueReference="371191237" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream heater4Out">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="precooled.T" valueReference="94523810" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream precooled">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="precooled.massFlow" valueReference="756415126" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream precooled">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="cooled.T" valueReference="934132694" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream cooled">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="cooled.massFlow" valueReference="476962510" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream cooled">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="separatorGas.T" valueReference="986809443" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream separatorGas">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="separatorGas.massFlow" valueReference="839027474" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream separatorGas">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="suction.T" valueReference="573385702" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream suction">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="suction.massFlow" valueReference="82827611" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream suction">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="surplusGas.T" valueReference="268529697" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream surplusGas">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="surplusGas.massFlow" valueReference="667869717" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream surplusGas">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="separatorLiquid.T" valueReference="873984988" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream separatorLiquid">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="separatorLiquid.massFlow" valueReference="381870288" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream separatorLiquid">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="boostedGas.T" valueReference="231755273" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream boostedGas">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="boostedGas.massFlow" valueReference="425383231" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream boostedGas">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="boostedLiquid.T" valueReference="113747455" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream boostedLiquid">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="boostedLiquid.massFlow" valueReference="383803476" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream boostedLiquid">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="mixer2Out.T" valueReference="532595876" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream mixer2Out">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="mixer2Out.massFlow" valueReference="583983897" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream mixer2Out">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="recontactCoolerOut.T" valueReference="7959594" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream recontactCoolerOut">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="recontactCoolerOut.massFlow" valueReference="596791644" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream recontactCoolerOut">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="recontacted.T" valueReference="806136582" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream recontacted">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="recontacted.massFlow" valueReference="1025579549" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream recontacted">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="unstabilized.T" valueReference="688336808" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream unstabilized">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="unstabilized.massFlow" valueReference="7527993" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream unstabilized">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="reformate.T" valueReference="110346962" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream reformate">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="reformate.massFlow" valueReference="828970151" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream reformate">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizerFeed.T" valueReference="1064140169" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream stabilizerFeed">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizerFeed.massFlow" valueReference="64355591" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream stabilizerFeed">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="warmReformate.T" valueReference="768616041" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream warmReformate">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="warmReformate.massFlow" valueReference="681003770" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream warmReformate">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="reactorLoad" valueReference="861500958" causality="output" variability="continuous" initial="calculated" description="Mass of C4+ that enters the first bed, over that in the feed">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="reactorLHSV" valueReference="1007456901" causality="output" variability="continuous" initial="calculated" description="Standard liquid volume of C4+ into the first bed, over the volume of all beds">
      <Real unit="1/s" displayUnit="1/h"/>
    </ScalarVariable>
    <ScalarVariable name="reactorHydrogenRatio" valueReference="89941520" causality="output" variability="continuous" initial="calculated" description="Moles of hydrogen for each mole of hydrocarbon into the first bed, up to 1000">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="recycleRatio" valueReference="218088341" causality="output" variability="continuous" initial="calculated" description="Mass of C4+ in the recycles, over that in the feed">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="heatingDuty" valueReference="39470834" causality="output" variability="continuous" initial="calculated" description="Heat added by all heaters and reboilers">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="coolingDuty" valueReference="968688178" causality="output" variability="continuous" initial="calculated" description="Heat removed by all coolers and condensers">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="recyclePasses" valueReference="838016292" causality="output" variability="continuous" initial="calculated" description="Passes through the units that the solution took">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="chargeHydrogenRatio" valueReference="409166784" causality="output" variability="continuous" initial="calculated" description="Moles of hydrogen into the first bed for each mole of the liquid charge, up to 1000">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="shaftWork" valueReference="814369512" causality="output" variability="continuous" initial="calculated" description="Shaft power of all pumps and compressors">
      <Real unit="W" displayUnit="kW"/>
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
      <Unknown index="230"/>
      <Unknown index="231"/>
      <Unknown index="232"/>
      <Unknown index="236"/>
      <Unknown index="237"/>
      <Unknown index="240"/>
      <Unknown index="247"/>
      <Unknown index="250"/>
      <Unknown index="253"/>
      <Unknown index="256"/>
      <Unknown index="259"/>
      <Unknown index="260"/>
      <Unknown index="261"/>
      <Unknown index="262"/>
      <Unknown index="263"/>
      <Unknown index="264"/>
      <Unknown index="265"/>
      <Unknown index="266"/>
      <Unknown index="267"/>
      <Unknown index="270"/>
      <Unknown index="277"/>
      <Unknown index="280"/>
      <Unknown index="283"/>
      <Unknown index="286"/>
      <Unknown index="289"/>
      <Unknown index="290"/>
      <Unknown index="291"/>
      <Unknown index="292"/>
      <Unknown index="293"/>
      <Unknown index="294"/>
      <Unknown index="295"/>
      <Unknown index="296"/>
      <Unknown index="297"/>
      <Unknown index="300"/>
      <Unknown index="307"/>
      <Unknown index="310"/>
      <Unknown index="313"/>
      <Unknown index="316"/>
      <Unknown index="319"/>
      <Unknown index="320"/>
      <Unknown index="321"/>
      <Unknown index="322"/>
      <Unknown index="323"/>
      <Unknown index="324"/>
      <Unknown index="325"/>
      <Unknown index="326"/>
      <Unknown index="327"/>
      <Unknown index="330"/>
      <Unknown index="337"/>
      <Unknown index="340"/>
      <Unknown index="343"/>
      <Unknown index="346"/>
      <Unknown index="349"/>
      <Unknown index="350"/>
      <Unknown index="351"/>
      <Unknown index="352"/>
      <Unknown index="353"/>
      <Unknown index="354"/>
      <Unknown index="355"/>
      <Unknown index="357"/>
      <Unknown index="359"/>
      <Unknown index="360"/>
      <Unknown index="361"/>
      <Unknown index="362"/>
      <Unknown index="366"/>
      <Unknown index="367"/>
      <Unknown index="370"/>
      <Unknown index="371"/>
      <Unknown index="374"/>
      <Unknown index="375"/>
      <Unknown index="377"/>
      <Unknown index="379"/>
      <Unknown index="380"/>
      <Unknown index="381"/>
      <Unknown index="382"/>
      <Unknown index="384"/>
      <Unknown index="385"/>
      <Unknown index="393"/>
      <Unknown index="394"/>
      <Unknown index="395"/>
      <Unknown index="396"/>
      <Unknown index="397"/>
      <Unknown index="398"/>
      <Unknown index="399"/>
      <Unknown index="400"/>
      <Unknown index="402"/>
      <Unknown index="409"/>
      <Unknown index="499"/>
      <Unknown index="500"/>
      <Unknown index="501"/>
      <Unknown index="502"/>
      <Unknown index="503"/>
      <Unknown index="504"/>
      <Unknown index="505"/>
      <Unknown index="506"/>
      <Unknown index="507"/>
      <Unknown index="508"/>
      <Unknown index="509"/>
      <Unknown index="510"/>
      <Unknown index="511"/>
      <Unknown index="512"/>
      <Unknown index="513" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="514" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="515"/>
      <Unknown index="516"/>
      <Unknown index="517"/>
      <Unknown index="518"/>
      <Unknown index="519"/>
      <Unknown index="520"/>
      <Unknown index="521"/>
      <Unknown index="522"/>
      <Unknown index="523"/>
      <Unknown index="524"/>
      <Unknown index="525"/>
      <Unknown index="526"/>
      <Unknown index="527"/>
      <Unknown index="528"/>
      <Unknown index="529"/>
      <Unknown index="530"/>
      <Unknown index="531"/>
      <Unknown index="532"/>
      <Unknown index="533"/>
      <Unknown index="534"/>
      <Unknown index="535"/>
      <Unknown index="536"/>
      <Unknown index="537"/>
      <Unknown index="538"/>
      <Unknown index="539"/>
      <Unknown index="540"/>
      <Unknown index="541"/>
      <Unknown index="542"/>
      <Unknown index="543"/>
      <Unknown index="544"/>
      <Unknown index="545"/>
      <Unknown index="546"/>
      <Unknown index="547"/>
      <Unknown index="548"/>
      <Unknown index="549"/>
      <Unknown index="550"/>
      <Unknown index="551"/>
      <Unknown index="552"/>
      <Unknown index="553"/>
      <Unknown index="554"/>
      <Unknown index="555"/>
      <Unknown index="556"/>
      <Unknown index="557"/>
      <Unknown index="558"/>
      <Unknown index="559"/>
      <Unknown index="560"/>
      <Unknown index="561"/>
      <Unknown index="562"/>
      <Unknown index="563"/>
      <Unknown index="564"/>
      <Unknown index="565"/>
      <Unknown index="566"/>
      <Unknown index="567"/>
      <Unknown index="568"/>
      <Unknown index="569"/>
      <Unknown index="570"/>
      <Unknown index="571"/>
      <Unknown index="572"/>
      <Unknown index="573"/>
      <Unknown index="574"/>
      <Unknown index="575"/>
      <Unknown index="576"/>
      <Unknown index="577"/>
      <Unknown index="578"/>
      <Unknown index="579"/>
      <Unknown index="580"/>
      <Unknown index="581"/>
      <Unknown index="582"/>
      <Unknown index="583"/>
      <Unknown index="584"/>
      <Unknown index="585"/>
      <Unknown index="586"/>
      <Unknown index="587"/>
      <Unknown index="588"/>
      <Unknown index="589"/>
      <Unknown index="590"/>
      <Unknown index="591"/>
      <Unknown index="592"/>
      <Unknown index="593"/>
      <Unknown index="594"/>
      <Unknown index="595"/>
      <Unknown index="596"/>
      <Unknown index="597"/>
      <Unknown index="598"/>
      <Unknown index="599"/>
      <Unknown index="600"/>
      <Unknown index="601"/>
      <Unknown index="602"/>
      <Unknown index="603"/>
      <Unknown index="604"/>
      <Unknown index="605"/>
      <Unknown index="606"/>
      <Unknown index="607"/>
      <Unknown index="608"/>
      <Unknown index="609"/>
      <Unknown index="610"/>
      <Unknown index="611"/>
      <Unknown index="612"/>
      <Unknown index="613"/>
      <Unknown index="614"/>
      <Unknown index="615"/>
      <Unknown index="616"/>
      <Unknown index="617"/>
      <Unknown index="618"/>
      <Unknown index="619"/>
      <Unknown index="620"/>
      <Unknown index="621"/>
      <Unknown index="622"/>
      <Unknown index="623"/>
      <Unknown index="624"/>
      <Unknown index="625"/>
      <Unknown index="626"/>
      <Unknown index="627"/>
      <Unknown index="628"/>
      <Unknown index="629"/>
      <Unknown index="630"/>
      <Unknown index="631"/>
      <Unknown index="632"/>
      <Unknown index="633"/>
      <Unknown index="634"/>
      <Unknown index="635"/>
      <Unknown index="636"/>
      <Unknown index="637"/>
      <Unknown index="638"/>
      <Unknown index="639"/>
      <Unknown index="640"/>
      <Unknown index="641" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="642" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="643" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="644" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="645" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="646" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="647" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="648" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="649"/>
      <Unknown index="650"/>
      <Unknown index="651"/>
      <Unknown index="652"/>
      <Unknown index="653"/>
      <Unknown index="654"/>
      <Unknown index="655"/>
      <Unknown index="656"/>
      <Unknown index="657"/>
      <Unknown index="658"/>
      <Unknown index="659"/>
      <Unknown index="660"/>
      <Unknown index="661"/>
      <Unknown index="662"/>
      <Unknown index="663"/>
      <Unknown index="664"/>
      <Unknown index="665"/>
      <Unknown index="666"/>
      <Unknown index="667"/>
      <Unknown index="668"/>
      <Unknown index="669"/>
      <Unknown index="670"/>
      <Unknown index="671"/>
      <Unknown index="672"/>
      <Unknown index="673"/>
      <Unknown index="674"/>
      <Unknown index="675"/>
      <Unknown index="676"/>
      <Unknown index="677"/>
      <Unknown index="678"/>
      <Unknown index="679"/>
      <Unknown index="680"/>
      <Unknown index="681"/>
      <Unknown index="682"/>
      <Unknown index="683"/>
      <Unknown index="684"/>
      <Unknown index="685"/>
      <Unknown index="686"/>
      <Unknown index="687"/>
      <Unknown index="688"/>
      <Unknown index="689"/>
      <Unknown index="690"/>
      <Unknown index="691"/>
      <Unknown index="692"/>
      <Unknown index="693"/>
      <Unknown index="694"/>
      <Unknown index="695"/>
      <Unknown index="696"/>
      <Unknown index="697"/>
      <Unknown index="698"/>
      <Unknown index="699"/>
      <Unknown index="700"/>
      <Unknown index="701"/>
      <Unknown index="702"/>
      <Unknown index="703"/>
      <Unknown index="704"/>
      <Unknown index="705"/>
      <Unknown index="706"/>
      <Unknown index="707"/>
      <Unknown index="708"/>
      <Unknown index="709"/>
      <Unknown index="710"/>
      <Unknown index="711"/>
      <Unknown index="712"/>
      <Unknown index="713"/>
      <Unknown index="714"/>
      <Unknown index="715"/>
      <Unknown index="716"/>
      <Unknown index="717"/>
      <Unknown index="718"/>
      <Unknown index="719"/>
      <Unknown index="720"/>
      <Unknown index="721"/>
      <Unknown index="722"/>
      <Unknown index="723"/>
      <Unknown index="724"/>
      <Unknown index="725"/>
      <Unknown index="726"/>
      <Unknown index="727"/>
      <Unknown index="728"/>
      <Unknown index="729"/>
      <Unknown index="730"/>
      <Unknown index="731"/>
      <Unknown index="732"/>
      <Unknown index="733"/>
      <Unknown index="734"/>
      <Unknown index="735"/>
      <Unknown index="736"/>
      <Unknown index="737"/>
      <Unknown index="738"/>
      <Unknown index="739"/>
      <Unknown index="740"/>
      <Unknown index="741"/>
      <Unknown index="742"/>
      <Unknown index="743"/>
      <Unknown index="744"/>
      <Unknown index="745"/>
      <Unknown index="746"/>
      <Unknown index="747"/>
      <Unknown index="748"/>
      <Unknown index="749"/>
      <Unknown index="750"/>
      <Unknown index="751"/>
      <Unknown index="752"/>
      <Unknown index="753"/>
      <Unknown index="754"/>
      <Unknown index="755"/>
      <Unknown index="756"/>
      <Unknown index="757"/>
      <Unknown index="758"/>
      <Unknown index="759"/>
      <Unknown index="760"/>
      <Unknown index="761"/>
      <Unknown index="762"/>
      <Unknown index="763"/>
      <Unknown index="764"/>
      <Unknown index="765"/>
      <Unknown index="766"/>
      <Unknown index="767"/>
      <Unknown index="768"/>
      <Unknown index="769"/>
      <Unknown index="770"/>
      <Unknown index="771"/>
      <Unknown index="772"/>
      <Unknown index="773"/>
      <Unknown index="774"/>
      <Unknown index="775"/>
      <Unknown index="776"/>
      <Unknown index="777"/>
      <Unknown index="778"/>
      <Unknown index="779"/>
      <Unknown index="780"/>
      <Unknown index="781"/>
      <Unknown index="782"/>
      <Unknown index="783"/>
      <Unknown index="784"/>
      <Unknown index="785"/>
      <Unknown index="786"/>
      <Unknown index="787"/>
      <Unknown index="788"/>
      <Unknown index="789"/>
      <Unknown index="790"/>
      <Unknown index="791"/>
      <Unknown index="792"/>
      <Unknown index="793"/>
      <Unknown index="794"/>
      <Unknown index="795"/>
      <Unknown index="796"/>
      <Unknown index="797"/>
      <Unknown index="798"/>
      <Unknown index="799"/>
      <Unknown index="800"/>
      <Unknown index="801"/>
      <Unknown index="802"/>
      <Unknown index="803"/>
      <Unknown index="804"/>
      <Unknown index="805"/>
      <Unknown index="806"/>
      <Unknown index="807"/>
      <Unknown index="808"/>
      <Unknown index="809"/>
      <Unknown index="810"/>
      <Unknown index="811"/>
      <Unknown index="812"/>
      <Unknown index="813"/>
      <Unknown index="814"/>
      <Unknown index="815"/>
      <Unknown index="816"/>
      <Unknown index="817"/>
      <Unknown index="818"/>
      <Unknown index="819"/>
      <Unknown index="820"/>
      <Unknown index="821"/>
      <Unknown index="822"/>
      <Unknown index="823"/>
      <Unknown index="824"/>
      <Unknown index="825"/>
      <Unknown index="826"/>
      <Unknown index="827"/>
      <Unknown index="828"/>
      <Unknown index="829"/>
      <Unknown index="830"/>
      <Unknown index="831"/>
      <Unknown index="832"/>
      <Unknown index="833"/>
      <Unknown index="834"/>
      <Unknown index="835"/>
      <Unknown index="836"/>
      <Unknown index="837"/>
      <Unknown index="838"/>
      <Unknown index="839"/>
      <Unknown index="840"/>
      <Unknown index="841"/>
      <Unknown index="842"/>
      <Unknown index="843"/>
      <Unknown index="844"/>
      <Unknown index="845"/>
      <Unknown index="846"/>
      <Unknown index="847"/>
      <Unknown index="848"/>
      <Unknown index="849"/>
      <Unknown index="850"/>
      <Unknown index="851"/>
      <Unknown index="852"/>
      <Unknown index="853"/>
      <Unknown index="854"/>
      <Unknown index="855"/>
      <Unknown index="856"/>
      <Unknown index="857"/>
      <Unknown index="865" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="866" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="867"/>
      <Unknown index="868"/>
      <Unknown index="869"/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="230"/>
      <Unknown index="231"/>
      <Unknown index="232"/>
      <Unknown index="236"/>
      <Unknown index="237"/>
      <Unknown index="240"/>
      <Unknown index="247"/>
      <Unknown index="250"/>
      <Unknown index="253"/>
      <Unknown index="256"/>
      <Unknown index="259"/>
      <Unknown index="260"/>
      <Unknown index="261"/>
      <Unknown index="262"/>
      <Unknown index="263"/>
      <Unknown index="264"/>
      <Unknown index="265"/>
      <Unknown index="266"/>
      <Unknown index="267"/>
      <Unknown index="270"/>
      <Unknown index="277"/>
      <Unknown index="280"/>
      <Unknown index="283"/>
      <Unknown index="286"/>
      <Unknown index="289"/>
      <Unknown index="290"/>
      <Unknown index="291"/>
      <Unknown index="292"/>
      <Unknown index="293"/>
      <Unknown index="294"/>
      <Unknown index="295"/>
      <Unknown index="296"/>
      <Unknown index="297"/>
      <Unknown index="300"/>
      <Unknown index="307"/>
      <Unknown index="310"/>
      <Unknown index="313"/>
      <Unknown index="316"/>
      <Unknown index="319"/>
      <Unknown index="320"/>
      <Unknown index="321"/>
      <Unknown index="322"/>
      <Unknown index="323"/>
      <Unknown index="324"/>
      <Unknown index="325"/>
      <Unknown index="326"/>
      <Unknown index="327"/>
      <Unknown index="330"/>
      <Unknown index="337"/>
      <Unknown index="340"/>
      <Unknown index="343"/>
      <Unknown index="346"/>
      <Unknown index="349"/>
      <Unknown index="350"/>
      <Unknown index="351"/>
      <Unknown index="352"/>
      <Unknown index="353"/>
      <Unknown index="354"/>
      <Unknown index="355"/>
      <Unknown index="357"/>
      <Unknown index="359"/>
      <Unknown index="360"/>
      <Unknown index="361"/>
      <Unknown index="362"/>
      <Unknown index="366"/>
      <Unknown index="367"/>
      <Unknown index="370"/>
      <Unknown index="371"/>
      <Unknown index="374"/>
      <Unknown index="375"/>
      <Unknown index="377"/>
      <Unknown index="379"/>
      <Unknown index="380"/>
      <Unknown index="381"/>
      <Unknown index="382"/>
      <Unknown index="384"/>
      <Unknown index="385"/>
      <Unknown index="393"/>
      <Unknown index="394"/>
      <Unknown index="395"/>
      <Unknown index="396"/>
      <Unknown index="397"/>
      <Unknown index="398"/>
      <Unknown index="399"/>
      <Unknown index="400"/>
      <Unknown index="402"/>
      <Unknown index="409"/>
      <Unknown index="499"/>
      <Unknown index="500"/>
      <Unknown index="501"/>
      <Unknown index="502"/>
      <Unknown index="503"/>
      <Unknown index="504"/>
      <Unknown index="505"/>
      <Unknown index="506"/>
      <Unknown index="507"/>
      <Unknown index="508"/>
      <Unknown index="509"/>
      <Unknown index="510"/>
      <Unknown index="511"/>
      <Unknown index="512"/>
      <Unknown index="513" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408 410 411 412 413 414 415 416 417 418 419 420 421 422 423 424 425 426 427 428 429 430 431 432 433 434 435 436 437 438 439 440 441 442 443 444 445 446 447 448 449 450 451 452 453 454 455 456 457 458 459 460 461 462 463 464 465 466 467 468 469 470 471 472 473 474 475 476 477 478 479 480 481 482 483 484 485 486 487 488 489 490 491 492 493 494 495 496 497 498"/>
      <Unknown index="514" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="515"/>
      <Unknown index="516"/>
      <Unknown index="517"/>
      <Unknown index="518"/>
      <Unknown index="519"/>
      <Unknown index="520"/>
      <Unknown index="521"/>
      <Unknown index="522"/>
      <Unknown index="523"/>
      <Unknown index="524"/>
      <Unknown index="525"/>
      <Unknown index="526"/>
      <Unknown index="527"/>
      <Unknown index="528"/>
      <Unknown index="529"/>
      <Unknown index="530"/>
      <Unknown index="531"/>
      <Unknown index="532"/>
      <Unknown index="533"/>
      <Unknown index="534"/>
      <Unknown index="535"/>
      <Unknown index="536"/>
      <Unknown index="537"/>
      <Unknown index="538"/>
      <Unknown index="539"/>
      <Unknown index="540"/>
      <Unknown index="541"/>
      <Unknown index="542"/>
      <Unknown index="543"/>
      <Unknown index="544"/>
      <Unknown index="545"/>
      <Unknown index="546"/>
      <Unknown index="547"/>
      <Unknown index="548"/>
      <Unknown index="549"/>
      <Unknown index="550"/>
      <Unknown index="551"/>
      <Unknown index="552"/>
      <Unknown index="553"/>
      <Unknown index="554"/>
      <Unknown index="555"/>
      <Unknown index="556"/>
      <Unknown index="557"/>
      <Unknown index="558"/>
      <Unknown index="559"/>
      <Unknown index="560"/>
      <Unknown index="561"/>
      <Unknown index="562"/>
      <Unknown index="563"/>
      <Unknown index="564"/>
      <Unknown index="565"/>
      <Unknown index="566"/>
      <Unknown index="567"/>
      <Unknown index="568"/>
      <Unknown index="569"/>
      <Unknown index="570"/>
      <Unknown index="571"/>
      <Unknown index="572"/>
      <Unknown index="573"/>
      <Unknown index="574"/>
      <Unknown index="575"/>
      <Unknown index="576"/>
      <Unknown index="577"/>
      <Unknown index="578"/>
      <Unknown index="579"/>
      <Unknown index="580"/>
      <Unknown index="581"/>
      <Unknown index="582"/>
      <Unknown index="583"/>
      <Unknown index="584"/>
      <Unknown index="585"/>
      <Unknown index="586"/>
      <Unknown index="587"/>
      <Unknown index="588"/>
      <Unknown index="589"/>
      <Unknown index="590"/>
      <Unknown index="591"/>
      <Unknown index="592"/>
      <Unknown index="593"/>
      <Unknown index="594"/>
      <Unknown index="595"/>
      <Unknown index="596"/>
      <Unknown index="597"/>
      <Unknown index="598"/>
      <Unknown index="599"/>
      <Unknown index="600"/>
      <Unknown index="601"/>
      <Unknown index="602"/>
      <Unknown index="603"/>
      <Unknown index="604"/>
      <Unknown index="605"/>
      <Unknown index="606"/>
      <Unknown index="607"/>
      <Unknown index="608"/>
      <Unknown index="609"/>
      <Unknown index="610"/>
      <Unknown index="611"/>
      <Unknown index="612"/>
      <Unknown index="613"/>
      <Unknown index="614"/>
      <Unknown index="615"/>
      <Unknown index="616"/>
      <Unknown index="617"/>
      <Unknown index="618"/>
      <Unknown index="619"/>
      <Unknown index="620"/>
      <Unknown index="621"/>
      <Unknown index="622"/>
      <Unknown index="623"/>
      <Unknown index="624"/>
      <Unknown index="625"/>
      <Unknown index="626"/>
      <Unknown index="627"/>
      <Unknown index="628"/>
      <Unknown index="629"/>
      <Unknown index="630"/>
      <Unknown index="631"/>
      <Unknown index="632"/>
      <Unknown index="633"/>
      <Unknown index="634"/>
      <Unknown index="635"/>
      <Unknown index="636"/>
      <Unknown index="637"/>
      <Unknown index="638"/>
      <Unknown index="639"/>
      <Unknown index="640"/>
      <Unknown index="641" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 404 405 406 407 408 858 859 860 861 862 863 864"/>
      <Unknown index="642" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="643" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="644" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="645" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 404 405 406 407 408 858 859 860 861 862 863 864"/>
      <Unknown index="646" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="647" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="648" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 404 405 406 407 408"/>
      <Unknown index="649"/>
      <Unknown index="650"/>
      <Unknown index="651"/>
      <Unknown index="652"/>
      <Unknown index="653"/>
      <Unknown index="654"/>
      <Unknown index="655"/>
      <Unknown index="656"/>
      <Unknown index="657"/>
      <Unknown index="658"/>
      <Unknown index="659"/>
      <Unknown index="660"/>
      <Unknown index="661"/>
      <Unknown index="662"/>
      <Unknown index="663"/>
      <Unknown index="664"/>
      <Unknown index="665"/>
      <Unknown index="666"/>
      <Unknown index="667"/>
      <Unknown index="668"/>
      <Unknown index="669"/>
      <Unknown index="670"/>
      <Unknown index="671"/>
      <Unknown index="672"/>
      <Unknown index="673"/>
      <Unknown index="674"/>
      <Unknown index="675"/>
      <Unknown index="676"/>
      <Unknown index="677"/>
      <Unknown index="678"/>
      <Unknown index="679"/>
      <Unknown index="680"/>
      <Unknown index="681"/>
      <Unknown index="682"/>
      <Unknown index="683"/>
      <Unknown index="684"/>
      <Unknown index="685"/>
      <Unknown index="686"/>
      <Unknown index="687"/>
      <Unknown index="688"/>
      <Unknown index="689"/>
      <Unknown index="690"/>
      <Unknown index="691"/>
      <Unknown index="692"/>
      <Unknown index="693"/>
      <Unknown index="694"/>
      <Unknown index="695"/>
      <Unknown index="696"/>
      <Unknown index="697"/>
      <Unknown index="698"/>
      <Unknown index="699"/>
      <Unknown index="700"/>
      <Unknown index="701"/>
      <Unknown index="702"/>
      <Unknown index="703"/>
      <Unknown index="704"/>
      <Unknown index="705"/>
      <Unknown index="706"/>
      <Unknown index="707"/>
      <Unknown index="708"/>
      <Unknown index="709"/>
      <Unknown index="710"/>
      <Unknown index="711"/>
      <Unknown index="712"/>
      <Unknown index="713"/>
      <Unknown index="714"/>
      <Unknown index="715"/>
      <Unknown index="716"/>
      <Unknown index="717"/>
      <Unknown index="718"/>
      <Unknown index="719"/>
      <Unknown index="720"/>
      <Unknown index="721"/>
      <Unknown index="722"/>
      <Unknown index="723"/>
      <Unknown index="724"/>
      <Unknown index="725"/>
      <Unknown index="726"/>
      <Unknown index="727"/>
      <Unknown index="728"/>
      <Unknown index="729"/>
      <Unknown index="730"/>
      <Unknown index="731"/>
      <Unknown index="732"/>
      <Unknown index="733"/>
      <Unknown index="734"/>
      <Unknown index="735"/>
      <Unknown index="736"/>
      <Unknown index="737"/>
      <Unknown index="738"/>
      <Unknown index="739"/>
      <Unknown index="740"/>
      <Unknown index="741"/>
      <Unknown index="742"/>
      <Unknown index="743"/>
      <Unknown index="744"/>
      <Unknown index="745"/>
      <Unknown index="746"/>
      <Unknown index="747"/>
      <Unknown index="748"/>
      <Unknown index="749"/>
      <Unknown index="750"/>
      <Unknown index="751"/>
      <Unknown index="752"/>
      <Unknown index="753"/>
      <Unknown index="754"/>
      <Unknown index="755"/>
      <Unknown index="756"/>
      <Unknown index="757"/>
      <Unknown index="758"/>
      <Unknown index="759"/>
      <Unknown index="760"/>
      <Unknown index="761"/>
      <Unknown index="762"/>
      <Unknown index="763"/>
      <Unknown index="764"/>
      <Unknown index="765"/>
      <Unknown index="766"/>
      <Unknown index="767"/>
      <Unknown index="768"/>
      <Unknown index="769"/>
      <Unknown index="770"/>
      <Unknown index="771"/>
      <Unknown index="772"/>
      <Unknown index="773"/>
      <Unknown index="774"/>
      <Unknown index="775"/>
      <Unknown index="776"/>
      <Unknown index="777"/>
      <Unknown index="778"/>
      <Unknown index="779"/>
      <Unknown index="780"/>
      <Unknown index="781"/>
      <Unknown index="782"/>
      <Unknown index="783"/>
      <Unknown index="784"/>
      <Unknown index="785"/>
      <Unknown index="786"/>
      <Unknown index="787"/>
      <Unknown index="788"/>
      <Unknown index="789"/>
      <Unknown index="790"/>
      <Unknown index="791"/>
      <Unknown index="792"/>
      <Unknown index="793"/>
      <Unknown index="794"/>
      <Unknown index="795"/>
      <Unknown index="796"/>
      <Unknown index="797"/>
      <Unknown index="798"/>
      <Unknown index="799"/>
      <Unknown index="800"/>
      <Unknown index="801"/>
      <Unknown index="802"/>
      <Unknown index="803"/>
      <Unknown index="804"/>
      <Unknown index="805"/>
      <Unknown index="806"/>
      <Unknown index="807"/>
      <Unknown index="808"/>
      <Unknown index="809"/>
      <Unknown index="810"/>
      <Unknown index="811"/>
      <Unknown index="812"/>
      <Unknown index="813"/>
      <Unknown index="814"/>
      <Unknown index="815"/>
      <Unknown index="816"/>
      <Unknown index="817"/>
      <Unknown index="818"/>
      <Unknown index="819"/>
      <Unknown index="820"/>
      <Unknown index="821"/>
      <Unknown index="822"/>
      <Unknown index="823"/>
      <Unknown index="824"/>
      <Unknown index="825"/>
      <Unknown index="826"/>
      <Unknown index="827"/>
      <Unknown index="828"/>
      <Unknown index="829"/>
      <Unknown index="830"/>
      <Unknown index="831"/>
      <Unknown index="832"/>
      <Unknown index="833"/>
      <Unknown index="834"/>
      <Unknown index="835"/>
      <Unknown index="836"/>
      <Unknown index="837"/>
      <Unknown index="838"/>
      <Unknown index="839"/>
      <Unknown index="840"/>
      <Unknown index="841"/>
      <Unknown index="842"/>
      <Unknown index="843"/>
      <Unknown index="844"/>
      <Unknown index="845"/>
      <Unknown index="846"/>
      <Unknown index="847"/>
      <Unknown index="848"/>
      <Unknown index="849"/>
      <Unknown index="850"/>
      <Unknown index="851"/>
      <Unknown index="852"/>
      <Unknown index="853"/>
      <Unknown index="854"/>
      <Unknown index="855"/>
      <Unknown index="856"/>
      <Unknown index="857"/>
      <Unknown index="865" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 404 405 406 407 408 858 859 860 861 862 863 864"/>
      <Unknown index="866" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 404 405 406 407 408 858 859 860 861 862 863 864"/>
      <Unknown index="867"/>
      <Unknown index="868"/>
      <Unknown index="869"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
