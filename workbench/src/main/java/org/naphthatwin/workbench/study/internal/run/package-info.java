/** Runs of a case: at its own point, for each row of a file, or through time. */
@NullMarked
package org.naphthatwin.workbench.study.internal.run;

import org.jspecify.annotations.NullMarked;
