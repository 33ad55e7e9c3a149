/** Which variable of the case each column of a plant file gives. */
@NullMarked
package org.naphthatwin.workbench.plant.internal.columns;

import org.jspecify.annotations.NullMarked;
