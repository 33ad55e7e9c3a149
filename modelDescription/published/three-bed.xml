<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="three-bed" guid="{15a447de-1712-e549-faea-2f077d470e09}" description="Three vapor-phase isomerization beds with a cooler before the last (Annam 2022)" generationTool="Naphtha Twin" variableNamingConvention="structured" numberOfEventIndicators="0">
  <ModelExchange modelIdentifier="three_bed" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
  <CoSimulation modelIdentifier="three_bed" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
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
    <Unit name="kmol/(m3.h)">
      <BaseUnit m="-3" s="-1" mol="1" factor="0.2777777777777778"/>
    </Unit>
    <Unit name="m3/s">
      <BaseUnit m="3" s="-1"/>
      <DisplayUnit name="m3/h" factor="3600.0"/>
    </Unit>
    <Unit name="mol/s">
      <BaseUnit s="-1" mol="1"/>
      <DisplayUnit name="kmol/h" factor="3.6"/>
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
      <Real unit="K" displayUnit="degC" start="420.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="feed.P" valueReference="161323664" causality="input" variability="continuous" description="Absolute pressure of the feed">
      <Real unit="Pa" displayUnit="bar" start="3200000.0" min="1000.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.H2" valueReference="650145142" causality="input" variability="continuous" description="Flow of hydrogen in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="1263.762412707092" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.C1" valueReference="534180418" causality="input" variability="continuous" description="Flow of methane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="43.013672698632725" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.C2" valueReference="483847563" causality="input" variability="continuous" description="Flow of ethane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="9.290704570929542" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.C3" valueReference="500625176" causality="input" variability="continuous" description="Flow of propane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="3.3572535531635337" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.iC4" valueReference="101975561" causality="input" variability="continuous" description="Flow of isobutane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="1.4377461895587142" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC4" valueReference="476431566" causality="input" variability="continuous" description="Flow of n-butane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.4107846255882041" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.iC5" valueReference="85197946" causality="input" variability="continuous" description="Flow of isopentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="18.49959767781801" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC5" valueReference="493209185" causality="input" variability="continuous" description="Flow of n-pentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="54.04251756797046" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.CP" valueReference="1054260812" causality="input" variability="continuous" description="Flow of cyclopentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="3.7790301220969877" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.DMB22" valueReference="626298908" causality="input" variability="continuous" description="Flow of 2,2-dimethylbutane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="1.9394498893883443" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.DMB23" valueReference="643076527" causality="input" variability="continuous" description="Flow of 2,3-dimethylbutane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="10.473437674878454" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MP2" valueReference="460317447" causality="input" variability="continuous" description="Flow of 2-methylpentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="52.00680966043014" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MP3" valueReference="477095064" causality="input" variability="continuous" description="Flow of 3-methylpentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="40.812928613151584" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC6" valueReference="442876328" causality="input" variability="continuous" description="Flow of n-hexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="47.074881709178484" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MCP" valueReference="189782761" causality="input" variability="continuous" description="Flow of methylcyclopentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="14.809759324579622" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.BZ" valueReference="1054407911" causality="input" variability="continuous" description="Flow of benzene in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="3.2402678704176573" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.CH" valueReference="651597956" causality="input" variability="continuous" description="Flow of cyclohexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="2.3265233229032227" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC7" valueReference="459653947" causality="input" variability="continuous" description="Flow of n-heptane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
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
      <Real unit="1" start="25.0" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r37.k" valueReference="493981885" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC4 &lt;=&gt; iC4 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="4.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r37.E" valueReference="57789580" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC4 &lt;=&gt; iC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="100000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentanes.activity" valueReference="524622426" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the pentanes reactions">
      <Real unit="1" start="9.29098" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentanes.EShift" valueReference="672785129" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the pentanes reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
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
    <ScalarVariable name="kinetics.r1.k" valueReference="1032253867" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC5 &lt;=&gt; iC5 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="40.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r1.E" valueReference="461840612" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC5 &lt;=&gt; iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="100000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.hexanes.activity" valueReference="195646521" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the hexanes reactions">
      <Real unit="1" start="5.97613" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.hexanes.EShift" valueReference="115545584" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the hexanes reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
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
    <ScalarVariable name="kinetics.r3.k" valueReference="936798753" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 &lt;=&gt; MP2 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="30.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r3.E" valueReference="299249231" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 &lt;=&gt; MP2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r5.k" valueReference="433354735" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 &lt;=&gt; MP3 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="20.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r5.E" valueReference="1070878466" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 &lt;=&gt; MP3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r58.k" valueReference="366341980" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC7 &lt;=&gt; MH2 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="100.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r58.E" valueReference="1003891506" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC7 &lt;=&gt; MH2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.methylShift.activity" valueReference="457100610" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the methylShift reactions">
      <Real unit="1" start="25.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.methylShift.EShift" valueReference="461398219" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the methylShift reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.methylShift.order" valueReference="644763989" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the methylShift reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.methylShift.hydrogenOrder" valueReference="260605033" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the methylShift reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.methylShift.pressureExponent" valueReference="51657149" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the methylShift reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r7.k" valueReference="317085478" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 &lt;=&gt; MP3 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="40.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r7.E" valueReference="887498729" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 &lt;=&gt; MP3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="70000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.branching.activity" valueReference="547902352" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the branching reactions">
      <Real unit="1" start="25.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.branching.EShift" valueReference="1024573520" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the branching reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.branching.order" valueReference="124378252" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the branching reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.branching.hydrogenOrder" valueReference="113236013" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the branching reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.branching.pressureExponent" valueReference="651394103" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the branching reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r11.k" valueReference="1010187804" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 &lt;=&gt; DMB23 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="30.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r11.E" valueReference="573969710" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 &lt;=&gt; DMB23">
      <Real unit="J/mol" displayUnit="kJ/mol" start="80000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r15.k" valueReference="669259027" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 &lt;=&gt; DMB23 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="20.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r15.E" valueReference="367261881" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 &lt;=&gt; DMB23">
      <Real unit="J/mol" displayUnit="kJ/mol" start="80000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.neohexane.activity" valueReference="87828204" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the neohexane reactions">
      <Real unit="1" start="11.2916" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.neohexane.EShift" valueReference="537652181" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the neohexane reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.neohexane.order" valueReference="413956106" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the neohexane reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.neohexane.hydrogenOrder" valueReference="316142374" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the neohexane reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.neohexane.pressureExponent" valueReference="454934316" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the neohexane reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r9.k" valueReference="377047408" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 &lt;=&gt; DMB22 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="8.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r9.E" valueReference="75050270" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 &lt;=&gt; DMB22">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r13.k" valueReference="919826609" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 &lt;=&gt; DMB22 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="4.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r13.E" valueReference="416523832" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 &lt;=&gt; DMB22">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r18.k" valueReference="15317330" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB23 &lt;=&gt; DMB22 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="100.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r18.E" valueReference="787087804" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB23 &lt;=&gt; DMB22">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.naphthenes.activity" valueReference="242759559" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the naphthenes reactions">
      <Real unit="1" start="25.0" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r23.k" valueReference="583981064" causality="parameter" variability="tunable" initial="exact" description="Rate constant of CH &lt;=&gt; MCP at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="50.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r23.E" valueReference="214873446" causality="parameter" variability="tunable" initial="exact" description="Activation energy of CH &lt;=&gt; MCP">
      <Real unit="J/mol" displayUnit="kJ/mol" start="70000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.saturation.activity" valueReference="442452603" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the saturation reactions">
      <Real unit="1" start="5.0" min="0.0" max="1.0E9"/>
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
      <Real unit="1" start="1.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r19.k" valueReference="902181958" causality="parameter" variability="tunable" initial="exact" description="Rate constant of BZ + 3 H2 -&gt; CH at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="400.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r19.E" valueReference="197521956" causality="parameter" variability="tunable" initial="exact" description="Activation energy of BZ + 3 H2 -&gt; CH">
      <Real unit="J/mol" displayUnit="kJ/mol" start="50000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r21.k" valueReference="700224530" causality="parameter" variability="tunable" initial="exact" description="Rate constant of BZ + 3 H2 -&gt; MCP at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="400.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r21.E" valueReference="398253183" causality="parameter" variability="tunable" initial="exact" description="Activation energy of BZ + 3 H2 -&gt; MCP">
      <Real unit="J/mol" displayUnit="kJ/mol" start="50000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r56.k" valueReference="214579547" causality="parameter" variability="tunable" initial="exact" description="Rate constant of TOL + 3 H2 -&gt; MCH at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="800.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r56.E" valueReference="919213750" causality="parameter" variability="tunable" initial="exact" description="Activation energy of TOL + 3 H2 -&gt; MCH">
      <Real unit="J/mol" displayUnit="kJ/mol" start="50000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringOpening.activity" valueReference="301737834" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the ringOpening reactions">
      <Real unit="1" start="10.0" min="0.0" max="1.0E9"/>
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
      <Real unit="1" start="1.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r26.k" valueReference="66620844" causality="parameter" variability="tunable" initial="exact" description="Rate constant of CH + H2 -&gt; nC6 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="4.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r26.E" valueReference="502838942" causality="parameter" variability="tunable" initial="exact" description="Activation energy of CH + H2 -&gt; nC6">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r28.k" valueReference="621353181" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; MP2 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="1.6" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r28.E" valueReference="185135087" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; MP2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r30.k" valueReference="492102948" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; MP3 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="1.6" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r30.E" valueReference="1062516203" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; MP3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r32.k" valueReference="608372205" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; DMB22 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r32.E" valueReference="172154115" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; DMB22">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r34.k" valueReference="38074402" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; DMB23 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r34.E" valueReference="474266701" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; DMB23">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r35.k" valueReference="382832338" causality="parameter" variability="tunable" initial="exact" description="Rate constant of CP + H2 -&gt; nC5 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="1.5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r35.E" valueReference="953245595" causality="parameter" variability="tunable" initial="exact" description="Activation energy of CP + H2 -&gt; nC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r57.k" valueReference="38044938" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCH + H2 -&gt; MH2 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="4.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r57.E" valueReference="340042080" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCH + H2 -&gt; MH2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.cracking.activity" valueReference="163421692" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the cracking reactions">
      <Real unit="1" start="1.5" min="0.0" max="1.0E9"/>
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
      <Real unit="1" start="1.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r39.k" valueReference="992203023" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC5 + H2 -&gt; C3 + C2 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.03" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r39.E" valueReference="354653501" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC5 + H2 -&gt; C3 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r40.k" valueReference="603368396" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC5 + H2 -&gt; nC4 + C1 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.02" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r40.E" valueReference="1039560701" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC5 + H2 -&gt; nC4 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r41.k" valueReference="1069030093" causality="parameter" variability="tunable" initial="exact" description="Rate constant of iC5 + H2 -&gt; iC4 + C1 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.08" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r41.E" valueReference="297285410" causality="parameter" variability="tunable" initial="exact" description="Activation energy of iC5 + H2 -&gt; iC4 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r42.k" valueReference="704149562" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 + H2 -&gt; 2 C3 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.02" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r42.E" valueReference="133710512" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 + H2 -&gt; 2 C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r43.k" valueReference="85623670" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 + H2 -&gt; nC5 + C1 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.005" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r43.E" valueReference="454731288" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 + H2 -&gt; nC5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r44.k" valueReference="954639769" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 + H2 -&gt; nC4 + C2 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.015" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r44.E" valueReference="182869299" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 + H2 -&gt; nC4 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r45.k" valueReference="67775147" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 + H2 -&gt; iC4 + C2 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.03" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r45.E" valueReference="772435141" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 + H2 -&gt; iC4 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r46.k" valueReference="1050198055" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 + H2 -&gt; iC5 + C1 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.01" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r46.E" valueReference="345563846" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 + H2 -&gt; iC5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r47.k" valueReference="163333425" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 + H2 -&gt; nC5 + C1 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.01" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r47.E" valueReference="935078108" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 + H2 -&gt; nC5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r48.k" valueReference="721691045" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 + H2 -&gt; 2 C3 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.04" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r48.E" valueReference="352609220" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 + H2 -&gt; 2 C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r49.k" valueReference="103268327" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 + H2 -&gt; iC5 + C1 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.01" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r49.E" valueReference="673681578" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 + H2 -&gt; iC5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r50.k" valueReference="253242213" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 + H2 -&gt; nC4 + C2 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.05" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r50.E" valueReference="622349835" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 + H2 -&gt; nC4 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r51.k" valueReference="861322347" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 + H2 -&gt; nC5 + C1 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.01" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r51.E" valueReference="290883297" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 + H2 -&gt; nC5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r52.k" valueReference="152538428" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB22 + H2 -&gt; iC5 + C1 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.03" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r52.E" valueReference="454509779" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB22 + H2 -&gt; iC5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r53.k" valueReference="770961148" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB22 + H2 -&gt; iC4 + C2 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.09" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r53.E" valueReference="133437423" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB22 + H2 -&gt; iC4 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r54.k" valueReference="330848800" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB23 + H2 -&gt; iC5 + C1 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.1" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r54.E" valueReference="28851662" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB23 + H2 -&gt; iC5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.heptaneCracking.activity" valueReference="615772334" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the heptaneCracking reactions">
      <Real unit="1" start="15.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.heptaneCracking.EShift" valueReference="442272967" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the heptaneCracking reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.heptaneCracking.order" valueReference="719554219" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the heptaneCracking reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.heptaneCracking.hydrogenOrder" valueReference="900983717" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the heptaneCracking reactions">
      <Real unit="1" start="1.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.heptaneCracking.pressureExponent" valueReference="569211306" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the heptaneCracking reactions">
      <Real unit="1" start="1.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r55.k" valueReference="133629013" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC7 + H2 -&gt; C3 + iC4 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="20.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r55.E" valueReference="502736631" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC7 + H2 -&gt; C3 + iC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="120000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r59.k" valueReference="995210464" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MH2 + H2 -&gt; C3 + iC4 at 155 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="20.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r59.E" valueReference="693213322" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MH2 + H2 -&gt; C3 + iC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="120000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.activity" valueReference="811382288" causality="input" variability="continuous" description="Multiplier on every rate in bed1">
      <Real unit="1" start="1.0" min="0.0" max="1000000.0"/>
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
    <ScalarVariable name="bed2.activity" valueReference="794150592" causality="input" variability="continuous" description="Multiplier on every rate in bed2">
      <Real unit="1" start="1.0" min="0.0" max="1000000.0"/>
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
    <ScalarVariable name="cooler1.T" valueReference="13519452" causality="input" variability="continuous" description="Outlet temperature asked of cooler1">
      <Real unit="K" displayUnit="degC" start="420.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="cooler1.duty" valueReference="484192686" causality="output" variability="continuous" initial="calculated" description="Heat added by cooler1; negative when it cools">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="bed3.activity" valueReference="198573706" causality="input" variability="continuous" description="Multiplier on every rate in bed3">
      <Real unit="1" start="1.0" min="0.0" max="1000000.0"/>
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
      <Unknown index="164"/>
      <Unknown index="167"/>
      <Unknown index="170"/>
      <Unknown index="173"/>
      <Unknown index="176"/>
      <Unknown index="177"/>
      <Unknown index="178"/>
      <Unknown index="179"/>
      <Unknown index="180"/>
      <Unknown index="181"/>
      <Unknown index="186"/>
      <Unknown index="189"/>
      <Unknown index="192"/>
      <Unknown index="195"/>
      <Unknown index="198"/>
      <Unknown index="199"/>
      <Unknown index="200"/>
      <Unknown index="201"/>
      <Unknown index="202"/>
      <Unknown index="203"/>
      <Unknown index="205"/>
      <Unknown index="210"/>
      <Unknown index="213"/>
      <Unknown index="216"/>
      <Unknown index="219"/>
      <Unknown index="222"/>
      <Unknown index="223"/>
      <Unknown index="224"/>
      <Unknown index="225"/>
      <Unknown index="226"/>
      <Unknown index="227"/>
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
      <Unknown index="294"/>
      <Unknown index="295" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="296" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="297"/>
      <Unknown index="298"/>
      <Unknown index="299"/>
      <Unknown index="300"/>
      <Unknown index="301"/>
      <Unknown index="302"/>
      <Unknown index="303"/>
      <Unknown index="304"/>
      <Unknown index="305"/>
      <Unknown index="306"/>
      <Unknown index="307"/>
      <Unknown index="308"/>
      <Unknown index="309"/>
      <Unknown index="310"/>
      <Unknown index="311"/>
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
      <Unknown index="327" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="328" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="329" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="330" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="331" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="332" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="333" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="334" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="335"/>
      <Unknown index="343" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="344" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="345"/>
      <Unknown index="346"/>
      <Unknown index="347"/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="164"/>
      <Unknown index="167"/>
      <Unknown index="170"/>
      <Unknown index="173"/>
      <Unknown index="176"/>
      <Unknown index="177"/>
      <Unknown index="178"/>
      <Unknown index="179"/>
      <Unknown index="180"/>
      <Unknown index="181"/>
      <Unknown index="186"/>
      <Unknown index="189"/>
      <Unknown index="192"/>
      <Unknown index="195"/>
      <Unknown index="198"/>
      <Unknown index="199"/>
      <Unknown index="200"/>
      <Unknown index="201"/>
      <Unknown index="202"/>
      <Unknown index="203"/>
      <Unknown index="205"/>
      <Unknown index="210"/>
      <Unknown index="213"/>
      <Unknown index="216"/>
      <Unknown index="219"/>
      <Unknown index="222"/>
      <Unknown index="223"/>
      <Unknown index="224"/>
      <Unknown index="225"/>
      <Unknown index="226"/>
      <Unknown index="227"/>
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
      <Unknown index="294"/>
      <Unknown index="295" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 228 229 230 231 232 233 234 235 236 237 238 239 240 241 242 243 244 245 246 247 248 249 250 251 252 253 254 255 256 257 258 259 260 261 262 263 264 265 266 267 268 269 270 271 272 273 274 275 276 277 278 279 280"/>
      <Unknown index="296" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="297"/>
      <Unknown index="298"/>
      <Unknown index="299"/>
      <Unknown index="300"/>
      <Unknown index="301"/>
      <Unknown index="302"/>
      <Unknown index="303"/>
      <Unknown index="304"/>
      <Unknown index="305"/>
      <Unknown index="306"/>
      <Unknown index="307"/>
      <Unknown index="308"/>
      <Unknown index="309"/>
      <Unknown index="310"/>
      <Unknown index="311"/>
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
      <Unknown index="327" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 336 337 338 339 340 341 342"/>
      <Unknown index="328" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="329" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="330" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="331" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 336 337 338 339 340 341 342"/>
      <Unknown index="332" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="333" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="334" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="335"/>
      <Unknown index="343" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 336 337 338 339 340 341 342"/>
      <Unknown index="344" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 336 337 338 339 340 341 342"/>
      <Unknown index="345"/>
      <Unknown index="346"/>
      <Unknown index="347"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
