package org.naphthatwin.twin.internal.point;

import java.util.List;
import org.naphthatwin.twin.internal.access.Actor;

/** A call of a {@link Command}, whose arguments have the declared types. */
public record Call(Actor actor, List<Object> arguments) {
  public double number(int index) {
    return (Double) arguments.get(index);
  }

  public boolean flag(int index) {
    return (Boolean) arguments.get(index);
  }

  public String text(int index) {
    return (String) arguments.get(index);
  }

  public List<Double> numbers(int index) {
    return ((List<?>) arguments.get(index)).stream().map(Double.class::cast).toList();
  }

  public List<String> texts(int index) {
    return ((List<?>) arguments.get(index)).stream().map(String.class::cast).toList();
  }
}
