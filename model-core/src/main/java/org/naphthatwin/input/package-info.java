/** Quantities with their units, and the error that bad input raises. */
@NullMarked
package org.naphthatwin.input;

import org.jspecify.annotations.NullMarked;
