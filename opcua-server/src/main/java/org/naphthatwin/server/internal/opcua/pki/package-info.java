/** The twin's own certificate, and the certificates that it trusts. */
@NullMarked
package org.naphthatwin.server.internal.opcua.pki;

import org.jspecify.annotations.NullMarked;
