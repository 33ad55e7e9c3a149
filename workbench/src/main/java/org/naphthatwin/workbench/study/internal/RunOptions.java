package org.naphthatwin.workbench.study.internal;

import java.util.List;

/**
 * What a run should show.
 *
 * @param variables names or patterns; none for the usual ones
 * @param forReport whether a report will be asked for afterwards
 */
public record RunOptions(Format format, List<String> variables, boolean forReport) {}
