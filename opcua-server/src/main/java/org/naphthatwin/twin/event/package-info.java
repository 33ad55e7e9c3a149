/** Alarms, audit records and notices. */
@NullMarked
package org.naphthatwin.twin.event;

import org.jspecify.annotations.NullMarked;
