/** Couples FMI 2 co-simulation FMUs, ours and partners', through JavaFMI. */
@NullMarked
package org.naphthatwin.fmu.cosim;

import org.jspecify.annotations.NullMarked;
