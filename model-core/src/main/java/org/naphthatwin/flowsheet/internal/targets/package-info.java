/** Holds outputs at their targets by adjusting inputs. */
@NullMarked
package org.naphthatwin.flowsheet.internal.targets;

import org.jspecify.annotations.NullMarked;
