package org.naphthatwin.workbench.internal.report;

/** A picture for a report. Values are in the units that its labels name; NaN leaves a gap. */
public interface Plot {
  /** An inline SVG element that needs no style sheet. */
  String svg();
}
