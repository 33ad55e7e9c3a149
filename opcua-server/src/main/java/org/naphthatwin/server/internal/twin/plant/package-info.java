/** The modes that follow a plant: live, or replayed from a file. */
@NullMarked
package org.naphthatwin.server.internal.twin.plant;

import org.jspecify.annotations.NullMarked;
