/** Fits a case's parameters to plant data, and says how far the fit can be trusted. */
@NullMarked
package org.naphthatwin.workbench.calibration;

import org.jspecify.annotations.NullMarked;
