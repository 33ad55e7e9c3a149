/** Runs and studies as tables and reports, for the command line. Not for users. */
@NullMarked
package org.naphthatwin.workbench.study.internal;

import org.jspecify.annotations.NullMarked;
