/** The model's thread, and the queues that keep listeners from stalling it. */
@NullMarked
package org.naphthatwin.twin.internal.thread;

import org.jspecify.annotations.NullMarked;
