<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="isom-unit" guid="{0f2658b6-242b-0b50-83e5-0c366fbfdc97}" description="Whole isomerization unit, with lead and lag beds, a stabilizer and a deisohexanizer recycle" generationTool="Naphtha Twin" variableNamingConvention="structured" numberOfEventIndicators="0">
  <ModelExchange modelIdentifier="isom_unit" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
  <CoSimulation modelIdentifier="isom_unit" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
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
      <Real unit="K" displayUnit="degC" start="313.15" min="173.15" max="1073.15"/>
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
      <Real unit="mol/s" displayUnit="kmol/h" start="0.15293448783578203" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC4" valueReference="476431566" causality="input" variability="continuous" description="Flow of n-butane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.6117379513431281" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.iC5" valueReference="85197946" causality="input" variability="continuous" description="Flow of isopentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="16.755500077601994" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC5" valueReference="493209185" causality="input" variability="continuous" description="Flow of n-pentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="30.307742787427134" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.CP" valueReference="1054260812" causality="input" variability="continuous" description="Flow of cyclopentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="3.295330880529839" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.DMB22" valueReference="626298908" causality="input" variability="continuous" description="Flow of 2,2-dimethylbutane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.7220419180404031" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.DMB23" valueReference="643076527" causality="input" variability="continuous" description="Flow of 2,3-dimethylbutane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="1.4440838360808061" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MP2" valueReference="460317447" causality="input" variability="continuous" description="Flow of 2-methylpentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="11.140075306909079" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MP3" valueReference="477095064" causality="input" variability="continuous" description="Flow of 3-methylpentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="7.52986571670706" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC6" valueReference="442876328" causality="input" variability="continuous" description="Flow of n-hexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="23.1053413772929" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MCP" valueReference="189782761" causality="input" variability="continuous" description="Flow of methylcyclopentane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="9.928240473391181" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.BZ" valueReference="1054407911" causality="input" variability="continuous" description="Flow of benzene in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="2.2759389329169277" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.CH" valueReference="651597956" causality="input" variability="continuous" description="Flow of cyclohexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="3.907924441653976" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.nC7" valueReference="459653947" causality="input" variability="continuous" description="Flow of n-heptane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.1774194968458473" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MH2" valueReference="727427837" causality="input" variability="continuous" description="Flow of 2-methylhexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.44354874211461826" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.MCH" valueReference="324003713" causality="input" variability="continuous" description="Flow of methylcyclohexane in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.27159320443927243" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.flow.TOL" valueReference="956026864" causality="input" variability="continuous" description="Flow of toluene in the feed">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.T" valueReference="601911640" causality="input" variability="continuous" description="Temperature of the makeUp">
      <Real unit="K" displayUnit="degC" start="313.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.P" valueReference="669022116" causality="input" variability="continuous" description="Absolute pressure of the makeUp">
      <Real unit="Pa" displayUnit="bar" start="3600000.0" min="1000.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.H2" valueReference="372757920" causality="input" variability="continuous" description="Flow of hydrogen in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="32.50000000000001" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.C1" valueReference="558444562" causality="input" variability="continuous" description="Flow of methane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="1.4444444444444446" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.C2" valueReference="541666943" causality="input" variability="continuous" description="Flow of ethane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="1.263888888888889" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.C3" valueReference="524889324" causality="input" variability="continuous" description="Flow of propane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.7222222222222223" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.iC4" valueReference="578007667" causality="input" variability="continuous" description="Flow of isobutane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.10833333333333335" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.nC4" valueReference="908705844" causality="input" variability="continuous" description="Flow of n-butane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.07222222222222223" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.iC5" valueReference="594785284" causality="input" variability="continuous" description="Flow of isopentane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.nC5" valueReference="891928231" causality="input" variability="continuous" description="Flow of n-pentane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.CP" valueReference="38312582" causality="input" variability="continuous" description="Flow of cyclopentane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.DMB22" valueReference="14492306" causality="input" variability="continuous" description="Flow of 2,2-dimethylbutane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.DMB23" valueReference="1071456508" causality="input" variability="continuous" description="Flow of 2,3-dimethylbutane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.MP2" valueReference="394614424" causality="input" variability="continuous" description="Flow of 2-methylpentane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.MP3" valueReference="377836811" causality="input" variability="continuous" description="Flow of 3-methylpentane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.nC6" valueReference="942261086" causality="input" variability="continuous" description="Flow of n-hexane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.MCP" valueReference="1068503512" causality="input" variability="continuous" description="Flow of methylcyclopentane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.BZ" valueReference="105275961" causality="input" variability="continuous" description="Flow of benzene in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.CH" valueReference="440975438" causality="input" variability="continuous" description="Flow of cyclohexane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.nC7" valueReference="925483465" causality="input" variability="continuous" description="Flow of n-heptane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.MH2" valueReference="127504034" causality="input" variability="continuous" description="Flow of 2-methylhexane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.MCH" valueReference="665840656" causality="input" variability="continuous" description="Flow of methylcyclohexane in the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h" start="0.0" min="0.0" max="100000.0"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.flow.TOL" valueReference="218775820" causality="input" variability="continuous" description="Flow of toluene in the makeUp">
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
    <ScalarVariable name="kinetics.r37.k" valueReference="493981885" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC4 &lt;=&gt; iC4 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="4.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r37.E" valueReference="57789580" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC4 &lt;=&gt; iC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="100000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.pentanes.activity" valueReference="524622426" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the pentanes reactions">
      <Real unit="1" start="0.818219" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r1.k" valueReference="1032253867" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC5 &lt;=&gt; iC5 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="40.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r1.E" valueReference="461840612" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC5 &lt;=&gt; iC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="100000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.hexanes.activity" valueReference="195646521" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the hexanes reactions">
      <Real unit="1" start="1.0" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r3.k" valueReference="936798753" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 &lt;=&gt; MP2 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="30.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r3.E" valueReference="299249231" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 &lt;=&gt; MP2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r5.k" valueReference="433354735" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 &lt;=&gt; MP3 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="20.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r5.E" valueReference="1070878466" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 &lt;=&gt; MP3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r58.k" valueReference="366341980" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC7 &lt;=&gt; MH2 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="100.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r58.E" valueReference="1003891506" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC7 &lt;=&gt; MH2">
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
    <ScalarVariable name="kinetics.r7.k" valueReference="317085478" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 &lt;=&gt; MP3 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="40.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r7.E" valueReference="887498729" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 &lt;=&gt; MP3">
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
    <ScalarVariable name="kinetics.r11.k" valueReference="1010187804" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 &lt;=&gt; DMB23 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="30.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r11.E" valueReference="573969710" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 &lt;=&gt; DMB23">
      <Real unit="J/mol" displayUnit="kJ/mol" start="80000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r15.k" valueReference="669259027" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 &lt;=&gt; DMB23 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="20.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r15.E" valueReference="367261881" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 &lt;=&gt; DMB23">
      <Real unit="J/mol" displayUnit="kJ/mol" start="80000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.neohexane.activity" valueReference="87828204" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the neohexane reactions">
      <Real unit="1" start="1.18144" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r9.k" valueReference="377047408" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 &lt;=&gt; DMB22 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="8.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r9.E" valueReference="75050270" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 &lt;=&gt; DMB22">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r13.k" valueReference="919826609" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 &lt;=&gt; DMB22 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="4.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r13.E" valueReference="416523832" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 &lt;=&gt; DMB22">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r18.k" valueReference="15317330" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB23 &lt;=&gt; DMB22 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="100.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r18.E" valueReference="787087804" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB23 &lt;=&gt; DMB22">
      <Real unit="J/mol" displayUnit="kJ/mol" start="90000.0" min="0.0" max="1000000.0"/>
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
    <ScalarVariable name="kinetics.r23.k" valueReference="583981064" causality="parameter" variability="tunable" initial="exact" description="Rate constant of CH &lt;=&gt; MCP at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="50.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r23.E" valueReference="214873446" causality="parameter" variability="tunable" initial="exact" description="Activation energy of CH &lt;=&gt; MCP">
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
    <ScalarVariable name="kinetics.r19.k" valueReference="902181958" causality="parameter" variability="tunable" initial="exact" description="Rate constant of BZ + 3 H2 -&gt; CH at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="400.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r19.E" valueReference="197521956" causality="parameter" variability="tunable" initial="exact" description="Activation energy of BZ + 3 H2 -&gt; CH">
      <Real unit="J/mol" displayUnit="kJ/mol" start="50000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r21.k" valueReference="700224530" causality="parameter" variability="tunable" initial="exact" description="Rate constant of BZ + 3 H2 -&gt; MCP at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="400.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r21.E" valueReference="398253183" causality="parameter" variability="tunable" initial="exact" description="Activation energy of BZ + 3 H2 -&gt; MCP">
      <Real unit="J/mol" displayUnit="kJ/mol" start="50000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r56.k" valueReference="214579547" causality="parameter" variability="tunable" initial="exact" description="Rate constant of TOL + 3 H2 -&gt; MCH at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="800.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r56.E" valueReference="919213750" causality="parameter" variability="tunable" initial="exact" description="Activation energy of TOL + 3 H2 -&gt; MCH">
      <Real unit="J/mol" displayUnit="kJ/mol" start="50000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.ringOpening.activity" valueReference="301737834" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the ringOpening reactions">
      <Real unit="1" start="8.0" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r26.k" valueReference="66620844" causality="parameter" variability="tunable" initial="exact" description="Rate constant of CH + H2 -&gt; nC6 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="4.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r26.E" valueReference="502838942" causality="parameter" variability="tunable" initial="exact" description="Activation energy of CH + H2 -&gt; nC6">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r28.k" valueReference="621353181" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; MP2 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="1.6" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r28.E" valueReference="185135087" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; MP2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r30.k" valueReference="492102948" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; MP3 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="1.6" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r30.E" valueReference="1062516203" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; MP3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r32.k" valueReference="608372205" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; DMB22 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r32.E" valueReference="172154115" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; DMB22">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r34.k" valueReference="38074402" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCP + H2 -&gt; DMB23 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.4" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r34.E" valueReference="474266701" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCP + H2 -&gt; DMB23">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r35.k" valueReference="382832338" causality="parameter" variability="tunable" initial="exact" description="Rate constant of CP + H2 -&gt; nC5 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="1.5" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r35.E" valueReference="953245595" causality="parameter" variability="tunable" initial="exact" description="Activation energy of CP + H2 -&gt; nC5">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r57.k" valueReference="38044938" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MCH + H2 -&gt; MH2 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="4.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r57.E" valueReference="340042080" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MCH + H2 -&gt; MH2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="125000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.cracking.activity" valueReference="163421692" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the cracking reactions">
      <Real unit="1" start="0.2" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r39.k" valueReference="992203023" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC5 + H2 -&gt; C3 + C2 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.03" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r39.E" valueReference="354653501" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC5 + H2 -&gt; C3 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r40.k" valueReference="603368396" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC5 + H2 -&gt; nC4 + C1 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.02" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r40.E" valueReference="1039560701" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC5 + H2 -&gt; nC4 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r41.k" valueReference="1069030093" causality="parameter" variability="tunable" initial="exact" description="Rate constant of iC5 + H2 -&gt; iC4 + C1 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.08" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r41.E" valueReference="297285410" causality="parameter" variability="tunable" initial="exact" description="Activation energy of iC5 + H2 -&gt; iC4 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r42.k" valueReference="704149562" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 + H2 -&gt; 2 C3 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.02" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r42.E" valueReference="133710512" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 + H2 -&gt; 2 C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r43.k" valueReference="85623670" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 + H2 -&gt; nC5 + C1 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.005" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r43.E" valueReference="454731288" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 + H2 -&gt; nC5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r44.k" valueReference="954639769" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC6 + H2 -&gt; nC4 + C2 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.015" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r44.E" valueReference="182869299" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC6 + H2 -&gt; nC4 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r45.k" valueReference="67775147" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 + H2 -&gt; iC4 + C2 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.03" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r45.E" valueReference="772435141" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 + H2 -&gt; iC4 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r46.k" valueReference="1050198055" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 + H2 -&gt; iC5 + C1 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.01" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r46.E" valueReference="345563846" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 + H2 -&gt; iC5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r47.k" valueReference="163333425" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 + H2 -&gt; nC5 + C1 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.01" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r47.E" valueReference="935078108" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 + H2 -&gt; nC5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r48.k" valueReference="721691045" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP2 + H2 -&gt; 2 C3 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.04" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r48.E" valueReference="352609220" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP2 + H2 -&gt; 2 C3">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r49.k" valueReference="103268327" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 + H2 -&gt; iC5 + C1 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.01" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r49.E" valueReference="673681578" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 + H2 -&gt; iC5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r50.k" valueReference="253242213" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 + H2 -&gt; nC4 + C2 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.05" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r50.E" valueReference="622349835" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 + H2 -&gt; nC4 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r51.k" valueReference="861322347" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MP3 + H2 -&gt; nC5 + C1 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.01" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r51.E" valueReference="290883297" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MP3 + H2 -&gt; nC5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r52.k" valueReference="152538428" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB22 + H2 -&gt; iC5 + C1 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.03" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r52.E" valueReference="454509779" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB22 + H2 -&gt; iC5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r53.k" valueReference="770961148" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB22 + H2 -&gt; iC4 + C2 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.09" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r53.E" valueReference="133437423" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB22 + H2 -&gt; iC4 + C2">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r54.k" valueReference="330848800" causality="parameter" variability="tunable" initial="exact" description="Rate constant of DMB23 + H2 -&gt; iC5 + C1 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="0.1" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r54.E" valueReference="28851662" causality="parameter" variability="tunable" initial="exact" description="Activation energy of DMB23 + H2 -&gt; iC5 + C1">
      <Real unit="J/mol" displayUnit="kJ/mol" start="150000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.heptaneCracking.activity" valueReference="615772334" causality="parameter" variability="tunable" initial="exact" description="Multiplier on the rates of the heptaneCracking reactions">
      <Real unit="1" start="1.0" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="kinetics.r55.k" valueReference="133629013" causality="parameter" variability="tunable" initial="exact" description="Rate constant of nC7 + H2 -&gt; C3 + iC4 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="20.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r55.E" valueReference="502736631" causality="parameter" variability="tunable" initial="exact" description="Activation energy of nC7 + H2 -&gt; C3 + iC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="120000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r59.k" valueReference="995210464" causality="parameter" variability="tunable" initial="exact" description="Rate constant of MH2 + H2 -&gt; C3 + iC4 at 170 degC, in kmol/(m3.h)">
      <Real unit="kmol/(m3.h)" start="20.0" min="0.0" max="1.0E60"/>
    </ScalarVariable>
    <ScalarVariable name="kinetics.r59.E" valueReference="693213322" causality="parameter" variability="tunable" initial="exact" description="Activation energy of MH2 + H2 -&gt; C3 + iC4">
      <Real unit="J/mol" displayUnit="kJ/mol" start="120000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="feed.poison" valueReference="391568870" causality="input" variability="continuous" description="Moles of catalyst poison for each mole of hydrocarbon in the feed">
      <Real unit="1" displayUnit="%" start="0.0" min="0.0" max="0.01"/>
    </ScalarVariable>
    <ScalarVariable name="chargePump.P" valueReference="214797505" causality="input" variability="continuous" description="Absolute pressure of chargePump">
      <Real unit="Pa" displayUnit="bar" start="3500000.0" min="1000.0" max="3.0E7"/>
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
    <ScalarVariable name="coldExchanger.duty" valueReference="251217929" causality="output" variability="continuous" initial="calculated" description="Heat passed from the hot to the cold side of coldExchanger">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="coldExchanger.UA" valueReference="449125353" causality="parameter" variability="tunable" initial="exact" description="Coefficient times area of coldExchanger">
      <Real unit="W/K" displayUnit="kW/K" start="80000.0" min="0.0" max="1.0E10"/>
    </ScalarVariable>
    <ScalarVariable name="coldExchanger.coldPressureDrop" valueReference="555409728" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in the cold side of coldExchanger">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="50000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="coldExchanger.hotPressureDrop" valueReference="460066011" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in the hot side of coldExchanger">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="50000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="hotExchanger.duty" valueReference="756462288" causality="output" variability="continuous" initial="calculated" description="Heat passed from the hot to the cold side of hotExchanger">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="hotExchanger.UA" valueReference="466346978" causality="parameter" variability="tunable" initial="exact" description="Coefficient times area of hotExchanger">
      <Real unit="W/K" displayUnit="kW/K" start="12000.0" min="0.0" max="1.0E10"/>
    </ScalarVariable>
    <ScalarVariable name="hotExchanger.coldPressureDrop" valueReference="221021003" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in the cold side of hotExchanger">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="50000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="hotExchanger.hotPressureDrop" valueReference="46653917" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in the hot side of hotExchanger">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="50000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.T" valueReference="935112010" causality="input" variability="continuous" description="Outlet temperature asked of heater1">
      <Real unit="K" displayUnit="degC" start="428.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.duty" valueReference="591835817" causality="output" variability="continuous" initial="calculated" description="Heat added by heater1; negative when it cools">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.pressureDrop" valueReference="491093874" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in heater1">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="50000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.activity" valueReference="811382288" causality="input" variability="continuous" description="Multiplier on every rate in bed1">
      <Real unit="1" start="1.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed1.timeOnStream" valueReference="417564082" causality="input" variability="continuous" description="Time that bed1 has coked and taken poison at the present feed">
      <Real unit="s" start="0.0" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="cooler1.T" valueReference="13519452" causality="input" variability="continuous" description="Outlet temperature asked of cooler1">
      <Real unit="K" displayUnit="degC" start="418.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="cooler1.duty" valueReference="484192686" causality="output" variability="continuous" initial="calculated" description="Heat added by cooler1; negative when it cools">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="cooler1.pressureDrop" valueReference="133074145" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in cooler1">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="30000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.activity" valueReference="794150592" causality="input" variability="continuous" description="Multiplier on every rate in bed2">
      <Real unit="1" start="1.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="bed2.timeOnStream" valueReference="227253433" causality="input" variability="continuous" description="Time that bed2 has coked and taken poison at the present feed">
      <Real unit="s" start="0.0" min="0.0" max="1.0E9"/>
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
    <ScalarVariable name="letdown.P" valueReference="1049077518" causality="input" variability="continuous" description="Absolute pressure of letdown">
      <Real unit="Pa" displayUnit="bar" start="1800000.0" min="1000.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="letdown.outletT" valueReference="316044971" causality="output" variability="continuous" initial="calculated" description="Outlet temperature of letdown">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.P" valueReference="730765578" causality="input" variability="continuous" description="Absolute pressure of stabilizer">
      <Real unit="Pa" displayUnit="bar" start="1700000.0" min="1000.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.deltaP" valueReference="779490267" causality="input" variability="continuous" description="Pressure drop over the stages of stabilizer">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="30000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.refluxToFeed" valueReference="1013885213" causality="input" variability="continuous" description="The mass of reflux over that of the tower's feed, in stabilizer">
      <Real unit="1" start="0.2" min="0.001" max="100.0"/>
    </ScalarVariable>
    <ScalarVariable name="stabilizer.topT" valueReference="1067537670" causality="input" variability="continuous" description="The temperature of a partial condenser, in stabilizer">
      <Real unit="K" displayUnit="degC" start="311.15" min="173.15" max="1073.15"/>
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
    <ScalarVariable name="stabilizer.bottomT" valueReference="41168387" causality="output" variability="continuous" initial="calculated" description="Reboiler temperature of stabilizer">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="deisohexanizer.P" valueReference="705584718" causality="input" variability="continuous" description="Absolute pressure of deisohexanizer">
      <Real unit="Pa" displayUnit="bar" start="200000.0" min="1000.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="deisohexanizer.deltaP" valueReference="604936197" causality="input" variability="continuous" description="Pressure drop over the stages of deisohexanizer">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="70000.0" min="0.0" max="1000000.0"/>
    </ScalarVariable>
    <ScalarVariable name="deisohexanizer.refluxRatio" valueReference="356126921" causality="input" variability="continuous" description="Moles of reflux for each mole of distillate, in deisohexanizer">
      <Real unit="1" start="7.0" min="0.001" max="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="deisohexanizer.distillateShare" valueReference="51507388" causality="input" variability="continuous" description="The top product's share of the mass of the tower's feed, in deisohexanizer">
      <Real unit="1" displayUnit="%" start="0.43" min="1.0E-6" max="0.999999"/>
    </ScalarVariable>
    <ScalarVariable name="deisohexanizer.sideShare" valueReference="969411692" causality="input" variability="continuous" description="Side draw's share of the feed of deisohexanizer">
      <Real unit="1" displayUnit="%" start="0.52" min="0.0" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="deisohexanizer.reflux" valueReference="567006051" causality="output" variability="continuous" initial="calculated" description="The mass flow of reflux, in deisohexanizer">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="deisohexanizer.distillate" valueReference="142446839" causality="output" variability="continuous" initial="calculated" description="The mass flow of the top product, in deisohexanizer">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="deisohexanizer.sideFlow" valueReference="869627534" causality="output" variability="continuous" initial="calculated" description="Mass flow of the side draw of deisohexanizer">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="deisohexanizer.bottoms" valueReference="1049986329" causality="output" variability="continuous" initial="calculated" description="The mass flow of the bottoms, in deisohexanizer">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="deisohexanizer.reboilerDuty" valueReference="282734863" causality="output" variability="continuous" initial="calculated" description="Heat added by the reboiler of deisohexanizer">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="deisohexanizer.condenserDuty" valueReference="125268640" causality="output" variability="continuous" initial="calculated" description="Heat added, and so negative, by the condenser of deisohexanizer">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="deisohexanizer.topT" valueReference="175391151" causality="output" variability="continuous" initial="calculated" description="Condenser temperature of deisohexanizer">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="deisohexanizer.bottomT" valueReference="529880140" causality="output" variability="continuous" initial="calculated" description="Reboiler temperature of deisohexanizer">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="recyclePump.pressureRise" valueReference="971834625" causality="input" variability="continuous" description="Pressure added by recyclePump">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="250000.0" min="0.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="recyclePump.efficiency" valueReference="542109517" causality="parameter" variability="tunable" initial="exact" description="Isentropic efficiency of recyclePump">
      <Real unit="1" displayUnit="%" start="0.75" min="0.05" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="recyclePump.work" valueReference="754665903" causality="output" variability="continuous" initial="calculated" description="Shaft power of recyclePump">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="recyclePump.outletT" valueReference="338867785" causality="output" variability="continuous" initial="calculated" description="Outlet temperature of recyclePump">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="recycleCooler.T" valueReference="941319795" causality="input" variability="continuous" description="Outlet temperature asked of recycleCooler">
      <Real unit="K" displayUnit="degC" start="318.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="recycleCooler.duty" valueReference="625933116" causality="output" variability="continuous" initial="calculated" description="Heat added by recycleCooler; negative when it cools">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="recycleCooler.pressureDrop" valueReference="722059749" causality="parameter" variability="tunable" initial="exact" description="Pressure lost in recycleCooler">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="50000.0" min="0.0" max="1.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="bottomsCooler.T" valueReference="307877160" causality="input" variability="continuous" description="Outlet temperature asked of bottomsCooler">
      <Real unit="K" displayUnit="degC" start="318.15" min="173.15" max="1073.15"/>
    </ScalarVariable>
    <ScalarVariable name="bottomsCooler.duty" valueReference="323902555" causality="output" variability="continuous" initial="calculated" description="Heat added by bottomsCooler; negative when it cools">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="productPump.pressureRise" valueReference="810650702" causality="input" variability="continuous" description="Pressure added by productPump">
      <Real unit="Pa" displayUnit="bar" relativeQuantity="true" start="400000.0" min="0.0" max="3.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="productPump.efficiency" valueReference="1001302834" causality="parameter" variability="tunable" initial="exact" description="Isentropic efficiency of productPump">
      <Real unit="1" displayUnit="%" start="0.75" min="0.05" max="1.0"/>
    </ScalarVariable>
    <ScalarVariable name="productPump.work" valueReference="221251167" causality="output" variability="continuous" initial="calculated" description="Shaft power of productPump">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="productPump.outletT" valueReference="793043572" causality="output" variability="continuous" initial="calculated" description="Outlet temperature of productPump">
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
    <ScalarVariable name="offGas.T" valueReference="653457017" causality="output" variability="continuous" initial="calculated" description="Temperature of the offGas">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.P" valueReference="720567493" causality="output" variability="continuous" initial="calculated" description="Absolute pressure of the offGas">
      <Real unit="Pa" displayUnit="bar"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.vaporFraction" valueReference="215353882" causality="output" variability="continuous" initial="calculated" description="Molar vapor fraction of the offGas">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.H2" valueReference="21808958" causality="output" variability="continuous" initial="calculated" description="Flow of hydrogen in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.C1" valueReference="1043445127" causality="output" variability="continuous" initial="calculated" description="Flow of methane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.C2" valueReference="1060222746" causality="output" variability="continuous" initial="calculated" description="Flow of ethane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.C3" valueReference="3258540" causality="output" variability="continuous" initial="calculated" description="Flow of propane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.iC4" valueReference="155005293" causality="output" variability="continuous" initial="calculated" description="Flow of isobutane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.nC4" valueReference="561599813" causality="output" variability="continuous" initial="calculated" description="Flow of n-butane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.iC5" valueReference="138227674" causality="output" variability="continuous" initial="calculated" description="Flow of isopentane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.nC5" valueReference="578377430" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.CP" valueReference="489809493" causality="output" variability="continuous" initial="calculated" description="Flow of cyclopentane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.DMB22" valueReference="845152669" causality="output" variability="continuous" initial="calculated" description="Flow of 2,2-dimethylbutane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.DMB23" valueReference="861930290" causality="output" variability="continuous" initial="calculated" description="Flow of 2,3-dimethylbutane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.MP2" valueReference="795421706" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylpentane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.MP3" valueReference="812199321" causality="output" variability="continuous" initial="calculated" description="Flow of 3-methylpentane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.nC6" valueReference="595155051" causality="output" variability="continuous" initial="calculated" description="Flow of n-hexane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.MCP" valueReference="193917556" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclopentane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.BZ" valueReference="422846110" causality="output" variability="continuous" initial="calculated" description="Flow of benzene in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.CH" valueReference="87146637" causality="output" variability="continuous" initial="calculated" description="Flow of cyclohexane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.nC7" valueReference="611932668" causality="output" variability="continuous" initial="calculated" description="Flow of n-heptane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.MH2" valueReference="528311312" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylhexane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.MCH" valueReference="59696604" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclohexane in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.flow.TOL" valueReference="853768570" causality="output" variability="continuous" initial="calculated" description="Flow of toluene in the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.molarFlow" valueReference="431985886" causality="output" variability="continuous" initial="calculated" description="Total molar flow of the offGas">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.massFlow" valueReference="728826484" causality="output" variability="continuous" initial="calculated" description="Total mass flow of the offGas">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.molarMass" valueReference="803267714" causality="output" variability="continuous" initial="calculated" description="Mean molar mass of the offGas">
      <Real unit="kg/mol" displayUnit="g/mol"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.enthalpyFlow" valueReference="246804451" causality="output" variability="continuous" initial="calculated" description="Enthalpy flow of the offGas, from the elements in their standard states at 298.15 K">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.volumeFlow" valueReference="310851395" causality="output" variability="continuous" initial="calculated" description="Flow of the hydrocarbons of the offGas as liquid at 15.6 degC">
      <Real unit="m3/s" displayUnit="m3/h"/>
    </ScalarVariable>
    <ScalarVariable name="offGas.hydrogenRatio" valueReference="381539785" causality="output" variability="continuous" initial="calculated" description="Moles of hydrogen for each mole of hydrocarbon in the offGas, up to 1000">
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
    <ScalarVariable name="makeUp.vaporFraction" valueReference="301012166" causality="output" variability="continuous" initial="calculated" description="Molar vapor fraction of the makeUp">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.molarFlow" valueReference="591603973" causality="output" variability="continuous" initial="calculated" description="Total molar flow of the makeUp">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.massFlow" valueReference="500741549" causality="output" variability="continuous" initial="calculated" description="Total mass flow of the makeUp">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.molarMass" valueReference="167943366" causality="output" variability="continuous" initial="calculated" description="Mean molar mass of the makeUp">
      <Real unit="kg/mol" displayUnit="g/mol"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.enthalpyFlow" valueReference="705084113" causality="output" variability="continuous" initial="calculated" description="Enthalpy flow of the makeUp, from the elements in their standard states at 298.15 K">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.volumeFlow" valueReference="1040224907" causality="output" variability="continuous" initial="calculated" description="Flow of the hydrocarbons of the makeUp as liquid at 15.6 degC">
      <Real unit="m3/s" displayUnit="m3/h"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.hydrogenRatio" valueReference="169730659" causality="output" variability="continuous" initial="calculated" description="Moles of hydrogen in the makeUp for each mole of the liquid charge, up to 1000">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="feed.LHSV" valueReference="210129975" causality="output" variability="continuous" initial="calculated" description="Standard liquid volume of feed over the volume of all beds">
      <Real unit="1/s" displayUnit="1/h"/>
    </ScalarVariable>
    <ScalarVariable name="hydrogenConsumption" valueReference="137294599" causality="output" variability="continuous" initial="calculated" description="Hydrogen fed minus hydrogen leaving; negative when it is made">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.RON" valueReference="209659841" causality="output" variability="continuous" initial="calculated" description="Research octane number, if stabilized like the product, in the stream makeUp">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.MON" valueReference="848564445" causality="output" variability="continuous" initial="calculated" description="Motor octane number, if stabilized like the product, in the stream makeUp">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.RVP" valueReference="884534669" causality="output" variability="continuous" initial="calculated" description="Vapor pressure at 37.8 degC of the ethane and heavier in the stream makeUp">
      <Real unit="Pa" displayUnit="bar"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.specificGravity" valueReference="317961024" causality="output" variability="continuous" initial="calculated" description="Density over water's at 15.6 degC, of the ethane and heavier in the stream makeUp">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.gasGravity" valueReference="980791192" causality="output" variability="continuous" initial="calculated" description="Molar mass over air's in the stream makeUp">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="makeUp.hydrogenPurity" valueReference="330782651" causality="output" variability="continuous" initial="calculated" description="Mole fraction of hydrogen in the stream makeUp">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.T" valueReference="133945629" causality="output" variability="continuous" initial="calculated" description="Temperature of the stabilized">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.P" valueReference="66835153" causality="output" variability="continuous" initial="calculated" description="Absolute pressure of the stabilized">
      <Real unit="Pa" displayUnit="bar"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.vaporFraction" valueReference="578876707" causality="output" variability="continuous" initial="calculated" description="Molar vapor fraction of the stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.H2" valueReference="643927540" causality="output" variability="continuous" initial="calculated" description="Flow of hydrogen in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.C1" valueReference="290118932" causality="output" variability="continuous" initial="calculated" description="Flow of methane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.C2" valueReference="273341313" causality="output" variability="continuous" initial="calculated" description="Flow of ethane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.C3" valueReference="256563698" causality="output" variability="continuous" initial="calculated" description="Flow of propane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.iC4" valueReference="1049920215" causality="output" variability="continuous" initial="calculated" description="Flow of isobutane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.nC4" valueReference="696252560" causality="output" variability="continuous" initial="calculated" description="Flow of n-butane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.iC5" valueReference="1066697832" causality="output" variability="continuous" initial="calculated" description="Flow of isopentane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.nC5" valueReference="679474947" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.CP" valueReference="843754568" causality="output" variability="continuous" initial="calculated" description="Flow of cyclopentane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.DMB22" valueReference="816003533" causality="output" variability="continuous" initial="calculated" description="Flow of 2,2-dimethylbutane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.DMB23" valueReference="799225914" causality="output" variability="continuous" initial="calculated" description="Flow of 2,3-dimethylbutane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.MP2" valueReference="321604972" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylpentane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.MP3" valueReference="304827359" causality="output" variability="continuous" initial="calculated" description="Flow of 3-methylpentane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.nC6" valueReference="729807802" causality="output" variability="continuous" initial="calculated" description="Flow of n-hexane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.MCP" valueReference="990219598" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclopentane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.BZ" valueReference="910692158" causality="output" variability="continuous" initial="calculated" description="Flow of benzene in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.CH" valueReference="709533616" causality="output" variability="continuous" initial="calculated" description="Flow of cyclohexane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.nC7" valueReference="713030181" causality="output" variability="continuous" initial="calculated" description="Flow of n-heptane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.MH2" valueReference="586103924" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylhexane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.MCH" valueReference="587556742" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclohexane in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.flow.TOL" valueReference="131331251" causality="output" variability="continuous" initial="calculated" description="Flow of toluene in the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.molarFlow" valueReference="1037380986" causality="output" variability="continuous" initial="calculated" description="Total molar flow of the stabilized">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFlow" valueReference="929700760" causality="output" variability="continuous" initial="calculated" description="Total mass flow of the stabilized">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.molarMass" valueReference="854538290" causality="output" variability="continuous" initial="calculated" description="Mean molar mass of the stabilized">
      <Real unit="kg/mol" displayUnit="g/mol"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.enthalpyFlow" valueReference="116108149" causality="output" variability="continuous" initial="calculated" description="Enthalpy flow of the stabilized, from the elements in their standard states at 298.15 K">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFlow" valueReference="881394543" causality="output" variability="continuous" initial="calculated" description="Flow of the hydrocarbons of the stabilized as liquid at 15.6 degC">
      <Real unit="m3/s" displayUnit="m3/h"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.hydrogenRatio" valueReference="326510004" causality="output" variability="continuous" initial="calculated" description="Moles of hydrogen for each mole of hydrocarbon in the stabilized, up to 1000">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.RON" valueReference="328674863" causality="output" variability="continuous" initial="calculated" description="Research octane number, if stabilized like the product, in the stream stabilized">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.MON" valueReference="307098544" causality="output" variability="continuous" initial="calculated" description="Motor octane number, if stabilized like the product, in the stream stabilized">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.RVP" valueReference="861442835" causality="output" variability="continuous" initial="calculated" description="Vapor pressure at 37.8 degC of the ethane and heavier in the stream stabilized">
      <Real unit="Pa" displayUnit="bar"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.specificGravity" valueReference="666513558" causality="output" variability="continuous" initial="calculated" description="Density over water's at 15.6 degC, of the ethane and heavier in the stream stabilized">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.gasGravity" valueReference="482868573" causality="output" variability="continuous" initial="calculated" description="Molar mass over air's in the stream stabilized">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.hydrogenPurity" valueReference="900943974" causality="output" variability="continuous" initial="calculated" description="Mole fraction of hydrogen in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.H2" valueReference="684100138" causality="output" variability="continuous" initial="calculated" description="Mole fraction of hydrogen in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.C1" valueReference="565523972" causality="output" variability="continuous" initial="calculated" description="Mole fraction of methane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.C2" valueReference="515191117" causality="output" variability="continuous" initial="calculated" description="Mole fraction of ethane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.C3" valueReference="531968734" causality="output" variability="continuous" initial="calculated" description="Mole fraction of propane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.iC4" valueReference="833831422" causality="output" variability="continuous" initial="calculated" description="Mole fraction of isobutane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.nC4" valueReference="1040017049" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-butane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.iC5" valueReference="817053805" causality="output" variability="continuous" initial="calculated" description="Mole fraction of isopentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.nC5" valueReference="1056794670" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-pentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.CP" valueReference="11914129" causality="output" variability="continuous" initial="calculated" description="Mole fraction of cyclopentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.DMB22" valueReference="947662968" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 2,2-dimethylbutane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.DMB23" valueReference="964440587" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 2,3-dimethylbutane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.MP2" valueReference="368389435" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 2-methylpentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.MP3" valueReference="385167052" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 3-methylpentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.nC6" valueReference="1006461815" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-hexane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.MCP" valueReference="639935646" causality="output" variability="continuous" initial="calculated" description="Mole fraction of methylcyclopentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.BZ" valueReference="12035435" causality="output" variability="continuous" initial="calculated" description="Mole fraction of benzene in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.CH" valueReference="414576985" causality="output" variability="continuous" initial="calculated" description="Mole fraction of cyclohexane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.nC7" valueReference="1023239428" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-heptane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.MH2" valueReference="103838897" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 2-methylhexane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.MCH" valueReference="1042598502" causality="output" variability="continuous" initial="calculated" description="Mole fraction of methylcyclohexane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.moleFraction.TOL" valueReference="813335702" causality="output" variability="continuous" initial="calculated" description="Mole fraction of toluene in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.H2" valueReference="7658491" causality="output" variability="continuous" initial="calculated" description="Mass fraction of hydrogen in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.C1" valueReference="1066395494" causality="output" variability="continuous" initial="calculated" description="Mass fraction of methane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.C2" valueReference="42986526" causality="output" variability="continuous" initial="calculated" description="Mass fraction of ethane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.C3" valueReference="26208905" causality="output" variability="continuous" initial="calculated" description="Mass fraction of propane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.iC4" valueReference="46171168" causality="output" variability="continuous" initial="calculated" description="Mass fraction of isobutane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.nC4" valueReference="282314192" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-butane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.iC5" valueReference="62948787" causality="output" variability="continuous" initial="calculated" description="Mass fraction of isopentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.nC5" valueReference="265536575" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-pentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.CP" valueReference="546340887" causality="output" variability="continuous" initial="calculated" description="Mass fraction of cyclopentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.DMB22" valueReference="1010673782" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 2,2-dimethylbutane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.DMB23" valueReference="993896165" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 2,3-dimethylbutane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.MP2" valueReference="1004270194" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 2-methylpentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.MP3" valueReference="987492573" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 3-methylpentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.nC6" valueReference="248758954" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-hexane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.MCP" valueReference="133926786" causality="output" variability="continuous" initial="calculated" description="Mass fraction of methylcyclopentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.BZ" valueReference="277751888" causality="output" variability="continuous" initial="calculated" description="Mass fraction of benzene in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.CH" valueReference="680561839" causality="output" variability="continuous" initial="calculated" description="Mass fraction of cyclohexane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.nC7" valueReference="231981337" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-heptane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.MH2" valueReference="739719656" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 2-methylhexane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.MCH" valueReference="536589642" causality="output" variability="continuous" initial="calculated" description="Mass fraction of methylcyclohexane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.massFraction.TOL" valueReference="226331401" causality="output" variability="continuous" initial="calculated" description="Mass fraction of toluene in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.H2" valueReference="789875860" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of hydrogen in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.C1" valueReference="436118838" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of methane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.C2" valueReference="419341219" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of ethane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.C3" valueReference="402563600" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of propane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.iC4" valueReference="199515895" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of isobutane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.nC4" valueReference="919590065" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-butane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.iC5" valueReference="216293512" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of isopentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.nC5" valueReference="902812450" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-pentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.CP" valueReference="989780265" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of cyclopentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.DMB22" valueReference="1073060847" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 2,2-dimethylbutane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.DMB23" valueReference="1056283224" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 2,3-dimethylbutane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.MP2" valueReference="651005262" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 2-methylpentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.MP3" valueReference="634227645" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 3-methylpentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.nC6" valueReference="953145307" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-hexane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.MCP" valueReference="245903854" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of methylcyclopentane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.BZ" valueReference="1056666271" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of benzene in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.CH" valueReference="855559313" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of cyclohexane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.nC7" valueReference="936367684" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-heptane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.MH2" valueReference="915555796" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 2-methylhexane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.MCH" valueReference="916982821" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of methylcyclohexane in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="stabilized.volumeFraction.TOL" valueReference="439968976" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of toluene in the stream stabilized">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.T" valueReference="664235903" causality="output" variability="continuous" initial="calculated" description="Temperature of the recycle">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.P" valueReference="597125427" causality="output" variability="continuous" initial="calculated" description="Absolute pressure of the recycle">
      <Real unit="Pa" displayUnit="bar"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.vaporFraction" valueReference="515383555" causality="output" variability="continuous" initial="calculated" description="Molar vapor fraction of the recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.H2" valueReference="459012437" causality="output" variability="continuous" initial="calculated" description="Flow of hydrogen in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.C1" valueReference="105255415" causality="output" variability="continuous" initial="calculated" description="Flow of methane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.C2" valueReference="88477794" causality="output" variability="continuous" initial="calculated" description="Flow of ethane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.C3" valueReference="71700177" causality="output" variability="continuous" initial="calculated" description="Flow of propane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.iC4" valueReference="1058495668" causality="output" variability="continuous" initial="calculated" description="Flow of isobutane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.nC4" valueReference="704828019" causality="output" variability="continuous" initial="calculated" description="Flow of n-butane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.iC5" valueReference="1531466" causality="output" variability="continuous" initial="calculated" description="Flow of isopentane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.nC5" valueReference="688050400" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.CP" valueReference="658865258" causality="output" variability="continuous" initial="calculated" description="Flow of cyclopentane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.DMB22" valueReference="669378092" causality="output" variability="continuous" initial="calculated" description="Flow of 2,2-dimethylbutane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.DMB23" valueReference="652600475" causality="output" variability="continuous" initial="calculated" description="Flow of 2,3-dimethylbutane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.MP2" valueReference="436243212" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylpentane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.MP3" valueReference="419465599" causality="output" variability="continuous" initial="calculated" description="Flow of 3-methylpentane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.nC6" valueReference="738383257" causality="output" variability="continuous" initial="calculated" description="Flow of n-hexane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.MCP" valueReference="31193390" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclopentane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.BZ" valueReference="725854430" causality="output" variability="continuous" initial="calculated" description="Flow of benzene in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.CH" valueReference="524644306" causality="output" variability="continuous" initial="calculated" description="Flow of cyclohexane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.nC7" valueReference="721605638" causality="output" variability="continuous" initial="calculated" description="Flow of n-heptane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.MH2" valueReference="700793750" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylhexane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.MCH" valueReference="702272357" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclohexane in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.flow.TOL" valueReference="225258512" causality="output" variability="continuous" initial="calculated" description="Flow of toluene in the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.molarFlow" valueReference="38930522" causality="output" variability="continuous" initial="calculated" description="Total molar flow of the recycle">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFlow" valueReference="509282297" causality="output" variability="continuous" initial="calculated" description="Total mass flow of the recycle">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.molarMass" valueReference="929829651" causality="output" variability="continuous" initial="calculated" description="Mean molar mass of the recycle">
      <Real unit="kg/mol" displayUnit="g/mol"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.enthalpyFlow" valueReference="834542295" causality="output" variability="continuous" initial="calculated" description="Enthalpy flow of the recycle, from the elements in their standard states at 298.15 K">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFlow" valueReference="320469069" causality="output" variability="continuous" initial="calculated" description="Flow of the hydrocarbons of the recycle as liquid at 15.6 degC">
      <Real unit="m3/s" displayUnit="m3/h"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.hydrogenRatio" valueReference="509405974" causality="output" variability="continuous" initial="calculated" description="Moles of hydrogen for each mole of hydrocarbon in the recycle, up to 1000">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.RON" valueReference="483447309" causality="output" variability="continuous" initial="calculated" description="Research octane number, if stabilized like the product, in the stream recycle">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.MON" valueReference="441134224" causality="output" variability="continuous" initial="calculated" description="Motor octane number, if stabilized like the product, in the stream recycle">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.RVP" valueReference="1016318449" causality="output" variability="continuous" initial="calculated" description="Vapor pressure at 37.8 degC of the ethane and heavier in the stream recycle">
      <Real unit="Pa" displayUnit="bar"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.specificGravity" valueReference="774438261" causality="output" variability="continuous" initial="calculated" description="Density over water's at 15.6 degC, of the ethane and heavier in the stream recycle">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.gasGravity" valueReference="245338558" causality="output" variability="continuous" initial="calculated" description="Molar mass over air's in the stream recycle">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.hydrogenPurity" valueReference="24727622" causality="output" variability="continuous" initial="calculated" description="Mole fraction of hydrogen in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.H2" valueReference="417003467" causality="output" variability="continuous" initial="calculated" description="Mole fraction of hydrogen in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.C1" valueReference="298427301" causality="output" variability="continuous" initial="calculated" description="Mole fraction of methane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.C2" valueReference="248094444" causality="output" variability="continuous" initial="calculated" description="Mole fraction of ethane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.C3" valueReference="264872063" causality="output" variability="continuous" initial="calculated" description="Mole fraction of propane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.iC4" valueReference="1009179935" causality="output" variability="continuous" initial="calculated" description="Mole fraction of isobutane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.nC4" valueReference="141623737" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-butane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.iC5" valueReference="992402316" causality="output" variability="continuous" initial="calculated" description="Mole fraction of isopentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.nC5" valueReference="158401358" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-pentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.CP" valueReference="818481904" causality="output" variability="continuous" initial="calculated" description="Mole fraction of cyclopentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.DMB22" valueReference="737562136" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 2,2-dimethylbutane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.DMB23" valueReference="754339755" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 2,3-dimethylbutane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.MP2" valueReference="649903897" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 2-methylpentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.MP3" valueReference="666681518" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 3-methylpentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.nC6" valueReference="108068503" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-hexane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.MCP" valueReference="921372735" causality="output" variability="continuous" initial="calculated" description="Mole fraction of methylcyclopentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.BZ" valueReference="818654794" causality="output" variability="continuous" initial="calculated" description="Mole fraction of benzene in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.CH" valueReference="147402937" causality="output" variability="continuous" initial="calculated" description="Mole fraction of cyclohexane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.nC7" valueReference="124846116" causality="output" variability="continuous" initial="calculated" description="Mole fraction of n-heptane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.MH2" valueReference="385353363" causality="output" variability="continuous" initial="calculated" description="Mole fraction of 2-methylhexane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.MCH" valueReference="250293766" causality="output" variability="continuous" initial="calculated" description="Mole fraction of methylcyclohexane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.moleFraction.TOL" valueReference="1053299253" causality="output" variability="continuous" initial="calculated" description="Mole fraction of toluene in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.H2" valueReference="216757275" causality="output" variability="continuous" initial="calculated" description="Mass fraction of hydrogen in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.C1" valueReference="201752455" causality="output" variability="continuous" initial="calculated" description="Mass fraction of methane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.C2" valueReference="252085310" causality="output" variability="continuous" initial="calculated" description="Mass fraction of ethane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.C3" valueReference="235307689" causality="output" variability="continuous" initial="calculated" description="Mass fraction of propane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.iC4" valueReference="960667074" causality="output" variability="continuous" initial="calculated" description="Mass fraction of isobutane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.nC4" valueReference="143908211" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-butane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.iC5" valueReference="977444689" causality="output" variability="continuous" initial="calculated" description="Mass fraction of isopentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.nC5" valueReference="127130588" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-pentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.CP" valueReference="755362294" causality="output" variability="continuous" initial="calculated" description="Mass fraction of cyclopentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.DMB22" valueReference="441259927" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 2,2-dimethylbutane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.DMB23" valueReference="424482308" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 2,3-dimethylbutane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.MP2" valueReference="951138642" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 2-methylpentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.MP3" valueReference="934361021" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 3-methylpentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.nC6" valueReference="110352969" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-hexane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.MCP" valueReference="80872609" causality="output" variability="continuous" initial="calculated" description="Mass fraction of methylcyclopentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.BZ" valueReference="486773297" causality="output" variability="continuous" initial="calculated" description="Mass fraction of benzene in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.CH" valueReference="889583246" causality="output" variability="continuous" initial="calculated" description="Mass fraction of cyclohexane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.nC7" valueReference="93575354" causality="output" variability="continuous" initial="calculated" description="Mass fraction of n-heptane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.MH2" valueReference="686639690" causality="output" variability="continuous" initial="calculated" description="Mass fraction of 2-methylhexane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.MCH" valueReference="483535465" causality="output" variability="continuous" initial="calculated" description="Mass fraction of methylcyclohexane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.massFraction.TOL" valueReference="214802344" causality="output" variability="continuous" initial="calculated" description="Mass fraction of toluene in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.H2" valueReference="333161399" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of hydrogen in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.C1" valueReference="1053094614" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of methane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.C2" valueReference="1036316995" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of ethane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.C3" valueReference="1019539376" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of propane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.iC4" valueReference="386004119" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of isobutane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.nC4" valueReference="32336464" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-butane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.iC5" valueReference="402781736" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of isopentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.nC5" valueReference="15558851" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-pentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.CP" valueReference="533040011" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of cyclopentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.DMB22" valueReference="232963085" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 2,2-dimethylbutane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.DMB23" valueReference="216185466" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 2,3-dimethylbutane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.MP2" valueReference="731430701" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 2-methylpentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.MP3" valueReference="714653086" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 3-methylpentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.nC6" valueReference="65891706" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-hexane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.MCP" valueReference="326355084" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of methylcyclopentane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.BZ" valueReference="599977599" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of benzene in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.CH" valueReference="398819059" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of cyclohexane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.nC7" valueReference="49114085" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of n-heptane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.MH2" valueReference="995929653" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of 2-methylhexane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.MCH" valueReference="997434055" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of methylcyclohexane in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="recycle.volumeFraction.TOL" valueReference="499631858" causality="output" variability="continuous" initial="calculated" description="Liquid volume fraction of toluene in the stream recycle">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="charge.T" valueReference="344080283" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream charge">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="charge.massFlow" valueReference="497918793" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream charge">
      <Real unit="kg/s" displayUnit="t/h"/>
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
    <ScalarVariable name="warmed.T" valueReference="911976754" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream warmed">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="warmed.massFlow" valueReference="942760897" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream warmed">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="leadEffluent.T" valueReference="768413114" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream leadEffluent">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="leadEffluent.massFlow" valueReference="95545103" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream leadEffluent">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="preheated.T" valueReference="142654632" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream preheated">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="preheated.massFlow" valueReference="474750267" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream preheated">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="reactorFeed.T" valueReference="91256202" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream reactorFeed">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="reactorFeed.massFlow" valueReference="495664666" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream reactorFeed">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="lagFeed.T" valueReference="853862031" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream lagFeed">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="lagFeed.massFlow" valueReference="633839235" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream lagFeed">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="cooler1Out.T" valueReference="893101987" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream cooler1Out">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="cooler1Out.massFlow" valueReference="22367383" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream cooler1Out">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="cooledEffluent.T" valueReference="927075902" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream cooledEffluent">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="cooledEffluent.massFlow" valueReference="679555504" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream cooledEffluent">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="unstabilized.T" valueReference="688336808" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream unstabilized">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="unstabilized.massFlow" valueReference="7527993" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream unstabilized">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="sideDraw.T" valueReference="907943408" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream sideDraw">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="sideDraw.massFlow" valueReference="754288622" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream sideDraw">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="recyclePumpOut.T" valueReference="886126111" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream recyclePumpOut">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="recyclePumpOut.massFlow" valueReference="383164177" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream recyclePumpOut">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="heavyIsomerate.T" valueReference="1066017237" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream heavyIsomerate">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="heavyIsomerate.massFlow" valueReference="606986444" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream heavyIsomerate">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="lightIsomerate.T" valueReference="532654481" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream lightIsomerate">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="lightIsomerate.massFlow" valueReference="715920525" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream lightIsomerate">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="cooledBottoms.T" valueReference="676782171" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream cooledBottoms">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="cooledBottoms.massFlow" valueReference="251733079" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream cooledBottoms">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="blenderOut.T" valueReference="763599785" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream blenderOut">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="blenderOut.massFlow" valueReference="960545337" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream blenderOut">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="productPumpOut.T" valueReference="1069800432" causality="output" variability="continuous" initial="calculated" description="Temperature of the stream productPumpOut">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="productPumpOut.massFlow" valueReference="662707652" causality="output" variability="continuous" initial="calculated" description="Mass flow of the stream productPumpOut">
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
      <Unknown index="186"/>
      <Unknown index="187"/>
      <Unknown index="188"/>
      <Unknown index="192"/>
      <Unknown index="197"/>
      <Unknown index="204"/>
      <Unknown index="207"/>
      <Unknown index="210"/>
      <Unknown index="213"/>
      <Unknown index="216"/>
      <Unknown index="217"/>
      <Unknown index="218"/>
      <Unknown index="219"/>
      <Unknown index="220"/>
      <Unknown index="221"/>
      <Unknown index="222"/>
      <Unknown index="224"/>
      <Unknown index="231"/>
      <Unknown index="234"/>
      <Unknown index="237"/>
      <Unknown index="240"/>
      <Unknown index="243"/>
      <Unknown index="244"/>
      <Unknown index="245"/>
      <Unknown index="246"/>
      <Unknown index="247"/>
      <Unknown index="248"/>
      <Unknown index="249"/>
      <Unknown index="251"/>
      <Unknown index="256"/>
      <Unknown index="257"/>
      <Unknown index="258"/>
      <Unknown index="259"/>
      <Unknown index="260"/>
      <Unknown index="261"/>
      <Unknown index="262"/>
      <Unknown index="268"/>
      <Unknown index="269"/>
      <Unknown index="270"/>
      <Unknown index="271"/>
      <Unknown index="272"/>
      <Unknown index="273"/>
      <Unknown index="274"/>
      <Unknown index="275"/>
      <Unknown index="278"/>
      <Unknown index="279"/>
      <Unknown index="281"/>
      <Unknown index="284"/>
      <Unknown index="287"/>
      <Unknown index="288"/>
      <Unknown index="290"/>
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
      <Unknown index="359" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="360" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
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
      <Unknown index="421" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 183"/>
      <Unknown index="422" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="423" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="424" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="425" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 183"/>
      <Unknown index="426" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="427" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="428" dependencies="24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="429" dependencies="26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="430" dependencies="26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="431" dependencies="26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="432" dependencies="24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="433" dependencies="26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="434" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="435" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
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
      <Unknown index="695" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 183"/>
      <Unknown index="696" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 183"/>
      <Unknown index="697"/>
      <Unknown index="698"/>
      <Unknown index="699"/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="186"/>
      <Unknown index="187"/>
      <Unknown index="188"/>
      <Unknown index="192"/>
      <Unknown index="197"/>
      <Unknown index="204"/>
      <Unknown index="207"/>
      <Unknown index="210"/>
      <Unknown index="213"/>
      <Unknown index="216"/>
      <Unknown index="217"/>
      <Unknown index="218"/>
      <Unknown index="219"/>
      <Unknown index="220"/>
      <Unknown index="221"/>
      <Unknown index="222"/>
      <Unknown index="224"/>
      <Unknown index="231"/>
      <Unknown index="234"/>
      <Unknown index="237"/>
      <Unknown index="240"/>
      <Unknown index="243"/>
      <Unknown index="244"/>
      <Unknown index="245"/>
      <Unknown index="246"/>
      <Unknown index="247"/>
      <Unknown index="248"/>
      <Unknown index="249"/>
      <Unknown index="251"/>
      <Unknown index="256"/>
      <Unknown index="257"/>
      <Unknown index="258"/>
      <Unknown index="259"/>
      <Unknown index="260"/>
      <Unknown index="261"/>
      <Unknown index="262"/>
      <Unknown index="268"/>
      <Unknown index="269"/>
      <Unknown index="270"/>
      <Unknown index="271"/>
      <Unknown index="272"/>
      <Unknown index="273"/>
      <Unknown index="274"/>
      <Unknown index="275"/>
      <Unknown index="278"/>
      <Unknown index="279"/>
      <Unknown index="281"/>
      <Unknown index="284"/>
      <Unknown index="287"/>
      <Unknown index="288"/>
      <Unknown index="290"/>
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
      <Unknown index="359" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 292 293 294 295 296 297 298 299 300 301 302 303 304 305 306 307 308 309 310 311 312 313 314 315 316 317 318 319 320 321 322 323 324 325 326 327 328 329 330 331 332 333 334 335 336 337 338 339 340 341 342 343 344"/>
      <Unknown index="360" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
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
      <Unknown index="421" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 47 183 688 689 690 691 692 693 694"/>
      <Unknown index="422" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="423" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="424" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="425" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 47 183 688 689 690 691 692 693 694"/>
      <Unknown index="426" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="427" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="428" dependencies="24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47"/>
      <Unknown index="429" dependencies="26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="430" dependencies="26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="431" dependencies="26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="432" dependencies="24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47"/>
      <Unknown index="433" dependencies="26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="434" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="435" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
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
      <Unknown index="695" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 183 688 689 690 691 692 693 694"/>
      <Unknown index="696" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 183 688 689 690 691 692 693 694"/>
      <Unknown index="697"/>
      <Unknown index="698"/>
      <Unknown index="699"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
