/** Operator training: the dynamic model run as a plant, with controllers, faults and scenarios. */
@NullMarked
package org.naphthatwin.server.internal.twin.training;

import org.jspecify.annotations.NullMarked;
