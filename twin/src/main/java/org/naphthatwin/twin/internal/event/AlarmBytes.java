package org.naphthatwin.twin.internal.event;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.twin.internal.event.Event.AlarmState;

/** The whole states of alarms, for a restart or a snapshot. */
public final class AlarmBytes {
  private static final int FORMAT = 1;

  private AlarmBytes() {}

  public static void write(DataOutputStream out, Collection<AlarmState> states) throws IOException {
    out.writeInt(FORMAT);
    out.writeInt(states.size());
    for (AlarmState state : states) {
      out.writeUTF(state.alarm().name());
      out.writeLong(state.id());
      writeTime(out, state.time());
      out.writeBoolean(state.active());
      out.writeBoolean(state.acknowledged());
      out.writeUTF(state.message());
      out.writeUTF(state.user());
      out.writeUTF(state.comment());
      Episode episode = state.episode();
      writeTime(out, episode.since());
      out.writeUTF(episode.cause());
      out.writeInt(episode.points().size());
      for (String point : episode.points()) {
        out.writeUTF(point);
      }
      out.writeUTF(episode.acknowledgedBy());
    }
  }

  /** By the id of the alarm, of which only the name is stored: the case has the rest. */
  public static Map<String, AlarmState> read(DataInputStream in) throws IOException {
    if (in.readInt() != FORMAT) {
      throw new IOException("the alarms have a newer format");
    }
    Map<String, AlarmState> states = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      Alarm alarm = new Alarm(in.readUTF(), "", Alarm.LOW);
      states.put(
          alarm.id(),
          new AlarmState(
              in.readLong(),
              readTime(in),
              alarm,
              in.readBoolean(),
              in.readBoolean(),
              in.readUTF(),
              in.readUTF(),
              in.readUTF(),
              new Episode(readTime(in), in.readUTF(), readTexts(in), in.readUTF())));
    }
    return states;
  }

  private static void writeTime(DataOutputStream out, Instant time) throws IOException {
    out.writeLong(ChronoUnit.NANOS.between(Instant.EPOCH, time));
  }

  private static Instant readTime(DataInputStream in) throws IOException {
    return Instant.EPOCH.plusNanos(in.readLong());
  }

  private static List<String> readTexts(DataInputStream in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      texts.add(in.readUTF());
    }
    return List.copyOf(texts);
  }
}
