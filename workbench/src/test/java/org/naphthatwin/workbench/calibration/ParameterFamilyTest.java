package org.naphthatwin.workbench.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.workbench.calibration.internal.search.FreeParameter;
import org.naphthatwin.workbench.cases.Case;

class ParameterFamilyTest {
  @Test
  void aBedOfAnyNameBelongsToTheBedActivities(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("my.yaml"),
            """
            extends: zeolite
            units: {guard: {type: bed, length: 1 m, diameter: 1 m, catalystMass: 500 kg, pressureDrop: none}}
            calibration: {free: [bed-activities]}
            """);

    List<FreeParameter> free = Calibration.of(Case.load(file)).setup().free();

    assertThat(free).map(FreeParameter::name).containsExactly("bed1.activity", "guard.activity");
    assertThat(free).allMatch(FreeParameter::logarithmic);
  }
}
