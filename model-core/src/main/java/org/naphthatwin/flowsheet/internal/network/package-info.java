/** Joins units by streams, orders them and converges their recycles. */
@NullMarked
package org.naphthatwin.flowsheet.internal.network;

import org.jspecify.annotations.NullMarked;
