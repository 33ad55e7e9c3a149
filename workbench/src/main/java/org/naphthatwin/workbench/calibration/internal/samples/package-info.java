/** The rows of plant data that a fit sees, and the doubts about them. */
@NullMarked
package org.naphthatwin.workbench.calibration.internal.samples;

import org.jspecify.annotations.NullMarked;
