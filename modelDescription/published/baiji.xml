<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="baiji" guid="{acdf4905-2248-fc75-99b5-e6af31bfe579}" description="Vapor-phase zeolite reactor with pore diffusion and fitted orders (Ahmed 2018)" generationTool="Naphtha Twin" variableNamingConvention="structured" numberOfEventIndicators="0">
  <ModelExchange modelIdentifier="baiji" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
  <CoSimulation modelIdentifier="baiji" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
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
      <Real unit="K" displayUnit="degC" start="523.12" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="feed.P" valueReference="161323664" causality="input" variability="continuous" description="Absolute pressure of the feed">
      <Real unit="Pa" displayUnit="bar" start="2340000.0" min="1000.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.H2" valueReference="650145142" causality="input" variability="continuous" description="Flow of hydrogen in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="846.0276596327943" min="0.0" max="100000.0"/>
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
      <Real unit="mol/s" displayUnit="kmol/h" start="0.7567248986924866" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC4" valueReference="476431566" causality="input" variability="continuous" description="Flow of n-butane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="9.882967311164373" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.iC5" valueReference="85197946" causality="input" variability="continuous" description="Flow of isopentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="50.16570672660674" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC5" valueReference="493209185" causality="input" variability="continuous" description="Flow of n-pentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="67.60446351218778" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.CP" valueReference="1054260812" causality="input" variability="continuous" description="Flow of cyclopentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="4.439274552279488" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.DMB22" valueReference="626298908" causality="input" variability="continuous" description="Flow of 2,2-dimethylbutane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="1.4697165870944198" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.DMB23" valueReference="643076527" causality="input" variability="continuous" description="Flow of 2,3-dimethylbutane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="5.1510967200415365" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MP2" valueReference="460317447" causality="input" variability="continuous" description="Flow of 2-methylpentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="29.096607803023613" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MP3" valueReference="477095064" causality="input" variability="continuous" description="Flow of 3-methylpentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="23.619432483273023" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC6" valueReference="442876328" causality="input" variability="continuous" description="Flow of n-hexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="40.96775914315604" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MCP" valueReference="189782761" causality="input" variability="continuous" description="Flow of methylcyclopentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="7.193134534514344" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.BZ" valueReference="1054407911" causality="input" variability="continuous" description="Flow of benzene in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="1.2929779707985636" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.CH" valueReference="651597956" causality="input" variability="continuous" description="Flow of cyclohexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="2.7509565979626" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC7" valueReference="459653947" causality="input" variability="continuous" description="Flow of n-heptane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="2.4812233029483135" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MH2" valueReference="727427837" causality="input" variability="continuous" description="Flow of 2-methylhexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="7.648914424486039" min="0.0" max="100000.0"/>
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
    <ScalarVariable name="kinetics.r37.k" valueReference="493981885" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC4 &lt;=&gt; iC4 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="10.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r37.E" valueReference="57789580" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC4 &lt;=&gt; iC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="100000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentanes.activity" valueReference="524622426" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the pentanes reactions">
      <Real unit="1" start="0.557621" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentanes.EShift" valueReference="672785129" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the pentanes reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentanes.order" valueReference="247785031" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the pentanes reactions">
      <Real unit="1" start="0.982162" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentanes.hydrogenOrder" valueReference="703066471" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the pentanes reactions">
      <Real unit="1" start="0.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentanes.pressureExponent" valueReference="340698317" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the pentanes reactions">
      <Real unit="1" start="0.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r1.k" valueReference="1032253867" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC5 &lt;=&gt; iC5 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="100.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r1.E" valueReference="461840612" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC5 &lt;=&gt; iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="100000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.hexanes.activity" valueReference="195646521" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the hexanes reactions">
      <Real unit="1" start="0.685704" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r3.k" valueReference="936798753" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 &lt;=&gt; MP2 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="75.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r3.E" valueReference="299249231" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 &lt;=&gt; MP2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r5.k" valueReference="433354735" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 &lt;=&gt; MP3 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="50.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r5.E" valueReference="1070878466" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 &lt;=&gt; MP3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.methylShift.activity" valueReference="457100610" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the methylShift reactions">
      <Real unit="1" start="1.0" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r15.k" valueReference="669259027" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 &lt;=&gt; MP2 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="500.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r15.E" valueReference="367261881" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 &lt;=&gt; MP2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="70000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.branching.activity" valueReference="547902352" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the branching reactions">
      <Real unit="1" start="1.0" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r8.k" valueReference="190170213" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 &lt;=&gt; DMB23 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="400.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r8.E" valueReference="559277831" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 &lt;=&gt; DMB23">
      <Real unit="J/mol" displayUnit="kJ/mol" start="80000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.neohexane.activity" valueReference="87828204" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the neohexane reactions">
      <Real unit="1" start="10.3659" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r9.k" valueReference="377047408" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB23 &lt;=&gt; DMB22 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="100.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r9.E" valueReference="75050270" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB23 &lt;=&gt; DMB22">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.heptanes.activity" valueReference="25939379" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the heptanes reactions">
      <Real unit="1" start="1.0" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r11.k" valueReference="1010187804" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC7 &lt;=&gt; MH2 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="100.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r11.E" valueReference="573969710" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC7 &lt;=&gt; MH2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="80000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.naphthenes.activity" valueReference="242759559" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the naphthenes reactions">
      <Real unit="1" start="1.0" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r13.k" valueReference="919826609" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP &lt;=&gt; CH at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="100.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r13.E" valueReference="416523832" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP &lt;=&gt; CH">
      <Real unit="J/mol" displayUnit="kJ/mol" start="70000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.saturation.activity" valueReference="442452603" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the saturation reactions">
      <Real unit="1" start="1.0" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r35.k" valueReference="382832338" causality="parameter" variability="tunable" initial="exact" description="Rate constant of BZ + 3 H2 -&gt; CH at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="500.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r35.E" valueReference="953245595" causality="parameter" variability="tunable" initial="exact" description="Activation energy of BZ + 3 H2 -&gt; CH">
      <Real unit="J/mol" displayUnit="kJ/mol" start="50000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r36.k" valueReference="133529512" causality="parameter" variability="tunable" initial="exact" description="Rate constant of BZ + 3 H2 -&gt; MCP at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="500.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r36.E" valueReference="636858086" causality="parameter" variability="tunable" initial="exact" description="Activation energy of BZ + 3 H2 -&gt; MCP">
      <Real unit="J/mol" displayUnit="kJ/mol" start="50000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r40.k" valueReference="603368396" causality="parameter" variability="tunable" initial="exact" description="Rate constant of TOL + 3 H2 -&gt; MCH at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="1000.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r40.E" valueReference="1039560701" causality="parameter" variability="tunable" initial="exact" description="Activation energy of TOL + 3 H2 -&gt; MCH">
      <Real unit="J/mol" displayUnit="kJ/mol" start="50000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.cyclopentane.activity" valueReference="202022029" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the cyclopentane reactions">
      <Real unit="1" start="1.0" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.cyclopentane.EShift" valueReference="834247798" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the cyclopentane reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.cyclopentane.order" valueReference="1064363560" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the cyclopentane reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.cyclopentane.hydrogenOrder" valueReference="1018531591" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the cyclopentane reactions">
      <Real unit="1" start="1.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.cyclopentane.pressureExponent" valueReference="118983566" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the cyclopentane reactions">
      <Real unit="1" start="1.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r17.k" valueReference="573778116" causality="parameter" variability="tunable" initial="exact" description="Rate constant of CP + H2 -&gt; nC5 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="10.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r17.E" valueReference="204670502" causality="parameter" variability="tunable" initial="exact" description="Activation energy of CP + H2 -&gt; nC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r18.k" valueReference="15317330" causality="parameter" variability="tunable" initial="exact" description="Rate constant of CP + H2 -&gt; iC5 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="10.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r18.E" valueReference="787087804" causality="parameter" variability="tunable" initial="exact" description="Activation energy of CP + H2 -&gt; iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringOpening.activity" valueReference="301737834" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the ringOpening reactions">
      <Real unit="1" start="1.0" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r30.k" valueReference="492102948" causality="parameter" variability="tunable" initial="exact" description="Rate constant of CH + H2 -&gt; nC6 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="20.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r30.E" valueReference="1062516203" causality="parameter" variability="tunable" initial="exact" description="Activation energy of CH + H2 -&gt; nC6">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r31.k" valueReference="36783845" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; MP2 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="8.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r31.E" valueReference="741443847" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; MP2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r32.k" valueReference="608372205" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; MP3 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="8.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r32.E" valueReference="172154115" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; MP3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r33.k" valueReference="153053104" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; DMB22 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="2.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r33.E" valueReference="924823578" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; DMB22">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r34.k" valueReference="38074402" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; DMB23 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="2.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r34.E" valueReference="474266701" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; DMB23">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r41.k" valueReference="1069030093" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCH + H2 -&gt; MH2 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="20.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r41.E" valueReference="297285410" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCH + H2 -&gt; MH2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringCracking.activity" valueReference="1063702004" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the ringCracking reactions">
      <Real unit="1" start="8.15013" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringCracking.EShift" valueReference="445831196" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the ringCracking reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringCracking.order" valueReference="331306861" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the ringCracking reactions">
      <Real unit="1" start="0.965032" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringCracking.hydrogenOrder" valueReference="435623102" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the ringCracking reactions">
      <Real unit="1" start="0.999434" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringCracking.pressureExponent" valueReference="443415084" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the ringCracking reactions">
      <Real unit="1" start="1.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r38.k" valueReference="384122893" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + 2 H2 -&gt; 0.7 C1 + 0.3 C2 + 0.3 iC4 + 0.7 iC5 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="10.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r38.E" valueReference="686120035" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + 2 H2 -&gt; 0.7 C1 + 0.3 C2 + 0.3 iC4 + 0.7 iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r39.k" valueReference="992203023" causality="parameter" variability="tunable" initial="exact" description="Rate constant of CH + 2 H2 -&gt; 0.7 C1 + 0.3 C2 + 0.3 iC4 + 0.7 iC5 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="10.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r39.E" valueReference="354653501" causality="parameter" variability="tunable" initial="exact" description="Activation energy of CH + 2 H2 -&gt; 0.7 C1 + 0.3 C2 + 0.3 iC4 + 0.7 iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.butaneCracking.activity" valueReference="449246357" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the butaneCracking reactions">
      <Real unit="1" start="5957.44" min="0.0" max="1.0E9"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.butaneCracking.EShift" valueReference="716634284" causality="parameter" variability="tunable" initial="exact" description="Added to the activation energies of the butaneCracking reactions">
      <Real unit="J/mol" displayUnit="kJ/mol" start="0.0" min="-500000.0" max="500000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.butaneCracking.order" valueReference="380998818" causality="parameter" variability="tunable" initial="exact" description="Order in the hydrocarbon of the butaneCracking reactions">
      <Real unit="1" start="1.0" min="0.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.butaneCracking.hydrogenOrder" valueReference="163749405" causality="parameter" variability="tunable" initial="exact" description="Order in hydrogen of the butaneCracking reactions">
      <Real unit="1" start="1.0" min="-4.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.butaneCracking.pressureExponent" valueReference="438296647" causality="parameter" variability="tunable" initial="exact" description="Exponent on the total pressure of the butaneCracking reactions">
      <Real unit="1" start="1.0" min="-4.0" max="4.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r19.k" valueReference="902181958" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC4 + H2 -&gt; 0.5 C1 + C2 + 0.5 C3 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.01" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r19.E" valueReference="197521956" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC4 + H2 -&gt; 0.5 C1 + C2 + 0.5 C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="45000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r20.k" valueReference="513450503" causality="parameter" variability="tunable" initial="exact" description="Rate constant of iC4 + H2 -&gt; C1 + C3 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.01" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r20.E" valueReference="882532324" causality="parameter" variability="tunable" initial="exact" description="Activation energy of iC4 + H2 -&gt; C1 + C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="45000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.cracking.activity" valueReference="163421692" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the cracking reactions">
      <Real unit="1" start="5.0" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r21.k" valueReference="700224530" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC5 + H2 -&gt; 0.25 C1 + 0.75 C2 + 0.75 C3 + 0.25 nC4 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.01" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r21.E" valueReference="398253183" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC5 + H2 -&gt; 0.25 C1 + 0.75 C2 + 0.75 C3 + 0.25 nC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="130000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r22.k" valueReference="397103865" causality="parameter" variability="tunable" initial="exact" description="Rate constant of iC5 + H2 -&gt; 0.25 C1 + 0.75 C2 + 0.75 C3 + 0.25 iC4 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.02" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r22.E" valueReference="699101011" causality="parameter" variability="tunable" initial="exact" description="Activation energy of iC5 + H2 -&gt; 0.25 C1 + 0.75 C2 + 0.75 C3 + 0.25 iC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="130000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r23.k" valueReference="583981064" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 + H2 -&gt; 0.25 C1 + 0.25 C2 + C3 + 0.25 nC4 + 0.25 nC5 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.015" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r23.E" valueReference="214873446" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 + H2 -&gt; 0.25 C1 + 0.25 C2 + C3 + 0.25 nC4 + 0.25 nC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="130000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r24.k" valueReference="167298842" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 + H2 -&gt; 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.02" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r24.E" valueReference="670627408" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 + H2 -&gt; 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="130000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r25.k" valueReference="622617943" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 + H2 -&gt; 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.02" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r25.E" valueReference="991699770" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 + H2 -&gt; 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="130000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r26.k" valueReference="66620844" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB23 + H2 -&gt; 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.04" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r26.E" valueReference="502838942" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB23 + H2 -&gt; 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="130000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r27.k" valueReference="511494189" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB22 + H2 -&gt; 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.04" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r27.E" valueReference="813465536" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB22 + H2 -&gt; 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="130000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.heptaneCracking.activity" valueReference="615772334" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the heptaneCracking reactions">
      <Real unit="1" start="1.89685" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r28.k" valueReference="621353181" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC7 + H2 -&gt; C2 + nC5 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="20.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r28.E" valueReference="185135087" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC7 + H2 -&gt; C2 + nC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="100000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r29.k" valueReference="281792328" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MH2 + H2 -&gt; C2 + iC5 at 265 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="200.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r29.E" valueReference="785095111" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MH2 + H2 -&gt; C2 + iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="100000.0" min="0.0" max="1000000.0"/>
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
    <ScalarVariable name="quality.RON.iC4" valueReference="731675554" causality="parameter" variability="tunable" initial="exact" description="Research octane number of iC4 in a blend">
      <Real unit="1" start="100.2" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.nC4" valueReference="453904240" causality="parameter" variability="tunable" initial="exact" description="Research octane number of nC4 in a blend">
      <Real unit="1" start="95.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.iC5" valueReference="714897933" causality="parameter" variability="tunable" initial="exact" description="Research octane number of iC5 in a blend">
      <Real unit="1" start="92.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.nC5" valueReference="470681859" causality="parameter" variability="tunable" initial="exact" description="Research octane number of nC5 in a blend">
      <Real unit="1" start="62.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.CP" valueReference="420420392" causality="parameter" variability="tunable" initial="exact" description="Research octane number of CP in a blend">
      <Real unit="1" start="102.3" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.DMB22" valueReference="24931624" causality="parameter" variability="tunable" initial="exact" description="Research octane number of DMB22 in a blend">
      <Real unit="1" start="95.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.DMB23" valueReference="41709247" causality="parameter" variability="tunable" initial="exact" description="Research octane number of DMB23 in a blend">
      <Real unit="1" start="105.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.MP2" valueReference="721055596" causality="parameter" variability="tunable" initial="exact" description="Research octane number of MP2 in a blend">
      <Real unit="1" start="74.4" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.MP3" valueReference="737833215" causality="parameter" variability="tunable" initial="exact" description="Research octane number of MP3 in a blend">
      <Real unit="1" start="75.5" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.nC6" valueReference="487459478" causality="parameter" variability="tunable" initial="exact" description="Research octane number of nC6 in a blend">
      <Real unit="1" start="24.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.MCP" valueReference="114328570" causality="parameter" variability="tunable" initial="exact" description="Research octane number of MCP in a blend">
      <Real unit="1" start="96.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.BZ" valueReference="353457011" causality="parameter" variability="tunable" initial="exact" description="Research octane number of BZ in a blend">
      <Real unit="1" start="120.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.CH" valueReference="17757536" causality="parameter" variability="tunable" initial="exact" description="Research octane number of CH in a blend">
      <Real unit="1" start="84.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.nC7" valueReference="504237097" causality="parameter" variability="tunable" initial="exact" description="Research octane number of nC7 in a blend">
      <Real unit="1" start="0.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.MH2" valueReference="988165990" causality="parameter" variability="tunable" initial="exact" description="Research octane number of MH2 in a blend">
      <Real unit="1" start="84.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.MCH" valueReference="516991426" causality="parameter" variability="tunable" initial="exact" description="Research octane number of MCH in a blend">
      <Real unit="1" start="74.8" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.RON.TOL" valueReference="665149262" causality="parameter" variability="tunable" initial="exact" description="Research octane number of TOL in a blend">
      <Real unit="1" start="120.1" min="-100.0" max="200.0"/>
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
      <Real unit="1" start="115.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.CH" valueReference="935270766" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of CH in a blend">
      <Real unit="1" start="77.2" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.nC7" valueReference="915782746" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of nC7 in a blend">
      <Real unit="1" start="0.0" min="-100.0" max="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.MON.MH2" valueReference="308202538" causality="parameter" variability="tunable" initial="exact" description="Motor octane number of MH2 in a blend">
      <Real unit="1" start="46.4" min="-100.0" max="200.0"/>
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
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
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
      <Real unit="1" start="1.0" min="0.01" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.interaction" valueReference="1014050721" causality="parameter" variability="tunable" initial="exact" description="Strength of the octane interaction">
      <Real unit="1" start="0.278011" min="0.0" max="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="quality.interactionExponent" valueReference="713981383" causality="parameter" variability="tunable" initial="exact" description="Exponent on the dipole moment in the octane interaction">
      <Real unit="1" start="0.8154" min="0.0" max="10.0"/>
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
      <Unknown index="170"/>
      <Unknown index="173"/>
      <Unknown index="176"/>
      <Unknown index="179"/>
      <Unknown index="182"/>
      <Unknown index="183"/>
      <Unknown index="184"/>
      <Unknown index="185"/>
      <Unknown index="186"/>
      <Unknown index="187"/>
      <Unknown index="243"/>
      <Unknown index="244"/>
      <Unknown index="245"/>
      <Unknown index="246"/>
      <Unknown index="247"/>
      <Unknown index="248"/>
      <Unknown index="249"/>
      <Unknown index="250"/>
      <Unknown index="251"/>
      <Unknown index="252"/>
      <Unknown index="253"/>
      <Unknown index="254"/>
      <Unknown index="255"/>
      <Unknown index="256"/>
      <Unknown index="257" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="258" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="259"/>
      <Unknown index="260"/>
      <Unknown index="261"/>
      <Unknown index="262"/>
      <Unknown index="263"/>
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
      <Unknown index="289" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="290" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="291" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="292" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="293" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="294" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="295" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="296" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="297"/>
      <Unknown index="305" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="306" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="307"/>
      <Unknown index="308"/>
      <Unknown index="309"/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="170"/>
      <Unknown index="173"/>
      <Unknown index="176"/>
      <Unknown index="179"/>
      <Unknown index="182"/>
      <Unknown index="183"/>
      <Unknown index="184"/>
      <Unknown index="185"/>
      <Unknown index="186"/>
      <Unknown index="187"/>
      <Unknown index="243"/>
      <Unknown index="244"/>
      <Unknown index="245"/>
      <Unknown index="246"/>
      <Unknown index="247"/>
      <Unknown index="248"/>
      <Unknown index="249"/>
      <Unknown index="250"/>
      <Unknown index="251"/>
      <Unknown index="252"/>
      <Unknown index="253"/>
      <Unknown index="254"/>
      <Unknown index="255"/>
      <Unknown index="256"/>
      <Unknown index="257" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 188 189 190 191 192 193 194 195 196 197 198 199 200 201 202 203 204 205 206 207 208 209 210 211 212 213 214 215 216 217 218 219 220 221 222 223 224 225 226 227 228 229 230 231 232 233 234 235 236 237 238 239 240 241 242"/>
      <Unknown index="258" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="259"/>
      <Unknown index="260"/>
      <Unknown index="261"/>
      <Unknown index="262"/>
      <Unknown index="263"/>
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
      <Unknown index="289" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 298 299 300 301 302 303 304"/>
      <Unknown index="290" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="291" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="292" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="293" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 298 299 300 301 302 303 304"/>
      <Unknown index="294" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="295" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="296" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="297"/>
      <Unknown index="305" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 298 299 300 301 302 303 304"/>
      <Unknown index="306" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 298 299 300 301 302 303 304"/>
      <Unknown index="307"/>
      <Unknown index="308"/>
      <Unknown index="309"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
