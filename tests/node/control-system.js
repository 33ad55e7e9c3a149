"use strict";
// A stand-in for a plant's OPC UA server, on loopback alone.
const path = require("node:path");
const { serve } = require("./peer");
const ua = require("node-opcua");

const LOOPBACK = "127.0.0.1";
const variables = new Map();
let server, namespace;
let writes = 0;

ua.Subscription.minimumPublishingInterval = 10;
ua.MonitoredItem.minimumSamplingInterval = 10;

function set({ tag, value, type = "Double", status = "Good", time }) {
  if (!variables.has(tag)) {
    const organizedBy = server.engine.addressSpace.rootFolder.objects;
    const options = { organizedBy, nodeId: "s=" + tag, browseName: tag, dataType: type, minimumSamplingInterval: 0 };
    variables.set(tag, namespace.addVariable(options));
  }
  const sourceTime = time ? new Date(time) : new Date();
  variables.get(tag).setValueFromSource({ dataType: type, value }, ua.StatusCodes[status], sourceTime);
}

const sessions = () => Object.values(server.engine._sessions);

serve({
  // Each of `namespaces` is registered in turn, and the tags go into the last.
  async start({ port, pki, namespaces = ["urn:dcs"], tags = {}, user, password }) {
    const manager = (folder) =>
      new ua.OPCUACertificateManager({ rootFolder: path.join(pki, folder), automaticallyAcceptUnknownCertificate: true });
    server = new ua.OPCUAServer({
      port,
      host: LOOPBACK,
      hostname: LOOPBACK,
      serverCertificateManager: manager("server"),
      userCertificateManager: manager("users"),
      userManager: { isValidUser: (name, given) => name === user && given === password },
    });
    await server.initialize();
    for (const uri of namespaces) namespace = server.engine.addressSpace.registerNamespace(uri);
    for (const [tag, value] of Object.entries(tags)) set({ tag, value });
    server.on("request", (request) => {
      if (/^(Write|Call|HistoryUpdate|Add|DeleteNodes|DeleteReferences)/.test(request.schema.name)) writes++;
    });
    await server.start();
  },
  set,
  // Keeps sessions and keep-alives going, but stops the data of the present subscriptions.
  stall() {
    for (const session of sessions()) {
      for (const subscription of session.publishEngine.subscriptions) subscription.setPublishingMode(false);
    }
  },
  report() {
    const security = sessions().map((session) => ua.MessageSecurityMode[session.channel?.securityMode]);
    return { writes, security, users: sessions().map((session) => session.userIdentityToken?.userName) };
  },
});
