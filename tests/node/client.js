"use strict";
// An OPC UA client that shares no code with the server.
const { serve } = require("./peer");
const ua = require("node-opcua-client");
const { OPCUACertificateManager } = require("node-opcua-certificate-manager");

const EVENT_FIELDS = ["EventId", "EventType", "ConditionName", "Retain", "ActiveState.Id", "AckedState.Id"];
let certificates, client, session, subscription;
let news = [];
let wake = () => {};

const ours = (id) => "ns=2;s=" + id;

function plain(data) {
  return { value: data.value.value, status: data.statusCode.name, time: data.sourceTimestamp };
}

function hear(item) {
  news.push(item);
  wake();
}

async function disconnect() {
  await session?.close(true);
  await client?.disconnect();
  client = session = subscription = undefined;
  news = [];
}

async function monitor(item, parameters) {
  subscription ??= await session.createSubscription2({
    requestedPublishingInterval: 10,
    requestedMaxKeepAliveCount: 100,
    requestedLifetimeCount: 100000,
    publishingEnabled: true,
  });
  const options = { samplingInterval: 0, queueSize: 100, ...parameters };
  return subscription.monitor(item, options, ua.TimestampsToReturn.Both);
}

async function walk(parent, found) {
  const browsed = await session.browse({
    nodeId: parent,
    referenceTypeId: "HierarchicalReferences",
    includeSubtypes: true,
    resultMask: 63,
  });
  for (const child of browsed.references.filter((one) => one.nodeId.namespace === 2)) {
    found[child.nodeId.value] = child.typeDefinition.toString();
    if (child.nodeClass === ua.NodeClass.Object) await walk(child.nodeId, found);
  }
  return found;
}

serve({
  async connect({ url, pki, policy = "None", mode = "None", user, password }) {
    await disconnect();
    certificates ??= new OPCUACertificateManager({ rootFolder: pki, automaticallyAcceptUnknownCertificate: true });
    // Keeps the manager, which a client disposes of when it disconnects.
    certificates.referenceCounter++;
    client = ua.OPCUAClient.create({
      applicationName: "TestClient",
      clientCertificateManager: certificates,
      securityPolicy: ua.SecurityPolicy[policy],
      securityMode: ua.MessageSecurityMode[mode],
      connectionStrategy: { maxRetry: 0 },
      transportTimeout: 120000,
    });
    await client.connect(url);
    const login = { type: ua.UserTokenType.UserName, userName: user, password };
    session = await client.createSession(user ? login : undefined);
    return { certificate: client.certificateFile, namespaces: await session.readNamespaceArray() };
  },
  disconnect,
  browse: () => walk("ObjectsFolder", {}),
  async read({ id }) {
    return plain(await session.read({ nodeId: ours(id), attributeId: ua.AttributeIds.Value }));
  },
  async analog({ id }) {
    const item = await ua.readUAAnalogItem(session, ours(id));
    const { low, high } = item.engineeringUnitsRange;
    return { unit: item.engineeringUnits.displayName.text, low, high };
  },
  async write({ id, type, value }) {
    const data = { value: { dataType: type, value }, sourceTimestamp: new Date() };
    return (await session.write({ nodeId: ours(id), attributeId: ua.AttributeIds.Value, value: data })).name;
  },
  async call({ object, method, type, value }) {
    const request = { objectId: ours(object), methodId: ours(method), inputArguments: [{ dataType: type, value }] };
    return (await session.call(request)).statusCode.name;
  },
  async history({ id, from, to, averageMillis }) {
    const node = { nodeId: ours(id) };
    const span = [new Date(from), new Date(to)];
    const result = averageMillis
      ? await session.readAggregateValue(node, ...span, ua.AggregateFunction.Average, averageMillis)
      : await session.readHistoryValue(node, ...span, { returnBounds: false });
    return (result.historyData.dataValues ?? []).map((data) => data.value.value);
  },
  async subscribe({ id }) {
    const item = await monitor({ nodeId: ours(id), attributeId: ua.AttributeIds.Value });
    item.on("changed", (data) => hear(plain(data)));
  },
  async subscribeAlarms() {
    const filter = ua.constructEventFilter([...EVENT_FIELDS, "ConditionId"], ua.ofType("AlarmConditionType"));
    const item = await monitor({ nodeId: "i=2253", attributeId: ua.AttributeIds.EventNotifier }, { filter });
    item.on("changed", (values) => {
      const event = Object.fromEntries(EVENT_FIELDS.map((name, i) => [name, values[i].value]));
      hear({ ...event, EventId: event.EventId.toString("hex"), ConditionId: values.at(-1).value });
    });
  },
  async refresh() {
    return (await ua.callConditionRefresh(session, subscription.subscriptionId)).name;
  },
  async acknowledge({ condition, event }) {
    return (await session.acknowledgeCondition(condition, Buffer.from(event, "hex"), "Seen")).name;
  },
  async next() {
    while (news.length === 0) await new Promise((resolve) => (wake = resolve));
    return news.shift();
  },
});
