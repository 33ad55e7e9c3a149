/** Numbers and names as text, for readers and their messages. */
@NullMarked
package org.naphthatwin.text.internal;

import org.jspecify.annotations.NullMarked;
