/** The record of values, events and estimates, in SQLite. */
@NullMarked
package org.naphthatwin.server.internal.twin.history;

import org.jspecify.annotations.NullMarked;
