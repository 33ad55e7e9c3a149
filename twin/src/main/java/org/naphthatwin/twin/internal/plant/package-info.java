/** The modes that follow a plant: live, or replayed from a file. */
@NullMarked
package org.naphthatwin.twin.internal.plant;

import org.jspecify.annotations.NullMarked;
