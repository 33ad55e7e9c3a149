/** The shapes of a table, and the readings of each moment in it. */
@NullMarked
package org.naphthatwin.workbench.plant.internal.tables;

import org.jspecify.annotations.NullMarked;
