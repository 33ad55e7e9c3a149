package org.naphthatwin.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpClient;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.naphthatwin.cli.internal.serve.Server;
import org.naphthatwin.server.internal.opcua.OpcUaSettings;
import org.naphthatwin.tests.opcua.UaClient;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.Users;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.host.Plan;
import org.naphthatwin.twin.internal.state.PlantFolder;
import org.naphthatwin.web.internal.Visitor;
import org.naphthatwin.web.internal.WebSettings;
import org.naphthatwin.workbench.cases.Case;

/** A host behind both faces on loopback, with the users "operator" and "instructor". */
final class Hosted implements AutoCloseable {
  static final String PASSWORD = "correct horse battery";
  private static final HttpClient CLIENT = HttpClient.newHttpClient();
  private static final Plan PENEX = Plan.model(Case.load("penex"), false);

  private final Server server;

  Hosted(Host host) {
    for (Role role : List.of(Role.OPERATOR, Role.INSTRUCTOR)) {
      new Users(host.state().root()).add(role.label(), role, PASSWORD);
    }
    server =
        new Server(
            host,
            Optional.empty(),
            new Server.Faces(
                OpcUaSettings.loopback(0),
                () -> WebSettings.loopback(0),
                (model, fmi) -> new byte[0]));
  }

  static Twin penex(PlantFolder folder) {
    return PENEX.build(folder, 1, Retention.DEFAULT, Clock.systemUTC());
  }

  String url() {
    return server.opcUa().url();
  }

  UaClient client(String user) throws UaException {
    return UaClient.login(url(), user, PASSWORD);
  }

  Visitor stranger() {
    return new Visitor(CLIENT, server.webUrl());
  }

  Visitor visitor(String user) throws Exception {
    Visitor visitor = stranger();
    assertThat(visitor.logIn(user, PASSWORD).statusCode()).isEqualTo(200);
    return visitor;
  }

  @Override
  public void close() {
    server.close();
  }
}
