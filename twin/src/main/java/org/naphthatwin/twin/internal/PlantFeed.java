package org.naphthatwin.twin.internal;

import java.time.Instant;
import java.util.List;
import org.naphthatwin.twin.internal.point.Quality;

/** Where a link to the control system puts what it hears. Any thread may call; none waits. */
public interface PlantFeed {
  /** Begins a NodeId that is sought in each of the server's namespaces, lowest index first. */
  String ANY_NAMESPACE = "ns=*;";

  /**
   * A tag to subscribe to.
   *
   * @param node its NodeId on the control system's server, as the case wrote it
   */
  record Source(String tag, String node) {}

  List<Source> sources();

  /**
   * Takes a value in the tag's own unit, as the control system has it.
   *
   * @param value NaN where the control system gave none, or not a number
   */
  void accept(Source source, double value, Quality quality, Instant sourceTime);

  /**
   * Says that the link works. Call it on connecting, and then each second or so for as long as the
   * control system gives signs of life, since a steady tag sends nothing.
   */
  void linkAlive();

  /** Says that the link is down. Values turn uncertain at once, and bad a little later. */
  void linkLost(String reason);
}
