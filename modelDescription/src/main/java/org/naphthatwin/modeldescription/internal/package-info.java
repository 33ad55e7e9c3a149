/** What the description and the native library must agree on. Not for users. */
@NullMarked
package org.naphthatwin.modeldescription.internal;

import org.jspecify.annotations.NullMarked;
