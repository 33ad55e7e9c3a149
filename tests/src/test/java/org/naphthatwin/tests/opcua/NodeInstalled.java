package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Skips tests that need node-opcua where it is missing; with CI=true it fails them. */
public final class NodeInstalled implements BeforeAllCallback {
  @Override
  public void beforeAll(ExtensionContext context) {
    String advice = "node-opcua is missing; run 'npm ci' in tests/node";
    if ("true".equals(System.getenv("CI"))) {
      assertThat(NodePeer.isInstalled()).as(advice).isTrue();
    }
    assumeTrue(NodePeer.isInstalled(), advice);
  }
}
