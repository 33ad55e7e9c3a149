/**
 * The equipment of a whole unit in time: its parts, how the steady solution sizes them, and their
 * loops.
 */
@NullMarked
package org.naphthatwin.flowsheet.internal.equipment;

import org.jspecify.annotations.NullMarked;
