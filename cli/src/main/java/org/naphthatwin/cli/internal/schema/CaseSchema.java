package org.naphthatwin.cli.internal.schema;

import java.util.Map;
import java.util.Objects;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.twin.internal.CaseAlarms;
import org.naphthatwin.twin.internal.tracking.TrackingSettings;
import org.naphthatwin.twin.internal.training.TrainingKeys;
import org.naphthatwin.workbench.calibration.internal.fit.Setup;
import org.naphthatwin.workbench.calibration.internal.samples.Mending;
import org.naphthatwin.workbench.cases.internal.CaseKeys;
import org.naphthatwin.workbench.validation.internal.Validation;

/** Gathers the keys of a whole case from the modules that read them. */
public final class CaseSchema {
  private static final Map<String, Form> SECTIONS =
      Map.of(
          "calibration",
          Setup.KEYS,
          Mending.SECTION,
          Mending.KEYS,
          "validation",
          Validation.FORM,
          "tracking",
          TrackingSettings.KEYS,
          "alarms",
          CaseAlarms.FORM,
          "training",
          TrainingKeys.SECTION);

  private CaseSchema() {}

  /** The schema, with the types of unit that are registered now. */
  public static String json() {
    Keys top = new Keys(CaseKeys.top().all().stream().map(CaseSchema::resolved).toList());
    return JsonSchema.write("A case of Naphtha Twin", top);
  }

  private static Key resolved(Key key) {
    return key.form() == Form.Plain.FOREIGN
        ? Key.of(
            key.name(), Objects.requireNonNull(SECTIONS.get(key.name()), key.name()), key.help())
        : key;
  }
}
