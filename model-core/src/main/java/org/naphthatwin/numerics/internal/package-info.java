/** Integrators and linear algebra that allocate nothing while they run. Not for users. */
@NullMarked
package org.naphthatwin.numerics.internal;

import org.jspecify.annotations.NullMarked;
