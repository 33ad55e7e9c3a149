/** The twin's table of live values and its table of commands. */
@NullMarked
package org.naphthatwin.server.internal.twin.point;

import org.jspecify.annotations.NullMarked;
