/** Equilibrium stages by the inside-out method. It knows nothing of cases or variables. */
@NullMarked
package org.naphthatwin.flowsheet.internal.tower;

import org.jspecify.annotations.NullMarked;
