/** The folder that holds what must survive a restart. */
@NullMarked
package org.naphthatwin.server.internal.twin.state;

import org.jspecify.annotations.NullMarked;
