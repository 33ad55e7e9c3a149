package org.naphthatwin.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one command line gave. */
record Ntwin(int status, String out, String err) {
  /** Words of {@code line} are arguments, and so is each of {@code more}, whatever it holds. */
  static Ntwin run(String line, Object... more) {
    String[] words = line.split(" ", -1);
    String[] args = Arrays.copyOf(words, words.length + more.length);
    Arrays.setAll(args, i -> i < words.length ? words[i] : more[i - words.length].toString());
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), args);
    return new Ntwin(status, out.toString(), err.toString());
  }

  JsonNode json() throws JsonProcessingException {
    return new ObjectMapper().readTree(out);
  }
}
