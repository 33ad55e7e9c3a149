<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="flash" guid="{4d5c801c-8c3d-36e3-b86f-003a6f1407cb}" description="Vapor-liquid flash of light naphtha and hydrogen at a given temperature and pressure" generationTool="Naphtha Twin" variableNamingConvention="structured" numberOfEventIndicators="0">
  <ModelExchange modelIdentifier="flash" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
  <CoSimulation modelIdentifier="flash" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
  <UnitDefinitions>
    <Unit name="1">
      <BaseUnit/>
      <DisplayUnit name="%" factor="100.0"/>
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
    <ScalarVariable name="phases" valueReference="802029010" causality="output" variability="continuous" initial="calculated" description="Number of phases; 0 when nothing flows">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.Z" valueReference="949793426" causality="output" variability="continuous" initial="calculated" description="Compressibility factor of the vapor, or of the only phase">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.Z" valueReference="580516968" causality="output" variability="continuous" initial="calculated" description="Compressibility factor of the liquid, or of the only phase">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="residualEnthalpy" valueReference="217227085" causality="output" variability="continuous" initial="calculated" description="Enthalpy minus the ideal gas's, for each mole of feed">
      <Real unit="J/mol" displayUnit="kJ/mol"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.T" valueReference="849127708" causality="output" variability="continuous" initial="calculated" description="Temperature of the vapor">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.P" valueReference="782017232" causality="output" variability="continuous" initial="calculated" description="Absolute pressure of the vapor">
      <Real unit="Pa" displayUnit="bar"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.vaporFraction" valueReference="301905284" causality="output" variability="continuous" initial="calculated" description="Molar vapor fraction of the vapor">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.H2" valueReference="822728118" causality="output" variability="continuous" initial="calculated" description="Flow of hydrogen in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.C1" valueReference="706763394" causality="output" variability="continuous" initial="calculated" description="Flow of methane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.C2" valueReference="656430539" causality="output" variability="continuous" initial="calculated" description="Flow of ethane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.C3" valueReference="673208152" causality="output" variability="continuous" initial="calculated" description="Flow of propane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.iC4" valueReference="954226504" causality="output" variability="continuous" initial="calculated" description="Flow of isobutane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.nC4" valueReference="213363980" causality="output" variability="continuous" initial="calculated" description="Flow of n-butane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.iC5" valueReference="937448891" causality="output" variability="continuous" initial="calculated" description="Flow of isopentane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.nC5" valueReference="230141603" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.CP" valueReference="153153551" causality="output" variability="continuous" initial="calculated" description="Flow of cyclopentane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.DMB22" valueReference="482454748" causality="output" variability="continuous" initial="calculated" description="Flow of 2,2-dimethylbutane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.DMB23" valueReference="499232367" causality="output" variability="continuous" initial="calculated" description="Flow of 2,3-dimethylbutane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.MP2" valueReference="238826565" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylpentane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.MP3" valueReference="255604186" causality="output" variability="continuous" initial="calculated" description="Flow of 3-methylpentane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.nC6" valueReference="179808746" causality="output" variability="continuous" initial="calculated" description="Flow of n-hexane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.MCP" valueReference="1041982122" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclopentane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.BZ" valueReference="153300644" causality="output" variability="continuous" initial="calculated" description="Flow of benzene in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.CH" valueReference="824232518" causality="output" variability="continuous" initial="calculated" description="Flow of cyclohexane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.nC7" valueReference="196586361" causality="output" variability="continuous" initial="calculated" description="Flow of n-heptane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.MH2" valueReference="505936959" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylhexane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.MCH" valueReference="102461249" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclohexane in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.flow.TOL" valueReference="692907696" causality="output" variability="continuous" initial="calculated" description="Flow of toluene in the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.molarFlow" valueReference="261078872" causality="output" variability="continuous" initial="calculated" description="Total molar flow of the vapor">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.massFlow" valueReference="895466231" causality="output" variability="continuous" initial="calculated" description="Total mass flow of the vapor">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.molarMass" valueReference="193912034" causality="output" variability="continuous" initial="calculated" description="Mean molar mass of the vapor">
      <Real unit="kg/mol" displayUnit="g/mol"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.enthalpyFlow" valueReference="278202239" causality="output" variability="continuous" initial="calculated" description="Enthalpy flow of the vapor, from the elements in their standard states at 298.15 K">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.volumeFlow" valueReference="497465910" causality="output" variability="continuous" initial="calculated" description="Flow of the hydrocarbons of the vapor as liquid at 15.6 degC">
      <Real unit="m3/s" displayUnit="m3/h"/>
    </ScalarVariable>
    <ScalarVariable name="vapor.hydrogenRatio" valueReference="1039673090" causality="output" variability="continuous" initial="calculated" description="Moles of hydrogen for each mole of hydrocarbon in the vapor, up to 1000">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.T" valueReference="748293158" causality="output" variability="continuous" initial="calculated" description="Temperature of the liquid">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.P" valueReference="681182682" causality="output" variability="continuous" initial="calculated" description="Absolute pressure of the liquid">
      <Real unit="Pa" displayUnit="bar"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.vaporFraction" valueReference="779864430" causality="output" variability="continuous" initial="calculated" description="Molar vapor fraction of the liquid">
      <Real unit="1" displayUnit="%"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.H2" valueReference="469910334" causality="output" variability="continuous" initial="calculated" description="Flow of hydrogen in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.C1" valueReference="351334168" causality="output" variability="continuous" initial="calculated" description="Flow of methane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.C2" valueReference="301001313" causality="output" variability="continuous" initial="calculated" description="Flow of ethane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.C3" valueReference="317778930" causality="output" variability="continuous" initial="calculated" description="Flow of propane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.iC4" valueReference="89520064" causality="output" variability="continuous" initial="calculated" description="Flow of isobutane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.nC4" valueReference="443187719" causality="output" variability="continuous" initial="calculated" description="Flow of n-butane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.iC5" valueReference="72742451" causality="output" variability="continuous" initial="calculated" description="Flow of isopentane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.nC5" valueReference="459965336" causality="output" variability="continuous" initial="calculated" description="Flow of n-pentane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.CP" valueReference="871440359" causality="output" variability="continuous" initial="calculated" description="Flow of cyclopentane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.DMB22" valueReference="603873781" causality="output" variability="continuous" initial="calculated" description="Flow of 2,2-dimethylbutane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.DMB23" valueReference="620651398" causality="output" variability="continuous" initial="calculated" description="Flow of 2,3-dimethylbutane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.MP2" valueReference="979522876" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylpentane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.MP3" valueReference="996300499" causality="output" variability="continuous" initial="calculated" description="Flow of 3-methylpentane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.nC6" valueReference="409632481" causality="output" variability="continuous" initial="calculated" description="Flow of n-hexane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.MCP" valueReference="177353059" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclopentane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.BZ" valueReference="66313326" causality="output" variability="continuous" initial="calculated" description="Flow of benzene in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.CH" valueReference="200361388" causality="output" variability="continuous" initial="calculated" description="Flow of cyclohexane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.nC7" valueReference="426410098" causality="output" variability="continuous" initial="calculated" description="Flow of n-heptane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.MH2" valueReference="712412486" causality="output" variability="continuous" initial="calculated" description="Flow of 2-methylhexane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.MCH" valueReference="43132107" causality="output" variability="continuous" initial="calculated" description="Flow of methylcyclohexane in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.flow.TOL" valueReference="394218650" causality="output" variability="continuous" initial="calculated" description="Flow of toluene in the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.molarFlow" valueReference="1072961489" causality="output" variability="continuous" initial="calculated" description="Total molar flow of the liquid">
      <Real unit="mol/s" displayUnit="kmol/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.massFlow" valueReference="115082045" causality="output" variability="continuous" initial="calculated" description="Total mass flow of the liquid">
      <Real unit="kg/s" displayUnit="t/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.molarMass" valueReference="976110186" causality="output" variability="continuous" initial="calculated" description="Mean molar mass of the liquid">
      <Real unit="kg/mol" displayUnit="g/mol"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.enthalpyFlow" valueReference="883038615" causality="output" variability="continuous" initial="calculated" description="Enthalpy flow of the liquid, from the elements in their standard states at 298.15 K">
      <Real unit="W" displayUnit="kW"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.volumeFlow" valueReference="294210557" causality="output" variability="continuous" initial="calculated" description="Flow of the hydrocarbons of the liquid as liquid at 15.6 degC">
      <Real unit="m3/s" displayUnit="m3/h"/>
    </ScalarVariable>
    <ScalarVariable name="liquid.hydrogenRatio" valueReference="640708712" causality="output" variability="continuous" initial="calculated" description="Moles of hydrogen for each mole of hydrocarbon in the liquid, up to 1000">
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
      <Unknown index="25"/>
      <Unknown index="26"/>
      <Unknown index="27"/>
      <Unknown index="28"/>
      <Unknown index="29"/>
      <Unknown index="30"/>
      <Unknown index="31"/>
      <Unknown index="32"/>
      <Unknown index="33"/>
      <Unknown index="34"/>
      <Unknown index="35"/>
      <Unknown index="36"/>
      <Unknown index="37"/>
      <Unknown index="38"/>
      <Unknown index="39"/>
      <Unknown index="40"/>
      <Unknown index="41"/>
      <Unknown index="42"/>
      <Unknown index="43"/>
      <Unknown index="44"/>
      <Unknown index="45"/>
      <Unknown index="46"/>
      <Unknown index="47"/>
      <Unknown index="48"/>
      <Unknown index="49"/>
      <Unknown index="50"/>
      <Unknown index="51"/>
      <Unknown index="52"/>
      <Unknown index="53"/>
      <Unknown index="54"/>
      <Unknown index="55"/>
      <Unknown index="56"/>
      <Unknown index="57"/>
      <Unknown index="58"/>
      <Unknown index="59"/>
      <Unknown index="60"/>
      <Unknown index="61"/>
      <Unknown index="62"/>
      <Unknown index="63"/>
      <Unknown index="64"/>
      <Unknown index="65"/>
      <Unknown index="66"/>
      <Unknown index="67"/>
      <Unknown index="68"/>
      <Unknown index="69"/>
      <Unknown index="70"/>
      <Unknown index="71"/>
      <Unknown index="72"/>
      <Unknown index="73"/>
      <Unknown index="74"/>
      <Unknown index="75"/>
      <Unknown index="76"/>
      <Unknown index="77"/>
      <Unknown index="78"/>
      <Unknown index="79"/>
      <Unknown index="80"/>
      <Unknown index="81"/>
      <Unknown index="82"/>
      <Unknown index="83"/>
      <Unknown index="84"/>
      <Unknown index="85"/>
      <Unknown index="86"/>
      <Unknown index="87"/>
      <Unknown index="88"/>
      <Unknown index="89" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="90" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="91" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="92" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="93" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="94" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="95" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="96"/>
      <Unknown index="97"/>
      <Unknown index="98"/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="25"/>
      <Unknown index="26"/>
      <Unknown index="27"/>
      <Unknown index="28"/>
      <Unknown index="29"/>
      <Unknown index="30"/>
      <Unknown index="31"/>
      <Unknown index="32"/>
      <Unknown index="33"/>
      <Unknown index="34"/>
      <Unknown index="35"/>
      <Unknown index="36"/>
      <Unknown index="37"/>
      <Unknown index="38"/>
      <Unknown index="39"/>
      <Unknown index="40"/>
      <Unknown index="41"/>
      <Unknown index="42"/>
      <Unknown index="43"/>
      <Unknown index="44"/>
      <Unknown index="45"/>
      <Unknown index="46"/>
      <Unknown index="47"/>
      <Unknown index="48"/>
      <Unknown index="49"/>
      <Unknown index="50"/>
      <Unknown index="51"/>
      <Unknown index="52"/>
      <Unknown index="53"/>
      <Unknown index="54"/>
      <Unknown index="55"/>
      <Unknown index="56"/>
      <Unknown index="57"/>
      <Unknown index="58"/>
      <Unknown index="59"/>
      <Unknown index="60"/>
      <Unknown index="61"/>
      <Unknown index="62"/>
      <Unknown index="63"/>
      <Unknown index="64"/>
      <Unknown index="65"/>
      <Unknown index="66"/>
      <Unknown index="67"/>
      <Unknown index="68"/>
      <Unknown index="69"/>
      <Unknown index="70"/>
      <Unknown index="71"/>
      <Unknown index="72"/>
      <Unknown index="73"/>
      <Unknown index="74"/>
      <Unknown index="75"/>
      <Unknown index="76"/>
      <Unknown index="77"/>
      <Unknown index="78"/>
      <Unknown index="79"/>
      <Unknown index="80"/>
      <Unknown index="81"/>
      <Unknown index="82"/>
      <Unknown index="83"/>
      <Unknown index="84"/>
      <Unknown index="85"/>
      <Unknown index="86"/>
      <Unknown index="87"/>
      <Unknown index="88"/>
      <Unknown index="89" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24"/>
      <Unknown index="90" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="91" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="92" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="93" dependencies="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24"/>
      <Unknown index="94" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="95" dependencies="3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"/>
      <Unknown index="96"/>
      <Unknown index="97"/>
      <Unknown index="98"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
