/** Operator training: the dynamic model run as a plant, with controllers, faults and scenarios. */
@NullMarked
package org.naphthatwin.twin.internal.training;

import org.jspecify.annotations.NullMarked;
