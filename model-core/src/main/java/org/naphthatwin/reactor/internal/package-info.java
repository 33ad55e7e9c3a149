/** The catalyst bed, steady and dynamic. Not for users. */
@NullMarked
package org.naphthatwin.reactor.internal;

import org.jspecify.annotations.NullMarked;
