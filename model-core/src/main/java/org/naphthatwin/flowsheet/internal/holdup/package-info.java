/**
 * Volumes joined by links, whose pressures follow from what they hold. It knows no type of unit.
 */
@NullMarked
package org.naphthatwin.flowsheet.internal.holdup;

import org.jspecify.annotations.NullMarked;
