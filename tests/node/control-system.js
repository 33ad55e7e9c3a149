"use strict";
// A stand-in for a plant's OPC UA server, on loopback alone.
const path = require("node:path");
const { serve } = require("./peer");
const ua = require("node-opcua");

const LOOPBACK = "127.0.0.1";
const variables = new Map();
let server, namespace;
let writes = 0;
let historyReads = 0;
// By tag: {time, value}, oldest first.
const pasts = new Map();

ua.Subscription.minimumPublishingInterval = 10;
ua.MonitoredItem.minimumSamplingInterval = 10;

function set({ tag, value, type = "Double", status = "Good", time, unit }) {
  if (!variables.has(tag)) {
    const organizedBy = server.engine.addressSpace.rootFolder.objects;
    const options = { organizedBy, nodeId: "s=" + tag, browseName: tag, dataType: type, minimumSamplingInterval: 0 };
    variables.set(tag, namespace.addVariable(options));
  }
  if (unit) {
    const engineeringUnits = { dataType: "ExtensionObject", value: ua.standardUnits[unit] };
    const browseName = { namespaceIndex: 0, name: "EngineeringUnits" };
    namespace.addVariable({ propertyOf: variables.get(tag), browseName, dataType: "EUInformation", value: engineeringUnits });
  }
  const sourceTime = time ? new Date(time) : new Date();
  variables.get(tag).setValueFromSource({ dataType: type, value }, ua.StatusCodes[status], sourceTime);
}

/**
 * Answers a raw HistoryRead, with the earlier bound and at most 400 values a page.
 * @param {{time: number, value: number}[]} past
 * @param {{startTime: Date, endTime: Date, returnBounds: boolean}} details
 * @param {Buffer | null} continuationPoint
 */
function page(past, { startTime, endTime, returnBounds }, continuationPoint) {
  historyReads++;
  const bound = returnBounds ? past.filter(({ time }) => time < startTime.getTime()).slice(-1) : [];
  const rows = [...bound, ...past.filter(({ time }) => time >= startTime.getTime() && time < endTime.getTime())];
  const first = continuationPoint?.length ? Number(continuationPoint.toString()) : 0;
  const next = first + 400;
  const dataValues = rows
    .slice(first, next)
    .map(({ time, value }) => ({ value: { dataType: "Double", value }, sourceTimestamp: new Date(time) }));
  return new ua.HistoryReadResult({
    historyData: new ua.HistoryData({ dataValues }),
    continuationPoint: next < rows.length ? Buffer.from(String(next)) : undefined,
  });
}

const sessions = () => Object.values(server.engine._sessions);

serve({
  // Each of `namespaces` is registered in turn, and the tags go into the last.
  async start({ port, pki, namespaces = ["urn:dcs"], tags = {}, user, password, limit = 0, slow = 0, listen = true }) {
    const operationLimits = Object.fromEntries(
      ["maxNodesPerRead", "maxMonitoredItemsPerCall", "maxNodesPerBrowse", "maxNodesPerTranslateBrowsePathsToNodeIds"].map(
        (name) => [name, limit],
      ),
    );
    const manager = (folder) =>
      new ua.OPCUACertificateManager({ rootFolder: path.join(pki, folder), automaticallyAcceptUnknownCertificate: true });
    server = new ua.OPCUAServer({
      port,
      serverCapabilities: { operationLimits },
      host: LOOPBACK,
      hostname: LOOPBACK,
      serverCertificateManager: manager("server"),
      userCertificateManager: manager("users"),
      userManager: { isValidUser: (name, given) => name === user && given === password },
    });
    await server.initialize();
    historyReads = 0;
    for (const uri of namespaces) namespace = server.engine.addressSpace.registerNamespace(uri);
    for (const [tag, value] of Object.entries(tags)) set({ tag, value });
    if (slow) {
      const shown = () => new ua.DataValue({ value: { dataType: "DateTime", value: new Date(Date.now() - slow * 1000) } });
      server.engine.addressSpace.findNode("i=2258").readValue = shown;
    }
    server.on("request", (request) => {
      if (/^(Write|Call|HistoryUpdate|Add|DeleteNodes|DeleteReferences)/.test(request.schema.name)) writes++;
    });
    if (listen) await server.start();
  },
  listen: () => server.start(),
  set,
  // Gives each tag a history of `count` values, `step` ms apart from `from` on, that rise by `rise` each.
  remember({ tags, from, step, count, rise = 0 }) {
    for (const [tag, start] of Object.entries(tags)) {
      const added = Array.from({ length: count }, (_, i) => ({ time: Date.parse(from) + i * step, value: start + i * rise }));
      pasts.set(tag, [...(pasts.get(tag) ?? []), ...added]);
      variables.get(tag).historyRead = async (context, details, range, encoding, { continuationPoint }) =>
        page(pasts.get(tag), details, continuationPoint);
    }
  },
  serviceLevel({ level }) {
    const shown = () => new ua.Variant({ dataType: "Byte", value: level });
    server.engine.addressSpace.findNode("i=2267").bindVariable({ get: shown }, true);
  },
  // The present items of one tag send no more, though the tag can still be read.
  silence({ tag }) {
    for (const subscription of sessions().flatMap((session) => session.publishEngine.subscriptions)) {
      for (const item of subscription.monitoredItems.values()) {
        if (item.node === variables.get(tag)) item.setMonitoringMode(ua.MonitoringMode.Disabled);
      }
    }
  },
  // How many items report a tag.
  reporting({ tag }) {
    return sessions()
      .flatMap((session) => session.publishEngine.subscriptions)
      .flatMap((subscription) => [...subscription.monitoredItems.values()])
      .filter((item) => item.node === variables.get(tag) && item.monitoringMode === ua.MonitoringMode.Reporting).length;
  },
  // Loads the twin's NodeSet2 file as an engineering tool would, and looks up a few of its nodes.
  async loadNodeSet({ file }) {
    const space = ua.AddressSpace.create();
    await ua.generateAddressSpace(space, [ua.nodesets.standard, file]);
    const step = (node, name) =>
      node.findReferencesExAsObject("HierarchicalReferences").find(({ browseName }) => browseName.name === name);
    const child = (...names) => names.reduce(step, space.rootFolder.objects);
    const value = (...names) => child(...names).readValue().value.value;
    return {
      id: child("Model", "feed", "T").nodeId.value,
      unit: value("Model", "feed", "T", "EngineeringUnits").displayName.text,
      high: value("Model", "feed", "T", "EURange").high,
      arguments: value("Twin", "WhatIf", "InputArguments").map(({ name }) => name),
      alarmType: child("Alarms", "LowHydrogen").typeDefinitionObj.browseName.name,
    };
  },
  async stop() {
    await server.shutdown(0);
    variables.clear();
    pasts.clear();
  },
  // Keeps sessions and keep-alives going, but stops the data of the present subscriptions.
  stall() {
    for (const session of sessions()) {
      for (const subscription of session.publishEngine.subscriptions) subscription.setPublishingMode(false);
    }
  },
  report() {
    const security = sessions().map((session) => ua.MessageSecurityMode[session.channel?.securityMode]);
    return { writes, historyReads, security, users: sessions().map((session) => session.userIdentityToken?.userName) };
  },
});
