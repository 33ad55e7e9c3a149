/** How the parts of a model declare their variables. Not for users. */
@NullMarked
package org.naphthatwin.model.internal;

import org.jspecify.annotations.NullMarked;
