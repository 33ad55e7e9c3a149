/** The files of a case, merged into one tree that the modules read their sections from. */
@NullMarked
package org.naphthatwin.workbench.cases.internal;

import org.jspecify.annotations.NullMarked;
