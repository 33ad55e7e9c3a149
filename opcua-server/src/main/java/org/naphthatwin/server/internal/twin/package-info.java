/** The digital twin: one model thread, and the tables that its faces are made from. */
@NullMarked
package org.naphthatwin.server.internal.twin;

import org.jspecify.annotations.NullMarked;
