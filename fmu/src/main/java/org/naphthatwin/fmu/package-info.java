/** Exports a model as a self-contained FMU. */
@NullMarked
package org.naphthatwin.fmu;

import org.jspecify.annotations.NullMarked;
