package org.naphthatwin.twin.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.twin.internal.event.Alarm;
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
        });
  }

  /** A bad state is refused, and the run goes on as it was. */
  void load(byte[] state) {
    byte[] before = save();
    try {
      apply(state);
    } catch (RuntimeException e) {
      apply(before);
      throw e;
    }
  }

  private void apply(byte[] state) {
    Bytes.read(
        state,
        in -> {
          mode.restore(Bytes.readBlock(in));
          caseAlarms.restore(in);
          Map<String, Alarm> unrestored = new LinkedHashMap<>();
          alarms().forEach(now -> unrestored.put(now.alarm().id(), now.alarm()));
          for (int left = in.readInt(); left > 0; left--) {
            Alarm alarm = unrestored.remove(in.readUTF());
            boolean active = in.readBoolean();
            boolean acknowledged = in.readBoolean();
            String message = in.readUTF();
            if (alarm != null) {
              alarms.restore(alarm, active, acknowledged, message);
            }
          }
          // These were added to the case since, and start quiet.
          unrestored
              .values()
              .forEach(alarm -> alarms.restore(alarm, false, true, alarm.description()));
        });
  }
}
