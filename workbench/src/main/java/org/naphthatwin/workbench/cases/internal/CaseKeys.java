package org.naphthatwin.workbench.cases.internal;

import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;

/** The top-level keys of a case, and those of a tag. */
public final class CaseKeys {
  public static final Key VARIABLE =
      Key.text("variable", "A variable of the model, or a feed rate or ratio.");
  public static final Key UNIT =
      Key.text("unit", "The plant's unit, unless the variable is a pure number.").or("");
  public static final Key ROLE =
      Key.of(
          "role",
          Form.words("input", "measurement", "laboratory"),
          "By default it follows from the variable.");
  public static final Key DESCRIPTION = Key.text("description", "By default, the variable's.");
  public static final Key NODE_ID =
      Key.text("nodeId", "Where the plant's OPC UA server has the tag.");
  public static final Key RANGE =
      Key.of(
          "range",
          new Form.ListOf(Form.Plain.MEASURE),
          "The [least, greatest] that the instrument can show.");
  public static final Key STALENESS =
      Key.amount(
          "staleness",
          Quantity.TIME,
          1e-3,
          1e9,
          "How long a value stays valid. By default, for ever.");
  public static final Keys TAG =
      Keys.of(VARIABLE, UNIT, ROLE, DESCRIPTION, NODE_ID, RANGE, STALENESS);

  /** It may stand in any map of a file. */
  public static final Key INCLUDE =
      Key.of(
          "include",
          Form.oneOrList(Form.Plain.TEXT),
          "Files that are merged over what is inherited and under what is written.");

  public static final Key SAMPLE_POINTS =
      Key.of(
          "samplePoints",
          new Form.MapOf(Form.Plain.TEXT),
          "The stream at each of the laboratory's sample points, or ignore.");
  public static final Key METERS =
      Key.of(
          "meters",
          new Form.MapOf(new Form.Amount(Quantity.FRACTION, 1e-6, 0.5)),
          "The standard error of each flow meter, as a share of its reading.");

  private static final Keys OWN =
      Keys.of(
          Key.whole(
              "format", 1, CaseFiles.FORMAT, CaseFiles.FORMAT, "The version of the file format."),
          Key.text("extends", "The bundled case, or the file, to start from."),
          Key.text("base", "The release whose bundled cases a fit was made on."),
          INCLUDE,
          Key.of("tags", new Form.MapOf(TAG), "What each signal of the plant means to the model."),
          SAMPLE_POINTS,
          METERS,
          Key.text("replay", "The plant file that a server replays."),
          Key.of("calibration", Form.Plain.FOREIGN, "What is fitted to plant data, and how."),
          Key.of("mending", Form.Plain.FOREIGN, "How slips in a plant's feed analyses are mended."),
          Key.of("validation", Form.Plain.FOREIGN, "Comparisons with plants and papers, by name."),
          Key.of("tracking", Form.Plain.FOREIGN, "How the twin follows a plant."),
          Key.of("alarms", Form.Plain.FOREIGN, "The twin's alarms, by name."),
          Key.of("training", Form.Plain.FOREIGN, "The plant that operators train on."));

  private CaseKeys() {}

  public static Keys top() {
    return Flowsheets.keys().and(OWN);
  }
}
