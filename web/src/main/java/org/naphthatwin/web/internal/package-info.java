/** The twin's web page, with its health and metrics routes. */
@NullMarked
package org.naphthatwin.web.internal;

import org.jspecify.annotations.NullMarked;
