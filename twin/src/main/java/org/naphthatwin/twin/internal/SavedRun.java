package org.naphthatwin.twin.internal;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.twin.internal.event.Alarm;
import org.naphthatwin.twin.internal.event.AlarmBytes;
import org.naphthatwin.twin.internal.event.Alarms;
import org.naphthatwin.twin.internal.event.Event.AlarmState;
import org.naphthatwin.twin.internal.state.Bytes;

/** Saves and loads the state of a mode together with that of its alarms. */
final class SavedRun {
  private final Mode mode;
  private final CaseAlarms caseAlarms;
  private final Alarms alarms;
  private final List<Alarm> saved;

  /** It saves the alarms that there are now, but for those that tell of the twin itself. */
  SavedRun(Mode mode, CaseAlarms caseAlarms, Alarms alarms, List<Alarm> leftOut) {
    this.mode = mode;
    this.caseAlarms = caseAlarms;
    this.alarms = alarms;
    saved =
        alarms.all().stream().map(AlarmState::alarm).filter(one -> !leftOut.contains(one)).toList();
  }

  List<AlarmState> alarms() {
    return alarms.all().stream().filter(state -> saved.contains(state.alarm())).toList();
  }

  byte[] save() {
    return Bytes.write(
        out -> {
          Bytes.writeBlock(out, mode.save());
          caseAlarms.save(out);
          List<AlarmState> states = alarms();
          out.writeInt(states.size());
          for (AlarmState state : states) {
            out.writeUTF(state.alarm().id());
            out.writeBoolean(state.active());
            out.writeBoolean(state.acknowledged());
            out.writeUTF(state.message());
          }
          // Where a state of 0.1.0 ends.
          AlarmBytes.write(out, states.stream().filter(AlarmState::isRetained).toList());
        });
  }

  /** A bad state is refused, and the run goes on as it was. */
  void load(byte[] state) {
    load(state, true);
  }

  /** As the other, for a restart at which the alarms may have a newer record of their own. */
  void load(byte[] state, boolean withAlarms) {
    byte[] before = save();
    try {
      apply(state, withAlarms);
    } catch (RuntimeException e) {
      apply(before, withAlarms);
      throw e;
    }
  }

  private void apply(byte[] state, boolean withAlarms) {
    Bytes.read(
        state,
        in -> {
          mode.restore(Bytes.readBlock(in));
          caseAlarms.restore(in);
          if (withAlarms) {
            restoreAlarms(in);
          }
        });
  }

  private void restoreAlarms(DataInputStream in) throws IOException {
    record Brief(boolean active, boolean acknowledged, String message) {}
    Map<String, Brief> briefs = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      briefs.put(in.readUTF(), new Brief(in.readBoolean(), in.readBoolean(), in.readUTF()));
    }
    Map<String, AlarmState> whole = in.available() > 0 ? AlarmBytes.read(in) : Map.of();
    for (Alarm alarm : saved) {
      AlarmState state = whole.get(alarm.id());
      if (state != null) {
        alarms.restore(alarm, state);
      } else {
        // One that was added to the case since starts quiet.
        Brief brief = briefs.getOrDefault(alarm.id(), new Brief(false, true, alarm.description()));
        alarms.restore(alarm, brief.active(), brief.acknowledged(), brief.message());
      }
    }
  }
}
