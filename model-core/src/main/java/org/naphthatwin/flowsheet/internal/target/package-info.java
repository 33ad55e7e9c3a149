/** Holds outputs at their targets by adjusting inputs. */
@NullMarked
package org.naphthatwin.flowsheet.internal.target;

import org.jspecify.annotations.NullMarked;
