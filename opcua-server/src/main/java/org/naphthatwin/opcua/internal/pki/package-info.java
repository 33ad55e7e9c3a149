/** The twin's own certificate, and the certificates that it trusts. */
@NullMarked
package org.naphthatwin.opcua.internal.pki;

import org.jspecify.annotations.NullMarked;
