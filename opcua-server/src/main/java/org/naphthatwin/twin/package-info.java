/** The digital twin: one model thread, and the tables that its faces are made from. */
@NullMarked
package org.naphthatwin.twin;

import org.jspecify.annotations.NullMarked;
