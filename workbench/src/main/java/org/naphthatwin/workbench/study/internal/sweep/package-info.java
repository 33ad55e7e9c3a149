/** A sweep as a table and as plots, and the papers' sweeps. */
@NullMarked
package org.naphthatwin.workbench.study.internal.sweep;

import org.jspecify.annotations.NullMarked;
