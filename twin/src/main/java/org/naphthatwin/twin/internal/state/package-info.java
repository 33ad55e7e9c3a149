/** The folder that holds what must survive a restart. */
@NullMarked
package org.naphthatwin.twin.internal.state;

import org.jspecify.annotations.NullMarked;
