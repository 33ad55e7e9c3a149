/** One fit: what the case asks for, the data that it reads, and their screening. */
@NullMarked
package org.naphthatwin.workbench.calibration.internal.fit;

import org.jspecify.annotations.NullMarked;
