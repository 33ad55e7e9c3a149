package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.naphthatwin.tests.opcua.UaClient.id;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.point.Quality;

class AddressSpaceTest {
  private final ServedTwin served = ServedTwin.shared();

  @Test
  void ourNamespaceHasIndexTwo() throws Exception {
    String[] namespaces = (String[]) served.as("anonymous").value(NodeIds.Server_NamespaceArray);

    assertThat(namespaces).hasSize(3).endsWith("urn:naphtha-twin");
  }

  @Test
  void browsingFindsEveryVariableUnderTypedObjects() throws Exception {
    UaClient client = served.as("anonymous");
    Map<String, ReferenceDescription> tree = client.tree(NodeIds.ObjectsFolder);

    for (Variable variable : served.twin.model().variables()) {
      assertThat(tree.get("Model." + variable.name())).as(variable.name()).isNotNull();
    }
    assertThat(typeName(client, tree.get("Model"))).isEqualTo("ModelType");
    assertThat(typeName(client, tree.get("Model.bed1"))).isEqualTo("BedType");
    assertThat(typeName(client, tree.get("Model.feed"))).isEqualTo("StreamType");
    assertThat(typeName(client, tree.get("Model.product"))).isEqualTo("StreamType");
    assertThat(typeName(client, tree.get("Simulator"))).isEqualTo("SimulatorType");
    assertThat(typeName(client, tree.get("Model.feed.T"))).isEqualTo("AnalogUnitRangeType");
    assertThat(client.follow(NodeIds.ObjectsFolder, "2:Model", "2:feed", "2:flow", "2:H2"))
        .contains(id("Model.feed.flow.H2"));
    assertThat(client.follow(NodeIds.BaseObjectType, "2:BedType", "2:deltaT")).isPresent();
  }

  @ParameterizedTest
  @CsvSource({
    "feed.T, °C, 4408652, 1, -273.15, 0, 400",
    "feed.P, bar, 4342098, 1e-5, 0, 1.01325, 69.6598",
    "feed.flow.H2, kmol/h, 4928824, 3.6, 0, 0, 2083.3333",
    "bed1.deltaT, K, 4932940, 1, 0, -80, 80",
    "product.iC5Ratio, 1, 4404786, 1, 0, 0, 1"
  })
  void analogItemsComeInPlantUnitsWithTheirRange(
      String name, String symbol, int code, double factor, double offset, double low, double high)
      throws Exception {
    UaClient client = served.as("anonymous");
    NodeId node = id("Model." + name);
    Variable variable = served.twin.model().variables().get(name);
    double si = served.twin.onModelThread(() -> served.twin.mode().simulation().get(variable));

    EUInformation unit =
        (EUInformation) client.value(client.follow(node, "0:EngineeringUnits").get());
    Range range = (Range) client.value(client.follow(node, "0:EURange").get());

    assertThat(unit.getDisplayName().text()).isEqualTo(symbol);
    assertThat(unit.getUnitId()).isEqualTo(code);
    assertThat(client.number("Model." + name)).isCloseTo(si * factor + offset, within(1e-9));
    assertThat(range.getLow()).isCloseTo(low, within(1e-6));
    assertThat(range.getHigh()).isCloseTo(high, within(1e-3));
    assertThat(client.read(node, AttributeId.ValueRank).value().value()).isEqualTo(-1);
  }

  @Test
  void aPointWithNoValueYetIsNotGood() throws Exception {
    DataValue first = served.as("instructor").read("Instructor.secret");

    assertThat(UaClient.name(first.statusCode())).isEqualTo("Bad_WaitingForInitialData");
  }

  @Test
  void aReadGivesTheSourcesOwnTimeAndQuality() throws Exception {
    Instant sampled = Instant.parse("2014-03-05T06:00:00.123Z");
    served.publish("Test.live", 7, Quality.STALE, sampled);

    DataValue read = served.as("anonymous").read("Test.live");

    assertThat(read.sourceTime().getJavaInstant()).isEqualTo(sampled);
    assertThat(read.serverTime().getJavaInstant()).isAfter(sampled.plusSeconds(1));
    assertThat(UaClient.name(read.statusCode())).isEqualTo("Uncertain_LastUsableValue");
    assertThat(read.value().value()).isEqualTo(7.0);
  }

  @ParameterizedTest
  @CsvSource({"anonymous, 5", "viewer, 5", "operator, 7"})
  void accessLevelsTellOfHistoryAndOfWhoMayWrite(String user, int level) throws Exception {
    UaClient client = served.as(user);
    NodeId node = id("Model.feed.T");

    assertThat(client.read(node, AttributeId.AccessLevel).value().value()).isEqualTo(ubyte(7));
    assertThat(client.read(node, AttributeId.UserAccessLevel).value().value())
        .isEqualTo(ubyte(level));
    assertThat(client.read(node, AttributeId.Historizing).value().value()).isEqualTo(true);
  }

  @Test
  void methodsDescribeTheirArguments() throws Exception {
    UaClient client = served.as("instructor");

    List<?> arguments =
        (List<?>) client.value(client.follow(id("Simulator.Step"), "0:InputArguments").get());

    assertThat(arguments)
        .extracting(one -> ((Argument) one).getName(), one -> ((Argument) one).getDataType())
        .containsExactly(tuple("seconds", NodeIds.Double));
  }

  @Test
  void theServerClaimsOnlyWhatItServes() throws Exception {
    UaClient client = served.as("anonymous");

    assertThat((String[]) client.value(NodeIds.Server_ServerCapabilities_ServerProfileArray))
        .noneMatch(profile -> profile.contains("StandardUA"))
        .anyMatch(profile -> profile.endsWith("/DataAccess"));
    assertThat(client.follow(NodeIds.Server, "0:ServerConfiguration")).isEmpty();
    assertThat(client.value(NodeIds.HistoryServerCapabilities_AccessHistoryDataCapability))
        .isEqualTo(true);
    assertThat(client.children(NodeIds.HistoryServerCapabilities_AggregateFunctions))
        .extracting(one -> one.getBrowseName().name())
        .containsExactlyInAnyOrder("Average", "Minimum", "Maximum", "Interpolative", "TimeAverage");
  }

  private static String typeName(UaClient client, ReferenceDescription node) throws UaException {
    DataValue name = client.read(client.local(node.getTypeDefinition()), AttributeId.BrowseName);
    return ((QualifiedName) name.value().value()).name();
  }
}
