/** Alarms, audit records and notices. */
@NullMarked
package org.naphthatwin.twin.internal.event;

import org.jspecify.annotations.NullMarked;
