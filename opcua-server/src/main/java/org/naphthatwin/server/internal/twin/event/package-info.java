/** Alarms, audit records and notices. */
@NullMarked
package org.naphthatwin.server.internal.twin.event;

import org.jspecify.annotations.NullMarked;
