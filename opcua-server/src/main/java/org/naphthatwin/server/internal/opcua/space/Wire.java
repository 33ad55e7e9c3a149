package org.naphthatwin.server.internal.opcua.space;

import java.util.Arrays;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.twin.internal.point.Type;

/** The twin's values and refusals in OPC UA's terms, and back. */
final class Wire {
  private Wire() {}

  static NodeId dataType(Type type) {
    return switch (type) {
      case NUMBER, NUMBERS -> NodeIds.Double;
      case BOOLEAN -> NodeIds.Boolean;
      case TEXT, TEXTS -> NodeIds.String;
    };
  }

  static boolean isList(Type type) {
    return type == Type.NUMBERS || type == Type.TEXTS;
  }

  /** Part 4 wants no value beside a bad status. */
  static DataValue value(Sample sample, @Nullable DateTime serverTime) {
    return new DataValue(
        sample.quality().isBad() ? Variant.NULL_VALUE : new Variant(sample.value()),
        new StatusCode(sample.quality().code()),
        new DateTime(sample.time()),
        serverTime);
  }

  static Variant variant(Type type, Object value) {
    if (value instanceof List<?> items) {
      return new Variant(items.toArray(type == Type.NUMBERS ? new Double[0] : new String[0]));
    }
    return new Variant(value instanceof Number number ? (Object) number.doubleValue() : value);
  }

  /** What a client sent, as the twin takes it. Many clients send an empty array as null. */
  static @Nullable Object plain(Variant sent, boolean listExpected) {
    Object value = sent.value();
    if (value instanceof Object[] items) {
      return Arrays.asList(items);
    }
    return value == null && listExpected ? List.of() : value;
  }

  static long status(Refusal reason) {
    return switch (reason) {
      case DENIED -> StatusCodes.Bad_UserAccessDenied;
      case NOT_FOUND -> StatusCodes.Bad_NotFound;
      case NOT_WRITABLE -> StatusCodes.Bad_NotWritable;
      case WRONG_TYPE -> StatusCodes.Bad_TypeMismatch;
      case OUT_OF_RANGE -> StatusCodes.Bad_OutOfRange;
      case INVALID_ARGUMENT -> StatusCodes.Bad_InvalidArgument;
      case INVALID_STATE -> StatusCodes.Bad_InvalidState;
      case BUSY -> StatusCodes.Bad_ResourceUnavailable;
      case FAILED -> StatusCodes.Bad_InternalError;
    };
  }

  /** A cause in words, where a client's tools show it beside the status. */
  static DiagnosticInfo diagnostic(@Nullable String cause) {
    return cause == null
        ? DiagnosticInfo.NULL_VALUE
        : new DiagnosticInfo(-1, -1, -1, -1, cause, null, null);
  }
}
