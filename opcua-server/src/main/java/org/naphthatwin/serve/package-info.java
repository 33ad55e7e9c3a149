/** Puts the twin, its faces and its plant link together. */
@NullMarked
package org.naphthatwin.serve;

import org.jspecify.annotations.NullMarked;
