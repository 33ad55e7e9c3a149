/** Questions answered from a copy of the twin's present state. */
@NullMarked
package org.naphthatwin.twin.internal.advice;

import org.jspecify.annotations.NullMarked;
