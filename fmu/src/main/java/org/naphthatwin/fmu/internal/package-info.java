/** What the packager and the native build must agree on. Not for users. */
@NullMarked
package org.naphthatwin.fmu.internal;

import org.jspecify.annotations.NullMarked;
