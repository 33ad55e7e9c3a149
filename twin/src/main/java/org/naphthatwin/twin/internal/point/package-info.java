/** The twin's table of live values and its table of commands. */
@NullMarked
package org.naphthatwin.twin.internal.point;

import org.jspecify.annotations.NullMarked;
