/** Species, cubic equations of state and phase equilibrium. */
@NullMarked
package org.naphthatwin.thermo;

import org.jspecify.annotations.NullMarked;
