package org.naphthatwin.workbench.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** Streams a JSON array of flat objects, without the start-up time of a JSON library. */
public final class JsonRows {
  private final Appendable out;
  private final List<String> keys;
  private boolean begun;

  public JsonRows(Appendable out, List<String> keys) {
    this.out = out;
    this.keys = keys.stream().map(JsonRows::quote).toList();
  }

  /** Cells are numbers (null if not finite), or anything else as text. */
  public void row(List<?> cells) {
    StringBuilder line = new StringBuilder(begun ? ",\n{" : "[\n{");
    for (int i = 0; i < keys.size(); i++) {
      line.append(i == 0 ? "" : ", ").append(keys.get(i)).append(": ");
      if (cells.get(i) instanceof Number number) {
        line.append(Double.isFinite(number.doubleValue()) ? number.toString() : "null");
      } else {
        line.append(quote(cells.get(i).toString()));
      }
    }
    write(line.append('}'));
    begun = true;
  }

  public void finish() {
    write(begun ? "\n]\n" : "[]\n");
  }

  private void write(CharSequence text) {
    try {
      out.append(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
