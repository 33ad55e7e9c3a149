/** Questions answered from a copy of the twin's present state. */
@NullMarked
package org.naphthatwin.server.internal.twin.advice;

import org.jspecify.annotations.NullMarked;
