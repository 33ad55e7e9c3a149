/** Builds models from units and streams, and solves them. */
@NullMarked
package org.naphthatwin.flowsheet.internal;

import org.jspecify.annotations.NullMarked;
