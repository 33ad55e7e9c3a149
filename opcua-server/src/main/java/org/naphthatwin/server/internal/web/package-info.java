/** The twin's web page, with its health and metrics routes. */
@NullMarked
package org.naphthatwin.server.internal.web;

import org.jspecify.annotations.NullMarked;
