/** The failure of a numerical method. */
@NullMarked
package org.naphthatwin.numerics;

import org.jspecify.annotations.NullMarked;
