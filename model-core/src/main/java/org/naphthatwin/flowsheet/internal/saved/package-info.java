/** The bytes of a saved simulation, and how those of an earlier form of a case are taken over. */
@NullMarked
package org.naphthatwin.flowsheet.internal.saved;

import org.jspecify.annotations.NullMarked;
