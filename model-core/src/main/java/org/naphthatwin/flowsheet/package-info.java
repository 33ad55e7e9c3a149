/** Runs encoded models. */
@NullMarked
package org.naphthatwin.flowsheet;

import org.jspecify.annotations.NullMarked;
