/** What one cell says: a number, a time, a quality or a heading. */
@NullMarked
package org.naphthatwin.workbench.plant.internal.cells;

import org.jspecify.annotations.NullMarked;
