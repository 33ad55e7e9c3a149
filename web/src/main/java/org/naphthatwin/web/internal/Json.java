package org.naphthatwin.web.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.twin.internal.access.Refusal;

/** Reads requests and writes answers. */
final class Json {
  static final int LONGEST_BODY = 256 * 1024;

  private static final int MOST_NESTING = 8;
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(MOST_NESTING).build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private Json() {}

  /** The fields of a request, each of which must be there. */
  record Body(Map<?, ?> fields) {
    Object value(String name) {
      return as(name, Object.class, "a value");
    }

    String text(String name) {
      return as(name, String.class, "text");
    }

    List<?> list(String name) {
      return as(name, List.class, "a list");
    }

    <T> T as(String name, Class<T> type, String expected) {
      Object value = fields.get(name);
      if (value == null || !type.isInstance(value)) {
        throw Refusal.INVALID_ARGUMENT.because(name + ": expected " + expected);
      }
      return type.cast(value);
    }
  }

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /** Numbers, text, flags, null, and lists of them. */
  static JsonNode of(@Nullable Object value) {
    return value == null ? MAPPER.nullNode() : MAPPER.valueToTree(value);
  }

  static Body body(Context context) {
    try {
      byte[] bytes = context.bodyInputStream().readNBytes(LONGEST_BODY + 1);
      if (bytes.length > LONGEST_BODY) {
        throw new HttpResponseException(
            HttpStatus.CONTENT_TOO_LARGE.getCode(), "expected at most " + LONGEST_BODY + " bytes");
      }
      if (MAPPER.readValue(bytes, Object.class) instanceof Map<?, ?> fields) {
        return new Body(fields);
      }
      throw Refusal.INVALID_ARGUMENT.because("expected a JSON object");
    } catch (IOException e) {
      // The parser's message would quote the body, which may hold a password.
      throw Refusal.INVALID_ARGUMENT.because("expected a well-formed JSON object");
    }
  }

  static void send(Context context, JsonNode answer) {
    try {
      context.contentType("application/json").result(MAPPER.writeValueAsBytes(answer));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
