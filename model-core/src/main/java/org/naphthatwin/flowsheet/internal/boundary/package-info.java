/** What enters a case, and the outputs that describe its streams. */
@NullMarked
package org.naphthatwin.flowsheet.internal.boundary;

import org.jspecify.annotations.NullMarked;
