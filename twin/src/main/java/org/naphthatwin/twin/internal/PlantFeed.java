package org.naphthatwin.twin.internal;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.workbench.cases.Tag;

/**
 * Where a link to the control system puts what it hears. Any thread may call; none waits. Times are
 * on the twin's clock.
 */
public interface PlantFeed {
  /** Begins a NodeId that is sought in each of the server's namespaces, lowest index first. */
  String ANY_NAMESPACE = "ns=*;";

  /**
   * A tag to subscribe to.
   *
   * @param node its NodeId on the control system's server, as the case wrote it
   */
  record Source(Tag declared, String node) {
    public String tag() {
      return declared.name();
    }

    public boolean isLaboratory() {
      return declared.role() == Tag.Role.LABORATORY;
    }
  }

  /**
   * A value in the tag's own unit, as the control system has it.
   *
   * @param number NaN where the control system gave none, or not a number
   */
  record Value(double number, Quality quality, Instant time) {}

  /** The plant's own history. Its calls wait for the control system. */
  interface Archive {
    /** How far into the past it may be asked. */
    Duration reach();

    /**
     * The values from one time until before another, oldest first. The one that stood at the start
     * comes before them, if the server gives it.
     *
     * @return empty if the plant keeps no history of this tag
     * @throws IOException if the link failed
     */
    Optional<List<Value>> read(Source source, Instant from, Instant to)
        throws IOException, InterruptedException;
  }

  List<Source> sources();

  /** Takes the parts of a {@link Value}. */
  void accept(Source source, double value, Quality quality, Instant sourceTime);

  /** Says that a read has just found the tag as it was last given. */
  void confirm(Source source);

  /**
   * Says that the link works. Call it on connecting, and then for each sign of life. After a loss,
   * a tag counts as lost until it is given or confirmed anew.
   */
  void linkAlive();

  /** Says that the link is down. Values turn uncertain at once, and bad a little later. */
  void linkLost(String reason);

  /** Says how seldom the control system samples or speaks. Time-outs follow it. */
  void setCycle(Duration cycle);

  /** Replaces what is wrong with the control system, one cause a line. */
  void setWarnings(List<String> warnings);

  /** Lets the twin fill its gaps from here. */
  void setArchive(Archive archive);
}
