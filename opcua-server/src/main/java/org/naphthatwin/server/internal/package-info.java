/** Puts the twin, its faces and its plant link together. */
@NullMarked
package org.naphthatwin.server.internal;

import org.jspecify.annotations.NullMarked;
