package org.naphthatwin.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.naphthatwin.fmu.internal.Platform.LINUX64;
import static org.naphthatwin.modeldescription.FmiVersion.FMI2;
import static org.naphthatwin.modeldescription.FmiVersion.FMI3;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Host;
import org.naphthatwin.fmu.support.Script;

/** A stray write may do no harm for hours, so valgrind watches each access of the library. */
class MemoryCheckTest {
  @Test
  void theLibraryTouchesOnlyItsOwnLiveMemoryAndFreesAllOfIt() {
    StringBuilder text = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (Export export :
        List.of(
            Export.steady("flash", FMI2),
            Export.steady("lead-lag-dip-dih", FMI3),
            Export.steady("reformer", FMI2),
            Export.dynamic("penex", FMI3))) {
      Script script = new Script(export, Host.libraryWithHooks(LINUX64));
      script.add("collect-every 4999").start().add("collect-every 101").wander(1, 1);
      script.add("save").add("serialize").add("restore").get();
      script.add(
          "set " + export.model().variables().get("feed.T").reference() + " " + Host.hex(-1));
      script.reset().init().get().add("free");
      text.append(script.text()).append("unload\n");
      expected.addAll(script.expected());
    }
    List<String> printed = Host.playUnderValgrind(text.toString());
    assertThat(printed).filteredOn(line -> line.startsWith("values")).isEqualTo(expected);
    assertThat(printed).filteredOn(line -> line.startsWith("status 3")).hasSize(4);
  }
}
