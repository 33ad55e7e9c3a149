package org.naphthatwin.workbench.study.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.Case;

class SelectionTest {
  @Test
  void theHeadlineHasEveryBedWhateverItsName(@TempDir Path folder) throws IOException {
    String yaml =
        """
        extends: lead-lag
        units:
          R103: {type: bed, after: bed2, length: 2 m, diameter: 2 m, bulkDensity: 900 kg/m3,
            pressureDrop: none}
        """;
    Case three = Case.load(Files.writeString(folder.resolve("three.yaml"), yaml));
    assertThat(Selection.headline(three.model()))
        .extracting(Variable::name)
        .contains("bed1.deltaT", "bed2.deltaT", "R103.deltaT");
  }
}
