/** The record of values, events and estimates, in SQLite. */
@NullMarked
package org.naphthatwin.twin.internal.history;

import org.jspecify.annotations.NullMarked;
