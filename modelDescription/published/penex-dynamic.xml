<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="penex" guid="{f3e89a09-b28f-5842-ffe8-af8f08bf544a}" description="Two-phase Penex isomerization reactor on aged chlorinated alumina (Acar 2015)" generationTool="Naphtha Twin" variableNamingConvention="structured" numberOfEventIndicators="0">
  <ModelExchange modelIdentifier="penex_dynamic" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
  <CoSimulation modelIdentifier="penex_dynamic" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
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
    <Unit name="K/s">
      <BaseUnit s="-1" K="1"/>
    </Unit>
    <Unit name="Pa">
      <BaseUnit kg="1" m="-1" s="-2"/>
      <DisplayUnit name="bar" factor="1.0E-5"/>
    </Unit>
    <Unit name="Pa/s">
      <BaseUnit kg="1" m="-1" s="-3"/>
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
    <Unit name="m3/s">
      <BaseUnit m="3" s="-1"/>
      <DisplayUnit name="m3/h" factor="3600.0"/>
    </Unit>
    <Unit name="mol">
      <BaseUnit mol="1"/>
      <DisplayUnit name="kmol" factor="0.001"/>
    </Unit>
    <Unit name="mol/(kg.s)">
      <BaseUnit kg="-1" s="-1" mol="1"/>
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
  <DefaultExperiment startTime="0" stopTime="3600" tolerance="1e-6" stepSize="10"/>
  <ModelVariables>
    <ScalarVariable name="feed.T" valueReference="228434140" causality="input" variability="continuous" description="Temperature of the feed">
      <Real unit="K" displayUnit="degC" start="436.16999999999996" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="feed.P" valueReference="161323664" causality="input" variability="continuous" description="Absolute pressure of the feed">
      <Real unit="Pa" displayUnit="bar" start="3399301.395" min="1000.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.H2" valueReference="650145142" causality="input" variability="continuous" description="Flow of hydrogen in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="51.04166666666667" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.C1" valueReference="534180418" causality="input" variability="continuous" description="Flow of methane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="1.7361111111111112" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.C2" valueReference="483847563" causality="input" variability="continuous" description="Flow of ethane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="1.9675925925925928" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.C3" valueReference="500625176" causality="input" variability="continuous" description="Flow of propane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="1.1574074074074074" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.iC4" valueReference="101975561" causality="input" variability="continuous" description="Flow of isobutane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="1.0416666666666667" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC4" valueReference="476431566" causality="input" variability="continuous" description="Flow of n-butane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="16.087962962962962" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.iC5" valueReference="85197946" causality="input" variability="continuous" description="Flow of isopentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="35.41666666666667" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC5" valueReference="493209185" causality="input" variability="continuous" description="Flow of n-pentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="46.643518518518526" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.CP" valueReference="1054260812" causality="input" variability="continuous" description="Flow of cyclopentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.DMB22" valueReference="626298908" causality="input" variability="continuous" description="Flow of 2,2-dimethylbutane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="1.0416666666666667" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.DMB23" valueReference="643076527" causality="input" variability="continuous" description="Flow of 2,3-dimethylbutane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="18.98148148148148" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MP2" valueReference="460317447" causality="input" variability="continuous" description="Flow of 2-methylpentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="72.91666666666667" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MP3" valueReference="477095064" causality="input" variability="continuous" description="Flow of 3-methylpentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="50.11574074074074" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC6" valueReference="442876328" causality="input" variability="continuous" description="Flow of n-hexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="59.72222222222223" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MCP" valueReference="189782761" causality="input" variability="continuous" description="Flow of methylcyclopentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="25.925925925925927" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.BZ" valueReference="1054407911" causality="input" variability="continuous" description="Flow of benzene in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="4.398148148148148" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.CH" valueReference="651597956" causality="input" variability="continuous" description="Flow of cyclohexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="12.615740740740742" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC7" valueReference="459653947" causality="input" variability="continuous" description="Flow of n-heptane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="18.287037037037038" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MH2" valueReference="727427837" causality="input" variability="continuous" description="Flow of 2-methylhexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MCH" valueReference="324003713" causality="input" variability="continuous" description="Flow of methylcyclohexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.TOL" valueReference="956026864" causality="input" variability="continuous" description="Flow of toluene in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="thermo.kijScale" valueReference="973468820" causality="parameter" variability="tunable" initial="exact" description="Multiplier of every k_ij">
      <Real unit="1" start="1.0" min="0.0" max="1.5"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.butanes.activity" valueReference="507757417" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the butanes reactions">
      <Real unit="1" start="1.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.butanes.EShift" valueReference="238248569" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the butanes reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.butanes.order" valueReference="203620727" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the butanes reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.butanes.hydrogenOrder" valueReference="262417814" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the butanes reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.butanes.pressureExponent" valueReference="691568125" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the butanes reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r1.k" valueReference="1032253867" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC4 &lt;=&gt; iC4 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="0.001" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r1.E" valueReference="461840612" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC4 &lt;=&gt; iC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="60000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentanes.activity" valueReference="524622426" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the pentanes reactions">
      <Real unit="1" start="1.01422" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentanes.EShift" valueReference="672785129" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the pentanes reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="-26421.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentanes.order" valueReference="247785031" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the pentanes reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentanes.hydrogenOrder" valueReference="703066471" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the pentanes reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentanes.pressureExponent" valueReference="340698317" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the pentanes reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r3.k" valueReference="936798753" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC5 &lt;=&gt; iC5 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="0.002" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r3.E" valueReference="299249231" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC5 &lt;=&gt; iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="60000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.hexanes.activity" valueReference="195646521" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the hexanes reactions">
      <Real unit="1" start="1.08596" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.hexanes.EShift" valueReference="115545584" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the hexanes reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="-30000.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.hexanes.order" valueReference="900399675" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the hexanes reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.hexanes.hydrogenOrder" valueReference="895189361" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the hexanes reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.hexanes.pressureExponent" valueReference="233155408" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the hexanes reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r5.k" valueReference="433354735" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 &lt;=&gt; MP2 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="0.0015" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r5.E" valueReference="1070878466" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 &lt;=&gt; MP2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="60000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r7.k" valueReference="317085478" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 &lt;=&gt; MP3 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="0.001" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r7.E" valueReference="887498729" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 &lt;=&gt; MP3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="60000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dimethylbutane.activity" valueReference="344304356" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the dimethylbutane reactions">
      <Real unit="1" start="0.77681" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dimethylbutane.EShift" valueReference="492621134" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the dimethylbutane reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="-30000.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dimethylbutane.order" valueReference="139024722" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the dimethylbutane reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dimethylbutane.hydrogenOrder" valueReference="357982127" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the dimethylbutane reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.dimethylbutane.pressureExponent" valueReference="770800657" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the dimethylbutane reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r11.k" valueReference="1010187804" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB23 &lt;=&gt; DMB22 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="0.004" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r11.E" valueReference="573969710" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB23 &lt;=&gt; DMB22">
      <Real unit="J/mol" displayUnit="kJ/mol" start="60000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.heptanes.activity" valueReference="25939379" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the heptanes reactions">
      <Real unit="1" start="0.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.heptanes.EShift" valueReference="275447513" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the heptanes reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.heptanes.order" valueReference="1002178337" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the heptanes reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.heptanes.hydrogenOrder" valueReference="851343834" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the heptanes reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.heptanes.pressureExponent" valueReference="199332504" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the heptanes reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r51.k" valueReference="861322347" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC7 &lt;=&gt; MH2 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="0.0025" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r51.E" valueReference="290883297" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC7 &lt;=&gt; MH2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="60000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.methylShifts.activity" valueReference="631584636" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the methylShifts reactions">
      <Real unit="1" start="1.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.methylShifts.EShift" valueReference="469479213" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the methylShifts reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.methylShifts.order" valueReference="494578993" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the methylShifts reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.methylShifts.hydrogenOrder" valueReference="865463049" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the methylShifts reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.methylShifts.pressureExponent" valueReference="697004114" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the methylShifts reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r9.k" valueReference="377047408" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB23 &lt;=&gt; MP2 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="0.12" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r9.E" valueReference="75050270" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB23 &lt;=&gt; MP2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="60000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r15.k" valueReference="669259027" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 &lt;=&gt; MP2 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="0.06" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r15.E" valueReference="367261881" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 &lt;=&gt; MP2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="60000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.naphthenes.activity" valueReference="242759559" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the naphthenes reactions">
      <Real unit="1" start="0.776346" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.naphthenes.EShift" valueReference="927521574" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the naphthenes reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.naphthenes.order" valueReference="788392937" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the naphthenes reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.naphthenes.hydrogenOrder" valueReference="903746082" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the naphthenes reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.naphthenes.pressureExponent" valueReference="139590858" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the naphthenes reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r13.k" valueReference="919826609" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP &lt;=&gt; CH at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="0.001" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r13.E" valueReference="416523832" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP &lt;=&gt; CH">
      <Real unit="J/mol" displayUnit="kJ/mol" start="75000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.saturation.activity" valueReference="442452603" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the saturation reactions">
      <Real unit="1" start="0.953451" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.saturation.EShift" valueReference="967776563" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the saturation reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.saturation.order" valueReference="1012679289" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the saturation reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.saturation.hydrogenOrder" valueReference="1052725170" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the saturation reactions">
      <Real unit="1" start="1.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.saturation.pressureExponent" valueReference="401692819" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the saturation reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r47.k" valueReference="163333425" causality="parameter" variability="tunable" initial="exact" description="Rate constant of BZ + 3 H2 -&gt; MCP at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="0.2" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r47.E" valueReference="935078108" causality="parameter" variability="tunable" initial="exact" description="Activation energy of BZ + 3 H2 -&gt; MCP">
      <Real unit="J/mol" displayUnit="kJ/mol" start="70000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r48.k" valueReference="721691045" causality="parameter" variability="tunable" initial="exact" description="Rate constant of BZ + 3 H2 -&gt; CH at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="7.5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r48.E" valueReference="352609220" causality="parameter" variability="tunable" initial="exact" description="Activation energy of BZ + 3 H2 -&gt; CH">
      <Real unit="J/mol" displayUnit="kJ/mol" start="70000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r49.k" valueReference="103268327" causality="parameter" variability="tunable" initial="exact" description="Rate constant of TOL + 3 H2 -&gt; MCH at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="7.7" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r49.E" valueReference="673681578" causality="parameter" variability="tunable" initial="exact" description="Activation energy of TOL + 3 H2 -&gt; MCH">
      <Real unit="J/mol" displayUnit="kJ/mol" start="70000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringOpening.activity" valueReference="301737834" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the ringOpening reactions">
      <Real unit="1" start="1.43018" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringOpening.EShift" valueReference="99645026" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the ringOpening reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringOpening.order" valueReference="927119627" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the ringOpening reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringOpening.hydrogenOrder" valueReference="9431874" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the ringOpening reactions">
      <Real unit="1" start="1.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringOpening.pressureExponent" valueReference="307411041" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the ringOpening reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r17.k" valueReference="573778116" causality="parameter" variability="tunable" initial="exact" description="Rate constant of CP + H2 -&gt; nC5 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r17.E" valueReference="204670502" causality="parameter" variability="tunable" initial="exact" description="Activation energy of CP + H2 -&gt; nC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r18.k" valueReference="15317330" causality="parameter" variability="tunable" initial="exact" description="Rate constant of CP + H2 -&gt; iC5 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r18.E" valueReference="787087804" causality="parameter" variability="tunable" initial="exact" description="Activation energy of CP + H2 -&gt; iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r42.k" valueReference="704149562" causality="parameter" variability="tunable" initial="exact" description="Rate constant of CH + H2 -&gt; nC6 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r42.E" valueReference="133710512" causality="parameter" variability="tunable" initial="exact" description="Activation energy of CH + H2 -&gt; nC6">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r43.k" valueReference="85623670" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; MP2 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r43.E" valueReference="454731288" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; MP2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r44.k" valueReference="954639769" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; MP3 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r44.E" valueReference="182869299" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; MP3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r45.k" valueReference="67775147" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; DMB23 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r45.E" valueReference="772435141" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; DMB23">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r46.k" valueReference="1050198055" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; DMB22 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r46.E" valueReference="345563846" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; DMB22">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r50.k" valueReference="253242213" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCH + H2 -&gt; MH2 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r50.E" valueReference="622349835" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCH + H2 -&gt; MH2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentaneCracking.activity" valueReference="365525030" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the pentaneCracking reactions">
      <Real unit="1" start="1.34386" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentaneCracking.EShift" valueReference="498196604" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the pentaneCracking reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentaneCracking.order" valueReference="993412433" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the pentaneCracking reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentaneCracking.hydrogenOrder" valueReference="924330894" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the pentaneCracking reactions">
      <Real unit="1" start="1.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentaneCracking.pressureExponent" valueReference="453366708" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the pentaneCracking reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r22.k" valueReference="397103865" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC5 + H2 -&gt; C1 + nC4 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="0.001" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r22.E" valueReference="699101011" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC5 + H2 -&gt; C1 + nC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r23.k" valueReference="583981064" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC5 + H2 -&gt; C2 + C3 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="0.001" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r23.E" valueReference="214873446" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC5 + H2 -&gt; C2 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r24.k" valueReference="167298842" causality="parameter" variability="tunable" initial="exact" description="Rate constant of iC5 + H2 -&gt; C1 + nC4 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="0.001" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r24.E" valueReference="670627408" causality="parameter" variability="tunable" initial="exact" description="Activation energy of iC5 + H2 -&gt; C1 + nC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r25.k" valueReference="622617943" causality="parameter" variability="tunable" initial="exact" description="Rate constant of iC5 + H2 -&gt; C1 + iC4 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="0.001" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r25.E" valueReference="991699770" causality="parameter" variability="tunable" initial="exact" description="Activation energy of iC5 + H2 -&gt; C1 + iC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r26.k" valueReference="66620844" causality="parameter" variability="tunable" initial="exact" description="Rate constant of iC5 + H2 -&gt; C2 + C3 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="0.001" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r26.E" valueReference="502838942" causality="parameter" variability="tunable" initial="exact" description="Activation energy of iC5 + H2 -&gt; C2 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.cracking.activity" valueReference="163421692" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the cracking reactions">
      <Real unit="1" start="1.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.cracking.EShift" valueReference="371397036" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the cracking reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.cracking.order" valueReference="259870898" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the cracking reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.cracking.hydrogenOrder" valueReference="337215115" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the cracking reactions">
      <Real unit="1" start="1.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.cracking.pressureExponent" valueReference="893003475" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the cracking reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r19.k" valueReference="902181958" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC4 + H2 -&gt; C1 + C3 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r19.E" valueReference="197521956" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC4 + H2 -&gt; C1 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r20.k" valueReference="513450503" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC4 + H2 -&gt; 2 C2 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r20.E" valueReference="882532324" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC4 + H2 -&gt; 2 C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r21.k" valueReference="700224530" causality="parameter" variability="tunable" initial="exact" description="Rate constant of iC4 + H2 -&gt; C1 + C3 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r21.E" valueReference="398253183" causality="parameter" variability="tunable" initial="exact" description="Activation energy of iC4 + H2 -&gt; C1 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r27.k" valueReference="511494189" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 + H2 -&gt; C1 + nC5 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r27.E" valueReference="813465536" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 + H2 -&gt; C1 + nC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r28.k" valueReference="621353181" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 + H2 -&gt; C2 + nC4 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r28.E" valueReference="185135087" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 + H2 -&gt; C2 + nC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r29.k" valueReference="281792328" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 + H2 -&gt; 2 C3 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r29.E" valueReference="785095111" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 + H2 -&gt; 2 C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r30.k" valueReference="492102948" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 + H2 -&gt; C1 + nC5 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r30.E" valueReference="1062516203" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 + H2 -&gt; C1 + nC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r31.k" valueReference="36783845" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 + H2 -&gt; C1 + iC5 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r31.E" valueReference="741443847" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 + H2 -&gt; C1 + iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r32.k" valueReference="608372205" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 + H2 -&gt; C2 + iC4 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r32.E" valueReference="172154115" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 + H2 -&gt; C2 + iC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r33.k" valueReference="153053104" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 + H2 -&gt; 2 C3 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r33.E" valueReference="924823578" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 + H2 -&gt; 2 C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r34.k" valueReference="38074402" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 + H2 -&gt; C1 + nC5 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r34.E" valueReference="474266701" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 + H2 -&gt; C1 + nC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r35.k" valueReference="382832338" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 + H2 -&gt; C1 + iC5 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r35.E" valueReference="953245595" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 + H2 -&gt; C1 + iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r36.k" valueReference="133529512" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 + H2 -&gt; C2 + nC4 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r36.E" valueReference="636858086" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 + H2 -&gt; C2 + nC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r37.k" valueReference="493981885" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB23 + H2 -&gt; C1 + iC5 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r37.E" valueReference="57789580" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB23 + H2 -&gt; C1 + iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r38.k" valueReference="384122893" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB23 + H2 -&gt; 2 C3 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r38.E" valueReference="686120035" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB23 + H2 -&gt; 2 C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r39.k" valueReference="992203023" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB22 + H2 -&gt; C1 + iC5 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r39.E" valueReference="354653501" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB22 + H2 -&gt; C1 + iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r40.k" valueReference="603368396" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB22 + H2 -&gt; C2 + iC4 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r40.E" valueReference="1039560701" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB22 + H2 -&gt; C2 + iC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r41.k" valueReference="1069030093" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC7 + H2 -&gt; C1 + nC6 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="5.0E-5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r41.E" valueReference="297285410" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC7 + H2 -&gt; C1 + nC6">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r52.k" valueReference="152538428" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MH2 + H2 -&gt; C3 + iC4 at 175 degC, in mol/(kg.s)">
      <Real unit="mol/(kg.s)" start="2.0E-4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r52.E" valueReference="454509779" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MH2 + H2 -&gt; C3 + iC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.DMB23.GShift" valueReference="96667709" causality="parameter" variability="tunable" initial="exact" description="Added to the Gibbs energy of DMB23 at the reference temperature">
      <Real unit="J/mol" displayUnit="kJ/mol" start="-114.976" min="-10000.0" max="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.MP3.GShift" valueReference="285315873" causality="parameter" variability="tunable" initial="exact" description="Added to the Gibbs energy of MP3 at the reference temperature">
      <Real unit="J/mol" displayUnit="kJ/mol" start="165.043" min="-10000.0" max="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.poison" valueReference="391568870" causality="input" variability="continuous" description="Moles of catalyst poison for each mole of hydrocarbon in the feed">
      <Real unit="1" displayUnit="%" start="0.0" min="0.0" max="0.01"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.activity" valueReference="811382288" causality="input" variability="continuous" description="Multiplier on every rate in bed1">
      <Real unit="1" start="1.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.timeOnStream" valueReference="417564082" causality="input" variability="continuous" description="Time that bed1 has coked and taken poison at the present feed">
      <Real unit="s" start="0.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.pressureDrop" valueReference="577432190" causality="parameter" variability="tunable" initial="exact" description="Fixed pressure drop of bed1">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="36000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T1Position" valueReference="1035443653" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 1 of bed1">
      <Real unit="1" displayUnit="%" start="0.16666666666666666" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T1Offset" valueReference="1002467118" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 1 of bed1">
      <Real unit="K" relativeQuantity="true" start="-0.47336" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T1" valueReference="76083222" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 1 of bed1, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T2Position" valueReference="358584641" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 2 of bed1">
      <Real unit="1" displayUnit="%" start="0.3333333333333333" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T2Offset" valueReference="45722336" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 2 of bed1">
      <Real unit="K" relativeQuantity="true" start="-0.450854" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T2" valueReference="126416079" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 2 of bed1, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T3Position" valueReference="1059611140" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 3 of bed1">
      <Real unit="1" displayUnit="%" start="0.5" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T3Offset" valueReference="1018773743" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 3 of bed1">
      <Real unit="K" relativeQuantity="true" start="-0.146905" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T3" valueReference="109638456" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 3 of bed1, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T4Position" valueReference="759904698" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 4 of bed1">
      <Real unit="1" displayUnit="%" start="0.6666666666666666" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T4Offset" valueReference="987450267" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 4 of bed1">
      <Real unit="K" relativeQuantity="true" start="-0.849258" min="-50.0" max="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T4" valueReference="25750361" causality="output" variability="continuous" initial="calculated" description="Reading of thermocouple 4 of bed1, with its offset">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T5Position" valueReference="343895448" causality="parameter" variability="tunable" initial="exact" description="Share of the catalyst before thermocouple 5 of bed1">
      <Real unit="1" displayUnit="%" start="0.8333333333333334" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.T5Offset" valueReference="209978808" causality="parameter" variability="tunable" initial="exact" description="Reading minus true temperature of thermocouple 5 of bed1">
      <Real unit="K" relativeQuantity="true" start="-0.567723" min="-50.0" max="50.0"/>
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
    <ScalarVariable name="quality.RON.CP" valueReference="420420392" causality="parameter" variability="tunable" initial="exact" description="Research octane number of CP in a blend">
      <Real unit="1" start="101.3" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.DMB22" valueReference="24931624" causality="parameter" variability="tunable" initial="exact" description="Research octane number of DMB22 in a blend">
      <Real unit="1" start="91.8" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.DMB23" valueReference="41709247" causality="parameter" variability="tunable" initial="exact" description="Research octane number of DMB23 in a blend">
      <Real unit="1" start="103.5" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.MP2" valueReference="721055596" causality="parameter" variability="tunable" initial="exact" description="Research octane number of MP2 in a blend">
      <Real unit="1" start="73.4" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.MP3" valueReference="737833215" causality="parameter" variability="tunable" initial="exact" description="Research octane number of MP3 in a blend">
      <Real unit="1" start="74.5" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.nC6" valueReference="487459478" causality="parameter" variability="tunable" initial="exact" description="Research octane number of nC6 in a blend">
      <Real unit="1" start="24.8" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.MCP" valueReference="114328570" causality="parameter" variability="tunable" initial="exact" description="Research octane number of MCP in a blend">
      <Real unit="1" start="91.3" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.BZ" valueReference="353457011" causality="parameter" variability="tunable" initial="exact" description="Research octane number of BZ in a blend">
      <Real unit="1" start="102.7" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.CH" valueReference="17757536" causality="parameter" variability="tunable" initial="exact" description="Research octane number of CH in a blend">
      <Real unit="1" start="83.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.nC7" valueReference="504237097" causality="parameter" variability="tunable" initial="exact" description="Research octane number of nC7 in a blend">
      <Real unit="1" start="0.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.MH2" valueReference="988165990" causality="parameter" variability="tunable" initial="exact" description="Research octane number of MH2 in a blend">
      <Real unit="1" start="71.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.MCH" valueReference="516991426" causality="parameter" variability="tunable" initial="exact" description="Research octane number of MCH in a blend">
      <Real unit="1" start="74.8" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.TOL" valueReference="665149262" causality="parameter" variability="tunable" initial="exact" description="Research octane number of TOL in a blend">
      <Real unit="1" start="118.0" min="-100.0" max="200.0"/>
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
    <ScalarVariable name="quality.MON.CP" valueReference="801049814" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of CP in a blend">
      <Real unit="1" start="85.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.DMB22" valueReference="1014071093" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of DMB22 in a blend">
      <Real unit="1" start="93.4" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.DMB23" valueReference="997293478" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of DMB23 in a blend">
      <Real unit="1" start="94.3" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.MP2" valueReference="572753072" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of MP2 in a blend">
      <Real unit="1" start="73.5" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.MP3" valueReference="555975455" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of MP3 in a blend">
      <Real unit="1" start="74.3" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.nC6" valueReference="932560361" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of nC6 in a blend">
      <Real unit="1" start="26.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.MCP" valueReference="776203073" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of MCP in a blend">
      <Real unit="1" start="80.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.BZ" valueReference="532460817" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of BZ in a blend">
      <Real unit="1" start="105.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.CH" valueReference="935270766" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of CH in a blend">
      <Real unit="1" start="77.2" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.nC7" valueReference="915782746" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of nC7 in a blend">
      <Real unit="1" start="0.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.MH2" valueReference="308202538" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of MH2 in a blend">
      <Real unit="1" start="73.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.MCH" valueReference="105124106" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of MCH in a blend">
      <Real unit="1" start="71.1" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.TOL" valueReference="910184394" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of TOL in a blend">
      <Real unit="1" start="103.5" min="-100.0" max="200.0"/>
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
    <ScalarVariable name="quality.weight.CP" valueReference="229675640" causality="parameter" variability="tunable" initial="exact" description="Weight of CP in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.DMB22" valueReference="889970302" causality="parameter" variability="tunable" initial="exact" description="Weight of DMB22 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.DMB23" valueReference="873192681" causality="parameter" variability="tunable" initial="exact" description="Weight of DMB23 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.MP2" valueReference="76813279" causality="parameter" variability="tunable" initial="exact" description="Weight of MP2 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.MP3" valueReference="60035660" causality="parameter" variability="tunable" initial="exact" description="Weight of MP3 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.nC6" valueReference="363387848" causality="parameter" variability="tunable" initial="exact" description="Weight of nC6 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.MCP" valueReference="750650783" causality="parameter" variability="tunable" initial="exact" description="Weight of MCP in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.BZ" valueReference="296639023" causality="parameter" variability="tunable" initial="exact" description="Weight of BZ in a blend">
      <Real unit="1" start="1.26" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.CH" valueReference="632338496" causality="parameter" variability="tunable" initial="exact" description="Weight of CH in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.nC7" valueReference="346610231" causality="parameter" variability="tunable" initial="exact" description="Weight of nC7 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.MH2" valueReference="346586693" causality="parameter" variability="tunable" initial="exact" description="Weight of MH2 in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.MCH" valueReference="884871735" causality="parameter" variability="tunable" initial="exact" description="Weight of MCH in a blend">
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.weight.TOL" valueReference="891723201" causality="parameter" variability="tunable" initial="exact" description="Weight of TOL in a blend">
      <Real unit="1" start="1.26" min="0.01" max="100.0"/>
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
    <ScalarVariable name="product.flow.CP" valueReference="1011056319" causality="output" variability="continuous" initial="calculated" description="Flow of cyclopentane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.DMB22" valueReference="1064440190" causality="output" variability="continuous" initial="calculated" description="Flow of 2,2-dimethylbutane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.DMB23" valueReference="1047662573" causality="output" variability="continuous" initial="calculated" description="Flow of 2,3-dimethylbutane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.MP2" valueReference="776683033" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylpentane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.MP3" valueReference="759905414" causality="output" variability="continuous" initial="calculated" description="Flow of 3-methylpentane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.nC6" valueReference="1009587603" causality="output" variability="continuous" initial="calculated" description="Flow of n-hexane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.MCP" valueReference="443275017" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclopentane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.BZ" valueReference="1010909224" causality="output" variability="continuous" initial="calculated" description="Flow of benzene in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.CH" valueReference="339977350" causality="output" variability="continuous" initial="calculated" description="Flow of cyclohexane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.nC7" valueReference="992809984" causality="output" variability="continuous" initial="calculated" description="Flow of n-heptane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.MH2" valueReference="1046404865" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylhexane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.MCH" valueReference="40612161" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclohexane in the product">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="product.flow.TOL" valueReference="80973696" causality="output" variability="continuous" initial="calculated" description="Flow of toluene in the product">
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
      <Real unit="1" displayUnit="%" start="0.310428" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.benzeneTypical" valueReference="560468623" causality="parameter" variability="tunable" initial="exact" description="Typical mole fraction of benzene in the hydrocarbons">
      <Real unit="1" displayUnit="%" start="0.012" min="0.0" max="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="feed.benzeneSpread" valueReference="614880983" causality="parameter" variability="tunable" initial="exact" description="Distance from the typical benzene beyond which the analysis is believed">
      <Real unit="1" displayUnit="%" start="0.02" min="1.0E-4" max="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="feed.benzeneBias" valueReference="539355074" causality="parameter" variability="tunable" initial="exact" description="Real minus analyzed mole fraction of benzene">
      <Real unit="1" displayUnit="%" start="0.0" min="-0.2" max="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="feed.unsaturates" valueReference="841554884" causality="parameter" variability="tunable" initial="exact" description="Unmeasured unsaturates, as the mole fraction of benzene with their heat">
      <Real unit="1" displayUnit="%" start="0.00353692" min="0.0" max="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="feed.unsaturatesPerHydrogen" valueReference="531383913" causality="parameter" variability="tunable" initial="exact" description="Further unsaturates, as benzene, for each mole of hydrogen above the typical ratio">
      <Real unit="1" start="0.0864517" min="0.0" max="0.3333333333333333"/>
    </ScalarVariable>
    <ScalarVariable name="feed.hydrogenTypical" valueReference="247099374" causality="parameter" variability="tunable" initial="exact" description="Typical moles of hydrogen for each mole of hydrocarbons">
      <Real unit="1" start="0.13" min="0.0" max="100.0"/>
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
    <ScalarVariable name="state.bed1.cell1.holdUp.H2" valueReference="1332723400" causality="local" variability="continuous" initial="calculated" description="Hold-up of hydrogen in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.H2)" valueReference="1332723401" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="315"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.C1" valueReference="1647335952" causality="local" variability="continuous" initial="calculated" description="Hold-up of methane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.C1)" valueReference="1647335953" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="317"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.C2" valueReference="1592089076" causality="local" variability="continuous" initial="calculated" description="Hold-up of ethane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.C2)" valueReference="1592089077" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="319"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.C3" valueReference="1657049592" causality="local" variability="continuous" initial="calculated" description="Hold-up of propane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.C3)" valueReference="1657049593" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="321"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.iC4" valueReference="1850819158" causality="local" variability="continuous" initial="calculated" description="Hold-up of isobutane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.iC4)" valueReference="1850819159" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="323"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.nC4" valueReference="2048214066" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-butane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.nC4)" valueReference="2048214067" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="325"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.iC5" valueReference="1369979420" causality="local" variability="continuous" initial="calculated" description="Hold-up of isopentane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.iC5)" valueReference="1369979421" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="327"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.nC5" valueReference="2102599670" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-pentane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.nC5)" valueReference="2102599671" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="329"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.CP" valueReference="1470308240" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclopentane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.CP)" valueReference="1470308241" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="331"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.DMB22" valueReference="2022954450" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,2-dimethylbutane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.DMB22)" valueReference="2022954451" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="333"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.DMB23" valueReference="1439567160" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,3-dimethylbutane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.DMB23)" valueReference="1439567161" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="335"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.MP2" valueReference="1741371238" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylpentane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.MP2)" valueReference="1741371239" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="337"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.MP3" valueReference="1763261288" causality="local" variability="continuous" initial="calculated" description="Hold-up of 3-methylpentane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.MP3)" valueReference="1763261289" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="339"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.nC6" valueReference="2138661848" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-hexane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.nC6)" valueReference="2138661849" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="341"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.MCP" valueReference="1701341356" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclopentane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.MCP)" valueReference="1701341357" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="343"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.BZ" valueReference="1389766400" causality="local" variability="continuous" initial="calculated" description="Hold-up of benzene in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.BZ)" valueReference="1389766401" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="345"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.CH" valueReference="1916812310" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclohexane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.CH)" valueReference="1916812311" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="347"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.nC7" valueReference="1874877276" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-heptane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.nC7)" valueReference="1874877277" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="349"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.MH2" valueReference="1094543332" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylhexane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.MH2)" valueReference="1094543333" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="351"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.MCH" valueReference="1264297044" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclohexane in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.MCH)" valueReference="1264297045" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="353"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.holdUp.TOL" valueReference="1484724594" causality="local" variability="continuous" initial="calculated" description="Hold-up of toluene in bed1.cell1">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.holdUp.TOL)" valueReference="1484724595" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="355"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.heat" valueReference="1462128946" causality="local" variability="continuous" initial="calculated" description="Heat content of bed1.cell1 over the heat capacity of its catalyst">
      <Real unit="K" relativeQuantity="true" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.heat)" valueReference="1462128947" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="357"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell1.deltaP" valueReference="1142485680" causality="local" variability="continuous" initial="calculated" description="Pressure drop of bed1.cell1">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" nominal="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell1.deltaP)" valueReference="1142485681" causality="local" variability="continuous" initial="calculated">
      <Real unit="Pa/s" derivative="359"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.H2" valueReference="2074003106" causality="local" variability="continuous" initial="calculated" description="Hold-up of hydrogen in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.H2)" valueReference="2074003107" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="361"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.C1" valueReference="2049010976" causality="local" variability="continuous" initial="calculated" description="Hold-up of methane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.C1)" valueReference="2049010977" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="363"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.C2" valueReference="1561528616" causality="local" variability="continuous" initial="calculated" description="Hold-up of ethane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.C2)" valueReference="1561528617" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="365"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.C3" valueReference="1086680244" causality="local" variability="continuous" initial="calculated" description="Hold-up of propane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.C3)" valueReference="1086680245" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="367"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.iC4" valueReference="1991393246" causality="local" variability="continuous" initial="calculated" description="Hold-up of isobutane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.iC4)" valueReference="1991393247" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="369"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.nC4" valueReference="1600966110" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-butane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.nC4)" valueReference="1600966111" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="371"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.iC5" valueReference="2028356626" causality="local" variability="continuous" initial="calculated" description="Hold-up of isopentane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.iC5)" valueReference="2028356627" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="373"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.nC5" valueReference="1587658300" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-pentane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.nC5)" valueReference="1587658301" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="375"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.CP" valueReference="1809480338" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclopentane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.CP)" valueReference="1809480339" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="377"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.DMB22" valueReference="1311804198" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,2-dimethylbutane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.DMB22)" valueReference="1311804199" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="379"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.DMB23" valueReference="1927407402" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,3-dimethylbutane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.DMB23)" valueReference="1927407403" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="381"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.MP2" valueReference="1663454248" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylpentane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.MP2)" valueReference="1663454249" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="383"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.MP3" valueReference="1574909930" causality="local" variability="continuous" initial="calculated" description="Hold-up of 3-methylpentane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.MP3)" valueReference="1574909931" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="385"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.nC6" valueReference="1577565694" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-hexane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.nC6)" valueReference="1577565695" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="387"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.MCP" valueReference="1700907644" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclopentane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.MCP)" valueReference="1700907645" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="389"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.BZ" valueReference="1321440570" causality="local" variability="continuous" initial="calculated" description="Hold-up of benzene in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.BZ)" valueReference="1321440571" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="391"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.CH" valueReference="1515314418" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclohexane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.CH)" valueReference="1515314419" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="393"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.nC7" valueReference="1647556352" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-heptane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.nC7)" valueReference="1647556353" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="395"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.MH2" valueReference="1734667708" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylhexane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.MH2)" valueReference="1734667709" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="397"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.MCH" valueReference="1401548020" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclohexane in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.MCH)" valueReference="1401548021" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="399"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.holdUp.TOL" valueReference="1905820382" causality="local" variability="continuous" initial="calculated" description="Hold-up of toluene in bed1.cell2">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711775"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.holdUp.TOL)" valueReference="1905820383" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="401"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.heat" valueReference="2095460784" causality="local" variability="continuous" initial="calculated" description="Heat content of bed1.cell2 over the heat capacity of its catalyst">
      <Real unit="K" relativeQuantity="true" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.heat)" valueReference="2095460785" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="403"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell2.deltaP" valueReference="2056549140" causality="local" variability="continuous" initial="calculated" description="Pressure drop of bed1.cell2">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" nominal="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell2.deltaP)" valueReference="2056549141" causality="local" variability="continuous" initial="calculated">
      <Real unit="Pa/s" derivative="405"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.H2" valueReference="2065596926" causality="local" variability="continuous" initial="calculated" description="Hold-up of hydrogen in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.H2)" valueReference="2065596927" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="407"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.C1" valueReference="1322647628" causality="local" variability="continuous" initial="calculated" description="Hold-up of methane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.C1)" valueReference="1322647629" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="409"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.C2" valueReference="1864596512" causality="local" variability="continuous" initial="calculated" description="Hold-up of ethane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.C2)" valueReference="1864596513" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="411"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.C3" valueReference="1299777394" causality="local" variability="continuous" initial="calculated" description="Hold-up of propane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.C3)" valueReference="1299777395" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="413"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.iC4" valueReference="1433110326" causality="local" variability="continuous" initial="calculated" description="Hold-up of isobutane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.iC4)" valueReference="1433110327" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="415"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.nC4" valueReference="1684054850" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-butane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.nC4)" valueReference="1684054851" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="417"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.iC5" valueReference="1462362896" causality="local" variability="continuous" initial="calculated" description="Hold-up of isopentane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.iC5)" valueReference="1462362897" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="419"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.nC5" valueReference="1785372822" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-pentane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.nC5)" valueReference="1785372823" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="421"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.CP" valueReference="1691900242" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclopentane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.CP)" valueReference="1691900243" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="423"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.DMB22" valueReference="1191352562" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,2-dimethylbutane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.DMB22)" valueReference="1191352563" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="425"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.DMB23" valueReference="1236851782" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,3-dimethylbutane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.DMB23)" valueReference="1236851783" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="427"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.MP2" valueReference="1744388782" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylpentane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.MP2)" valueReference="1744388783" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="429"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.MP3" valueReference="1471105522" causality="local" variability="continuous" initial="calculated" description="Hold-up of 3-methylpentane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.MP3)" valueReference="1471105523" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="431"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.nC6" valueReference="1841077402" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-hexane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.nC6)" valueReference="1841077403" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="433"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.MCP" valueReference="1093786986" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclopentane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.MCP)" valueReference="1093786987" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="435"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.BZ" valueReference="1217885724" causality="local" variability="continuous" initial="calculated" description="Hold-up of benzene in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.BZ)" valueReference="1217885725" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="437"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.CH" valueReference="1591977002" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclohexane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.CH)" valueReference="1591977003" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="439"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.nC7" valueReference="1862133670" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-heptane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.nC7)" valueReference="1862133671" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="441"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.MH2" valueReference="2081488990" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylhexane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.MH2)" valueReference="2081488991" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="443"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.MCH" valueReference="1189233674" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclohexane in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.MCH)" valueReference="1189233675" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="445"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.holdUp.TOL" valueReference="1199176204" causality="local" variability="continuous" initial="calculated" description="Hold-up of toluene in bed1.cell3">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117763"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.holdUp.TOL)" valueReference="1199176205" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="447"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.heat" valueReference="1286267668" causality="local" variability="continuous" initial="calculated" description="Heat content of bed1.cell3 over the heat capacity of its catalyst">
      <Real unit="K" relativeQuantity="true" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.heat)" valueReference="1286267669" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="449"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell3.deltaP" valueReference="1608907460" causality="local" variability="continuous" initial="calculated" description="Pressure drop of bed1.cell3">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" nominal="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell3.deltaP)" valueReference="1608907461" causality="local" variability="continuous" initial="calculated">
      <Real unit="Pa/s" derivative="451"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.H2" valueReference="2055593396" causality="local" variability="continuous" initial="calculated" description="Hold-up of hydrogen in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.H2)" valueReference="2055593397" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="453"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.C1" valueReference="1313843578" causality="local" variability="continuous" initial="calculated" description="Hold-up of methane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.C1)" valueReference="1313843579" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="455"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.C2" valueReference="1853604192" causality="local" variability="continuous" initial="calculated" description="Hold-up of ethane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.C2)" valueReference="1853604193" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="457"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.C3" valueReference="1393918690" causality="local" variability="continuous" initial="calculated" description="Hold-up of propane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.C3)" valueReference="1393918691" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="459"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.iC4" valueReference="1304854106" causality="local" variability="continuous" initial="calculated" description="Hold-up of isobutane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.iC4)" valueReference="1304854107" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="461"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.nC4" valueReference="2083699688" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-butane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.nC4)" valueReference="2083699689" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="463"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.iC5" valueReference="1895761396" causality="local" variability="continuous" initial="calculated" description="Hold-up of isopentane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.iC5)" valueReference="1895761397" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="465"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.nC5" valueReference="1122908236" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-pentane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.nC5)" valueReference="1122908237" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="467"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.CP" valueReference="2075751548" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclopentane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.CP)" valueReference="2075751549" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="469"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.DMB22" valueReference="1361845052" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,2-dimethylbutane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.DMB22)" valueReference="1361845053" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="471"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.DMB23" valueReference="2013934102" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,3-dimethylbutane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.DMB23)" valueReference="2013934103" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="473"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.MP2" valueReference="1622869502" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylpentane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.MP2)" valueReference="1622869503" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="475"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.MP3" valueReference="1601080840" causality="local" variability="continuous" initial="calculated" description="Hold-up of 3-methylpentane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.MP3)" valueReference="1601080841" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="477"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.nC6" valueReference="1169705712" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-hexane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.nC6)" valueReference="1169705713" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="479"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.MCP" valueReference="1553007880" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclopentane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.MCP)" valueReference="1553007881" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="481"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.BZ" valueReference="1310575036" causality="local" variability="continuous" initial="calculated" description="Hold-up of benzene in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.BZ)" valueReference="1310575037" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="483"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.CH" valueReference="2114505500" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclohexane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.CH)" valueReference="2114505501" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="485"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.nC7" valueReference="1182419570" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-heptane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.nC7)" valueReference="1182419571" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="487"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.MH2" valueReference="1771202512" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylhexane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.MH2)" valueReference="1771202513" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="489"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.MCH" valueReference="1291913352" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclohexane in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.MCH)" valueReference="1291913353" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="491"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.holdUp.TOL" valueReference="1202854326" causality="local" variability="continuous" initial="calculated" description="Hold-up of toluene in bed1.cell4">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.holdUp.TOL)" valueReference="1202854327" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="493"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.heat" valueReference="1087665678" causality="local" variability="continuous" initial="calculated" description="Heat content of bed1.cell4 over the heat capacity of its catalyst">
      <Real unit="K" relativeQuantity="true" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.heat)" valueReference="1087665679" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="495"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell4.deltaP" valueReference="1453537420" causality="local" variability="continuous" initial="calculated" description="Pressure drop of bed1.cell4">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" nominal="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell4.deltaP)" valueReference="1453537421" causality="local" variability="continuous" initial="calculated">
      <Real unit="Pa/s" derivative="497"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.H2" valueReference="1985668046" causality="local" variability="continuous" initial="calculated" description="Hold-up of hydrogen in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.H2)" valueReference="1985668047" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="499"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.C1" valueReference="1115895174" causality="local" variability="continuous" initial="calculated" description="Hold-up of methane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.C1)" valueReference="1115895175" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="501"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.C2" valueReference="1724462606" causality="local" variability="continuous" initial="calculated" description="Hold-up of ethane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.C2)" valueReference="1724462607" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="503"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.C3" valueReference="1240419898" causality="local" variability="continuous" initial="calculated" description="Hold-up of propane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.C3)" valueReference="1240419899" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="505"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.iC4" valueReference="1696189858" causality="local" variability="continuous" initial="calculated" description="Hold-up of isobutane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.iC4)" valueReference="1696189859" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="507"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.nC4" valueReference="1282389196" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-butane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.nC4)" valueReference="1282389197" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="509"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.iC5" valueReference="1229337732" causality="local" variability="continuous" initial="calculated" description="Hold-up of isopentane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.iC5)" valueReference="1229337733" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="511"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.nC5" valueReference="1614938038" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-pentane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.nC5)" valueReference="1614938039" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="513"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.CP" valueReference="1937784388" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclopentane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.CP)" valueReference="1937784389" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="515"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.DMB22" valueReference="1884520492" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,2-dimethylbutane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.DMB22)" valueReference="1884520493" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="517"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.DMB23" valueReference="1327890692" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,3-dimethylbutane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.DMB23)" valueReference="1327890693" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="519"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.MP2" valueReference="1306488580" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylpentane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.MP2)" valueReference="1306488581" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="521"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.MP3" valueReference="1886979910" causality="local" variability="continuous" initial="calculated" description="Hold-up of 3-methylpentane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.MP3)" valueReference="1886979911" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="523"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.nC6" valueReference="1614251138" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-hexane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.nC6)" valueReference="1614251139" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="525"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.MCP" valueReference="2034330614" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclopentane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.MCP)" valueReference="2034330615" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="527"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.BZ" valueReference="1088375318" causality="local" variability="continuous" initial="calculated" description="Hold-up of benzene in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.BZ)" valueReference="1088375319" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="529"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.CH" valueReference="1102273702" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclohexane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.CH)" valueReference="1102273703" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="531"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.nC7" valueReference="1618016214" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-heptane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.nC7)" valueReference="1618016215" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="533"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.MH2" valueReference="1973613750" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylhexane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.MH2)" valueReference="1973613751" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="535"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.MCH" valueReference="2078436618" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclohexane in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.MCH)" valueReference="2078436619" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="537"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.holdUp.TOL" valueReference="1922449744" causality="local" variability="continuous" initial="calculated" description="Hold-up of toluene in bed1.cell5">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711774"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.holdUp.TOL)" valueReference="1922449745" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="539"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.heat" valueReference="1244446662" causality="local" variability="continuous" initial="calculated" description="Heat content of bed1.cell5 over the heat capacity of its catalyst">
      <Real unit="K" relativeQuantity="true" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.heat)" valueReference="1244446663" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="541"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell5.deltaP" valueReference="1971430918" causality="local" variability="continuous" initial="calculated" description="Pressure drop of bed1.cell5">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" nominal="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell5.deltaP)" valueReference="1971430919" causality="local" variability="continuous" initial="calculated">
      <Real unit="Pa/s" derivative="543"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.H2" valueReference="1130567390" causality="local" variability="continuous" initial="calculated" description="Hold-up of hydrogen in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.H2)" valueReference="1130567391" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="545"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.C1" valueReference="1236078988" causality="local" variability="continuous" initial="calculated" description="Hold-up of methane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.C1)" valueReference="1236078989" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="547"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.C2" valueReference="1239266672" causality="local" variability="continuous" initial="calculated" description="Hold-up of ethane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.C2)" valueReference="1239266673" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="549"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.C3" valueReference="1189599458" causality="local" variability="continuous" initial="calculated" description="Hold-up of propane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.C3)" valueReference="1189599459" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="551"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.iC4" valueReference="1840027980" causality="local" variability="continuous" initial="calculated" description="Hold-up of isobutane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.iC4)" valueReference="1840027981" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="553"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.nC4" valueReference="1775305750" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-butane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.nC4)" valueReference="1775305751" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="555"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.iC5" valueReference="1325022906" causality="local" variability="continuous" initial="calculated" description="Hold-up of isopentane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.iC5)" valueReference="1325022907" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="557"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.nC5" valueReference="1285001342" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-pentane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.nC5)" valueReference="1285001343" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="559"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.CP" valueReference="1604839850" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclopentane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.CP)" valueReference="1604839851" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="561"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.DMB22" valueReference="1550849104" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,2-dimethylbutane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.DMB22)" valueReference="1550849105" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="563"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.DMB23" valueReference="1699065886" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,3-dimethylbutane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.DMB23)" valueReference="1699065887" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="565"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.MP2" valueReference="1129149194" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylpentane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.MP2)" valueReference="1129149195" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="567"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.MP3" valueReference="1173887112" causality="local" variability="continuous" initial="calculated" description="Hold-up of 3-methylpentane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.MP3)" valueReference="1173887113" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="569"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.nC6" valueReference="1750987808" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-hexane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.nC6)" valueReference="1750987809" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="571"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.MCP" valueReference="1353612952" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclopentane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.MCP)" valueReference="1353612953" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="573"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.BZ" valueReference="1538638546" causality="local" variability="continuous" initial="calculated" description="Hold-up of benzene in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.BZ)" valueReference="1538638547" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="575"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.CH" valueReference="1234961858" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclohexane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.CH)" valueReference="1234961859" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="577"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.nC7" valueReference="1225754660" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-heptane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.nC7)" valueReference="1225754661" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="579"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.MH2" valueReference="2106781900" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylhexane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.MH2)" valueReference="2106781901" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="581"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.MCH" valueReference="1675518590" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclohexane in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.MCH)" valueReference="1675518591" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="583"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.holdUp.TOL" valueReference="2074904786" causality="local" variability="continuous" initial="calculated" description="Hold-up of toluene in bed1.cell6">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.holdUp.TOL)" valueReference="2074904787" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="585"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.heat" valueReference="1548807028" causality="local" variability="continuous" initial="calculated" description="Heat content of bed1.cell6 over the heat capacity of its catalyst">
      <Real unit="K" relativeQuantity="true" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.heat)" valueReference="1548807029" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="587"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell6.deltaP" valueReference="1168738848" causality="local" variability="continuous" initial="calculated" description="Pressure drop of bed1.cell6">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" nominal="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell6.deltaP)" valueReference="1168738849" causality="local" variability="continuous" initial="calculated">
      <Real unit="Pa/s" derivative="589"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.H2" valueReference="1430770856" causality="local" variability="continuous" initial="calculated" description="Hold-up of hydrogen in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.H2)" valueReference="1430770857" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="591"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.C1" valueReference="1128064358" causality="local" variability="continuous" initial="calculated" description="Hold-up of methane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.C1)" valueReference="1128064359" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="593"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.C2" valueReference="1199283592" causality="local" variability="continuous" initial="calculated" description="Hold-up of ethane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.C2)" valueReference="1199283593" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="595"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.C3" valueReference="2000302698" causality="local" variability="continuous" initial="calculated" description="Hold-up of propane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.C3)" valueReference="2000302699" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="597"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.iC4" valueReference="1946652198" causality="local" variability="continuous" initial="calculated" description="Hold-up of isobutane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.iC4)" valueReference="1946652199" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="599"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.nC4" valueReference="1316753060" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-butane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.nC4)" valueReference="1316753061" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="601"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.iC5" valueReference="1799943706" causality="local" variability="continuous" initial="calculated" description="Hold-up of isopentane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.iC5)" valueReference="1799943707" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="603"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.nC5" valueReference="1807642100" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-pentane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.nC5)" valueReference="1807642101" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="605"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.CP" valueReference="1152771098" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclopentane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.CP)" valueReference="1152771099" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="607"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.DMB22" valueReference="1234042272" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,2-dimethylbutane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.DMB22)" valueReference="1234042273" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="609"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.DMB23" valueReference="1859679480" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,3-dimethylbutane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.DMB23)" valueReference="1859679481" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="611"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.MP2" valueReference="1744101490" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylpentane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.MP2)" valueReference="1744101491" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="613"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.MP3" valueReference="1739873406" causality="local" variability="continuous" initial="calculated" description="Hold-up of 3-methylpentane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.MP3)" valueReference="1739873407" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="615"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.nC6" valueReference="1418663482" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-hexane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.nC6)" valueReference="1418663483" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="617"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.MCP" valueReference="2063638388" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclopentane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.MCP)" valueReference="2063638389" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="619"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.BZ" valueReference="2021252832" causality="local" variability="continuous" initial="calculated" description="Hold-up of benzene in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.BZ)" valueReference="2021252833" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="621"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.CH" valueReference="1743651928" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclohexane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.CH)" valueReference="1743651929" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="623"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.nC7" valueReference="1935437338" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-heptane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.nC7)" valueReference="1935437339" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="625"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.MH2" valueReference="1785905772" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylhexane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.MH2)" valueReference="1785905773" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="627"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.MCH" valueReference="1154715738" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclohexane in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.MCH)" valueReference="1154715739" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="629"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.holdUp.TOL" valueReference="1535896096" causality="local" variability="continuous" initial="calculated" description="Hold-up of toluene in bed1.cell7">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.holdUp.TOL)" valueReference="1535896097" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="631"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.heat" valueReference="1961845670" causality="local" variability="continuous" initial="calculated" description="Heat content of bed1.cell7 over the heat capacity of its catalyst">
      <Real unit="K" relativeQuantity="true" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.heat)" valueReference="1961845671" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="633"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell7.deltaP" valueReference="1475562274" causality="local" variability="continuous" initial="calculated" description="Pressure drop of bed1.cell7">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" nominal="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell7.deltaP)" valueReference="1475562275" causality="local" variability="continuous" initial="calculated">
      <Real unit="Pa/s" derivative="635"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.H2" valueReference="1557983352" causality="local" variability="continuous" initial="calculated" description="Hold-up of hydrogen in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.H2)" valueReference="1557983353" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="637"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.C1" valueReference="1189589598" causality="local" variability="continuous" initial="calculated" description="Hold-up of methane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.C1)" valueReference="1189589599" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="639"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.C2" valueReference="1792072168" causality="local" variability="continuous" initial="calculated" description="Hold-up of ethane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.C2)" valueReference="1792072169" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="641"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.C3" valueReference="1268019652" causality="local" variability="continuous" initial="calculated" description="Hold-up of propane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.C3)" valueReference="1268019653" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="643"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.iC4" valueReference="1171122216" causality="local" variability="continuous" initial="calculated" description="Hold-up of isobutane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.iC4)" valueReference="1171122217" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="645"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.nC4" valueReference="1926426228" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-butane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.nC4)" valueReference="1926426229" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="647"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.iC5" valueReference="1249934404" causality="local" variability="continuous" initial="calculated" description="Hold-up of isopentane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.iC5)" valueReference="1249934405" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="649"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.nC5" valueReference="1375178200" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-pentane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.nC5)" valueReference="1375178201" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="651"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.CP" valueReference="1893503074" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclopentane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.CP)" valueReference="1893503075" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="653"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.DMB22" valueReference="1207261850" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,2-dimethylbutane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.DMB22)" valueReference="1207261851" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="655"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.DMB23" valueReference="1997705682" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,3-dimethylbutane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.DMB23)" valueReference="1997705683" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="657"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.MP2" valueReference="1364617452" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylpentane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.MP2)" valueReference="1364617453" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="659"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.MP3" valueReference="1813838670" causality="local" variability="continuous" initial="calculated" description="Hold-up of 3-methylpentane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.MP3)" valueReference="1813838671" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="661"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.nC6" valueReference="1990583636" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-hexane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.nC6)" valueReference="1990583637" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="663"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.MCP" valueReference="1189362202" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclopentane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.MCP)" valueReference="1189362203" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="665"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.BZ" valueReference="1512533894" causality="local" variability="continuous" initial="calculated" description="Hold-up of benzene in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.BZ)" valueReference="1512533895" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="667"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.CH" valueReference="1735889154" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclohexane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.CH)" valueReference="1735889155" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="669"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.nC7" valueReference="1532132752" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-heptane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.nC7)" valueReference="1532132753" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="671"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.MH2" valueReference="1535601456" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylhexane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.MH2)" valueReference="1535601457" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="673"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.MCH" valueReference="1186963066" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclohexane in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.MCH)" valueReference="1186963067" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="675"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.holdUp.TOL" valueReference="1544980590" causality="local" variability="continuous" initial="calculated" description="Hold-up of toluene in bed1.cell8">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.holdUp.TOL)" valueReference="1544980591" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="677"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.heat" valueReference="1330497228" causality="local" variability="continuous" initial="calculated" description="Heat content of bed1.cell8 over the heat capacity of its catalyst">
      <Real unit="K" relativeQuantity="true" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.heat)" valueReference="1330497229" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="679"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell8.deltaP" valueReference="1458959474" causality="local" variability="continuous" initial="calculated" description="Pressure drop of bed1.cell8">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" nominal="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell8.deltaP)" valueReference="1458959475" causality="local" variability="continuous" initial="calculated">
      <Real unit="Pa/s" derivative="681"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.H2" valueReference="1321004314" causality="local" variability="continuous" initial="calculated" description="Hold-up of hydrogen in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.H2)" valueReference="1321004315" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="683"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.C1" valueReference="1911016480" causality="local" variability="continuous" initial="calculated" description="Hold-up of methane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.C1)" valueReference="1911016481" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="685"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.C2" valueReference="1385553950" causality="local" variability="continuous" initial="calculated" description="Hold-up of ethane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.C2)" valueReference="1385553951" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="687"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.C3" valueReference="1331682378" causality="local" variability="continuous" initial="calculated" description="Hold-up of propane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.C3)" valueReference="1331682379" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="689"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.iC4" valueReference="1400601728" causality="local" variability="continuous" initial="calculated" description="Hold-up of isobutane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.iC4)" valueReference="1400601729" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="691"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.nC4" valueReference="1773288620" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-butane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.nC4)" valueReference="1773288621" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="693"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.iC5" valueReference="1966144442" causality="local" variability="continuous" initial="calculated" description="Hold-up of isopentane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.iC5)" valueReference="1966144443" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="695"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.nC5" valueReference="1459538074" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-pentane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.nC5)" valueReference="1459538075" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="697"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.CP" valueReference="2011999206" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclopentane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.CP)" valueReference="2011999207" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="699"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.DMB22" valueReference="2136137500" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,2-dimethylbutane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.DMB22)" valueReference="2136137501" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="701"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.DMB23" valueReference="2106153754" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,3-dimethylbutane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.DMB23)" valueReference="2106153755" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="703"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.MP2" valueReference="1306564372" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylpentane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.MP2)" valueReference="1306564373" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="705"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.MP3" valueReference="1916203774" causality="local" variability="continuous" initial="calculated" description="Hold-up of 3-methylpentane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.MP3)" valueReference="1916203775" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="707"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.nC6" valueReference="1515764862" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-hexane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.nC6)" valueReference="1515764863" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="709"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.MCP" valueReference="2082880024" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclopentane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.MCP)" valueReference="2082880025" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="711"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.BZ" valueReference="1130938356" causality="local" variability="continuous" initial="calculated" description="Hold-up of benzene in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.BZ)" valueReference="1130938357" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="713"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.CH" valueReference="2122543742" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclohexane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.CH)" valueReference="2122543743" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="715"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.nC7" valueReference="1545252914" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-heptane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.nC7)" valueReference="1545252915" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="717"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.MH2" valueReference="1395514142" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylhexane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.MH2)" valueReference="1395514143" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="719"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.MCH" valueReference="1234559878" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclohexane in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.MCH)" valueReference="1234559879" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="721"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.holdUp.TOL" valueReference="1882510674" causality="local" variability="continuous" initial="calculated" description="Hold-up of toluene in bed1.cell9">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.holdUp.TOL)" valueReference="1882510675" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="723"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.heat" valueReference="1085333144" causality="local" variability="continuous" initial="calculated" description="Heat content of bed1.cell9 over the heat capacity of its catalyst">
      <Real unit="K" relativeQuantity="true" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.heat)" valueReference="1085333145" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="725"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell9.deltaP" valueReference="1527739714" causality="local" variability="continuous" initial="calculated" description="Pressure drop of bed1.cell9">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" nominal="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell9.deltaP)" valueReference="1527739715" causality="local" variability="continuous" initial="calculated">
      <Real unit="Pa/s" derivative="727"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.H2" valueReference="1585055034" causality="local" variability="continuous" initial="calculated" description="Hold-up of hydrogen in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.H2)" valueReference="1585055035" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="729"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.C1" valueReference="1730787000" causality="local" variability="continuous" initial="calculated" description="Hold-up of methane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.C1)" valueReference="1730787001" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="731"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.C2" valueReference="1778111140" causality="local" variability="continuous" initial="calculated" description="Hold-up of ethane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.C2)" valueReference="1778111141" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="733"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.C3" valueReference="1706959232" causality="local" variability="continuous" initial="calculated" description="Hold-up of propane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.C3)" valueReference="1706959233" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="735"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.iC4" valueReference="2127299142" causality="local" variability="continuous" initial="calculated" description="Hold-up of isobutane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.iC4)" valueReference="2127299143" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="737"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.nC4" valueReference="1774257556" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-butane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.nC4)" valueReference="1774257557" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="739"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.iC5" valueReference="1132360114" causality="local" variability="continuous" initial="calculated" description="Hold-up of isopentane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.iC5)" valueReference="1132360115" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="741"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.nC5" valueReference="1609006752" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-pentane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.nC5)" valueReference="1609006753" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="743"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.CP" valueReference="1554959708" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclopentane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.CP)" valueReference="1554959709" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="745"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.DMB22" valueReference="1409882748" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,2-dimethylbutane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.DMB22)" valueReference="1409882749" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="747"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.DMB23" valueReference="1960597990" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,3-dimethylbutane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.DMB23)" valueReference="1960597991" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="749"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.MP2" valueReference="1725047604" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylpentane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.MP2)" valueReference="1725047605" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="751"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.MP3" valueReference="1813270322" causality="local" variability="continuous" initial="calculated" description="Hold-up of 3-methylpentane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.MP3)" valueReference="1813270323" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="753"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.nC6" valueReference="1596591834" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-hexane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.nC6)" valueReference="1596591835" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="755"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.MCP" valueReference="1827027712" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclopentane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.MCP)" valueReference="1827027713" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="757"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.BZ" valueReference="1426730314" causality="local" variability="continuous" initial="calculated" description="Hold-up of benzene in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.BZ)" valueReference="1426730315" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="759"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.CH" valueReference="1202032444" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclohexane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.CH)" valueReference="1202032445" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="761"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.nC7" valueReference="1583312312" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-heptane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.nC7)" valueReference="1583312313" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="763"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.MH2" valueReference="2025761338" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylhexane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.MH2)" valueReference="2025761339" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="765"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.MCH" valueReference="1996861552" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclohexane in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.MCH)" valueReference="1996861553" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="767"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.holdUp.TOL" valueReference="1835988228" causality="local" variability="continuous" initial="calculated" description="Hold-up of toluene in bed1.cell10">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.holdUp.TOL)" valueReference="1835988229" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="769"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.heat" valueReference="1269055322" causality="local" variability="continuous" initial="calculated" description="Heat content of bed1.cell10 over the heat capacity of its catalyst">
      <Real unit="K" relativeQuantity="true" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.heat)" valueReference="1269055323" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="771"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell10.deltaP" valueReference="1502740418" causality="local" variability="continuous" initial="calculated" description="Pressure drop of bed1.cell10">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" nominal="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell10.deltaP)" valueReference="1502740419" causality="local" variability="continuous" initial="calculated">
      <Real unit="Pa/s" derivative="773"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.H2" valueReference="1474542748" causality="local" variability="continuous" initial="calculated" description="Hold-up of hydrogen in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.H2)" valueReference="1474542749" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="775"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.C1" valueReference="1497019256" causality="local" variability="continuous" initial="calculated" description="Hold-up of methane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.C1)" valueReference="1497019257" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="777"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.C2" valueReference="1550876410" causality="local" variability="continuous" initial="calculated" description="Hold-up of ethane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.C2)" valueReference="1550876411" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="779"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.C3" valueReference="1486750460" causality="local" variability="continuous" initial="calculated" description="Hold-up of propane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.C3)" valueReference="1486750461" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="781"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.iC4" valueReference="1746827994" causality="local" variability="continuous" initial="calculated" description="Hold-up of isobutane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.iC4)" valueReference="1746827995" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="783"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.nC4" valueReference="1583962842" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-butane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.nC4)" valueReference="1583962843" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="785"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.iC5" valueReference="1749819782" causality="local" variability="continuous" initial="calculated" description="Hold-up of isopentane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.iC5)" valueReference="1749819783" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="787"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.nC5" valueReference="1646992078" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-pentane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.nC5)" valueReference="1646992079" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="789"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.CP" valueReference="1798018324" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclopentane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.CP)" valueReference="1798018325" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="791"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.DMB22" valueReference="2074854798" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,2-dimethylbutane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.DMB22)" valueReference="2074854799" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="793"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.DMB23" valueReference="2096147694" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,3-dimethylbutane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.DMB23)" valueReference="2096147695" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="795"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.MP2" valueReference="1097914416" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylpentane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.MP2)" valueReference="1097914417" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="797"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.MP3" valueReference="2115589130" causality="local" variability="continuous" initial="calculated" description="Hold-up of 3-methylpentane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.MP3)" valueReference="2115589131" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="799"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.nC6" valueReference="1592504722" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-hexane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.nC6)" valueReference="1592504723" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="801"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.MCP" valueReference="2100586812" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclopentane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.MCP)" valueReference="2100586813" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="803"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.BZ" valueReference="2012882614" causality="local" variability="continuous" initial="calculated" description="Hold-up of benzene in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.BZ)" valueReference="2012882615" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="805"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.CH" valueReference="1216792764" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclohexane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.CH)" valueReference="1216792765" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="807"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.nC7" valueReference="1648740798" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-heptane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.nC7)" valueReference="1648740799" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="809"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.MH2" valueReference="1372053124" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylhexane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.MH2)" valueReference="1372053125" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="811"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.MCH" valueReference="1453307948" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclohexane in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.MCH)" valueReference="1453307949" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="813"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.holdUp.TOL" valueReference="1117001752" causality="local" variability="continuous" initial="calculated" description="Hold-up of toluene in bed1.cell11">
      <Real unit="mol" displayUnit="kmol" nominal="486.9696427711777"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.holdUp.TOL)" valueReference="1117001753" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="815"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.heat" valueReference="1185959914" causality="local" variability="continuous" initial="calculated" description="Heat content of bed1.cell11 over the heat capacity of its catalyst">
      <Real unit="K" relativeQuantity="true" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.heat)" valueReference="1185959915" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="817"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell11.deltaP" valueReference="1826224808" causality="local" variability="continuous" initial="calculated" description="Pressure drop of bed1.cell11">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" nominal="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell11.deltaP)" valueReference="1826224809" causality="local" variability="continuous" initial="calculated">
      <Real unit="Pa/s" derivative="819"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.H2" valueReference="1602571590" causality="local" variability="continuous" initial="calculated" description="Hold-up of hydrogen in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.H2)" valueReference="1602571591" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="821"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.C1" valueReference="1288515360" causality="local" variability="continuous" initial="calculated" description="Hold-up of methane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.C1)" valueReference="1288515361" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="823"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.C2" valueReference="1837217108" causality="local" variability="continuous" initial="calculated" description="Hold-up of ethane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.C2)" valueReference="1837217109" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="825"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.C3" valueReference="1376246072" causality="local" variability="continuous" initial="calculated" description="Hold-up of propane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.C3)" valueReference="1376246073" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="827"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.iC4" valueReference="1768924764" causality="local" variability="continuous" initial="calculated" description="Hold-up of isobutane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.iC4)" valueReference="1768924765" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="829"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.nC4" valueReference="1922852552" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-butane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.nC4)" valueReference="1922852553" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="831"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.iC5" valueReference="1245560268" causality="local" variability="continuous" initial="calculated" description="Hold-up of isopentane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.iC5)" valueReference="1245560269" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="833"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.nC5" valueReference="1918797372" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-pentane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.nC5)" valueReference="1918797373" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="835"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.CP" valueReference="2051532558" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclopentane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.CP)" valueReference="2051532559" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="837"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.DMB22" valueReference="2069322902" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,2-dimethylbutane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.DMB22)" valueReference="2069322903" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="839"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.DMB23" valueReference="1669751714" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2,3-dimethylbutane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.DMB23)" valueReference="1669751715" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="841"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.MP2" valueReference="1192579746" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylpentane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.MP2)" valueReference="1192579747" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="843"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.MP3" valueReference="1197156740" causality="local" variability="continuous" initial="calculated" description="Hold-up of 3-methylpentane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.MP3)" valueReference="1197156741" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="845"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.nC6" valueReference="1995898366" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-hexane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.nC6)" valueReference="1995898367" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="847"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.MCP" valueReference="1678308352" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclopentane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.MCP)" valueReference="1678308353" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="849"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.BZ" valueReference="2115584988" causality="local" variability="continuous" initial="calculated" description="Hold-up of benzene in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.BZ)" valueReference="2115584989" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="851"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.CH" valueReference="2096892782" causality="local" variability="continuous" initial="calculated" description="Hold-up of cyclohexane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.CH)" valueReference="2096892783" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="853"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.nC7" valueReference="2059568746" causality="local" variability="continuous" initial="calculated" description="Hold-up of n-heptane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.nC7)" valueReference="2059568747" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="855"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.MH2" valueReference="1981706848" causality="local" variability="continuous" initial="calculated" description="Hold-up of 2-methylhexane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.MH2)" valueReference="1981706849" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="857"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.MCH" valueReference="1583123630" causality="local" variability="continuous" initial="calculated" description="Hold-up of methylcyclohexane in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.MCH)" valueReference="1583123631" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="859"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.holdUp.TOL" valueReference="1497150656" causality="local" variability="continuous" initial="calculated" description="Hold-up of toluene in bed1.cell12">
      <Real unit="mol" displayUnit="kmol" nominal="486.96964277117706"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.holdUp.TOL)" valueReference="1497150657" causality="local" variability="continuous" initial="calculated">
      <Real unit="mol/s" derivative="861"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.heat" valueReference="1866273562" causality="local" variability="continuous" initial="calculated" description="Heat content of bed1.cell12 over the heat capacity of its catalyst">
      <Real unit="K" relativeQuantity="true" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.heat)" valueReference="1866273563" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="863"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.cell12.deltaP" valueReference="1259595566" causality="local" variability="continuous" initial="calculated" description="Pressure drop of bed1.cell12">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" nominal="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.cell12.deltaP)" valueReference="1259595567" causality="local" variability="continuous" initial="calculated">
      <Real unit="Pa/s" derivative="865"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.sensor1" valueReference="2120336122" causality="local" variability="continuous" initial="calculated" description="Temperature of thermocouple 1 of bed1">
      <Real unit="K" displayUnit="degC" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.sensor1)" valueReference="2120336123" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="867"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.sensor2" valueReference="1619969896" causality="local" variability="continuous" initial="calculated" description="Temperature of thermocouple 2 of bed1">
      <Real unit="K" displayUnit="degC" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.sensor2)" valueReference="1619969897" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="869"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.sensor3" valueReference="1590444752" causality="local" variability="continuous" initial="calculated" description="Temperature of thermocouple 3 of bed1">
      <Real unit="K" displayUnit="degC" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.sensor3)" valueReference="1590444753" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="871"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.sensor4" valueReference="1577209644" causality="local" variability="continuous" initial="calculated" description="Temperature of thermocouple 4 of bed1">
      <Real unit="K" displayUnit="degC" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.sensor4)" valueReference="1577209645" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="873"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.sensor5" valueReference="1637231856" causality="local" variability="continuous" initial="calculated" description="Temperature of thermocouple 5 of bed1">
      <Real unit="K" displayUnit="degC" nominal="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.sensor5)" valueReference="1637231857" causality="local" variability="continuous" initial="calculated">
      <Real unit="K/s" derivative="875"/>
    </ScalarVariable>
    <ScalarVariable name="state.bed1.poisoned" valueReference="1436004464" causality="local" variability="continuous" initial="calculated" description="Share of sites poisoned in bed1">
      <Real unit="1" displayUnit="%" nominal="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="der(state.bed1.poisoned)" valueReference="1436004465" causality="local" variability="continuous" initial="calculated">
      <Real unit="1/s" derivative="877"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="176" dependencies="867"/>
      <Unknown index="179" dependencies="869"/>
      <Unknown index="182" dependencies="871"/>
      <Unknown index="185" dependencies="873"/>
      <Unknown index="188" dependencies="875"/>
      <Unknown index="189" dependencies="1 2 359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="190" dependencies="2 359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="191" dependencies="1 2 359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="192" dependencies="1 2 359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="193" dependencies="2 359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="194"/>
      <Unknown index="248" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="249" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="250" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="251" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="252" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="253" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="254" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="255" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="256" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="257" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="258" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="259" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="260" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="261" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="262" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="263" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="264" dependencies="2 359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="265" dependencies="2 359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="266" dependencies="2 359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="267" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="268" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="269" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="270" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="271" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="272" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="273" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="274" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="275" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="276" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="277" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="278" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="279" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="280" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="281" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="282" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="283" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="284" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="285" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="286" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="287" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="288" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="289" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="290" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="291" dependencies="2 359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="292" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="293" dependencies="359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="294" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170"/>
      <Unknown index="295" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="296" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="297" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="298" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170"/>
      <Unknown index="299" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="300" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="301" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="302" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 359 405 451 497 543 589 635 681 727 773 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 869 871 873 875 877"/>
      <Unknown index="310" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170"/>
      <Unknown index="311" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170"/>
      <Unknown index="312"/>
      <Unknown index="313"/>
      <Unknown index="314"/>
    </Outputs>
    <Derivatives>
      <Unknown index="316" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="318" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="320" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="322" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="324" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="326" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="328" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="330" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="332" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="334" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="336" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="338" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="340" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="342" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="344" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="346" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="348" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="350" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="352" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="354" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="356" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 877"/>
      <Unknown index="358" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 877"/>
      <Unknown index="360" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 877"/>
      <Unknown index="362" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="364" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="366" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="368" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="370" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="372" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="374" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="376" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="378" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="380" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="382" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="384" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="386" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="388" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="390" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="392" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="394" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="396" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="398" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="400" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="402" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 877"/>
      <Unknown index="404" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 877"/>
      <Unknown index="406" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 405 877"/>
      <Unknown index="408" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="410" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="412" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="414" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="416" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="418" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="420" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="422" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="424" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="426" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="428" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="430" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="432" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="434" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="436" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="438" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="440" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="442" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="444" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="446" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="448" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 877"/>
      <Unknown index="450" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 877"/>
      <Unknown index="452" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 451 877"/>
      <Unknown index="454" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="456" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="458" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="460" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="462" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="464" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="466" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="468" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="470" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="472" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="474" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="476" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="478" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="480" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="482" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="484" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="486" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="488" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="490" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="492" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="494" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 877"/>
      <Unknown index="496" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 877"/>
      <Unknown index="498" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 497 877"/>
      <Unknown index="500" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="502" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="504" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="506" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="508" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="510" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="512" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="514" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="516" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="518" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="520" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="522" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="524" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="526" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="528" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="530" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="532" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="534" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="536" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="538" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="540" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 877"/>
      <Unknown index="542" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 877"/>
      <Unknown index="544" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 543 877"/>
      <Unknown index="546" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="548" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="550" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="552" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="554" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="556" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="558" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="560" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="562" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="564" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="566" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="568" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="570" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="572" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="574" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="576" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="578" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="580" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="582" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="584" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="586" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 877"/>
      <Unknown index="588" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 877"/>
      <Unknown index="590" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 589 877"/>
      <Unknown index="592" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="594" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="596" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="598" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="600" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="602" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="604" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="606" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="608" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="610" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="612" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="614" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="616" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="618" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="620" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="622" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="624" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="626" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="628" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="630" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="632" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 877"/>
      <Unknown index="634" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 877"/>
      <Unknown index="636" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 635 877"/>
      <Unknown index="638" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="640" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="642" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="644" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="646" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="648" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="650" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="652" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="654" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="656" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="658" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="660" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="662" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="664" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="666" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="668" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="670" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="672" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="674" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="676" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="678" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 877"/>
      <Unknown index="680" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 877"/>
      <Unknown index="682" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 681 877"/>
      <Unknown index="684" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="686" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="688" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="690" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="692" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="694" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="696" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="698" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="700" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="702" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="704" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="706" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="708" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="710" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="712" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="714" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="716" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="718" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="720" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="722" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="724" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 877"/>
      <Unknown index="726" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 877"/>
      <Unknown index="728" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 727 877"/>
      <Unknown index="730" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="732" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="734" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="736" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="738" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="740" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="742" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="744" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="746" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="748" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="750" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="752" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="754" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="756" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="758" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="760" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="762" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="764" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="766" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="768" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="770" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 877"/>
      <Unknown index="772" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 877"/>
      <Unknown index="774" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 773 877"/>
      <Unknown index="776" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="778" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="780" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="782" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="784" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="786" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="788" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="790" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="792" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="794" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="796" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="798" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="800" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="802" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="804" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="806" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="808" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="810" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="812" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="814" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="816" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 877"/>
      <Unknown index="818" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 877"/>
      <Unknown index="820" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 819 877"/>
      <Unknown index="822" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="824" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="826" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="828" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="830" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="832" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="834" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="836" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="838" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="840" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="842" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="844" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="846" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="848" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="850" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="852" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="854" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="856" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="858" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="860" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="862" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 877"/>
      <Unknown index="864" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 877"/>
      <Unknown index="866" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 359 405 451 497 543 589 635 681 727 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 865 877"/>
      <Unknown index="868" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 867 877"/>
      <Unknown index="870" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 869 877"/>
      <Unknown index="872" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 871 877"/>
      <Unknown index="874" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 873 877"/>
      <Unknown index="876" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 315 317 319 321 323 325 327 329 331 333 335 337 339 341 343 345 347 349 351 353 355 357 359 361 363 365 367 369 371 373 375 377 379 381 383 385 387 389 391 393 395 397 399 401 403 405 407 409 411 413 415 417 419 421 423 425 427 429 431 433 435 437 439 441 443 445 447 449 451 453 455 457 459 461 463 465 467 469 471 473 475 477 479 481 483 485 487 489 491 493 495 497 499 501 503 505 507 509 511 513 515 517 519 521 523 525 527 529 531 533 535 537 539 541 543 545 547 549 551 553 555 557 559 561 563 565 567 569 571 573 575 577 579 581 583 585 587 589 591 593 595 597 599 601 603 605 607 609 611 613 615 617 619 621 623 625 627 629 631 633 635 637 639 641 643 645 647 649 651 653 655 657 659 661 663 665 667 669 671 673 675 677 679 681 683 685 687 689 691 693 695 697 699 701 703 705 707 709 711 713 715 717 719 721 723 725 727 729 731 733 735 737 739 741 743 745 747 749 751 753 755 757 759 761 763 765 767 769 771 773 775 777 779 781 783 785 787 789 791 793 795 797 799 801 803 805 807 809 811 813 815 817 819 821 823 825 827 829 831 833 835 837 839 841 843 845 847 849 851 853 855 857 859 861 863 865 875 877"/>
      <Unknown index="878" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 170 171 172 877"/>
    </Derivatives>
    <InitialUnknowns>
      <Unknown index="176"/>
      <Unknown index="179"/>
      <Unknown index="182"/>
      <Unknown index="185"/>
      <Unknown index="188"/>
      <Unknown index="189"/>
      <Unknown index="190"/>
      <Unknown index="191"/>
      <Unknown index="192"/>
      <Unknown index="193"/>
      <Unknown index="194"/>
      <Unknown index="248"/>
      <Unknown index="249"/>
      <Unknown index="250"/>
      <Unknown index="251"/>
      <Unknown index="252"/>
      <Unknown index="253"/>
      <Unknown index="254"/>
      <Unknown index="255"/>
      <Unknown index="256"/>
      <Unknown index="257"/>
      <Unknown index="258"/>
      <Unknown index="259"/>
      <Unknown index="260"/>
      <Unknown index="261"/>
      <Unknown index="262" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 195 196 197 198 199 200 201 202 203 204 205 206 207 208 209 210 211 212 213 214 215 216 217 218 219 220 221 222 223 224 225 226 227 228 229 230 231 232 233 234 235 236 237 238 239 240 241 242 243 244 245 246 247"/>
      <Unknown index="263" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="264"/>
      <Unknown index="265"/>
      <Unknown index="266"/>
      <Unknown index="267"/>
      <Unknown index="268"/>
      <Unknown index="269"/>
      <Unknown index="270"/>
      <Unknown index="271"/>
      <Unknown index="272"/>
      <Unknown index="273"/>
      <Unknown index="274"/>
      <Unknown index="275"/>
      <Unknown index="276"/>
      <Unknown index="277"/>
      <Unknown index="278"/>
      <Unknown index="279"/>
      <Unknown index="280"/>
      <Unknown index="281"/>
      <Unknown index="282"/>
      <Unknown index="283"/>
      <Unknown index="284"/>
      <Unknown index="285"/>
      <Unknown index="286"/>
      <Unknown index="287"/>
      <Unknown index="288"/>
      <Unknown index="289"/>
      <Unknown index="290"/>
      <Unknown index="291"/>
      <Unknown index="292"/>
      <Unknown index="293"/>
      <Unknown index="294" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 170 303 304 305 306 307 308 309"/>
      <Unknown index="295" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="296" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="297" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="298" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 170 303 304 305 306 307 308 309"/>
      <Unknown index="299" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="300" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="301" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="302"/>
      <Unknown index="310" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 170 303 304 305 306 307 308 309"/>
      <Unknown index="311" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 170 303 304 305 306 307 308 309"/>
      <Unknown index="312"/>
      <Unknown index="313"/>
      <Unknown index="314"/>
      <Unknown index="315"/>
      <Unknown index="316"/>
      <Unknown index="317"/>
      <Unknown index="318"/>
      <Unknown index="319"/>
      <Unknown index="320"/>
      <Unknown index="321"/>
      <Unknown index="322"/>
      <Unknown index="323"/>
      <Unknown index="324"/>
      <Unknown index="325"/>
      <Unknown index="326"/>
      <Unknown index="327"/>
      <Unknown index="328"/>
      <Unknown index="329"/>
      <Unknown index="330"/>
      <Unknown index="331"/>
      <Unknown index="332"/>
      <Unknown index="333"/>
      <Unknown index="334"/>
      <Unknown index="335"/>
      <Unknown index="336"/>
      <Unknown index="337"/>
      <Unknown index="338"/>
      <Unknown index="339"/>
      <Unknown index="340"/>
      <Unknown index="341"/>
      <Unknown index="342"/>
      <Unknown index="343"/>
      <Unknown index="344"/>
      <Unknown index="345"/>
      <Unknown index="346"/>
      <Unknown index="347"/>
      <Unknown index="348"/>
      <Unknown index="349"/>
      <Unknown index="350"/>
      <Unknown index="351"/>
      <Unknown index="352"/>
      <Unknown index="353"/>
      <Unknown index="354"/>
      <Unknown index="355"/>
      <Unknown index="356"/>
      <Unknown index="357"/>
      <Unknown index="358"/>
      <Unknown index="359"/>
      <Unknown index="360"/>
      <Unknown index="361"/>
      <Unknown index="362"/>
      <Unknown index="363"/>
      <Unknown index="364"/>
      <Unknown index="365"/>
      <Unknown index="366"/>
      <Unknown index="367"/>
      <Unknown index="368"/>
      <Unknown index="369"/>
      <Unknown index="370"/>
      <Unknown index="371"/>
      <Unknown index="372"/>
      <Unknown index="373"/>
      <Unknown index="374"/>
      <Unknown index="375"/>
      <Unknown index="376"/>
      <Unknown index="377"/>
      <Unknown index="378"/>
      <Unknown index="379"/>
      <Unknown index="380"/>
      <Unknown index="381"/>
      <Unknown index="382"/>
      <Unknown index="383"/>
      <Unknown index="384"/>
      <Unknown index="385"/>
      <Unknown index="386"/>
      <Unknown index="387"/>
      <Unknown index="388"/>
      <Unknown index="389"/>
      <Unknown index="390"/>
      <Unknown index="391"/>
      <Unknown index="392"/>
      <Unknown index="393"/>
      <Unknown index="394"/>
      <Unknown index="395"/>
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
      <Unknown index="410"/>
      <Unknown index="411"/>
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
      <Unknown index="454"/>
      <Unknown index="455"/>
      <Unknown index="456"/>
      <Unknown index="457"/>
      <Unknown index="458"/>
      <Unknown index="459"/>
      <Unknown index="460"/>
      <Unknown index="461"/>
      <Unknown index="462"/>
      <Unknown index="463"/>
      <Unknown index="464"/>
      <Unknown index="465"/>
      <Unknown index="466"/>
      <Unknown index="467"/>
      <Unknown index="468"/>
      <Unknown index="469"/>
      <Unknown index="470"/>
      <Unknown index="471"/>
      <Unknown index="472"/>
      <Unknown index="473"/>
      <Unknown index="474"/>
      <Unknown index="475"/>
      <Unknown index="476"/>
      <Unknown index="477"/>
      <Unknown index="478"/>
      <Unknown index="479"/>
      <Unknown index="480"/>
      <Unknown index="481"/>
      <Unknown index="482"/>
      <Unknown index="483"/>
      <Unknown index="484"/>
      <Unknown index="485"/>
      <Unknown index="486"/>
      <Unknown index="487"/>
      <Unknown index="488"/>
      <Unknown index="489"/>
      <Unknown index="490"/>
      <Unknown index="491"/>
      <Unknown index="492"/>
      <Unknown index="493"/>
      <Unknown index="494"/>
      <Unknown index="495"/>
      <Unknown index="496"/>
      <Unknown index="497"/>
      <Unknown index="498"/>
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
      <Unknown index="513"/>
      <Unknown index="514"/>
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
      <Unknown index="641"/>
      <Unknown index="642"/>
      <Unknown index="643"/>
      <Unknown index="644"/>
      <Unknown index="645"/>
      <Unknown index="646"/>
      <Unknown index="647"/>
      <Unknown index="648"/>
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
      <Unknown index="858"/>
      <Unknown index="859"/>
      <Unknown index="860"/>
      <Unknown index="861"/>
      <Unknown index="862"/>
      <Unknown index="863"/>
      <Unknown index="864"/>
      <Unknown index="865"/>
      <Unknown index="866"/>
      <Unknown index="867"/>
      <Unknown index="868"/>
      <Unknown index="869"/>
      <Unknown index="870"/>
      <Unknown index="871"/>
      <Unknown index="872"/>
      <Unknown index="873"/>
      <Unknown index="874"/>
      <Unknown index="875"/>
      <Unknown index="876"/>
      <Unknown index="877"/>
      <Unknown index="878"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
