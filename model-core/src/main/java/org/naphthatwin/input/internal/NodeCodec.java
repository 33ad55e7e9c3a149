package org.naphthatwin.input.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.text.internal.Spelling;

/** A {@link Node} tree as bytes, without the places where it was written. */
public final class NodeCodec {
  private static final Envelope ENVELOPE = new Envelope(0x4e544d44, 1, "model");
  private static final int DEEPEST = 32;
  private static final int LONGEST_TEXT = 16_000;
  private static final int MAP = 0;
  private static final int LIST = 1;
  private static final int TEXT = 2;
  private static final int MEASURE = 3;

  private NodeCodec() {}

  public static byte[] encode(Node root) {
    return ENVELOPE.seal(out -> write(root, out));
  }

  public static Node decode(byte[] bytes) {
    return ENVELOPE.open(bytes, in -> read(in, new Location("encoded model", 0, ""), 0));
  }

  private static void write(Node node, DataOutput out) throws IOException {
    if (node.isMap()) {
      out.writeByte(MAP);
      out.writeInt(node.entries().size());
      for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
        writeText(entry.getKey(), node, out);
        write(entry.getValue(), out);
      }
    } else if (node.isList()) {
      out.writeByte(LIST);
      out.writeInt(node.items().size());
      for (Node item : node.items()) {
        write(item, out);
      }
    } else {
      Optional<Measure> measure = node.measure();
      out.writeByte(measure.isPresent() ? MEASURE : TEXT);
      writeText(node.text(), node, out);
      if (measure.isPresent()) {
        out.writeDouble(measure.get().number());
        out.writeUTF(measure.get().unit());
      }
    }
  }

  private static void writeText(String text, Node place, DataOutput out) throws IOException {
    if (text.length() > LONGEST_TEXT) {
      throw place.error("expected at most " + LONGEST_TEXT + " characters");
    }
    out.writeUTF(text);
  }

  private static Node read(DataInput in, Location place, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw ENVELOPE.damaged("it is nested more than " + DEEPEST + " deep");
    }
    int kind = in.readByte();
    if (kind == MAP) {
      Map<String, Node> entries = new LinkedHashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        String key = in.readUTF();
        entries.put(key, read(in, place.child(Spelling.shorten(key)), depth + 1));
      }
      return Node.map(place, entries);
    }
    if (kind == LIST) {
      List<Node> items = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        items.add(read(in, place, depth + 1));
      }
      return Node.list(place, items);
    }
    if (kind != TEXT && kind != MEASURE) {
      throw ENVELOPE.damaged("it holds a value of unknown kind");
    }
    String text = in.readUTF();
    Measure measure = kind == MEASURE ? new Measure(in.readDouble(), in.readUTF()) : null;
    if (measure != null && !Double.isFinite(measure.number())) {
      throw ENVELOPE.damaged("it holds a number that is not finite");
    }
    return new Node(place, null, null, text, measure);
  }
}
