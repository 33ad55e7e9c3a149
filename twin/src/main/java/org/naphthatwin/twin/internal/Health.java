package org.naphthatwin.twin.internal;

import java.util.List;
import java.util.Map;

/**
 * Whether the twin is doing its work, for a monitor.
 *
 * @param alive whether the model thread has turned lately; if not, a restart is in order
 * @param problems the active alarms about the twin and its data, as against those of the process
 * @param counters totals since the start, by Prometheus-style name such as {@code advances_total}
 */
public record Health(boolean alive, List<String> problems, Map<String, Double> counters) {}
