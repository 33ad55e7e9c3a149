/** Runs a unit to an octane number, with a catalyst that keeps its past. */
@NullMarked
package org.naphthatwin.workbench.study.internal.severity;

import org.jspecify.annotations.NullMarked;
