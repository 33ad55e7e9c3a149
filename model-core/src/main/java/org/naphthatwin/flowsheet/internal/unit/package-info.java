/** The types of unit: what each takes from a case, and how it is solved. */
@NullMarked
package org.naphthatwin.flowsheet.internal.unit;

import org.jspecify.annotations.NullMarked;
