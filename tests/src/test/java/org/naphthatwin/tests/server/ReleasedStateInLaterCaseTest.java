package org.naphthatwin.tests.server;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.tests.stored.LaterCase;
import org.naphthatwin.workbench.cases.Case;

/** The released state folder opens just as whole after its cases have gained a species. */
class ReleasedStateInLaterCaseTest extends ReleasedStateTest {
  @TempDir Path cases;

  @Override
  Case plant(Served mode) {
    return LaterCase.withAnotherSpecies("", mode.caseName(), cases);
  }
}
