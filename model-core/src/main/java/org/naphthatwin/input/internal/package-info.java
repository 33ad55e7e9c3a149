/** The tree that a case is read into. Shared by the modules; not for users. */
@NullMarked
package org.naphthatwin.input.internal;

import org.jspecify.annotations.NullMarked;
