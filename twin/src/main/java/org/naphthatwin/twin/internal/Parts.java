package org.naphthatwin.twin.internal;

import org.naphthatwin.model.Model;
import org.naphthatwin.twin.internal.event.Alarms;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.history.Journal;
import org.naphthatwin.twin.internal.point.Commands;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.state.PlantFolder;
import org.naphthatwin.twin.internal.thread.ModelThread;

/**
 * What a twin has before it has a mode. A mode is made from these: it adds its rows to the tables,
 * and hands each of its own parts what that one needs.
 *
 * @param model the case's steady model, as calibrated before the twin learned anything
 */
public record Parts(
    Model model,
    Ranges ranges,
    Tables tables,
    CaseAlarms caseAlarms,
    Simulator simulator,
    ModelThread thread,
    PlantFolder folder) {

  public Points points() {
    return tables.points();
  }

  public Commands commands() {
    return tables.commands();
  }

  public Journal journal() {
    return tables.journal();
  }

  public Alarms alarms() {
    return journal().alarms();
  }

  public Events events() {
    return journal().events();
  }
}
