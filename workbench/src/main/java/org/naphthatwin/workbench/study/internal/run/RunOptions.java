package org.naphthatwin.workbench.study.internal.run;

import java.util.List;

/**
 * What a run should show.
 *
 * @param variables names or patterns; none for the usual ones
 * @param brief whether the usual ones are the few that fit a screen, or all inputs and outputs
 * @param forReport whether a report will be asked for afterwards
 */
public record RunOptions(List<String> variables, boolean brief, boolean forReport) {}
