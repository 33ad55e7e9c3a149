package org.naphthatwin.server.internal.opcua.space;

import static java.util.Map.entry;

import java.util.Map;
import org.eclipse.milo.opcua.sdk.core.CefactEngineeringUnits;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.naphthatwin.input.Unit;

/** The UNECE codes of the units that points come in. */
final class EngineeringUnits {
  private static final Map<String, EUInformation> BY_SYMBOL =
      Map.ofEntries(
          entry("1", CefactEngineeringUnits.CODE_C62),
          entry("degC", CefactEngineeringUnits.CODE_CEL),
          entry("K", CefactEngineeringUnits.CODE_KEL),
          entry("bar", CefactEngineeringUnits.CODE_BAR),
          entry("kmol/h", CefactEngineeringUnits.CODE_K58),
          entry("t/h", CefactEngineeringUnits.CODE_E18),
          entry("m3/h", CefactEngineeringUnits.CODE_MQH),
          entry("kW", CefactEngineeringUnits.CODE_KWT),
          entry("MJ", CefactEngineeringUnits.CODE_3B),
          entry("kJ/mol", CefactEngineeringUnits.CODE_B44),
          entry("g/mol", CefactEngineeringUnits.CODE_A94),
          entry("kmol", CefactEngineeringUnits.CODE_B45),
          entry("t", CefactEngineeringUnits.CODE_TNE),
          entry("m", CefactEngineeringUnits.CODE_MTR),
          entry("m3", CefactEngineeringUnits.CODE_MTQ),
          entry("kg/m3", CefactEngineeringUnits.CODE_KMQ),
          entry("s", CefactEngineeringUnits.CODE_SEC),
          entry("1/h", CefactEngineeringUnits.CODE_H10));
  private static final int NO_CODE = -1;

  private EngineeringUnits() {}

  static EUInformation of(Unit unit) {
    LocalizedText symbol = LocalizedText.english(unit.symbol());
    return BY_SYMBOL.getOrDefault(
        unit.symbol(), new EUInformation(TwinNamespace.URI, NO_CODE, symbol, symbol));
  }
}
