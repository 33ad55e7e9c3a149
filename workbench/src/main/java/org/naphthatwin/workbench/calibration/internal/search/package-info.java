/** The objective of a fit, and the methods that search for its minimum. */
@NullMarked
package org.naphthatwin.workbench.calibration.internal.search;

import org.jspecify.annotations.NullMarked;
