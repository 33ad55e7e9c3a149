/** Reads species and fluids from a case. Shared by the modules; not for users. */
@NullMarked
package org.naphthatwin.thermo.internal;

import org.jspecify.annotations.NullMarked;
