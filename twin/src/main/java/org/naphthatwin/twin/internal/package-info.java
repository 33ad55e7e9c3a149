/** The digital twin: one model thread, and the tables that its faces are made from. */
@NullMarked
package org.naphthatwin.twin.internal;

import org.jspecify.annotations.NullMarked;
